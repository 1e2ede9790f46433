package org.relz.datasets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.relz.parsers.Text;

/**
 * A dataset whose text is on disk and has been checked.
 *
 * @param warnings the reasons to doubt that this is the text that the user meant
 */
public record DatasetFile(
    Dataset dataset, Path file, long size, String sha256, List<String> warnings) {
  public DatasetFile(Dataset dataset, Path file, long size, String sha256) {
    this(dataset, file, size, sha256, List.of());
  }

  public String name() {
    return dataset.name();
  }

  public Text text() throws IOException {
    return Text.of(file);
  }
}
