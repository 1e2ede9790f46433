package org.relz.experiments.tables;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes tables and figures in LaTeX. */
public final class Latex {
  private static final int LONGEST_HEADING = 10;

  // A float cannot run over the end of a page, so a longer table for print is cut into several.
  private static final int ROWS_PER_PAGE = 50;
  private static final int MOST_COLUMNS_IN_ONE = 5;

  private Latex() {}

  /** Returns a table that needs no package. */
  static String of(Sheet sheet) {
    return floating("table", sheet.name(), sheet.caption(), tabular(sheet.table()));
  }

  /** Returns a table that fits a page of one or two columns. It needs the package graphicx. */
  static String forPrint(Sheet sheet) {
    Table table = sheet.table();
    StringBuilder out = new StringBuilder();
    for (int from = 0; from < table.rows().size(); from += ROWS_PER_PAGE) {
      int to = Math.min(table.rows().size(), from + ROWS_PER_PAGE);
      out.append(
          floating(
              table.columns().size() > MOST_COLUMNS_IN_ONE ? "table*" : "table",
              sheet.name() + (from == 0 ? "" : "-" + (1 + from / ROWS_PER_PAGE)),
              (from == 0 ? "" : "Continued. ") + sheet.caption(),
              "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n"
                  + tabular(new Table(table.columns(), table.rows().subList(from, to))).strip()
                  + "}\n"));
    }
    return out.toString();
  }

  /**
   * Returns a figure that shows the file {@code name.pdf}. It needs the package graphicx.
   *
   * @param wide whether it spans both columns of a page
   */
  public static String figure(String name, String caption, boolean wide) {
    return """
        \\begin{%1$s}
        \\centering
        \\includegraphics[width=%4$s,height=0.78\\textheight,keepaspectratio]{%2$s.pdf}
        \\caption{%3$s}
        \\label{fig:%2$s}
        \\end{%1$s}
        """
        .formatted(
            wide ? "figure*" : "figure", name, escape(caption), wide ? "\\linewidth" : "228pt");
  }

  private static String floating(String kind, String name, String caption, String body) {
    return """
        \\begin{%s}
        \\centering\\scriptsize\\setlength{\\tabcolsep}{3pt}\\setlength{\\belowcaptionskip}{4pt}
        \\caption{%s}
        \\label{tab:%s}
        %s\\end{%s}
        """
        .formatted(kind, escape(caption), name, body, kind);
  }

  private static String tabular(Table table) {
    StringBuilder out = new StringBuilder("\\begin{tabular}{");
    table.columns().forEach(column -> out.append(table.isNumeric(column) ? 'r' : 'l'));
    out.append("}\n\\hline\n")
        .append(line(table.columns().stream().map(Latex::stacked)))
        .append("\\hline\n");
    table.rows().forEach(row -> out.append(line(table.cells(row, Latex::escape, "\\textbf{%s}"))));
    return out.append("\\hline\n\\end{tabular}\n").toString();
  }

  /** Breaks a long heading between its words, so that the table fits on a page. */
  private static String stacked(String heading) {
    return heading.length() <= LONGEST_HEADING
        ? escape(heading)
        : "\\shortstack{"
            + escape(heading).replaceAll(" (?!/)", Matcher.quoteReplacement("\\\\"))
            + "}";
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String escape(String text) {
    // LaTeX's default font has no ogonek, so ą is written as a.
    String plain = Normalizer.normalize(text, Normalizer.Form.NFD).replace("\u0328", "");
    return Normalizer.normalize(plain, Normalizer.Form.NFC)
        .replaceAll("\\s+", " ")
        .codePoints()
        .mapToObj(Latex::escape)
        .collect(Collectors.joining())
        .replaceAll("-(?=-)", "-{}");
  }

  private static String escape(int character) {
    String plain = Character.toString(character);
    return switch (character) {
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + plain;
      // At the start of a row, LaTeX would read these as options of the preceding line break.
      case '[', '*' -> "{" + plain + "}";
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case 'ℓ' -> "$\\ell$";
      case 'δ' -> "$\\delta$";
      case 'σ' -> "$\\sigma$";
      case '±' -> "$\\pm$";
      case '“' -> "``";
      case '”' -> "''";
      case '–' -> "\\textendash{}";
      case '×' -> "$\\times$";
      default -> plain;
    };
  }
}
