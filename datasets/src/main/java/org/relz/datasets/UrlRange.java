package org.relz.datasets;

import java.net.URI;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.relz.datasets.download.Urls;
import org.relz.frontend.input.UsageException;

/**
 * Reads a URL of the catalog, in which a range such as <code>{1..9}</code> stands for each number.
 */
final class UrlRange {
  private static final Pattern RANGE =
      Pattern.compile("\\{(0|[1-9]\\d{0,3})\\.\\.([1-9]\\d{0,3})}");

  private UrlRange() {}

  static List<URI> expand(String text) {
    Matcher range = RANGE.matcher(text);
    if (!range.find()) {
      return List.of(url(text));
    }
    int first = Integer.parseInt(range.group(1));
    int last = Integer.parseInt(range.group(2));
    if (first > last) {
      throw new UsageException("the range " + range.group() + " must go upwards");
    }
    return IntStream.rangeClosed(first, last)
        .mapToObj(number -> url(text.replace(range.group(), Integer.toString(number))))
        .toList();
  }

  private static URI url(String text) {
    try {
      if (!text.matches("https?://.+")) {
        throw new UsageException("'" + text + "' is not an http or https URL");
      }
      return URI.create(text);
    } catch (IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage());
      throw new UsageException(message.replace(text, Urls.withoutPassword(text)));
    }
  }
}
