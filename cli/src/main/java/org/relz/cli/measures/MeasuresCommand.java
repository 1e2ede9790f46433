package org.relz.cli.measures;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.cli.io.ContentOption;
import org.relz.cli.io.OpenText;
import org.relz.codec.Measures;
import org.relz.frontend.command.Budget;
import org.relz.frontend.command.Json;
import org.relz.frontend.command.Progress;
import org.relz.frontend.command.ResourceOptions;
import org.relz.parsers.ParseOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Measure how repetitive a text is: n, sigma, z, r and delta.",
    footer = {
      "%n  n      the bytes of text",
      "  sigma  the distinct bytes",
      "  z      the phrases of greedy LZ77",
      "  r      the runs in the BWT of the text with an end marker",
      "  delta  the largest d_k/k, where d_k counts the distinct substrings of length k",
      "%nA measure that does not fit in memory is left out, with the reason."
    })
public final class MeasuresCommand implements Callable<Integer> {
  @Parameters(paramLabel = "IN", description = "The text, or - for standard input.")
  String input = "";

  @Mixin ContentOption content = new ContentOption();
  @Mixin ResourceOptions resources = new ResourceOptions();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  private final Console console;

  public MeasuresCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    long began = System.nanoTime();
    Measures measures;
    ExactCount count;
    try (Progress progress = new Progress(console)) {
      ParseOptions options = resources.toOptions(progress);
      try (OpenText in = content.rereadable(input, console, options)) {
        measures = Measures.of(in.text(), options);
        count = ExactCount.of(in.text(), options);
      }
    }
    double seconds = (System.nanoTime() - began) / 1e9;
    omitted(measures, count).forEach((name, why) -> console.note(name + " is left out: " + why));
    console.print(
        json ? Json.object(out -> write(out, measures, count, seconds)) : line(measures, count));
    return 0;
  }

  /** Returns the reason for each measure that was left out. */
  private static Map<String, String> omitted(Measures measures, ExactCount count) {
    Map<String, String> reasons = new LinkedHashMap<>();
    if (count.z().isEmpty()) {
      reasons.put("z", count.whyNot());
    }
    OptionalLong needed = measures.memoryNeeded();
    String remedy = needed.isEmpty() ? "" : "; it needs " + Budget.flagFor(needed.getAsLong());
    measures.omitted().forEach((name, why) -> reasons.put(name, why + remedy));
    return reasons;
  }

  private static String line(Measures measures, ExactCount count) {
    StringBuilder line = new StringBuilder("n=" + measures.length() + " sigma=" + measures.sigma());
    count.z().ifPresent(z -> line.append(" z=").append(z));
    measures.r().ifPresent(r -> line.append(" r=").append(r));
    measures.delta().ifPresent(d -> line.append(String.format(Locale.ROOT, " delta=%.3f", d)));
    return line.toString();
  }

  private static void write(JsonWriter json, Measures measures, ExactCount count, double seconds)
      throws IOException {
    json.name("n").value(measures.length());
    json.name("sigma").value(measures.sigma());
    if (count.z().isPresent()) {
      json.name("z").value(count.z().getAsLong());
    }
    if (measures.r().isPresent()) {
      json.name("r").value(measures.r().getAsLong());
    }
    if (measures.delta().isPresent()) {
      json.name("delta").value(measures.delta().getAsDouble());
    }
    if (count.z().isPresent()) {
      json.name("z_algorithm").value(count.parser());
    }
    json.name("omitted").beginObject();
    for (Map.Entry<String, String> reason : omitted(measures, count).entrySet()) {
      json.name(reason.getKey()).value(reason.getValue());
    }
    json.endObject();
    json.name("seconds").value(seconds);
  }
}
