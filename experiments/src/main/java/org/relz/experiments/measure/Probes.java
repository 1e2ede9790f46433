package org.relz.experiments.measure;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.relz.codec.Compressor;
import org.relz.codec.EliasCode;
import org.relz.codec.Entropy;
import org.relz.codec.Measures;
import org.relz.codec.Sources;
import org.relz.codec.sources.BitCounter;
import org.relz.experiments.tables.Row;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.ReferenceStrategy;
import org.relz.parsers.Text;
import org.relz.parsers.io.ComparingOutput;
import org.relz.parsers.io.PhraseSpool;
import org.relz.parsers.io.TempFile;
import org.relz.parsers.io.Verifier;
import org.relz.parsers.run.Job;

/** Does a task in this process, checks its output, and returns its figures. */
public final class Probes {
  /** The highest order of entropy, as in the paper's Table 2. */
  public static final int ORDER = 6;

  private Probes() {}

  static Row run(Task task) throws IOException {
    return switch (task.kind()) {
      case PARSE -> parse(Algorithms.builtIn().parser(task.subject()), task.text(), task.options());
      case SOURCES ->
          sources(Algorithms.builtIn().parser(task.subject()), task.text(), task.options());
      case ALPHABET -> Row.empty().with("sigma", alphabetSize(task.text()));
      case MEASURES -> measures(task.text(), task.options());
      case ENTROPY -> entropy(task.text(), task.options());
      case COMPRESS ->
          compress(Algorithms.builtIn().compressor(task.subject()), task.text(), task.options());
    };
  }

  /** Returns the name of the figure that counts the bits under a code and a choice of sources. */
  public static String bits(EliasCode code, Sources sources) {
    return (code + "_" + sources).toLowerCase(Locale.ROOT);
  }

  /**
   * Counts phrases, and their bits with the parser's own sources.
   *
   * @throws InvalidPhrasesException if a parse without an external reference is wrong
   */
  public static Row parse(Parser parser, Text text, ParseOptions options) throws IOException {
    if (options.reference() != ReferenceStrategy.PREFIX) {
      return figures(parser.parse(text, options, PhraseSink.discard()));
    }
    return new Job(options).run(job -> verifiedParse(parser, text, job, options));
  }

  private static Row verifiedParse(Parser parser, Text text, Job job, ParseOptions options)
      throws IOException {
    Verifier verifier = new Verifier(job.map(text), options.listener());
    BitCounter counter = new BitCounter();
    ParseResult result =
        parser.parse(
            text,
            options,
            (source, length) -> {
              verifier.accept(source, length);
              counter.accept(source, length);
            });
    return figures(result.withPhrases(verifier.finish().phrases()))
        .with(figures(Sources.OWN, counter.bits()));
  }

  private static Row figures(ParseResult result) {
    Row row =
        Row.empty().with("phrases", result.phrases()).with("own_phrases", result.nativePhrases());
    List<ParseResult.Level> levels = result.levels();
    return levels.isEmpty()
        ? row
        : row.with("ell", levels.get(0).referenceSize())
            .with("levels", levels.size())
            .with("first_stage", levels.get(0).phrases())
            .with("second_stage", levels.get(levels.size() - 1).phrases());
  }

  private static Row figures(Sources sources, Map<EliasCode, Long> sizes) {
    Row row = Row.empty();
    for (EliasCode code : EliasCode.values()) {
      row = row.with(bits(code, sources), requireNonNull(sizes.get(code)).longValue());
    }
    return row;
  }

  private static Row sources(Parser parser, Text text, ParseOptions options) throws IOException {
    try (Job job = Job.spoolingToDisk(options)) {
      PhraseSpool phrases = job.newSpool();
      Row row = figures(parser.parse(text, options, phrases));
      for (Sources sources : Sources.values()) {
        row = row.with(figures(sources, sources.encodedBits(text, phrases.reader(), options)));
      }
      return row;
    }
  }

  private static Row measures(Text text, ParseOptions options) throws IOException {
    Measures measures = Measures.of(text, options);
    StringJoiner reasons = new StringJoiner("; ");
    measures.omitted().forEach((measure, reason) -> reasons.add(measure + ": " + reason));
    return Row.empty()
        .with("sigma", measures.sigma())
        .with("r", measures.r())
        .with("delta", measures.delta().orElse(Double.NaN))
        .with("omitted", reasons.toString());
  }

  private static Row entropy(Text text, ParseOptions options) throws IOException {
    Row row = Row.empty();
    List<Double> entropies = Entropy.of(text, ORDER, options).bitsPerSymbol();
    for (int k = 0; k <= ORDER; k++) {
      row = row.with("h" + k, entropies.get(k).doubleValue());
    }
    return row;
  }

  private static long alphabetSize(Text text) throws IOException {
    int[] present = new int[256];
    byte[] block = new byte[1 << 16];
    try (InputStream in = text.open()) {
      for (int count; (count = in.read(block)) >= 0; ) {
        for (int i = 0; i < count; i++) {
          present[block[i] & 0xff] = 1;
        }
      }
    }
    return Arrays.stream(present).sum();
  }

  /**
   * Returns the compressed size.
   *
   * @throws InvalidPhrasesException if the text does not come back
   */
  public static Row compress(Compressor compressor, Text text, ParseOptions options)
      throws IOException {
    try (TempFile packed = new TempFile(options.tempDirectory());
        InputStream original = text.open()) {
      compressor.compress(text, packed, options);
      ComparingOutput comparison = new ComparingOutput(original);
      compressor.decompress(packed.open(), comparison, options);
      comparison.finish();
      return Row.empty().with("bytes", packed.channel().size());
    }
  }
}
