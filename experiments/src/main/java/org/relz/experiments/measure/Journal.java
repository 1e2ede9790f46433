package org.relz.experiments.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.files.Sha256;

/** Finished measurements, a small file for each, named after everything that went into it. */
final class Journal {
  private final Path folder;
  private final String setting;

  /** The setting is what all entries depend on: the code and the machine. */
  Journal(Path folder, String setting) {
    this.folder = folder;
    this.setting = setting;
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
    return folder.resolve(Sha256.of(setting + "\n" + key) + ".csv");
  }
}
