package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
@Tag("harness")
class MembersCommandTest extends ProcessTestBase {
  @BeforeEach
  void create() throws IOException {
    Files.writeString(file("a.fa"), ">chr1\nACGT");
    Files.writeString(file("b.fasta"), ">chr1\nGGRYu\n>own\nTT\n");
    prepare("create @all @a.fa @b.fasta @text");
  }

  private Cli run(String line) {
    return Cli.run(file(""), line);
  }

  @Test
  void foldersCompressedFilesAndPipesGoInAndComeBack() throws Exception {
    String script =
        """
        mkdir -p in/sub; cp a.fa in/$'caf\\xe9+ %41.fa'; cp b.fasta in/sub; touch in/empty
        gzip -c b.fasta >c.fna.gz
        printf '# samples\\r\\nc.fna.gz \\r\\n\\r\\n' | relz create new in --files-from -
        relz append new --name piped <a.fa
        relz extract new --all --to out
        cmp out/c.fna b.fasta; cmp out/piped a.fa; rm out/c.fna out/piped
        diff -r in out
        relz list new --members | tail -n +2
        """;
    assertThat(shell(script).out())
        .isEqualTo("empty\t0\t0\nsub/b\t20\t2\nc\t20\t2\npiped\t10\t1\n");
  }

  @Test
  void aRecordEndsWithItsMemberAndIsNamedByIt() {
    assertThat(run("list @all").out()).isEqualTo("chr1@a\t4\nchr1@b\t5\nown\t2\n");
    assertThat(run("extract @all chr1@a own chr1@b:2-5 -n 3").out())
        .isEqualTo(">chr1@a\nACG\nT\n>own\nTT\n>chr1@b:2-5\nGRY\nu\n");
    assertThat(run("extract @all --member text").out()).isEqualTo(TEXT);
    run("extract @all chr1@b -i -o @out").out();
    assertThat(file("out")).hasContent(">chr1@b/rc\naRYCC\n");
  }

  @Test
  void aContainerGivesItsMembersUnlessItIsRaw() throws IOException {
    Files.move(file("all"), file("all.relz"));
    prepare(
        "compress @a.fa -o @old.fa.relz",
        "create @new @all.relz @old.fa.relz",
        "append @new --raw @all.relz");
    Cli.run(file(""), "append @new", "piped".getBytes(UTF_8)).out();
    assertThat(run("list @new --members").out().lines())
        .containsExactly(
            "a\t10\t1",
            "b\t20\t2",
            "text\t603\t0",
            "old\t10\t1",
            "all.relz\t" + Files.size(file("all.relz")) + "\t0",
            "6\t5\t0");
    assertThat(run("extract @new chr1@old").out()).isEqualTo(">chr1@old\nACGT\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chr1@b\t0\t2\tgene\t0\t+\nown\t1\t2\n",
        "chr1@b 0 2 gene 0 + 0 2 255,0,0\nown, 1, 2\n",
        "track name=x\n# note\nchr1@b 0 2\r\n\r\nown 1 2",
        "My regions\nChrom;Start;End\n\"chr1@b\";0;2\n;;\nown;1;2\n"
      })
  void bedCountsFromZeroHoweverItIsSaved(String bed) throws IOException {
    Files.writeString(file("bed"), bed);
    assertThat(run("extract @all --bed @bed").out()).isEqualTo(">chr1@b:1-2\nGG\n>own:2-2\nT\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "own\t1,000\t1,020",
        "own\t1.000\t1.020",
        "own\t1 002\t1 020",
        "own 1,002 1,020",
        "own,\"1,002\",\"1,020\"",
        "no such\t0\t1",
        "own:1-2",
        "own\t2\t1",
        "x\t0\t1"
      })
  void aBadLineOfBedIsNamed(String line) throws IOException {
    Files.writeString(file("bed"), line);
    run("extract @all --bed @bed").assertFails(1, "line 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          extract @all chr1 -o @new      | 1 | chr1@MEMBER, with one of a, b
          extract @all --member c        | 1 | no member is named c
          extract @all --all             | 2 | go together
          extract @all --all --to @      | 1 | --force
          extract @all --member a -i     | 2 | for the regions
          create @new @a.fa @a.fa        | 1 | both give the member a
          create @new @a.fa @missing     | 1 | no such file
          create @new @a.fa --name x     | 2 | for standard input
          create @all @a.fa              | 1 | --force
          append @all @a.fa              | 1 | two members would be named a
          """)
  void aRefusalNamesItsCauseAndWritesNothing(String line, int status, String cause)
      throws IOException {
    byte[] before = Files.readAllBytes(file("all"));
    run(line).assertFails(status, cause);
    assertThat(file("all")).hasBinaryContent(before);
    assertThat(file("new")).doesNotExist();
  }

  @Test
  void nothingIsWrittenOutsideTheFolder() throws IOException {
    for (String name :
        new String[] {"../evil", file("evil").toString().replace(" ", "_"), "link/evil"}) {
      Files.createDirectories(file("to"));
      Files.deleteIfExists(file("to/link"));
      Files.createSymbolicLink(file("to/link"), file(""));
      run("create -f @bad --name " + name).out();
      run("extract @bad --all --to @to -f").assertFails(1, "evil");
      assertThat(file("evil")).doesNotExist();
    }
    Files.createSymbolicLink(file("to/a.fa"), file("text"));
    run("extract @all --all --to @to -f").out();
    assertThat(file("text")).hasContent(TEXT);
    assertThat(file("to/a.fa")).hasSameBinaryContentAs(file("a.fa"));
  }

  @Test
  void aKilledCreateLeavesTheFileThatItWouldReplace() throws Exception {
    String script =
        """
        cp all before; mkfifo in; exec 3<>in; cat text >&3
        relz create -f all a.fa in &
        await $! compgen -G '.relz-*.part' >/dev/null
        kill -KILL $!; wait $! || true
        cmp all before && echo whole
        """;
    assertThat(shell(script).out()).isEqualTo("whole\n");
  }
}
