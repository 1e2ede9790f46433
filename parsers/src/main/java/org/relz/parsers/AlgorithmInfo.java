package org.relz.parsers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a parser or a compressor says about itself. {@code relz algorithms} prints it, and the
 * experiments go by it to decide where an algorithm belongs and whether it gets a memory budget.
 * Instances are immutable.
 */
public final class AlgorithmInfo {
  /** What decides how much memory an algorithm needs. */
  public enum Space {
    /** The algorithm does not say. */
    UNSTATED,
    /** The options of the algorithm, such as a window size, whatever the text. */
    FIXED,
    /** The length of the text, which must fit in memory with its index. */
    TEXT,
    /** How well the text compresses: the more repetitive the text, the less memory. */
    COMPRESSED,
    /** The caller: the algorithm takes any text within {@link ParseOptions#memory}. */
    BUDGET
  }

  private final String summary;
  private boolean exact;
  private boolean bidirectional;
  private boolean streaming;
  private Space space = Space.UNSTATED;
  private String memory = "";
  private String legendNote = "";
  private List<AlgorithmOption<?>> options = List.of();
  private Map<String, String> smallSpaceSettings = Map.of();

  private AlgorithmInfo(String summary) {
    this.summary = summary;
  }

  /** Returns a description that consists of one line of text, and claims nothing else. */
  public static AlgorithmInfo of(String summary) {
    return new AlgorithmInfo(summary);
  }

  /** Declares that the parser always makes z phrases, as few as greedy LZ77. */
  public AlgorithmInfo asExact() {
    AlgorithmInfo copy = copy();
    copy.exact = true;
    return copy;
  }

  /**
   * Declares that the parser may copy from later text. Its parse is right if every copy matches and
   * no byte depends on itself, and is read with {@link ParseOptions#withBidirectional}.
   */
  public AlgorithmInfo asBidirectional() {
    AlgorithmInfo copy = copy();
    copy.bidirectional = true;
    return copy;
  }

  /**
   * Declares that, with the default options, the text is read once, front to back, and need not be
   * kept whole in memory or on disk.
   */
  public AlgorithmInfo asStreaming() {
    AlgorithmInfo copy = copy();
    copy.streaming = true;
    return copy;
  }

  /**
   * Declares the memory that the algorithm needs.
   *
   * @param formula the amount for people to read, such as {@code 13n bytes}
   */
  public AlgorithmInfo withMemory(Space space, String formula) {
    AlgorithmInfo copy = copy();
    copy.space = space;
    copy.memory = formula;
    return copy;
  }

  /** Sets a few words that follow the name in the legend of a plot, such as {@code ours}. */
  public AlgorithmInfo withLegendNote(String note) {
    AlgorithmInfo copy = copy();
    copy.legendNote = note;
    return copy;
  }

  /** Declares the options that the algorithm reads. No two may have the same name. */
  public AlgorithmInfo withOptions(AlgorithmOption<?>... declared) {
    AlgorithmInfo copy = copy();
    copy.options = List.of(declared);
    if (copy.options.stream().map(AlgorithmOption::name).distinct().count() < declared.length) {
      throw new IllegalArgumentException("two options have the same name");
    }
    return copy;
  }

  /**
   * Declares the value that an option must have for the parser to work in small space. This is for
   * a parser that by default takes a faster route when the text fits in memory. The experiments
   * that compare memory use this value, unless the user sets the option.
   *
   * @param option one of the options already declared with {@link #withOptions}
   * @throws IllegalArgumentException if the option is not declared, or does not take the value
   */
  public <T> AlgorithmInfo withSmallSpaceSetting(AlgorithmOption<T> option, T value) {
    if (!options.contains(option)) {
      throw new IllegalArgumentException(
          "the option " + option.name() + " must first be declared with withOptions");
    }
    Map<String, String> settings = new HashMap<>(smallSpaceSettings);
    settings.put(option.name(), String.valueOf(option.parse(String.valueOf(value))));
    AlgorithmInfo copy = copy();
    copy.smallSpaceSettings = Map.copyOf(settings);
    return copy;
  }

  /** Returns the line of text that says what the algorithm is. */
  public String summary() {
    return summary;
  }

  /** Tells whether the parser always makes z phrases. */
  public boolean exact() {
    return exact;
  }

  /** Tells whether the parser may copy from later text. */
  public boolean bidirectional() {
    return bidirectional;
  }

  /** Tells whether the text is read once, front to back, and not kept whole. */
  public boolean streaming() {
    return streaming;
  }

  /** Returns what decides how much memory the algorithm needs. */
  public Space space() {
    return space;
  }

  /** Returns the memory that the algorithm needs, for people to read; empty if it does not say. */
  public String memory() {
    return memory;
  }

  /** Returns the words that follow the name in a legend; empty if there are none. */
  public String legendNote() {
    return legendNote;
  }

  /** Returns the options that the algorithm reads. */
  public List<AlgorithmOption<?>> options() {
    return options;
  }

  /** Returns the values, by the names of their options, that make the parser use small space. */
  public Map<String, String> smallSpaceSettings() {
    return smallSpaceSettings;
  }

  private AlgorithmInfo copy() {
    AlgorithmInfo copy = new AlgorithmInfo(summary);
    copy.exact = exact;
    copy.bidirectional = bidirectional;
    copy.streaming = streaming;
    copy.space = space;
    copy.memory = memory;
    copy.legendNote = legendNote;
    copy.options = options;
    copy.smallSpaceSettings = smallSpaceSettings;
    return copy;
  }
}
