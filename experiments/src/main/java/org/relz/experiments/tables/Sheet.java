package org.relz.experiments.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.relz.frontend.files.PendingFile;

/**
 * A table with a caption, formatted for reading and saved as the files {@code name.md} and {@code
 * name.tex}.
 *
 * @param keepsColumns whether it has all its columns in print too, as when they are datasets
 */
public record Sheet(String name, String caption, Table table, boolean keepsColumns) {
  public Sheet(String name, String caption, Table table) {
    this(name, caption, table, false);
  }

  /** Returns this sheet with one more sentence in its caption, unless that is empty. */
  public Sheet noting(String sentence) {
    return new Sheet(name, Cells.sentences(caption, sentence), table, keepsColumns);
  }

  /** Leaves out the columns that are the same in every row. The caption gives those not empty. */
  private Sheet withoutUniformColumns() {
    List<String> kept = new ArrayList<>();
    List<String> uniform = new ArrayList<>();
    for (String column : table.columns()) {
      Set<String> cells = table.groupBy(column).keySet();
      if (cells.size() > 1 || (table.rows().size() == 1 && !cells.contains(""))) {
        kept.add(column);
      } else if (!table.valuesIfPresent(column).isEmpty()) {
        uniform.add(column + ": " + table.first().text(column));
      }
    }
    return keepsColumns || kept.isEmpty()
        ? this
        : new Sheet(name, caption, new Table(kept, table.rows()))
            .noting(
                uniform.isEmpty()
                    ? ""
                    : "The same in every row are " + String.join("; ", uniform) + ".");
  }

  /** Saves only the LaTeX, in a form that fits a page. */
  public Path saveForPrint(Path folder) throws IOException {
    Path latex = folder.resolve(name + ".tex");
    PendingFile.write(latex, Latex.forPrint(withoutUniformColumns()).getBytes(UTF_8));
    return latex;
  }

  public List<Path> save(Path folder) throws IOException {
    Path markdown = folder.resolve(name + ".md");
    Path latex = folder.resolve(name + ".tex");
    PendingFile.write(markdown, Markdown.of(this).getBytes(UTF_8));
    PendingFile.write(latex, Latex.of(this).getBytes(UTF_8));
    return List.of(markdown, latex);
  }
}
