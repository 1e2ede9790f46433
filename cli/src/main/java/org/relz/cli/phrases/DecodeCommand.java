package org.relz.cli.phrases;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.cli.io.Output;
import org.relz.cli.io.OutputOptions;
import org.relz.cli.io.RangeOptions;
import org.relz.frontend.command.Progress;
import org.relz.frontend.command.ResourceOptions;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseText;
import org.relz.parsers.Phrases;
import org.relz.parsers.RelativeLz;
import org.relz.parsers.Text;
import org.relz.parsers.height.BidirectionalText;
import org.relz.parsers.height.TableText;
import org.relz.parsers.relative.RelativeDecoder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Rebuild a text, or a range of it, from its phrase file.")
public final class DecodeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "PHRASES", description = "The phrase file, or - for standard input.")
  String phrases = "";

  @Mixin RangeOptions range = new RangeOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin PhraseFileOptions phraseFile = new PhraseFileOptions();
  @Mixin ResourceOptions resources = new ResourceOptions();

  private final Console console;

  public DecodeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    String[] inputs = phraseFile.check(phrases, null);
    ParseResult result;
    try (Progress progress = new Progress(console)) {
      ParseOptions options =
          resources.toOptions(progress).withBidirectional(phraseFile.bidirectional);
      if (range.isGiven()) {
        decodeRange(options, inputs);
        return 0;
      }
      result =
          phraseFile.read(
              phrases,
              console,
              options,
              (reader, external) -> decode(reader, external, options, inputs),
              (reader, reference) -> decode(reader, reference, options, inputs));
    }
    output.report("n=" + result.length() + " phrases=" + result.phrases(), console);
    return 0;
  }

  private void decodeRange(ParseOptions options, String[] inputs) throws IOException {
    long end = range.end();
    phraseFile.read(
        phrases,
        console,
        options,
        (reader, external) ->
            copy(
                options.bidirectional()
                    ? new BidirectionalText(reader, external, options)
                    : new TableText(reader, external, Text.of(new byte[0]), end, options),
                inputs),
        (reader, reference) -> {
          RelativeDecoder.checkReference(reference, reader.reference());
          return copy(new TableText(reader, 0, reference, end, options), inputs);
        });
  }

  /** Writes the range, closes the text, and returns the number of bytes. */
  private long copy(PhraseText text, String[] inputs) throws IOException {
    try (text;
        Output out = output.openOrStandard(console, inputs)) {
      long count = range.countIn(phrases, text.size());
      text.copy(range.from(), count, out.stream());
      out.commit();
      return count;
    }
  }

  private ParseResult decode(
      PhraseReader reader, long externalReference, ParseOptions options, String[] inputs)
      throws IOException {
    try (Output out = output.open(console, inputs)) {
      ParseResult result =
          out.file().isPresent()
              ? Phrases.decode(reader, externalReference, out.file().get(), options)
              : Phrases.decode(reader, externalReference, out.stream(), options);
      out.commit();
      return result;
    }
  }

  private ParseResult decode(
      PhraseReader reader, Text reference, ParseOptions options, String[] inputs)
      throws IOException {
    try (Output out = output.open(console, inputs)) {
      ParseResult result = RelativeLz.decode(reference, reader, out.stream(), options);
      out.commit();
      return result;
    }
  }
}
