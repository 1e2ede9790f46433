package org.relz.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;

/** Containers of texts whose positions and distances need more than 32 bits. */
@Tag("huge")
class HugeContainerTest {
  private static final long SIZE = (1L << 32) + 200_000;
  private static final int ISLAND = 50_000;
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withMemory(256 << 20);

  @TempDir Path folder;

  /** The text is a sparse file: zeros, with the same random island at its start and at its end. */
  @ParameterizedTest
  @ValueSource(strings = {"hybrid", "paper"})
  void aTextAbove4GiBComesBackWholeAndInParts(String method) throws IOException {
    byte[] island = Texts.make(ISLAND, 256, 0, 1);
    Path text = folder.resolve("text");
    try (RandomAccessFile out = new RandomAccessFile(text.toFile(), "rw")) {
      out.write(island);
      out.seek(SIZE - ISLAND);
      out.write(island);
    }
    Compressor compressor = method.equals("paper") ? Container.paper() : Container.hybrid();
    ByteArrayOutputStream container = new ByteArrayOutputStream();
    compressor.compress(Text.of(text), container, OPTIONS);

    Path restored = folder.resolve("restored");
    try (OutputStream out = Files.newOutputStream(restored)) {
      compressor.decompress(new ByteArrayInputStream(container.toByteArray()), out, OPTIONS);
    }
    assertThat(Files.mismatch(text, restored)).isEqualTo(-1);
    Files.write(restored, container.toByteArray());
    try (ContainerReader reader = ContainerReader.open(restored, OPTIONS)) {
      ByteArrayOutputStream end = new ByteArrayOutputStream();
      reader.copy(SIZE - ISLAND, ISLAND, end);
      assertThat(end.toByteArray()).isEqualTo(island);
    }
  }
}
