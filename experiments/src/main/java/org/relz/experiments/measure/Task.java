package org.relz.experiments.measure;

import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ReferenceStrategy;
import org.relz.parsers.Text;
import org.relz.parsers.io.FileText;

/**
 * One job on a prefix of a file, in a form that another process can be given.
 *
 * @param sha256 the hash of the whole file
 * @param subject the name of the parser, compressor or program
 * @param budget the library's working memory
 */
public record Task(
    Kind kind,
    Path file,
    String sha256,
    long length,
    String subject,
    OptionalLong ell,
    OptionalLong budget,
    ReferenceStrategy reference) {
  public enum Kind {
    /** Counts phrases, and their bits with the parser's own sources. */
    PARSE,
    /** Counts the bits of a parse under every choice of sources. */
    SOURCES,
    ALPHABET,
    /**
     * Gives the figures {@code sigma}, {@code r}, {@code delta} and {@code omitted}. A measure that
     * does not fit in memory is left empty, and {@code omitted} gives the reason.
     */
    MEASURES,
    ENTROPY,
    /** Compresses, and checks the round trip. */
    COMPRESS
  }

  private static final String SEPARATOR = "\0";

  /** Returns a job on the whole dataset, with the default options. */
  public static Task of(Kind kind, DatasetFile data, String subject) {
    return new Task(
        kind,
        data.file().toAbsolutePath(),
        data.sha256(),
        data.size(),
        subject,
        OptionalLong.empty(),
        OptionalLong.empty(),
        ReferenceStrategy.PREFIX);
  }

  public static Task parse(DatasetFile data, String parser) {
    return of(Kind.PARSE, data, parser);
  }

  /** Returns this job on no more than so many bytes. */
  public Task withPrefix(long bytes) {
    return new Task(kind, file, sha256, Math.min(length, bytes), subject, ell, budget, reference);
  }

  public Task withEll(long bytes) {
    return new Task(kind, file, sha256, length, subject, OptionalLong.of(bytes), budget, reference);
  }

  public Task withBudget(long bytes) {
    return new Task(kind, file, sha256, length, subject, ell, OptionalLong.of(bytes), reference);
  }

  public Task withReference(ReferenceStrategy strategy) {
    return new Task(kind, file, sha256, length, subject, ell, budget, strategy);
  }

  /** Returns another parser's job on the same text, with the default options. */
  Task parsedBy(String parser) {
    return new Task(
        Kind.PARSE,
        file,
        sha256,
        length,
        parser,
        OptionalLong.empty(),
        OptionalLong.empty(),
        ReferenceStrategy.PREFIX);
  }

  /** Returns this job with all its sizes cut in proportion, so that it runs the same code. */
  Task shrunkTo(long bytes) {
    long divisor = length / bytes + 1;
    return new Task(
        kind,
        file,
        sha256,
        length / divisor,
        subject,
        ell.stream().map(size -> size / divisor).findAny(),
        // A parser that the budget binds from below must not fail for its fixed tables.
        budget.stream().map(size -> Math.min(size, Math.max(4 * bytes, size / divisor))).findAny(),
        reference);
  }

  public Text text() {
    return new FileText(file, length);
  }

  public ParseOptions options() {
    ParseOptions options = ParseOptions.defaults().withReference(reference);
    options = ell.isPresent() ? options.withReferenceSize(ell.getAsLong()) : options;
    return budget.isPresent() ? options.withMemory(budget.getAsLong()) : options;
  }

  /** Returns all that decides the result, which the place of the file does not. */
  String identity() {
    return String.join(
        SEPARATOR,
        kind.name(),
        sha256,
        Long.toString(length),
        subject,
        Long.toString(ell.orElse(-1)),
        Long.toString(budget.orElse(-1)),
        reference.name());
  }

  String encode() {
    return identity() + SEPARATOR + file;
  }

  static Task decode(String encoded) {
    String[] words = encoded.split(SEPARATOR, -1);
    return new Task(
        Kind.valueOf(words[0]),
        Path.of(words[7]),
        words[1],
        Long.parseLong(words[2]),
        words[3],
        size(words[4]),
        size(words[5]),
        ReferenceStrategy.valueOf(words[6]));
  }

  private static OptionalLong size(String word) {
    return LongStream.of(Long.parseLong(word)).filter(size -> size >= 0).findAny();
  }
}
