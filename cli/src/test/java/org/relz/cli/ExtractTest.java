package org.relz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected regions are what samtools 1.16 prints; .ci/faidx compares with samtools itself. */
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
          a:13-99   | AC
          a:1,0-1,2 | cgt
          a:1e1     | cgtAC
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c                        | 1 | no record is named c
          b:1                      | 1 | ambiguous
          a:5-3                    | 1 | ends before it starts
          a:x                      | 1 | not a region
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
}
