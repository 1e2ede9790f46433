package org.relz.codec;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.relz.codec.container.HybridCompressor;
import org.relz.codec.container.PaperCompressor;
import org.relz.codec.container.Restorer;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.io.OutputFile;

/**
 * The {@code .relz} format. Both directions keep to the memory budget at any size, and the bytes
 * written do not depend on the number of threads.
 */
public final class Container {
  private Container() {}

  /**
   * Returns our method. In one pass it separates the headers and line breaks of FASTA from the
   * sequence, finds long copies as adaptive ReLZ does, and codes the bytes between them. {@link
   * ContainerReader} reads any part of what it writes.
   */
  public static Compressor hybrid() {
    return new HybridCompressor();
  }

  /** Returns the paper's method: ReLZ, then PFOR and an entropy coder. */
  public static Compressor paper() {
    return new PaperCompressor();
  }

  /**
   * Restores a container of either method, or several that were concatenated, into a file, and
   * replaces what the file held. Long runs of zeros become holes. A failure leaves the file as it
   * was.
   *
   * <p>Earlier text that does not fit in memory is read back from the file where that is possible.
   * {@link Compressor#decompress}, which writes to a stream, needs a temporary file for that.
   *
   * @throws CorruptDataException if the container is damaged
   */
  public static void decompress(InputStream in, Path file, ParseOptions options)
      throws IOException {
    OutputFile.write(
        file, options.tempDirectory(), destination -> Restorer.restore(in, destination, options));
  }
}
