package org.relz.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code relz append} and the levels, in real processes. */
class AppendCommandTest extends ProcessTestBase {
  private byte[] content(String container) {
    Cli restored = Cli.run(file(""), "decompress -c @" + container);
    assertThat(restored.status()).as(restored.err()).isZero();
    return restored.bytes();
  }

  @Test
  void appendsThatRunAtOnceAllArriveAndTheFileKeepsItsMode() throws Exception {
    prepare("compress @text");
    Cli result =
        shell(
            """
            chmod 664 text.relz; ln -s text.relz link
            for word in one two three; do
              echo " $word" | relz append -1 link & started+=($!)
            done
            for job in "${started[@]}"; do wait "$job"; done
            stat -c %a text.relz; test -L link
            """);
    assertThat(result.out()).isEqualTo("664\n");
    String text = new String(content("text.relz"), UTF_8);
    assertThat(text).startsWith(TEXT);
    assertThat(text.substring(TEXT.length()).lines())
        .containsExactlyInAnyOrder(" one", " two", " three");
  }

  /**
   * Each round kills an append once its new file has reached another size, from empty to nearly
   * complete. The name must then lead to the old text, or to all of the new one.
   */
  @Test
  @Tag("harness")
  void aKillAtAnyPointOrAFullDiskLeavesTheOldContentAndTheNextAppendWorks() throws Exception {
    byte[] noise = new byte[9 << 20];
    new Random(1).nextBytes(noise);
    Files.write(file("more"), noise);
    prepare("compress @text");
    Cli result =
        shell(
            """
            has_grown() { (($(stat -c %s "$1"/.relz-*.part 2>/dev/null || echo -1) >= $1)); }
            for bytes in 0 1 2000000 4194304 8388608 9437184; do
              mkdir $bytes; cp text.relz $bytes/a
              relz append -1 $bytes/a more &
              until has_grown $bytes || ! kill -0 $! 2>/dev/null; do :; done
              kill -KILL $! 2>/dev/null || true
              wait $! 2>/dev/null || true
            done
            mkdir full; cp text.relz full/a
            (ulimit -f 6000; relz append -1 full/a more) || echo "status $?"
            """);
    assertThat(result.out()).isEqualTo("status 1\n");
    assertThat(result.err()).contains("File too large");
    assertThat(file("full/a")).hasSameBinaryContentAs(file("text.relz"));
    int untouched = 0;
    for (String folder : List.of("0", "1", "2000000", "4194304", "8388608", "9437184", "full")) {
      int length = content(folder + "/a").length;
      assertThat(length).isIn(TEXT.length(), TEXT.length() + noise.length);
      untouched += length == TEXT.length() ? 1 : 0;
      prepare("append @" + folder + "/a @text");
      assertThat(new String(content(folder + "/a"), ISO_8859_1))
          .hasSize(length + TEXT.length())
          .startsWith(TEXT)
          .endsWith(TEXT);
      assertThat(file(folder).toFile().list()).containsExactly("a");
    }
    assertThat(untouched).isGreaterThanOrEqualTo(3);
  }

  @Test
  void whatCannotBeAppendedIsRefusedAndChangesNothing() throws IOException {
    prepare("compress @text");
    Cli.run(file(""), "append @text.relz @text @missing").assertFails(1, "missing: no such file");
    Cli.run(file(""), "append @text.relz @text.relz").assertFails(2, "to itself");
    Cli.run(file(""), "append @new.relz @text").assertFails(1, "relz create");
    Cli.run(file(""), "append @text @text.relz").assertFails(1, "text: not a .relz container");
    assertThat(file("text")).content(UTF_8).isEqualTo(TEXT);
    assertThat(content("text.relz")).isEqualTo(TEXT.getBytes(UTF_8));
  }

  @Test
  void aPrivateInputDoesNotBecomeReadableToOthers() throws IOException {
    prepare("compress @text");
    Files.setPosixFilePermissions(file("text.relz"), PosixFilePermissions.fromString("rw-rw-r--"));
    Files.setPosixFilePermissions(file("text"), PosixFilePermissions.fromString("rw-r-----"));
    assertThat(Cli.run(file(""), "append @text.relz @text").err()).contains("now closed to");
    assertThat(Files.getPosixFilePermissions(file("text.relz")))
        .isEqualTo(PosixFilePermissions.fromString("rw-rw----"));
  }

  @Test
  void aLevelIsADigitOrAnOptionAndOnlyOne() {
    byte[] fast = Cli.run(file(""), "compress -1c @text").bytes();
    assertThat(Cli.run(file(""), "compress --level 1 -c @text").bytes()).isEqualTo(fast);
    assertThat(Cli.run(file(""), "compress -c @text").bytes())
        .isEqualTo(Cli.run(file(""), "compress -c -6 @text").bytes())
        .isNotEqualTo(fast);
    assertThat(Cli.run(file(""), "compress -9 -d", fast).out()).isEqualTo(TEXT);
    Cli.run(file(""), "compress -19 @text").assertFails(2, "one level, from 1 to 9");
    Cli.run(file(""), "compress --level 0 @text").assertFails(2, "from 1 to 9");
    Cli.run(file(""), "compress -3 --method paper @text").assertFails(2, "has no levels");
  }
}
