package org.relz.frontend.input;

import java.text.Normalizer;

/** Removes the differences between two texts that a person cannot see. */
public final class TypedText {
  private TypedText() {}

  /**
   * Strips a text and composes its accents (Unicode NFC). macOS stores an accent as a separate
   * character.
   */
  public static String normalize(String text) {
    return Normalizer.normalize(strip(text), Normalizer.Form.NFC);
  }

  /** Removes white space from both ends, no-break and zero-width spaces included. */
  public static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }
}
