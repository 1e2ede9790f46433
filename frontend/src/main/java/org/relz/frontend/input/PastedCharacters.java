package org.relz.frontend.input;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the characters that come with text copied from a web page or a word processor, and that
 * look like YAML's spaces and quotes. YAML takes them for letters, so its own errors point
 * elsewhere.
 */
final class PastedCharacters {
  /** A no-break, wide or zero-width space. */
  static final String ODD_SPACE = "[\\p{Zs}\\u200B\\uFEFF&&[^ ]]";

  // Within a sentence these characters are harmless. They matter next to YAML's punctuation.
  private static final Pattern MISPLACED =
      Pattern.compile(
          "(?:^|[-:,\\[{]) *(" + ODD_SPACE + "|[“”„‘’])|(" + ODD_SPACE + ") *(?:[:#]|$)");

  private PastedCharacters() {}

  /**
   * Returns a clause for the end of an error message, which points at the first such character. The
   * clause is empty if there is none.
   */
  static String hint(String yaml) {
    List<String> lines = yaml.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher found = MISPLACED.matcher(lines.get(i).replaceFirst("(^| )#.*", ""));
      if (found.find()) {
        int at = Math.max(found.start(1), found.start(2));
        char character = lines.get(i).charAt(at);
        return String.format(
            Locale.ROOT,
            "; line %d has a %s (U+%04X) in column %d: replace it with a plain %s",
            i + 1,
            Character.getName(character).toLowerCase(Locale.ROOT),
            (int) character,
            at + 1,
            String.valueOf(character).matches(ODD_SPACE) ? "space" : "quote");
      }
    }
    return "";
  }
}
