package org.relz.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.Phrases;
import org.relz.parsers.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Check that a phrase file is a parse of a text.")
final class VerifyCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "IN", description = "The text, or - for standard input.")
  String input = "";

  @Parameters(index = "1", paramLabel = "PHRASES", description = "The phrase file, or -.")
  String phrases = "";

  @Mixin FormatOption format = new FormatOption();
  @Mixin ExternalReference reference = new ExternalReference();
  @Mixin ResourceOptions resources = new ResourceOptions();

  private final Console console;

  VerifyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (Input.isStandard(input) && Input.isStandard(phrases)) {
      throw new UsageException("only one of IN and PHRASES can be standard input");
    }
    PhraseFormat layout = format.format();
    Text text = Input.text(input, console);
    ParseResult result;
    try (Progress progress = new Progress(console);
        InputStream in = Input.text(phrases, console).open()) {
      result =
          Phrases.verify(
              text,
              new PhraseReader(in, layout),
              reference.length(phrases),
              resources.toOptions(progress));
    } catch (InvalidPhrasesException e) {
      throw format.explain(phrases, e);
    }
    console.print("ok n=" + result.length() + " phrases=" + result.phrases());
    return 0;
  }
}
