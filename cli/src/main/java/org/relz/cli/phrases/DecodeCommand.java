package org.relz.cli.phrases;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.relz.cli.io.Console;
import org.relz.cli.io.Input;
import org.relz.cli.io.Output;
import org.relz.cli.io.OutputOptions;
import org.relz.frontend.command.Progress;
import org.relz.frontend.command.ResourceOptions;
import org.relz.frontend.input.Sizes;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseText;
import org.relz.parsers.Phrases;
import org.relz.parsers.RelativeLz;
import org.relz.parsers.Text;
import org.relz.parsers.height.TableText;
import org.relz.parsers.relative.RelativeDecoder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Rebuild a text, or a range of it, from its phrase file.")
public final class DecodeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "PHRASES", description = "The phrase file, or - for standard input.")
  String phrases = "";

  @Option(names = "--offset", paramLabel = "N", description = "The first byte, counted from 0.")
  @Nullable String offset;

  @Option(
      names = "--length",
      paramLabel = "N",
      description = "How many bytes; by default the rest.")
  @Nullable String length;

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin PhraseFileOptions phraseFile = new PhraseFileOptions();
  @Mixin ResourceOptions resources = new ResourceOptions();

  private final Console console;

  public DecodeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    String[] inputs = phraseFile.check(phrases);
    if (offset != null || length != null) {
      decodeRange(inputs);
      return 0;
    }
    ParseResult result;
    try (Progress progress = new Progress(console)) {
      ParseOptions options = resources.toOptions(progress);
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

  /** A range goes to standard output unless there is -o. */
  private void decodeRange(String[] inputs) throws IOException {
    long from = offset == null ? 0 : Sizes.parse(offset);
    long count = length == null ? Long.MAX_VALUE : Sizes.parse(length);
    long end = from + Math.min(count, Long.MAX_VALUE - from);
    try (Progress progress = new Progress(console)) {
      ParseOptions options = resources.toOptions(progress);
      phraseFile.read(
          phrases,
          console,
          options,
          (reader, external) ->
              copy(
                  new TableText(reader, external, Text.of(new byte[0]), end, options),
                  from,
                  end,
                  inputs),
          (reader, reference) -> {
            RelativeDecoder.checkReference(reference, reader);
            return copy(new TableText(reader, 0, reference, end, options), from, end, inputs);
          });
    }
  }

  /** Writes the range, closes the text, and returns the number of bytes. */
  private long copy(PhraseText text, long from, long end, String[] inputs) throws IOException {
    OutputOptions target = output.name == null ? output.named(Input.STANDARD) : output;
    try (text;
        Output out = target.open(console, inputs)) {
      if (from > text.size() || (length != null && end > text.size())) {
        throw new IOException("the range ends past the text, which has " + text.size() + " bytes");
      }
      long count = Math.min(end, text.size()) - from;
      text.copy(from, count, out.stream());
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
