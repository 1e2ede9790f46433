package org.relz.experiments.tables;

import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes tables in LaTeX that needs no package. */
final class Latex {
  private static final int LONGEST_HEADING = 10;

  private Latex() {}

  static String of(Sheet sheet) {
    Table table = sheet.table();
    StringBuilder out =
        new StringBuilder("\\begin{table}\n\\centering\\scriptsize\\setlength{\\tabcolsep}{3pt}\n");
    out.append("\\caption{").append(escape(sheet.caption())).append("}\n");
    out.append("\\label{tab:").append(sheet.name()).append("}\n\\begin{tabular}{");
    table.columns().forEach(column -> out.append(table.isNumeric(column) ? 'r' : 'l'));
    out.append("}\n\\hline\n")
        .append(line(table.columns().stream().map(Latex::stacked)))
        .append("\\hline\n");
    table.rows().forEach(row -> out.append(line(table.cells(row).stream().map(Latex::escape))));
    return out.append("\\hline\n\\end{tabular}\n\\end{table}\n").toString();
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
    return text.replaceAll("\\s+", " ")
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
      case '×' -> "$\\times$";
      default -> plain;
    };
  }
}
