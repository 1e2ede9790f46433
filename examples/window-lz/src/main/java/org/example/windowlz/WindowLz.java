package org.example.windowlz;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.SuffixArrays;
import org.relz.parsers.Text;

/**
 * Greedy LZ77 within a window. The text is cut into blocks, and each phrase is the longest match
 * that starts earlier in its own block or in the block before. Repeats that lie further apart are
 * missed, which is the weakness that ReLZ was made to avoid.
 */
public final class WindowLz implements Parser {
  static final AlgorithmOption<Integer> BLOCK_KIB =
      AlgorithmOption.integer("block-kib", 1024, 1, 1 << 19, "the length of a block in KiB");

  private static final int NONE = -1;

  @Override
  public String name() {
    return "window-lz";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("greedy LZ77 within a window of two blocks")
        .asStreaming()
        .withMemory(AlgorithmInfo.Space.FIXED, "28 bytes for each byte of a block")
        .withOptions(BLOCK_KIB);
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    int blockSize = options.option(BLOCK_KIB) << 10;
    long length = 0;
    long phrases = 0;
    try (InputStream in = text.open()) {
      byte[] before = new byte[0];
      for (byte[] block; (block = in.readNBytes(blockSize)).length > 0; before = block) {
        byte[] window = Arrays.copyOf(before, before.length + block.length);
        System.arraycopy(block, 0, window, before.length, block.length);
        phrases += parseWindow(window, before.length, length - before.length, options, sink);
        length += block.length;
      }
    }
    return ParseResult.of(length, phrases);
  }

  /**
   * Parses the window from {@code from} on, and returns the number of phrases. The longest earlier
   * match of a suffix is with one of its two nearest neighbours in the suffix array that start
   * earlier (Crochemore and Ilie, 2008).
   *
   * @param offset where the window starts in the text, since sources are absolute
   */
  private static long parseWindow(
      byte[] window, int from, long offset, ParseOptions options, PhraseSink sink)
      throws IOException {
    int[] smaller = new int[window.length];
    int[] larger = new int[window.length];
    Arrays.fill(larger, NONE);
    // The suffixes that still lack a larger neighbour form a stack, linked through smaller.
    int top = NONE;
    for (int suffix : SuffixArrays.suffixArray(window, options)) {
      for (; top > suffix; top = smaller[top]) {
        larger[top] = suffix;
      }
      smaller[suffix] = top;
      top = suffix;
    }

    long phrases = 0;
    for (int position = from; position < window.length; phrases++) {
      int withSmaller = matchLength(window, smaller[position], position);
      int withLarger = matchLength(window, larger[position], position);
      int length = Math.max(withSmaller, withLarger);
      if (length == 0) {
        sink.accept(window[position] & 0xff, 0);
      } else {
        sink.accept(offset + (withSmaller == length ? smaller : larger)[position], length);
      }
      position += Math.max(1, length);
    }
    return phrases;
  }

  private static int matchLength(byte[] window, int source, int position) {
    // Suffixes of different lengths are never equal, so there is always a mismatch.
    return source == NONE
        ? 0
        : Arrays.mismatch(window, source, window.length, window, position, window.length);
  }
}
