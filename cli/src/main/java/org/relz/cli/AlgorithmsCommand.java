package org.relz.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.cli.io.PluginOptions;
import org.relz.codec.Compressor;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.algorithms.Plugin;
import org.relz.frontend.command.Columns;
import org.relz.frontend.command.Json;
import org.relz.frontend.input.Names;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.Parser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "List the parsers and compressors, with their properties and options.")
final class AlgorithmsCommand implements Callable<Integer> {
  @Mixin PluginOptions plugins = new PluginOptions();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  private final Console console;

  /** What one parser or compressor declares. */
  private record Entry(
      String name, AlgorithmInfo info, boolean usesReference, Optional<Plugin> plugin) {}

  AlgorithmsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Algorithms all = plugins.load();
    List<Entry> parsers = new ArrayList<>();
    for (Parser each : all.parsers()) {
      parsers.add(
          new Entry(each.name(), each.algorithmInfo(), each.usesReference(), all.pluginOf(each)));
    }
    List<Entry> compressors = new ArrayList<>();
    for (Compressor each : all.compressors()) {
      compressors.add(new Entry(each.name(), each.algorithmInfo(), false, all.pluginOf(each)));
    }
    console.print(
        json
            ? Json.object(
                out -> {
                  write(out.name("parsers"), parsers, true);
                  write(out.name("compressors"), compressors, false);
                })
            : section("Parsers", parsers) + "\n" + section("Compressors", compressors));
    return 0;
  }

  private static String section(String title, List<Entry> entries) {
    List<List<String>> rows = new ArrayList<>();
    for (Entry entry : entries) {
      String label = "  " + entry.name();
      for (String line : lines(entry)) {
        rows.add(List.of(label, line));
        label = "";
      }
    }
    return title + ":\n" + Columns.align(rows);
  }

  private static List<String> lines(Entry entry) {
    AlgorithmInfo info = entry.info();
    List<String> lines = new ArrayList<>();
    lines.add(info.summary().isBlank() ? "(no description)" : info.summary());
    List<String> properties = new ArrayList<>();
    if (info.exact()) {
      properties.add("exact");
    }
    if (info.bidirectional()) {
      properties.add("bidirectional");
    }
    if (info.streaming()) {
      properties.add("streams");
    }
    if (entry.usesReference()) {
      properties.add("uses a reference");
    }
    if (!info.memory().isEmpty()) {
      properties.add("memory: " + info.memory());
    }
    if (!properties.isEmpty()) {
      lines.add(String.join("; ", properties));
    }
    for (AlgorithmOption<?> option : info.options()) {
      lines.add("-P " + option.name() + "=" + option.defaultValue() + " (" + option.type() + ")");
      lines.add("   " + option.summary());
    }
    entry.plugin().ifPresent(plugin -> lines.add("from " + plugin.jar()));
    return lines;
  }

  private static void write(JsonWriter json, List<Entry> entries, boolean areParsers)
      throws IOException {
    json.beginArray();
    for (Entry entry : entries) {
      AlgorithmInfo info = entry.info();
      json.beginObject();
      json.name("name").value(entry.name());
      json.name("summary").value(info.summary());
      if (areParsers) {
        json.name("exact").value(info.exact());
        json.name("bidirectional").value(info.bidirectional());
        json.name("uses_reference").value(entry.usesReference());
      }
      json.name("streaming").value(info.streaming());
      json.name("space").value(Names.of(info.space()));
      json.name("memory").value(info.memory());
      writeOptions(json.name("options"), info.options());
      if (entry.plugin().isPresent()) {
        json.name("plugin").value(entry.plugin().get().jar().toString());
      }
      json.endObject();
    }
    json.endArray();
  }

  private static void writeOptions(JsonWriter json, List<AlgorithmOption<?>> options)
      throws IOException {
    json.beginArray();
    for (AlgorithmOption<?> option : options) {
      json.beginObject();
      json.name("name").value(option.name());
      json.name("type").value(option.type());
      Json.optionValue(json.name("default"), option.defaultValue());
      json.name("summary").value(option.summary());
      json.endObject();
    }
    json.endArray();
  }
}
