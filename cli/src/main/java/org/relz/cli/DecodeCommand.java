package org.relz.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Rebuild a text from its phrase file.")
final class DecodeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "PHRASES", description = "The phrase file, or - for standard input.")
  String phrases = "";

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin FormatOption format = new FormatOption();
  @Mixin ExternalReference reference = new ExternalReference();
  @Mixin ResourceOptions resources = new ResourceOptions();

  private final Console console;

  DecodeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    PhraseFormat layout = format.format();
    ParseResult result;
    try (Progress progress = new Progress(console);
        InputStream in = Input.text(phrases, console).open();
        Output out = output.open(console, phrases)) {
      PhraseReader reader = new PhraseReader(in, layout);
      long skipped = reference.length(phrases);
      ParseOptions options = resources.toOptions(progress);
      result =
          out.file().isPresent()
              ? Phrases.decode(reader, skipped, out.file().get(), options)
              : Phrases.decode(reader, skipped, out.stream(), options);
      out.commit();
    } catch (InvalidPhrasesException e) {
      throw format.explain(phrases, e);
    }
    output.report("n=" + result.length() + " phrases=" + result.phrases(), console);
    return 0;
  }
}
