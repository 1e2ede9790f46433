package org.relz.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.relz.codec.Compressor;
import org.relz.contract.CompressorContract;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

/** What every built-in compressor must do on every hard input. */
@Tag("harness")
class CompressorContractTest extends CompressorContract {
  @Override
  protected List<Compressor> compressors() {
    return Algorithms.builtIn().compressors();
  }

  @Test
  void brotliRestoresATextThatEndsWithItsWindow() throws IOException {
    Compressor brotli = Algorithms.builtIn().compressor("brotli");
    byte[] text = new byte[1 << 24];
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    brotli.compress(Text.of(text), packed, options());
    ByteArrayOutputStream restored = new ByteArrayOutputStream();
    brotli.decompress(new ByteArrayInputStream(packed.toByteArray()), restored, options());
    assertThat(Arrays.mismatch(restored.toByteArray(), text)).isEqualTo(-1);
  }

  @Test
  void aTextThatFailsHalfwayLeavesNothingThatPassesForWhole() {
    ParseOptions options = ParseOptions.defaults();
    for (Compressor compressor : Algorithms.builtIn().compressors()) {
      InputStream failing =
          new FilterInputStream(new ByteArrayInputStream(new byte[1000])) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
              if (in.available() == 0) {
                throw new IOException("the disk failed");
              }
              return in.read(into, offset, length);
            }
          };
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      assertThatThrownBy(() -> compressor.compress(Text.of(failing), packed, options))
          .hasMessage("the disk failed");
      assertThat(packed.size()).as(compressor.name()).isZero();
    }
  }
}
