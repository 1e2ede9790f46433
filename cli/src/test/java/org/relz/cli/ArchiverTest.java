package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The habits of gzip and zstd, in real processes. */
@Tag("harness")
class ArchiverTest extends ProcessTestBase {
  @Test
  void eachFileGetsItsSuffixModeAndTimeAndOneFailureStopsNoOther() throws Exception {
    Cli result =
        shell(
            """
            cp text tool; chmod 775 tool; chmod 400 text; touch -d @1000000000 text tool
            relz compress text missing tool || echo "status $?"
            stat -c '%n %a %Y' text.relz tool.relz; rm text tool; echo junk >bad.relz
            relz decompress --rm bad.relz text.relz tool.relz || echo "status $?"
            stat -c '%n %a %Y' text tool; ls
            """);
    assertThat(result.out().lines())
        .containsExactly(
            "status 1",
            "text.relz 400 1000000000",
            "tool.relz 775 1000000000",
            "status 1",
            "text 400 1000000000",
            "tool 775 1000000000",
            "bad.relz",
            "text",
            "tool");
    assertThat(result.err().lines())
        .containsExactly("relz: missing: no such file", "relz: bad.relz: not a .relz container");
    assertThat(file("tool")).content(UTF_8).isEqualTo(TEXT);
  }

  @Test
  void isAFilterThatTarCanUse() throws Exception {
    shell(
            """
            mkdir out; tar -I 'relz compress' -cf all.tar.relz text
            tar -I 'relz compress' -xf all.tar.relz -C out
            """)
        .out();
    assertThat(file("out/text")).content(UTF_8).isEqualTo(TEXT);
  }

  @Test
  void joinedContainersGiveTheJoinedTextsAndTestWritesNothing() throws Exception {
    prepare("compress @text -o @paper --method paper");
    Cli result =
        shell(
            """
            relz compress -c text text | cat - paper >all.relz; head -c -1 all.relz >cut.relz
            relz decompress --test all.relz cut.relz || echo "status $?"
            ls; relz decompress <all.relz
            """);
    assertThat(result.out())
        .isEqualTo("status 1\nall.relz\ncut.relz\npaper\ntext\n" + TEXT.repeat(3));
    assertThat(result.err()).isEqualTo("relz: cut.relz: the container is cut short\n");
  }

  @Test
  void compressedDataIsNotWrittenToATerminal() throws Exception {
    assertThat(shell("script -qec 'relz compress <text' /dev/null || echo \"status $?\"").out())
        .contains("not written to a terminal")
        .endsWith("status 2\n");
  }

  @Test
  void longRunsOfZerosComeBackAsHoles() throws Exception {
    Files.write(
        file("sparse"),
        (TEXT + "\0".repeat(1 << 22) + TEXT + "\0".repeat(1 << 22)).getBytes(UTF_8));
    prepare("compress @sparse -o @back.relz");
    String kibibytes =
        shell("relz decompress back.relz; cmp back sparse; du -k back | cut -f1").out();
    assertThat(Integer.parseInt(kibibytes.strip())).isLessThan(256);
  }

  @Test
  void anInputStaysUnlessItsOutputIsAFileThatWasWritten() throws IOException {
    Files.writeString(file("text.relz"), "old");
    Cli.run(file(""), "compress @text --rm").assertFails(1, "already exists");
    assertThat(Cli.run(file(""), "compress @text --rm -c").err()).contains("is kept");
    assertThat(file("text")).exists();
    prepare("compress @text --rm --force");
    assertThat(file("text")).doesNotExist();
    Cli.run(file(""), "compress @text.relz").assertFails(1, "already ends in .relz");
    assertThat(Cli.run(file(""), "compress -dc @text.relz").out()).isEqualTo(TEXT);
  }

  @Test
  void anOutputThatHasNoNameIsRefused() {
    Cli.run(file(""), "decompress @text").assertFails(1, "is not named FILE.relz");
    Cli.run(file(""), "compress @text @text -o @both").assertFails(2, "-o takes one input");
  }
}
