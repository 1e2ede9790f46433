package org.relz.codec;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.relz.codec.container.ContainerCompressor;
import org.relz.codec.container.Method;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.io.OutputFile;

/**
 * The {@code .relz} format. Both directions keep to the memory budget at any size, and the bytes
 * written do not depend on the number of threads.
 */
public final class Container {
  private Container() {}

  /** Returns our method: long copies from refined ReLZ, and LZMA2 for the bytes between them. */
  public static Compressor hybrid() {
    return new ContainerCompressor(Method.HYBRID);
  }

  /** Returns the paper's method: ReLZ, then PFOR and an entropy coder. */
  public static Compressor paper() {
    return new ContainerCompressor(Method.PAPER);
  }

  /**
   * Restores a container of either method into a file, replacing what that held. Unlike {@link
   * Compressor#decompress}, it needs no temporary copy of the text. A failure leaves the file as it
   * was.
   *
   * @throws CorruptDataException if the container is damaged
   */
  public static void decompress(InputStream in, Path file, ParseOptions options)
      throws IOException {
    OutputFile.write(
        file,
        options.tempDirectory(),
        destination -> ContainerCompressor.restore(in, destination, options));
  }
}
