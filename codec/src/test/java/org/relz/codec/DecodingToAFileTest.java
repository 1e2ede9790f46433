package org.relz.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.Phrases;

class DecodingToAFileTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults();

  private static PhraseReader phrases(String lines) {
    return new PhraseReader(new ByteArrayInputStream(lines.getBytes(US_ASCII)), PhraseFormat.TEXT);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  /** Some fail before any byte is written, and the others after. */
  private static List<ThrowingCallable> failures(Path file) throws IOException {
    byte[] whole = ContainerTest.stored("hybrid");
    byte[] cut = Arrays.copyOf(whole, whole.length - 1);
    return List.of(
        () -> Container.decompress(new ByteArrayInputStream(new byte[20]), file, OPTIONS),
        () -> Container.decompress(new ByteArrayInputStream(cut), file, OPTIONS),
        () -> Phrases.decode(phrases("x"), 0, file, OPTIONS),
        () -> Phrases.decode(phrases("97 0\n0 9000000\nx"), 0, file, OPTIONS),
        () -> Phrases.decode(phrases("97 0\n0 9000000\nx"), 5, file, OPTIONS));
  }

  @Test
  void aFailureLeavesTheFileAsItWas(@TempDir Path temp) throws IOException {
    Path file = temp.resolve("out");
    for (ThrowingCallable failure : failures(file)) {
      for (String old : List.of("the old text", "")) {
        Files.writeString(file, old);
        assertThatThrownBy(failure).isInstanceOf(IOException.class);
        assertThat(Files.readString(file)).isEqualTo(old);
        assertThat(list(temp)).containsExactly(file);
      }
      Files.delete(file);
      assertThatThrownBy(failure).isInstanceOf(IOException.class);
      assertThat(temp).isEmptyDirectory();
    }
  }

  @Test
  void aContainerCanBeReplacedByItsOwnText(@TempDir Path temp) throws IOException {
    Path file = Files.write(temp.resolve("a"), ContainerTest.stored("paper"));
    try (InputStream in = Files.newInputStream(file)) {
      Container.decompress(in, file, OPTIONS);
    }
    assertThat(file).hasBinaryContent(ContainerTest.sample());
  }

  private static String mode(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacementIsPrivateUntilItTakesTheOldPermissions(@TempDir Path temp) throws IOException {
    Path folder = Files.createDirectory(temp.resolve("folder"));
    Path file = Files.writeString(folder.resolve("out"), "the old text");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(temp.resolve("link"), file);
    List<String> modes = new ArrayList<>();
    ParseListener listener =
        new ParseListener() {
          @Override
          public void stage(String name, long total) {
            try {
              for (Path each : list(folder)) {
                modes.add(mode(each));
              }
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    Phrases.decode(phrases("97 0\n0 2"), 0, link, OPTIONS.withListener(listener));
    assertThat(modes).containsExactlyInAnyOrder("rw-r-----", "rw-------");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("aaa");
    assertThat(mode(file)).isEqualTo("rw-r-----");
    assertThat(list(folder)).containsExactly(file);
  }
}
