package org.relz.cli.phrases;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.relz.cli.io.Console;
import org.relz.cli.io.ContentOption;
import org.relz.cli.io.Input;
import org.relz.cli.io.OpenText;
import org.relz.cli.io.Output;
import org.relz.cli.io.OutputOptions;
import org.relz.cli.io.PluginOptions;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.algorithms.OptionValues;
import org.relz.frontend.command.FormatOption;
import org.relz.frontend.command.Json;
import org.relz.frontend.command.ParseSummary;
import org.relz.frontend.command.Progress;
import org.relz.frontend.command.ReferenceOptions;
import org.relz.frontend.command.ResourceOptions;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.ReferenceStrategy;
import org.relz.parsers.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Split a text into phrases. Without -o, only count them.")
public final class ParseCommand implements Callable<Integer> {
  @Parameters(paramLabel = "IN", description = "The text, or - for standard input.")
  String input = "";

  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "NAME",
      completionCandidates = AlgorithmNames.class,
      description =
          "One of ${COMPLETION-CANDIDATES}, or a plug-in's. By default lz if that fits in memory, else relz-adaptive.")
  @Nullable String algorithm;

  @Option(
      names = "-P",
      paramLabel = "NAME=VALUE",
      description =
          "Set an option of the algorithm; 'relz algorithms' lists them. May be repeated.")
  List<String> assignments = new ArrayList<>();

  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin ReferenceOptions size = new ReferenceOptions();

  @Option(
      names = "--reference",
      paramLabel = "STRATEGY",
      description = "prefix (default), random or prune.")
  @Nullable String strategy;

  @Option(
      names = "--reference-file",
      paramLabel = "FILE",
      description =
          "Parse against this file. The default algorithm is then rlz-pref, which gives classic RLZ.")
  @Nullable String referenceFile;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For random, prune and the fingerprints of lz-end; 1 by default.")
  long seed = 1;

  @Option(
      names = "--max-height",
      paramLabel = "H",
      description = "From 2 to 255: the most copies that random access follows to reach a byte.")
  @Nullable Integer maxHeight;

  @Mixin ContentOption content = new ContentOption();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin FormatOption format = new FormatOption();
  @Mixin ResourceOptions resources = new ResourceOptions();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  private final Console console;

  public ParseCommand(Console console) {
    this.console = console;
  }

  static final class AlgorithmNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Algorithms.builtIn().parsers().stream().map(Parser::name).iterator();
    }
  }

  @Override
  public Integer call() throws IOException {
    if (referenceFile != null && (size.hasSize() || strategy != null)) {
      throw new UsageException(
          "--reference-file is the whole reference, so it takes neither -l nor --reference");
    }
    if (maxHeight != null && (maxHeight < 2 || maxHeight > 255)) {
      throw new UsageException("--max-height must be from 2 to 255");
    }
    String[] inputs = Input.names(input, referenceFile);
    Algorithms algorithms = plugins.load();
    Optional<Parser> named =
        algorithm == null
            ? Optional.empty()
            : Optional.of(
                Parsers.withHeightBound(algorithms.guarded(algorithms.parser(algorithm))));
    if (named.isPresent()
        && named.get().algorithmInfo().bidirectional()
        && (maxHeight != null || referenceFile != null)) {
      throw new UsageException(
          named.get().name()
              + " copies from later text, so it takes neither --max-height nor --reference-file");
    }
    if (algorithm == null && !algorithms.plugins().isEmpty()) {
      console.note("warning: a plug-in's parser runs only if -a names it");
    }
    String summary;
    try (Progress progress = new Progress(console);
        OpenText opened = content.likeFile(input, console, resources.toOptions(progress))) {
      Text text = opened.text();
      ParseOptions options = options(text, progress);
      Parser parser = named.isPresent() ? named.get() : defaultParser(text, options);
      warnOfIgnoredOptions(parser, options);
      options =
          OptionValues.apply(
              OptionValues.split(assignments), parser.name(), parser.algorithmInfo(), options);
      try (OpenText reference = openReference(options)) {
        long began = System.nanoTime();
        ParseResult result = run(parser, reference, text, options, inputs);
        double seconds = (System.nanoTime() - began) / 1e9;
        summary = describe(new ParseSummary(parser, options, result, seconds, progress), reference);
      }
    }
    output.report(summary, console);
    return 0;
  }

  private ParseOptions options(Text text, Progress progress) throws IOException {
    // A wrong format is refused now, even if nothing is to be written.
    format.formatFor(text);
    ParseOptions options = size.applyTo(resources.toOptions(progress), text).withSeed(seed);
    options = maxHeight == null ? options : options.withMaxHeight(maxHeight);
    return strategy == null
        ? options
        : options.withReference(Names.choose("reference", strategy, ReferenceStrategy.values()));
  }

  private Parser defaultParser(Text text, ParseOptions options) {
    return referenceFile == null ? Parsers.choose(text, options) : Parsers.rlzPref();
  }

  private void warnOfIgnoredOptions(Parser parser, ParseOptions options) {
    if (!parser.usesReference()
        && (options.referenceSize().isPresent()
            || options.reference() != ReferenceStrategy.PREFIX)) {
      console.note(
          "warning: "
              + parser.name()
              + " takes no reference options, so -l and --reference do nothing");
    }
  }

  /** Opens the file of {@code --reference-file}, or returns null without that option. */
  private @Nullable OpenText openReference(ParseOptions options) throws IOException {
    if (referenceFile == null) {
      return null;
    }
    OpenText reference = content.rereadable(referenceFile, console, options);
    if (reference.length() == 0) {
      console.note("warning: the reference " + referenceFile + " is empty");
    }
    return reference;
  }

  /** Parses the text, and writes the phrases if there is -o. */
  private ParseResult run(
      Parser chosen, @Nullable OpenText reference, Text text, ParseOptions options, String[] inputs)
      throws IOException {
    Parser parser =
        reference == null
            ? chosen
            : new ReferenceFileParser(chosen, Objects.requireNonNull(referenceFile), reference);
    if (output.name == null) {
      return parser.parse(text, options, PhraseSink.discard());
    }
    try (Output out = output.open(console, inputs)) {
      PhraseOutput phrases = new PhraseOutput(out, format, output.force, List.of(inputs));
      return phrases.write(parser, text, options, reference == null ? null : reference.text());
    }
  }

  private String describe(ParseSummary summary, @Nullable OpenText reference) throws IOException {
    if (!json) {
      return summary.line();
    }
    return Json.object(
        members -> {
          summary.writeTo(members);
          if (reference != null) {
            members.name("reference_file_bytes").value(reference.length());
          }
        });
  }
}
