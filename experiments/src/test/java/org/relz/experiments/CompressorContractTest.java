package org.relz.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.relz.codec.Compressor;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

/** What every registered compressor must do on every hard input. */
class CompressorContractTest {
  static Stream<Arguments> cases() {
    Map<String, byte[]> inputs = HardInputs.all();
    return Algorithms.builtIn().compressors().stream()
        .flatMap(
            compressor ->
                inputs.keySet().stream()
                    .map(
                        name ->
                            Arguments.of(
                                Named.of(compressor.name(), compressor), name, inputs.get(name))));
  }

  @Test
  void brotliRestoresATextThatEndsWithItsWindow(@TempDir Path temp) throws IOException {
    restoresTheText(
        Algorithms.builtIn().compressor("brotli"), "one window", new byte[1 << 24], temp);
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

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("cases")
  void restoresTheText(Compressor compressor, String input, byte[] text, @TempDir Path temp)
      throws IOException {
    ParseOptions options =
        ParseOptions.defaults()
            .withReferenceSize(text.length / 10)
            .withThreads(3)
            .withTempDirectory(temp);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    compressor.compress(Text.of(text), packed, options);
    ByteArrayOutputStream restored = new ByteArrayOutputStream();
    compressor.decompress(new ByteArrayInputStream(packed.toByteArray()), restored, options);
    assertThat(Arrays.mismatch(restored.toByteArray(), text)).isEqualTo(-1);
    assertThat(temp).isEmptyDirectory();
  }
}
