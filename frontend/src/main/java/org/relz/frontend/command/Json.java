package org.relz.frontend.command;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;

/** Builds the JSON object that a command prints for {@code --json}. */
public final class Json {
  /** Writes the names and values of an object. */
  public interface Members {
    void writeTo(JsonWriter json) throws IOException;
  }

  private Json() {}

  /** Returns an object with these members, on one line. */
  public static String object(Members members) throws IOException {
    StringWriter text = new StringWriter();
    JsonWriter json = new JsonWriter(text).beginObject();
    members.writeTo(json);
    json.endObject();
    return text.toString();
  }

  /** Writes the value of an algorithm's option as a number, a boolean or a string. */
  public static <T> void optionValue(JsonWriter json, T value) throws IOException {
    if (value instanceof Number number) {
      json.value(number);
    } else if (value instanceof Boolean flag) {
      json.value(flag);
    } else {
      json.value(String.valueOf(value));
    }
  }
}
