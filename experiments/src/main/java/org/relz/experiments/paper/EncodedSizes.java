package org.relz.experiments.paper;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relz.codec.EliasCode;
import org.relz.codec.Sources;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Probes;
import org.relz.experiments.measure.Task;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Row;

/** The rows that give the encoded size of a parse, in bits, beside the entropies of its text. */
final class EncodedSizes {
  static final List<String> ENTROPIES =
      IntStream.rangeClosed(0, Probes.ORDER).mapToObj(k -> "h" + k).toList();
  static final List<String> COLUMNS =
      Stream.of(
              Stream.of("dataset", "collection", "n", "algorithm", "ell", "phrases"),
              Stream.of(EliasCode.values())
                  .flatMap(
                      code ->
                          Stream.of(Sources.values()).map(sources -> Probes.bits(code, sources))),
              ENTROPIES.stream(),
              Stream.of("status", "detail", "origin", "z"))
          .flatMap(Function.identity())
          .toList();

  /** The two ℓ of the paper's Table 2. */
  static final List<Long> REFERENCE_SIZES = List.of(10_000_000L, 50_000_000L);

  private EncodedSizes() {}

  static void add(Run run, DatasetFile data, Task task) throws IOException {
    run.log(data, "bits of " + task.subject());
    Measurement entropy =
        run.lab().count(Task.of(Task.Kind.ENTROPY, data, "").withPrefix(task.length()));
    Row cells =
        DataOrigin.cell(data)
            .with("n", task.length())
            .with("algorithm", task.subject())
            .with("ell", task.ell())
            .with("z", run.exact(task).count("phrases"));
    for (String column : ENTROPIES) {
      cells = cells.with(column, entropy.value(column));
    }
    run.add(data, run.lab().count(task), cells);
  }

  static double perSymbol(Row row, EliasCode code, Sources sources) {
    return row.number(Probes.bits(code, sources)) / row.number("n");
  }
}
