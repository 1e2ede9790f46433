package org.relz.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.relz.codec.Compressor;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

/**
 * What every compressor must do on the inputs of {@link ParserContract}: restore the text, and
 * leave no temporary file behind.
 */
public abstract class CompressorContract {
  /** For subclasses. */
  protected CompressorContract() {}

  /** Returns the compressors to test. */
  protected abstract List<Compressor> compressors();

  /** Returns the options to start from. Override it to test other values of declared options. */
  protected ParseOptions options() {
    return ParseOptions.defaults();
  }

  @TestFactory
  final List<DynamicTest> restoresTheText(@TempDir Path temp) {
    assertFalse(compressors().isEmpty(), "compressors() names no compressor to test");
    List<DynamicTest> tests = new ArrayList<>();
    for (Map.Entry<String, byte[]> input : HardInputs.all().entrySet()) {
      for (Compressor compressor : compressors()) {
        tests.add(
            Cases.named(
                compressor.name(),
                input.getKey(),
                temp,
                folder -> check(compressor, input.getValue(), folder)));
      }
    }
    return tests;
  }

  private void check(Compressor compressor, byte[] text, Path temp) throws IOException {
    ParseOptions options =
        options().withReferenceSize(text.length / 10).withThreads(3).withTempDirectory(temp);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    compressor.compress(Text.of(text), packed, options);
    ByteArrayOutputStream restored = new ByteArrayOutputStream();
    compressor.decompress(new ByteArrayInputStream(packed.toByteArray()), restored, options);
    assertArrayEquals(text, restored.toByteArray(), "the restored text");
  }
}
