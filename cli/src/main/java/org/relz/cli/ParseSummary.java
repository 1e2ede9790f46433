package org.relz.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.relz.parsers.ParseResult;

/** What {@code relz parse} prints. */
public record ParseSummary(
    String algorithm,
    ParseResult result,
    double seconds,
    Map<String, Double> stages,
    List<String> notices) {
  public String line() {
    String ell = result.levels().isEmpty() ? "" : " ell=" + result.levels().get(0).referenceSize();
    String own =
        result.nativePhrases().isEmpty()
            ? ""
            : " native_phrases=" + result.nativePhrases().getAsLong();
    return String.format(
        Locale.ROOT,
        "algorithm=%s n=%d%s phrases=%d%s seconds=%.3f",
        algorithm,
        result.length(),
        ell,
        result.phrases(),
        own,
        seconds);
  }

  private static BigDecimal rounded(double seconds) {
    return BigDecimal.valueOf(seconds).setScale(6, RoundingMode.HALF_UP);
  }

  public String json() throws IOException {
    StringWriter text = new StringWriter();
    JsonWriter json = new JsonWriter(text).beginObject();
    json.name("algorithm").value(algorithm);
    json.name("n").value(result.length());
    json.name("phrases").value(result.phrases());
    if (result.nativePhrases().isPresent()) {
      json.name("native_phrases").value(result.nativePhrases().getAsLong());
    }
    json.name("seconds").value(rounded(seconds));
    if (!result.levels().isEmpty()) {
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
    if (!result.steps().isEmpty()) {
      json.name("steps").beginArray();
      for (ParseResult.Step step : result.steps()) {
        json.beginObject()
            .name("name")
            .value(step.name())
            .name("phrases")
            .value(step.phrases())
            .endObject();
      }
      json.endArray();
    }
    json.name("stages").beginArray();
    for (Map.Entry<String, Double> stage : stages.entrySet()) {
      json.beginObject()
          .name("name")
          .value(stage.getKey())
          .name("seconds")
          .value(rounded(stage.getValue()))
          .endObject();
    }
    json.endArray();
    json.name("notices").beginArray();
    for (String notice : notices) {
      json.value(notice);
    }
    json.endArray().endObject();
    return text.toString();
  }
}
