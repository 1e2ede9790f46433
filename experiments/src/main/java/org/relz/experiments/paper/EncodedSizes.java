package org.relz.experiments.paper;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import org.relz.codec.EliasCode;
import org.relz.codec.Sources;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Probes;
import org.relz.experiments.measure.Task;
import org.relz.experiments.run.Columns;
import org.relz.experiments.run.Job;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Field;
import org.relz.experiments.tables.Row;

/** The rows that give the encoded size of a parse, in bits, beside the entropies of its text. */
final class EncodedSizes {
  static final List<String> ENTROPIES = Column.keys(EnumSet.range(Column.H0, Column.H6));

  static final Columns COLUMNS = Columns.PARSES.and(EnumSet.range(Column.GAMMA_OWN, Column.H6));

  /** The two ℓ of the paper's Table 2. */
  static final List<Long> REFERENCE_SIZES = List.of(10_000_000L, 50_000_000L);

  private EncodedSizes() {}

  /** Measures a job, and adds its row. */
  static void add(Run run, Job job) throws IOException {
    Measurement parse = job.measure();
    Measurement entropy = run.lab().count(Task.of(Task.Kind.ENTROPY, job.data(), ""));
    Row cells = Row.empty().with("ell", job.task().ell());
    for (String column : ENTROPIES) {
      cells = cells.with(column, entropy.value(column));
    }
    if (parse.status().finished() && !job.subject().givesPhrases()) {
      cells = cells.with("detail", "no bits, since it has no phrase format");
    } else if (parse.status().finished() && job.subject().info().bidirectional()) {
      cells = cells.with("detail", "no bits, since it copies from later text");
    }
    job.add(parse, cells);
  }

  /** Returns a column of bits per symbol. */
  static Field field(String heading, EliasCode code, Sources sources) {
    return Field.significant(heading, row -> perSymbol(row, code, sources));
  }

  static double perSymbol(Row row, EliasCode code, Sources sources) {
    return row.number(Probes.bits(code, sources)) / row.number("n");
  }
}
