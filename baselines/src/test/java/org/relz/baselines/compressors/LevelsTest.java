package org.relz.baselines.compressors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.relz.codec.Compressor;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;

class LevelsTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withThreads(1);
  private static final byte[] TEXT = Texts.make(30_000, 4, 0.1, 1);

  @Test
  void theDeclaredLevelReachesTheLibrary() throws IOException {
    check(new Xz(), "xz-level", "6");
    check(new Brotli(), "brotli-level", "9");
    check(new Zstandard(), "zstd-level", "19");
  }

  private static void check(Compressor compressor, String option, String defaultLevel)
      throws IOException {
    assertThat(compressor.algorithmInfo().options().stream().map(AlgorithmOption::name))
        .containsExactly(option);
    byte[] byDefault = compress(compressor, OPTIONS);
    assertThat(compress(compressor, OPTIONS.withOption(option, defaultLevel))).isEqualTo(byDefault);

    byte[] fast = compress(compressor, OPTIONS.withOption(option, "1"));
    assertThat(fast.length).isGreaterThan(byDefault.length);
    ByteArrayOutputStream restored = new ByteArrayOutputStream();
    compressor.decompress(new ByteArrayInputStream(fast), restored, OPTIONS);
    assertThat(restored.toByteArray()).isEqualTo(TEXT);
  }

  private static byte[] compress(Compressor compressor, ParseOptions options) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    compressor.compress(Text.of(TEXT), out, options);
    return out.toByteArray();
  }
}
