package org.relz.codec.streams;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.ZstdCompressCtx;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZstdCoderTest {
  /** Zstandard chooses its tables by the length, which it knows when it is given a whole array. */
  @ParameterizedTest
  @ValueSource(ints = {2048, 100_000})
  void aShortStreamIsPackedWithTheTablesForItsLength(int length) throws IOException {
    byte[] bytes = random(length, 4);
    Level level = Level.of(5);
    try (ZstdCompressCtx whole = new ZstdCompressCtx()) {
      whole.setLevel(level.zstdLevel()).setMinMatch(5).setContentSize(false);
      assertThat(encode(bytes, 0, level)).isEqualTo(whole.compress(bytes));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 4", "1, 4", "65536, 256", "65537, 4", "262144, 256", "700001, 256"})
  void aStreamOfAnyLengthComesBack(int length, int symbols) throws IOException {
    byte[] bytes = random(3 + length, symbols);
    byte[] packed = encode(bytes, 3, Level.of(1));
    try (InputStream in = ZstdCoder.decoder(new ByteArrayInputStream(packed))) {
      assertThat(in.readAllBytes()).isEqualTo(Arrays.copyOfRange(bytes, 3, bytes.length));
    }
  }

  private static byte[] encode(byte[] bytes, int from, Level level) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    ZstdCoder.encode(bytes, from, bytes.length - from, level, packed);
    return packed.toByteArray();
  }

  private static byte[] random(int length, int symbols) {
    Random random = new Random(1);
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) random.nextInt(symbols);
    }
    return bytes;
  }
}
