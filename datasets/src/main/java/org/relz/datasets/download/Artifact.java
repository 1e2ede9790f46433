package org.relz.datasets.download;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relz.frontend.input.UsageException;

/** A jar in a Maven repository. The classifier may be empty. */
public record Artifact(String group, String id, String version, String classifier) {
  private static final String PART = "(\\w[\\w.+-]*)";
  private static final Pattern COORDINATES =
      Pattern.compile(PART + ":" + PART + ":" + PART + "(?::" + PART + ")?");

  public static Artifact parse(String text) {
    Matcher parts = COORDINATES.matcher(text);
    if (!parts.matches()) {
      throw new UsageException("'" + text + "' is not group:artifact:version[:classifier]");
    }
    return new Artifact(
        parts.group(1), parts.group(2), parts.group(3), Objects.toString(parts.group(4), ""));
  }

  String fileName() {
    return String.join("_", group, id, version, classifier) + ".jar";
  }
}
