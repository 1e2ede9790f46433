package org.relz.cli.phrases;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.frontend.command.Progress;
import org.relz.frontend.command.ResourceOptions;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Phrases;
import org.relz.parsers.RelativeLz;
import org.relz.parsers.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Check that a phrase file is a parse of a text.")
public final class VerifyCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "IN", description = "The text, or - for standard input.")
  String input = "";

  @Parameters(index = "1", paramLabel = "PHRASES", description = "The phrase file, or -.")
  String phrases = "";

  @Mixin PhraseFileOptions phraseFile = new PhraseFileOptions();
  @Mixin ResourceOptions resources = new ResourceOptions();

  private final Console console;

  public VerifyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    phraseFile.check(phrases, input);
    ParseResult result;
    try (Progress progress = new Progress(console)) {
      ParseOptions options =
          resources.toOptions(progress).withBidirectional(phraseFile.bidirectional);
      Text text = phraseFile.content.open(input, console, options);
      result =
          phraseFile.read(
              phrases,
              console,
              options,
              (reader, external) -> Phrases.verify(text, reader, external, options),
              (reader, reference) -> RelativeLz.verify(reference, text, reader, options));
    }
    console.print("ok n=" + result.length() + " phrases=" + result.phrases());
    return 0;
  }
}
