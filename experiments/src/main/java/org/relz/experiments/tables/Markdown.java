package org.relz.experiments.tables;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text and tables in GitHub's Markdown. */
public final class Markdown {
  // What starts emphasis, code, a link, a tag, an entity, a cell, a formula or an emoji. An
  // underscore inside a word and a colon before a space start nothing.
  private static final Pattern SPECIAL =
      Pattern.compile(
          "[\\\\`*\\[\\]<>&|~$#@]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])|:(?=\\S)|(?<=www)\\.");

  private Markdown() {}

  /** Returns text that shows as it is, on one line. */
  public static String escape(String text) {
    return SPECIAL.matcher(text.replaceAll("\\R", " ")).replaceAll("\\\\$0");
  }

  public static String of(Sheet sheet) {
    return escape(sheet.caption()) + "\n\n" + of(sheet.table());
  }

  public static String of(Table table) {
    StringBuilder out = new StringBuilder(line(table.columns().stream().map(Markdown::escape)));
    out.append(
        line(table.columns().stream().map(column -> table.isNumeric(column) ? "---:" : "---")));
    for (Row row : table.rows()) {
      out.append(line(table.cells(row, Markdown::escape, "**%s**")));
    }
    return out.toString();
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
