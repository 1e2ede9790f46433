package org.relz.frontend.command;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;

/**
 * What {@code relz parse} and the Spark job print when they are done.
 *
 * @param progress the listener of the parse, which knows its stages and notices
 */
public record ParseSummary(
    Parser parser, ParseOptions options, ParseResult result, double seconds, Progress progress) {
  /** Returns one line for people. */
  public String line() {
    String ell = result.levels().isEmpty() ? "" : " ell=" + result.levels().get(0).referenceSize();
    String nativeCount =
        result.nativePhrases().isEmpty()
            ? ""
            : " native_phrases=" + result.nativePhrases().getAsLong();
    return String.format(
        Locale.ROOT,
        "algorithm=%s n=%d%s phrases=%d%s seconds=%.3f",
        parser.name(),
        result.length(),
        ell,
        result.phrases(),
        nativeCount,
        seconds);
  }

  /** Writes the members of the JSON object. */
  public void writeTo(JsonWriter json) throws IOException {
    json.name("algorithm").value(parser.name());
    json.name("n").value(result.length());
    json.name("phrases").value(result.phrases());
    if (result.nativePhrases().isPresent()) {
      json.name("native_phrases").value(result.nativePhrases().getAsLong());
    }
    json.name("seconds").value(rounded(seconds));
    json.name("options").beginObject();
    for (AlgorithmOption<?> option : parser.algorithmInfo().options()) {
      Json.optionValue(json.name(option.name()), options.option(option));
    }
    json.endObject();
    if (!result.levels().isEmpty()) {
      writeLevels(json);
    }
    if (!result.steps().isEmpty()) {
      writeSteps(json);
    }
    writeProgress(json);
  }

  private void writeLevels(JsonWriter json) throws IOException {
    json.name("ell").value(result.levels().get(0).referenceSize());
    json.name("external_reference").value(result.externalReference());
    json.name("levels").beginArray();
    for (ParseResult.Level level : result.levels()) {
      json.beginObject();
      json.name("ell").value(level.referenceSize());
      json.name("symbols_in").value(level.symbols());
      json.name("phrases_out").value(level.phrases());
      json.endObject();
    }
    json.endArray();
  }

  private void writeSteps(JsonWriter json) throws IOException {
    json.name("steps").beginArray();
    for (ParseResult.Step step : result.steps()) {
      json.beginObject();
      json.name("name").value(step.name());
      json.name("phrases").value(step.phrases());
      json.endObject();
    }
    json.endArray();
  }

  private void writeProgress(JsonWriter json) throws IOException {
    json.name("stages").beginArray();
    for (Map.Entry<String, Double> stage : progress.stages().entrySet()) {
      json.beginObject();
      json.name("name").value(stage.getKey());
      json.name("seconds").value(rounded(stage.getValue()));
      json.endObject();
    }
    json.endArray();
    json.name("notices").beginArray();
    for (String notice : progress.notices()) {
      json.value(notice);
    }
    json.endArray();
  }

  private static BigDecimal rounded(double seconds) {
    return BigDecimal.valueOf(seconds).setScale(6, RoundingMode.HALF_UP);
  }
}
