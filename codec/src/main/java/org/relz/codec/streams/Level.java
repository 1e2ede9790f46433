package org.relz.codec.streams;

import java.util.List;
import org.tukaani.xz.LZMA2Options;

/**
 * A level of compression: which general coder packs the streams, and how hard it searches.
 *
 * @param number from {@link #FASTEST} to {@link #SMALLEST}, as in gzip
 * @param zstdLevel the level of Zstandard, or 0 if LZMA2 is used
 * @param niceLength LZMA2 stops searching once it has a match of this length
 * @param dictionary how far back the coder reaches
 */
public record Level(int number, int zstdLevel, int niceLength, int dictionary) {
  public static final int FASTEST = 1;
  public static final int DEFAULT = 6;
  public static final int SMALLEST = 9;

  private static final int LAST_QUICK_SEARCH = 4;
  private static final int USUAL_DICTIONARY = StreamCoder.ZSTD_DICTIONARY;

  private static final List<Level> LEVELS =
      List.of(
          new Level(1, 5, 0, USUAL_DICTIONARY),
          new Level(2, 7, 0, USUAL_DICTIONARY),
          new Level(3, 9, 0, USUAL_DICTIONARY),
          new Level(4, 11, 0, USUAL_DICTIONARY),
          new Level(5, 16, 0, USUAL_DICTIONARY),
          new Level(6, 0, 64, USUAL_DICTIONARY),
          new Level(7, 0, 128, USUAL_DICTIONARY),
          new Level(8, 0, 128, StreamCoder.LZMA_DICTIONARY),
          new Level(9, 0, LZMA2Options.NICE_LEN_MAX, StreamCoder.LZMA_DICTIONARY));

  public static Level of(int number) {
    return LEVELS.get(number - FASTEST);
  }

  /** Returns this level with a dictionary of at most {@code bytes}. */
  public Level withDictionaryUpTo(int bytes) {
    return new Level(number, zstdLevel, niceLength, Math.min(dictionary, bytes));
  }

  /** Tells whether the coder is so fast that a thorough search for copies would hold it up. */
  public boolean searchesQuickly() {
    return number <= LAST_QUICK_SEARCH;
  }

  /** Tells whether this is one of the fast levels, which use Zstandard. */
  public boolean isFast() {
    return zstdLevel > 0;
  }
}
