package org.relz.cli.phrases;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.cli.io.ContentOption;
import org.relz.cli.io.Input;
import org.relz.cli.io.OpenText;
import org.relz.codec.EliasCode;
import org.relz.codec.Sources;
import org.relz.frontend.command.Columns;
import org.relz.frontend.command.FormatOption;
import org.relz.frontend.command.Json;
import org.relz.frontend.command.Progress;
import org.relz.frontend.command.ResourceOptions;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseReference;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.Text;
import org.relz.parsers.io.ForwardCopyException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Count the bits of a parse under Elias codes, for each choice of sources.")
public final class BitsCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "IN", description = "The text.")
  String input = "";

  @Parameters(index = "1", paramLabel = "PHRASES", description = "Its phrase file.")
  String phrases = "";

  @Option(
      names = "--sources",
      paramLabel = "CHOICE",
      split = ",",
      description = "own, equal-phrase or rightmost; all three by default.")
  List<String> sources = new ArrayList<>();

  @Mixin ContentOption content = new ContentOption();
  @Mixin FormatOption format = new FormatOption();
  @Mixin ResourceOptions resources = new ResourceOptions();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  private final Console console;

  public BitsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    List<Sources> choices =
        sources.isEmpty()
            ? List.of(Sources.values())
            : sources.stream()
                .distinct()
                .map(name -> Names.choose("sources", name, Sources.values()))
                .toList();
    Text parse = Input.text(phrases, console);
    Map<Sources, Map<EliasCode, Long>> bits = new LinkedHashMap<>();
    long length;
    try (Progress progress = new Progress(console);
        OpenText text = content.likeFile(input, console, resources.toOptions(progress))) {
      if (text.text().length().isEmpty() || parse.length().isEmpty()) {
        throw new UsageException("IN and PHRASES are read several times, so they must be files");
      }
      length = text.length();
      for (Sources choice : choices) {
        try (InputStream in = parse.open()) {
          bits.put(
              choice,
              choice.encodedBits(text.text(), plainReader(in), resources.toOptions(progress)));
        }
      }
    } catch (ForwardCopyException e) {
      throw new IOException(
          format.explain(phrases, e).getMessage() + "; bits has no code for a bidirectional parse",
          e);
    } catch (InvalidPhrasesException e) {
      throw format.explain(phrases, e);
    }
    console.print(json ? Json.object(out -> write(out, bits, length)) : table(bits, length));
    return 0;
  }

  /** Starts to read the phrases, and refuses those that are more than a parse of the text. */
  private PhraseReader plainReader(InputStream in) throws IOException {
    PhraseReader reader = format.reader(in);
    ParseReference reference =
        reader.reference().isPresent() ? reader.reference().get() : ReferenceNote.read(phrases);
    if (reference.isFile()) {
      throw new IOException(phrases + " copies from another file; parse without --reference-file");
    }
    if (reference.length() > 0) {
      throw new IOException(phrases + " has an external reference; parse with --reference prefix");
    }
    return reader;
  }

  private static String table(Map<Sources, Map<EliasCode, Long>> bits, long length) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("sources", "code", "bits", "per_symbol"));
    for (Map.Entry<Sources, Map<EliasCode, Long>> choice : bits.entrySet()) {
      for (Map.Entry<EliasCode, Long> code : new TreeMap<>(choice.getValue()).entrySet()) {
        long size = code.getValue();
        rows.add(
            List.of(
                Names.of(choice.getKey()),
                Names.of(code.getKey()),
                Long.toString(size),
                length == 0 ? "" : String.format(Locale.ROOT, "%.6f", (double) size / length)));
      }
    }
    return Columns.align(rows);
  }

  private static void write(JsonWriter json, Map<Sources, Map<EliasCode, Long>> bits, long length)
      throws IOException {
    json.name("n").value(length).name("bits").beginObject();
    for (Map.Entry<Sources, Map<EliasCode, Long>> choice : bits.entrySet()) {
      json.name(Names.of(choice.getKey())).beginObject();
      for (EliasCode code : EliasCode.values()) {
        json.name(Names.of(code)).value(choice.getValue().get(code));
      }
      json.endObject();
    }
    json.endObject();
  }
}
