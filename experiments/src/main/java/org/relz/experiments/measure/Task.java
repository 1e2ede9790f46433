package org.relz.experiments.measure;

import java.nio.file.Path;
import java.util.OptionalLong;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.variants.Variant;
import org.relz.frontend.command.Budget;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ReferenceStrategy;
import org.relz.parsers.Text;
import org.relz.parsers.io.FileText;

/**
 * A piece of work on a prefix of a file, in a form that can be sent to another JVM.
 *
 * @param sha256 the hash of the whole file
 * @param length how many bytes from the start of the file make the text
 * @param subject the name of the parser, compressor or program, with its options if it is a {@link
 *     org.relz.experiments.variants.Variant}; empty for a kind of task that runs no algorithm
 * @param ell ℓ, the length of the reference in bytes
 * @param budget the bytes of working memory that the algorithm may use, not counting the JVM's own
 * @param maxHeight the bound on the height of the parse, or 0 for none
 */
public record Task(
    Kind kind,
    Path file,
    String sha256,
    long length,
    String subject,
    OptionalLong ell,
    OptionalLong budget,
    ReferenceStrategy reference,
    int maxHeight,
    Conditions conditions) {
  /**
   * What an experiment sets only if the user asks.
   *
   * @param limit the bound on the memory of the whole process, as {@code --memory} gives it
   * @param threads all cores if empty
   */
  public record Conditions(OptionalLong limit, OptionalLong threads, long seed) {
    public static final Conditions USUAL =
        new Conditions(OptionalLong.empty(), OptionalLong.empty(), ParseOptions.defaults().seed());
  }

  public enum Kind {
    /** Counts phrases, and their bits with the parser's own sources. */
    PARSE,
    /** Does the same, and times random access to the parse, as the figure {@code access_nanos}. */
    ACCESS,
    /** Counts the bits of a parse under every choice of sources. */
    SOURCES,
    /** Counts the distinct bytes, as the figure {@code sigma}. */
    ALPHABET,
    /**
     * Gives the figures {@code sigma}, {@code r}, {@code r_without_marker}, {@code delta} and
     * {@code omitted}. A measure that does not fit in memory is left empty, and {@code omitted}
     * gives the reason.
     */
    MEASURES,
    /** Gives the empirical entropies, as the figures {@code h0}, {@code h1} and so on. */
    ENTROPY,
    /** Compresses, and checks the round trip. */
    COMPRESS
  }

  /** Returns a task on the whole dataset, with the default options. */
  public static Task of(Kind kind, DatasetFile data, String subject) {
    return new Task(
        kind,
        data.file().toAbsolutePath(),
        data.sha256(),
        data.size(),
        subject,
        OptionalLong.empty(),
        OptionalLong.empty(),
        ReferenceStrategy.PREFIX,
        0,
        Conditions.USUAL);
  }

  public static Task parse(DatasetFile data, String parser) {
    return of(Kind.PARSE, data, parser);
  }

  /** Returns this task on the first {@code bytes} of its text, or on all of a shorter text. */
  public Task withPrefix(long bytes) {
    return new Task(
        kind,
        file,
        sha256,
        Math.min(length, bytes),
        subject,
        ell,
        budget,
        reference,
        maxHeight,
        conditions);
  }

  public Task withEll(long bytes) {
    return new Task(
        kind,
        file,
        sha256,
        length,
        subject,
        OptionalLong.of(bytes),
        budget,
        reference,
        maxHeight,
        conditions);
  }

  public Task withBudget(long bytes) {
    return new Task(
        kind,
        file,
        sha256,
        length,
        subject,
        ell,
        OptionalLong.of(bytes),
        reference,
        maxHeight,
        conditions);
  }

  public Task withReference(ReferenceStrategy strategy) {
    return new Task(
        kind, file, sha256, length, subject, ell, budget, strategy, maxHeight, conditions);
  }

  public Task withMaxHeight(int height) {
    return new Task(
        kind, file, sha256, length, subject, ell, budget, reference, height, conditions);
  }

  /** Returns this task under conditions. A limit on the process also sets the budget. */
  public Task with(Conditions given) {
    OptionalLong working =
        given.limit.isPresent()
            ? OptionalLong.of(new Budget(given.limit.getAsLong()).working())
            : budget;
    return new Task(kind, file, sha256, length, subject, ell, working, reference, maxHeight, given);
  }

  /** Returns another parser's task on the same text, with the default options. */
  Task parsedBy(String parser) {
    return new Task(
        Kind.PARSE,
        file,
        sha256,
        length,
        parser,
        OptionalLong.empty(),
        OptionalLong.empty(),
        ReferenceStrategy.PREFIX,
        0,
        Conditions.USUAL);
  }

  /**
   * Returns this task on at most {@code bytes} of text, for warming up. ℓ and the budget shrink in
   * proportion, so that the algorithm takes the same paths through its code.
   */
  Task shrunkTo(long bytes) {
    long divisor = length / bytes + 1;
    return new Task(
        kind,
        file,
        sha256,
        length / divisor,
        subject,
        ell.stream().map(size -> size / divisor).findAny(),
        // The budget stays at 4 * bytes or more, to leave room for tables of a fixed size.
        budget.stream().map(size -> Math.min(size, Math.max(4 * bytes, size / divisor))).findAny(),
        reference,
        maxHeight,
        conditions);
  }

  /** Returns the bound on the whole process, as users know a budget, if the task has one. */
  public OptionalLong processBudget() {
    return conditions.limit.isPresent()
        ? conditions.limit
        : budget.stream().map(working -> Budget.withWorking(working).bytes()).findAny();
  }

  /** Returns the name of its parser or compressor, without the options. */
  public String algorithm() {
    return Variant.named(subject).algorithm();
  }

  public Text text() {
    return new FileText(file, length);
  }

  public ParseOptions options() {
    ParseOptions options =
        ParseOptions.defaults().withReference(reference).withSeed(conditions.seed);
    options = options.withThreads((int) conditions.threads.orElse(options.threads()));
    options = ell.isPresent() ? options.withReferenceSize(ell.getAsLong()) : options;
    options = maxHeight > 0 ? options.withMaxHeight(maxHeight) : options;
    options = budget.isPresent() ? options.withMemory(budget.getAsLong()) : options;
    return Variant.named(subject).addedTo(options);
  }

  /** Returns everything that decides the result. The path is left out, so a file may be moved. */
  String identity() {
    return new Task(
            kind,
            Path.of(""),
            sha256,
            length,
            subject,
            ell,
            budget,
            reference,
            maxHeight,
            conditions)
        .toString();
  }
}
