package org.relz.cli.measures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

class ExactCountTest {
  @Test
  void zIsLeftOutOfALongRandomTextWithWhatWouldFindIt() throws IOException {
    byte[] text = new byte[2_000_000];
    new Random(1).nextBytes(text);
    ExactCount count = ExactCount.of(Text.of(text), ParseOptions.defaults().withMemory(1_000_000));
    assertThat(count.z()).isEmpty();
    assertThat(count.whyNot())
        .startsWith("lz needs --memory")
        .contains("not repetitive enough for pfp-lz", "-a em-lz");
  }
}
