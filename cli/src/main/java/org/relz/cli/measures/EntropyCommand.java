package org.relz.cli.measures;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.cli.io.ContentOption;
import org.relz.codec.Entropy;
import org.relz.frontend.command.Json;
import org.relz.frontend.command.Progress;
import org.relz.frontend.command.ResourceOptions;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.ParseOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Compute the empirical entropies H_0 to H_k of a text, in bits per symbol.")
public final class EntropyCommand implements Callable<Integer> {
  @Parameters(paramLabel = "IN", description = "The text, or - for standard input.")
  String input = "";

  @Option(
      names = {"-k", "--order"},
      paramLabel = "K",
      description = "The highest order; 6 by default.")
  int order = 6;

  @Mixin ContentOption content = new ContentOption();
  @Mixin ResourceOptions resources = new ResourceOptions();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  private final Console console;

  public EntropyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (order < 0 || order > Entropy.MAX_ORDER) {
      throw new UsageException("-k must be from 0 to " + Entropy.MAX_ORDER);
    }
    long began = System.nanoTime();
    Entropy entropy;
    try (Progress progress = new Progress(console)) {
      ParseOptions options = resources.toOptions(progress);
      entropy = Entropy.of(content.open(input, console, options), order, options);
    }
    double seconds = (System.nanoTime() - began) / 1e9;
    console.print(json ? Json.object(out -> write(out, entropy, seconds)) : line(entropy));
    return 0;
  }

  private static String line(Entropy entropy) {
    StringBuilder line = new StringBuilder("n=" + entropy.length());
    for (int k = 0; k < entropy.bitsPerSymbol().size(); k++) {
      line.append(String.format(Locale.ROOT, " H%d=%.6f", k, entropy.bitsPerSymbol().get(k)));
    }
    return line.toString();
  }

  private static void write(JsonWriter json, Entropy entropy, double seconds) throws IOException {
    json.name("n").value(entropy.length()).name("H").beginArray();
    for (double bits : entropy.bitsPerSymbol()) {
      json.value(bits);
    }
    json.endArray().name("seconds").value(seconds);
  }
}
