package org.relz.codec;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.relz.codec.container.HybridCompressor;
import org.relz.codec.container.MemberWriter;
import org.relz.codec.container.PaperCompressor;
import org.relz.codec.container.Restorer;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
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

  /**
   * Returns the options with a level for {@link #hybrid}, {@link #create} and {@link #append}: 1 is
   * the fastest, 9 gives the smallest container, and 6 is the default. Decompressing needs no
   * level.
   *
   * @throws IllegalArgumentException if the level is not from 1 to 9
   */
  public static ParseOptions withLevel(ParseOptions options, int level) {
    int checked = HybridCompressor.LEVEL.parse(Integer.toString(level));
    return options.withOption(HybridCompressor.LEVEL.name(), Integer.toString(checked));
  }

  /**
   * Writes a container with a {@link Member} for each text. A {@link NamedText} gives its member a
   * name, and any other text gets its number. Each text is opened only when its turn comes.
   *
   * @throws IOException if two members would have one name; nothing is written then
   */
  public static void create(List<? extends Text> texts, OutputStream out, ParseOptions options)
      throws IOException {
    MemberWriter.create(texts, out, options);
  }

  /**
   * Reads a container, and writes one that has further members, as {@link #create} makes them.
   * These may copy from all of the old text. The old blocks are checked and copied, but not
   * compressed again, unless they are of version 1 or belong to a container joined to the first.
   * The listener of the options gets a notice if the format version changes.
   *
   * <p>To let a file grow safely, write to a new file beside it, and rename that over the old one.
   *
   * @throws CorruptDataException if the old container is damaged
   */
  public static void append(
      InputStream container, List<? extends Text> texts, OutputStream out, ParseOptions options)
      throws IOException {
    MemberWriter.append(container, texts, out, options);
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
