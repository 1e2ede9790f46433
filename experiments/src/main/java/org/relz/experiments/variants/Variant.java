package org.relz.experiments.variants;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.relz.codec.Compressor;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;

/**
 * An algorithm with values for some of its options.
 *
 * @param algorithm the plain name of the parser or compressor
 * @param options the values by the names of their options, in alphabetical order
 */
public record Variant(String algorithm, Map<String, String> options) {
  // An algorithm's name has no space and a value has no comma, so a name can be split at these.
  private static final String OPENING = " (";
  private static final String SEPARATOR = ", ";

  public Variant {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  /** Returns the variant whose {@link #name} this is. */
  public static Variant named(String name) {
    int opening = name.indexOf(OPENING);
    if (opening < 0 || !name.endsWith(")")) {
      return new Variant(name, Map.of());
    }
    Map<String, String> options = new TreeMap<>();
    String list = name.substring(opening + OPENING.length(), name.length() - 1);
    for (String assignment : list.split(SEPARATOR, -1)) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2) {
        return new Variant(name, Map.of());
      }
      options.put(sides[0], sides[1]);
    }
    return new Variant(name.substring(0, opening), options);
  }

  /** Returns a name such as {@code pfp-lz (a=1, b=2)}, or the plain name if no option is set. */
  public String name() {
    if (options.isEmpty()) {
      return algorithm;
    }
    return options.entrySet().stream()
        .map(option -> option.getKey() + "=" + option.getValue())
        .collect(joining(SEPARATOR, algorithm + OPENING, ")"));
  }

  /** Returns a parser that always runs with this variant's options. */
  public Parser parser(Algorithms algorithms) {
    return new ParserWithOptions(algorithms.parser(algorithm), this);
  }

  /** Returns a compressor that always runs with this variant's options. */
  public Compressor compressor(Algorithms algorithms) {
    return new CompressorWithOptions(algorithms.compressor(algorithm), this);
  }

  /** Returns the given options, and this variant's. */
  public ParseOptions addedTo(ParseOptions given) {
    ParseOptions all = given;
    for (Map.Entry<String, String> option : options.entrySet()) {
      all = all.withOption(option.getKey(), option.getValue());
    }
    return all;
  }

  private record ParserWithOptions(Parser plain, Variant variant) implements Parser {
    @Override
    public String name() {
      return variant.name();
    }

    @Override
    public AlgorithmInfo algorithmInfo() {
      return plain.algorithmInfo();
    }

    @Override
    public boolean usesReference() {
      return plain.usesReference();
    }

    @Override
    public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
      return plain.parse(text, variant.addedTo(options), sink);
    }
  }

  private record CompressorWithOptions(Compressor plain, Variant variant) implements Compressor {
    @Override
    public String name() {
      return variant.name();
    }

    @Override
    public AlgorithmInfo algorithmInfo() {
      return plain.algorithmInfo();
    }

    @Override
    public void compress(Text text, OutputStream out, ParseOptions options) throws IOException {
      plain.compress(text, out, variant.addedTo(options));
    }

    @Override
    public void decompress(InputStream in, OutputStream out, ParseOptions options)
        throws IOException {
      plain.decompress(in, out, variant.addedTo(options));
    }
  }
}
