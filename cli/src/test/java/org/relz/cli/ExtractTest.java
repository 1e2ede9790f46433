package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected regions are what samtools 1.16 prints; .ci/faidx compares with samtools itself. */
@Tag("harness")
class ExtractTest extends ProcessTestBase {
  private static final String FASTA =
      ">a first\nACGTAC\nGTacgt\nAC\n>b:1\nAAAACC\n>b\nTTTTTG\n>long\r\n" + "ACGTN\r\n".repeat(25);

  @BeforeEach
  void compress() throws IOException {
    Files.writeString(file("fasta"), FASTA);
    prepare("compress @fasta");
  }

  private Cli extract(String arguments) {
    return Cli.run(file(""), "extract @fasta.relz " + arguments);
  }

  @Test
  void aRealProcessListsRecordsAndPrintsThemInLinesOfSixty() throws Exception {
    assertThat(shell("relz list fasta.relz; relz extract fasta.relz long b | cat").out())
        .isEqualTo(
            "a\t14\nb:1\t6\nb\t6\nlong\t125\n>long\n"
                + ("ACGTN".repeat(12) + "\n").repeat(2)
                + "ACGTN\n>b\nTTTTTG\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a:3-9     | GTACGTa
          a:13      | AC
          a:13-     | AC
          a:-4      | ACGT
          a:13-0   | AC
          a:1,0-1,2 | cgt
          a:1e1     | cgtAC
          a:0.013k  | AC
          a:99-100  | ''
          a:0-3     | ''
          {b:1}     | AAAACC
          {b}:6     | G
          b:1:2-3   | AA
          """)
  void aRegionIsReadAsSamtoolsReadsIt(String region, String bases) {
    assertThat(extract(region).out())
        .isEqualTo(">" + region + "\n" + bases + (bases.isEmpty() ? "" : "\n"));
  }

  /** Anything that is kept for each pair of so many arguments exceeds the heap. */
  @Test
  void takesTensOfThousandsOfRegions() {
    assertThat(extract("a:13 ".repeat(50_000).strip()).out())
        .isEqualTo(">a:13\nAC\n".repeat(50_000));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c                        | 1 | no record is named c
          b:1                      | 1 | ambiguous
          a:5-3                    | 1 | ends before it starts
          a:x                      | 1 | not a region
          a:1.001-1.020            | 1 | 1.001 is not clearly a whole number
          a:1-2.000                | 1 | 2.000 is not clearly a whole number
          a:1,5k                   | 1 | 1,5k is not clearly a whole number
          a:1.25e1                 | 1 | 1.25e1 is not clearly a whole number
          --offset 200 --length 99 | 1 | ends past the text
          a --offset 1             | 2 | give either
          """)
  void aBadRequestNamesItsCause(String arguments, int status, String cause) {
    Cli result = extract(arguments);
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).contains(cause);
  }

  @Test
  void aRangeOfBytesComesAsItIs() {
    assertThat(extract("--offset 5 --length 20").out()).isEqualTo(FASTA.substring(5, 25));
    assertThat(extract("--offset 200").out()).isEqualTo(FASTA.substring(200));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">a\nACGT\n;note\n>b\nTT\n",
        ">a\n; note\nAC\n#x\nGT\n>b\nTT",
        ">a\rACGT\r>b\rTT\r",
        "\ufeff>a\r\nACGT\r\n\ufeff>b\r\nTT\r\n",
        "; made today\n\n# by hand\n>a\nACGT\n>b\nTT\n"
      })
  void commentsMarksAndLineEndsAreNotBases(String text) throws IOException {
    Files.writeString(file("fasta"), text);
    prepare("compress -f @fasta");
    assertThat(Cli.run(file(""), "list @fasta.relz").out()).isEqualTo("a\t4\nb\t2\n");
    assertThat(extract("a b a:2-3").out()).isEqualTo(">a\nACGT\n>b\nTT\n>a:2-3\nCG\n");
  }

  @Test
  void duplicateNamesAreNumberedAndFastqIsNamed() throws IOException {
    Files.writeString(file("fasta"), ">a\nAC\n>b\nG\n>a\nT\n");
    Files.writeString(file("reads"), "@r\nACGT\n+\nIIII\n");
    prepare("compress -f @fasta @reads");
    assertThat(extract("a").err()).contains("several records named a; write a#1, a#2");
    assertThat(extract("a#2 a#1:2").out()).isEqualTo(">a#2\nT\n>a#1:2\nC\n");
    Cli.run(file(""), "list @reads.relz").assertFails(1, "FASTQ");
  }

  @Test
  void aFileOfRegionsComesBeforeTheOtherRegions() throws IOException {
    for (Charset charset : List.of(UTF_8, UTF_16LE)) {
      Files.writeString(file("regions"), "\ufeff# wanted\r\na:1-2 \r\n\r\nb", charset);
      assertThat(extract("a:3-4 -r @regions").out())
          .isEqualTo(">a:1-2\nAC\n>b\nTTTTTG\n>a:3-4\nGT\n");
    }
    Files.writeString(file("regions"), "a\na\t0\t5\n");
    extract("-r @regions").assertFails(1, "line 2: a region has no blanks");
  }

  @Test
  void aDashAndDigitsAreAnOption() throws IOException {
    Cli.run(file(""), "compress -0 @text").assertFails(2, "Unknown option: '-0'");
    assertThat(file("text.relz")).doesNotExist();
    extract("-- -0").assertFails(1, "no record is named -0");
  }
}
