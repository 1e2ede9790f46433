package org.relz.experiments.tables;

import java.util.List;
import java.util.stream.Collectors;

/** Tables in LaTeX, with no need of any package. */
final class Latex {
  private Latex() {}

  static String of(Sheet sheet) {
    Table table = sheet.table();
    StringBuilder out = new StringBuilder("\\begin{table}\n\\centering\\footnotesize\n");
    out.append("\\caption{").append(escape(sheet.caption())).append("}\n");
    out.append("\\label{tab:").append(sheet.name()).append("}\n\\begin{tabular}{");
    table.columns().forEach(column -> out.append(table.isNumeric(column) ? 'r' : 'l'));
    out.append("}\n\\hline\n").append(line(table.columns())).append("\\hline\n");
    table.rows().forEach(row -> out.append(line(table.cells(row))));
    return out.append("\\hline\n\\end{tabular}\n\\end{table}\n").toString();
  }

  private static String line(List<String> cells) {
    return cells.stream().map(Latex::escape).collect(Collectors.joining(" & ", "", " \\\\\n"));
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
      // After the end of a line these would be read as its options.
      case '[', '*' -> "{" + plain + "}";
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case 'ℓ' -> "$\\ell$";
      case 'σ' -> "$\\sigma$";
      case '±' -> "$\\pm$";
      case '×' -> "$\\times$";
      default -> plain;
    };
  }
}
