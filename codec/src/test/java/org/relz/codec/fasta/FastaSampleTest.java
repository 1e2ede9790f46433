package org.relz.codec.fasta;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FastaSampleTest {
  @ParameterizedTest
  @CsvSource({
    "..........................AC-G--T-A................., true",
    "s3-website.dualstack.ap-northeast.amazonaws.com, false"
  })
  void runsOfDotsAreGapsAndSingleDotsAreNot(String line, boolean isFasta) {
    byte[] bytes = (line + "\n").repeat(20).getBytes(US_ASCII);
    assertThat(new FastaSample(bytes, 0, bytes.length, true).looksLikeFasta()).isEqualTo(isFasta);
  }
}
