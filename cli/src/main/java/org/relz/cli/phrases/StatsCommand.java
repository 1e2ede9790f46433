package org.relz.cli.phrases;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.frontend.command.Columns;
import org.relz.frontend.command.Json;
import org.relz.frontend.command.Progress;
import org.relz.frontend.command.ResourceOptions;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseStatistics;
import org.relz.parsers.height.Heights;
import org.relz.parsers.relative.RelativeDecoder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show the heights of a parse, and the lengths and distances of its copies.")
public final class StatsCommand implements Callable<Integer> {
  @Parameters(paramLabel = "PHRASES", description = "The phrase file, or - for standard input.")
  String phrases = "";

  @Mixin PhraseFileOptions phraseFile = new PhraseFileOptions();
  @Mixin ResourceOptions resources = new ResourceOptions();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  private final Console console;

  public StatsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    phraseFile.check(phrases, null);
    ParseStatistics found;
    try (Progress progress = new Progress(console)) {
      ParseOptions options =
          resources.toOptions(progress).withBidirectional(phraseFile.bidirectional);
      found =
          phraseFile.read(
              phrases,
              console,
              options,
              (reader, external) -> Heights.of(reader, external, 0, options),
              (reader, reference) -> {
                RelativeDecoder.checkReference(reference, reader.reference());
                return Heights.of(reader, 0, reference.length().orElseThrow(), options);
              });
    }
    console.print(json ? Json.object(out -> write(out, found)) : table(found));
    return 0;
  }

  private static String table(ParseStatistics found) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("from", "lengths", "distances")));
    for (int k = 0; k < Math.max(found.lengths().size(), found.distances().size()); k++) {
      rows.add(
          List.of(Long.toString(1L << k), count(found.lengths(), k), count(found.distances(), k)));
    }
    return String.format(
        Locale.ROOT,
        "n=%d phrases=%d literals=%d height_max=%d height_mean=%.3f\n%s",
        found.length(),
        found.phrases(),
        found.literals(),
        found.maxHeight(),
        found.meanHeight(),
        Columns.align(rows));
  }

  private static String count(List<Long> histogram, int k) {
    return k < histogram.size() ? histogram.get(k).toString() : "0";
  }

  private static void write(JsonWriter json, ParseStatistics found) throws IOException {
    json.name("n").value(found.length());
    json.name("phrases").value(found.phrases());
    json.name("literals").value(found.literals());
    json.name("height_max").value(found.maxHeight());
    json.name("height_mean").value(found.meanHeight());
    write(json.name("lengths"), found.lengths());
    write(json.name("distances"), found.distances());
  }

  private static void write(JsonWriter json, List<Long> histogram) throws IOException {
    json.beginArray();
    for (long count : histogram) {
      json.value(count);
    }
    json.endArray();
  }
}
