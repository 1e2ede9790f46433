package org.relz.experiments.datasets;

import java.io.IOException;
import java.nio.file.Path;
import org.relz.parsers.Text;

/** A dataset whose text is on disk and has been checked. */
public record DatasetFile(Dataset dataset, Path file, long size, String sha256) {
  public String name() {
    return dataset.name();
  }

  public Text text() throws IOException {
    return Text.of(file);
  }
}
