package org.relz.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.relz.cli.io.Console;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.files.Permissions;
import org.relz.frontend.input.Names;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.PhraseWriter;
import org.relz.parsers.ReferenceStrategy;
import org.relz.parsers.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Split a text into phrases. Without -o, only count them.")
final class ParseCommand implements Callable<Integer> {
  @Parameters(paramLabel = "IN", description = "The text, or - for standard input.")
  String input = "";

  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "NAME",
      completionCandidates = AlgorithmNames.class,
      description =
          "One of ${COMPLETION-CANDIDATES}. By default lz if that fits in memory, else relz-adaptive.")
  @Nullable String algorithm;

  @Mixin ReferenceOptions size = new ReferenceOptions();

  @Option(
      names = "--reference",
      paramLabel = "STRATEGY",
      description = "prefix (default), random or prune.")
  String reference = "prefix";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For random, prune and the fingerprints of lz-end; 1 by default.")
  long seed = 1;

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin FormatOption format = new FormatOption();
  @Mixin ResourceOptions resources = new ResourceOptions();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  private final Console console;

  ParseCommand(Console console) {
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
    Optional<Parser> chosen = Optional.ofNullable(algorithm).map(Algorithms.builtIn()::parser);
    Text text = Input.plainText(input, console);
    ParseSummary summary;
    try (Progress progress = new Progress(console)) {
      ParseOptions options = options(text, progress);
      Parser parser = chosen.isPresent() ? chosen.get() : Parsers.choose(text, options);
      if (!parser.usesReference()
          && (options.referenceSize().isPresent()
              || options.reference() != ReferenceStrategy.PREFIX)) {
        console.note(
            "warning: "
                + parser.name()
                + " takes no reference options, so -l and --reference do nothing");
      }
      long began = System.nanoTime();
      ParseResult result =
          output.name == null
              ? parser.parse(text, options, PhraseSink.discard())
              : write(parser, text, options);
      summary =
          new ParseSummary(
              parser.name(),
              result,
              (System.nanoTime() - began) / 1e9,
              progress.stages(),
              progress.notices());
    }
    output.report(json ? summary.json() : summary.line(), console);
    return 0;
  }

  private ParseResult write(Parser parser, Text text, ParseOptions options) throws IOException {
    try (Output out = output.open(console, input)) {
      Optional<Path> file = out.target();
      if (file.isPresent()) {
        ExternalReference.check(file.get(), output.force);
      }
      PhraseWriter writer = new PhraseWriter(out.stream(), format.format());
      ParseResult result = parser.parse(text, options, writer);
      writer.flush();
      out.complete();
      if (file.isPresent()) {
        ExternalReference.save(
            file.get(),
            result.externalReference(),
            Permissions.within(List.of(out.file().orElseThrow())));
      } else if (result.externalReference() > 0) {
        options.listener().notice("verify and decode will need -l " + result.externalReference());
      }
      out.commit();
      return result;
    }
  }

  private ParseOptions options(Text text, Progress progress) throws IOException {
    // A wrong format is refused now, also if nothing is to be written.
    format.formatFor(text);
    return size.applyTo(resources.toOptions(progress), text)
        .withReference(Names.choose("reference", reference, ReferenceStrategy.values()))
        .withSeed(seed);
  }
}
