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
  public List<Path> save(Path folder) throws IOException {
    Path markdown = folder.resolve(name + ".md");
    Path latex = folder.resolve(name + ".tex");
    PendingFile.write(markdown, Markdown.of(this).getBytes(UTF_8));
    PendingFile.write(latex, Latex.of(this).getBytes(UTF_8));
    return List.of(markdown, latex);
  }
}
