package org.relz.parsers;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** Immutable settings of a parse. A parser ignores the settings that it has no use for. */
public final class ParseOptions {
  private OptionalLong referenceSize = OptionalLong.empty();
  private OptionalLong memory = OptionalLong.empty();
  private ReferenceStrategy reference = ReferenceStrategy.PREFIX;
  private long seed = 1;
  private int maxDepth = Integer.MAX_VALUE;
  private OptionalInt maxHeight = OptionalInt.empty();
  private boolean bidirectional;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Path tempDirectory = Path.of(System.getProperty("java.io.tmpdir"));
  private ParseListener listener = new ParseListener() {};
  private Map<String, String> algorithmOptions = Map.of();

  private ParseOptions() {}

  /** Returns the defaults: all cores, most of the heap, and the longest reference that fits. */
  public static ParseOptions defaults() {
    return new ParseOptions();
  }

  /** Sets ℓ, the bytes of reference. A value above the length of the text means all of it. */
  public ParseOptions withReferenceSize(long bytes) {
    ParseOptions copy = copy();
    copy.referenceSize = OptionalLong.of(atLeast(0, bytes, "the reference size"));
    return copy;
  }

  /**
   * Sets the memory budget: the bytes of heap for structures that grow with the input. Buffers take
   * up to 16 MiB more. With a budget, intermediate phrases go to temporary files.
   */
  public ParseOptions withMemory(long bytes) {
    ParseOptions copy = copy();
    copy.memory = OptionalLong.of(atLeast(1, bytes, "the memory budget"));
    return copy;
  }

  /** Sets where the reference comes from. */
  public ParseOptions withReference(ReferenceStrategy strategy) {
    ParseOptions copy = copy();
    copy.reference = strategy;
    return copy;
  }

  /** Sets the seed of every random choice. */
  public ParseOptions withSeed(long seed) {
    ParseOptions copy = copy();
    copy.seed = seed;
    return copy;
  }

  /**
   * Sets the most {@link ParseResult#levels levels} that ReLZ may use. One level is RLZ_pref alone,
   * two are ReLZ without recursion, and more allow the recursive variant.
   */
  public ParseOptions withMaxDepth(int levels) {
    ParseOptions copy = copy();
    copy.maxDepth = (int) atLeast(1, levels, "the depth");
    return copy;
  }

  /**
   * Bounds the {@linkplain ParseStatistics height} of the parse, from 2 to 255. The finished parse
   * is rewritten, which may add phrases, and takes up to n bytes of temporary disk beside the
   * phrases. The parsers of {@link Parsers} obey it, and any other does through {@link
   * Parsers#withHeightBound}, unless it is bidirectional.
   */
  public ParseOptions withMaxHeight(int height) {
    if (height < 2 || height > 255) {
      throw new IllegalArgumentException("the height must be from 2 to 255, not " + height);
    }
    ParseOptions copy = copy();
    copy.maxHeight = OptionalInt.of(height);
    return copy;
  }

  /** Removes the bound on the height. */
  public ParseOptions withoutMaxHeight() {
    ParseOptions copy = copy();
    copy.maxHeight = OptionalInt.empty();
    return copy;
  }

  /**
   * Sets whether {@link Phrases} takes copies from later text. It then refuses a parse in which a
   * byte depends on itself. Parsers ignore this, and so do phrases with a reference file.
   *
   * <p>What does not fit on the heap goes to temporary files: 16 bytes for each phrase, and n/8
   * bytes to verify, 2n to decode or open, or 4n for statistics (8n from 4 GiB on).
   */
  public ParseOptions withBidirectional(boolean allowed) {
    ParseOptions copy = copy();
    copy.bidirectional = allowed;
    return copy;
  }

  /** Sets the number of threads, the caller's included. */
  public ParseOptions withThreads(int count) {
    ParseOptions copy = copy();
    copy.threads = (int) atLeast(1, count, "the number of threads");
    return copy;
  }

  /** Sets the folder for temporary files. */
  public ParseOptions withTempDirectory(Path directory) {
    ParseOptions copy = copy();
    copy.tempDirectory = directory;
    return copy;
  }

  /** Sets the listener that is told of stages, progress and notices. */
  public ParseOptions withListener(ParseListener listener) {
    ParseOptions copy = copy();
    copy.listener = listener;
    return copy;
  }

  /**
   * Sets one of the {@linkplain AlgorithmInfo#options options of an algorithm}, as {@code -P
   * name=value} does. The value is checked when the algorithm reads it.
   */
  public ParseOptions withOption(String name, String value) {
    Map<String, String> values = new HashMap<>(algorithmOptions);
    values.put(name, value);
    ParseOptions copy = copy();
    copy.algorithmOptions = Map.copyOf(values);
    return copy;
  }

  /**
   * Returns the value that was set for an option, or else its default.
   *
   * @throws IllegalArgumentException if the value is not one that the option allows
   */
  public <T> T option(AlgorithmOption<T> option) {
    String value = algorithmOptions.get(option.name());
    return value == null ? option.defaultValue() : option.parse(value);
  }

  /** Returns ℓ, if it was set. */
  public OptionalLong referenceSize() {
    return referenceSize;
  }

  /** Returns the memory budget, if one was set. */
  public OptionalLong memory() {
    return memory;
  }

  /** Returns where the reference comes from. */
  public ReferenceStrategy reference() {
    return reference;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns the most levels that ReLZ may use. */
  public int maxDepth() {
    return maxDepth;
  }

  /** Returns the bound on the height, if one was set. */
  public OptionalInt maxHeight() {
    return maxHeight;
  }

  /** Tells whether phrases that are read may copy from later text. */
  public boolean bidirectional() {
    return bidirectional;
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }

  /** Returns the folder for temporary files. */
  public Path tempDirectory() {
    return tempDirectory;
  }

  /** Returns the listener. */
  public ParseListener listener() {
    return listener;
  }

  private ParseOptions copy() {
    ParseOptions copy = new ParseOptions();
    copy.referenceSize = referenceSize;
    copy.memory = memory;
    copy.reference = reference;
    copy.seed = seed;
    copy.maxDepth = maxDepth;
    copy.maxHeight = maxHeight;
    copy.bidirectional = bidirectional;
    copy.threads = threads;
    copy.tempDirectory = tempDirectory;
    copy.listener = listener;
    copy.algorithmOptions = algorithmOptions;
    return copy;
  }

  private static long atLeast(long minimum, long value, String what) {
    if (value < minimum) {
      throw new IllegalArgumentException(what + " must be at least " + minimum + ", not " + value);
    }
    return value;
  }
}
