package org.relz.experiments.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.relz.frontend.files.PendingFile;

/**
 * A table with a caption, formatted for reading and saved as the files {@code name.md} and {@code
 * name.tex}.
 */
public record Sheet(String name, String caption, Table table) {
  /** Returns this sheet with one more sentence in its caption, unless that is empty. */
  public Sheet noting(String sentence) {
    return new Sheet(name, (caption.strip() + " " + sentence).strip(), table);
  }

  /** Saves only the LaTeX, in a form that fits a page. */
  public Path saveForPrint(Path folder) throws IOException {
    Path latex = folder.resolve(name + ".tex");
    PendingFile.write(latex, Latex.forPrint(this).getBytes(UTF_8));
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
