package org.relz.experiments.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.files.Sha256;

/**
 * Finished measurements on disk. Each is a CSV file of one row, whose name is the hash of the
 * journal's scope and the measurement's key.
 */
final class Journal {
  private final Path folder;
  private final String scope;

  /** The scope is a text that stands for what all entries depend on, such as code and machine. */
  Journal(Path folder, String scope) {
    this.folder = folder;
    this.scope = scope;
  }

  Optional<Measurement> find(String key) {
    try {
      return Csv.read(file(key)).rows().stream().findFirst().map(Measurement::new);
    } catch (IOException absentOrDamaged) {
      return Optional.empty();
    }
  }

  void save(String key, Measurement measurement) throws IOException {
    Row row = measurement.row();
    Csv.write(new Table(List.copyOf(row.cells().keySet()), List.of(row)), file(key));
  }

  private Path file(String key) {
    return folder.resolve(Sha256.of(scope + "\n" + key) + ".csv");
  }
}
