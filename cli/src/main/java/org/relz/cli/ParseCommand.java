package org.relz.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relz.experiments.Registry;
import org.relz.experiments.input.Sizes;
import org.relz.experiments.input.UsageException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.PhraseWriter;
import org.relz.parsers.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Split a text into phrases. Without -o, only count them.")
final class ParseCommand implements Callable<Integer> {
  private static final Pattern PERCENTAGE = Pattern.compile("(\\d+(?:\\.\\d+)?) ?%");

  @Parameters(paramLabel = "IN", description = "The text, or - for standard input.")
  String input = "";

  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "NAME",
      completionCandidates = Algorithms.class,
      description = "One of ${COMPLETION-CANDIDATES}. By default lz if that fits in memory.")
  @Nullable String algorithm;

  @Option(
      names = {"-l", "--reference-size"},
      paramLabel = "SIZE",
      description = "Bytes of reference, such as 10MB, 8MiB or 10%%. By default the most that fit.")
  @Nullable String referenceSize;

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin FormatOption format = new FormatOption();
  @Mixin ResourceOptions resources = new ResourceOptions();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  private final Console console;

  ParseCommand(Console console) {
    this.console = console;
  }

  static final class Algorithms implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Registry.parsers().stream().map(Parser::name).iterator();
    }
  }

  @Override
  public Integer call() throws IOException {
    Optional<Parser> chosen = Optional.ofNullable(algorithm).map(Registry::parser);
    PhraseFormat layout = format.format();
    Text text = Input.plainText(input, console);
    String summary;
    try (Progress progress = new Progress(console)) {
      ParseOptions options = options(text, progress);
      Parser parser = chosen.isPresent() ? chosen.get() : Parsers.choose(text, options);
      if (!parser.usesReference() && referenceSize != null) {
        console.note("warning: " + parser.name() + " has no reference, so -l does nothing");
      }
      try (Output out = output.open(console, input)) {
        PhraseWriter writer = new PhraseWriter(out.stream(), layout);
        long began = System.nanoTime();
        ParseResult result =
            parser.parse(text, options, output.name == null ? PhraseSink.discard() : writer);
        writer.flush();
        out.commit();
        ParseSummary parsed =
            new ParseSummary(parser.name(), result, (System.nanoTime() - began) / 1e9);
        summary = json ? parsed.json() : parsed.line();
      }
    }
    output.report(summary, console);
    return 0;
  }

  private ParseOptions options(Text text, Progress progress) throws IOException {
    ParseOptions options = resources.toOptions(progress);
    return referenceSize == null ? options : options.withReferenceSize(bytes(referenceSize, text));
  }

  private static long bytes(String size, Text text) {
    Matcher percentage = PERCENTAGE.matcher(size);
    if (!percentage.matches()) {
      return Sizes.parse(size);
    }
    BigDecimal share = new BigDecimal(percentage.group(1)).movePointLeft(2);
    if (share.compareTo(BigDecimal.ONE) > 0) {
      throw new UsageException("-l can be at most 100%");
    }
    long length =
        text.length()
            .orElseThrow(
                () ->
                    new UsageException(
                        "the length of a pipe is unknown, so give -l in bytes, such as 64MiB"));
    return share.multiply(BigDecimal.valueOf(length)).longValue();
  }
}
