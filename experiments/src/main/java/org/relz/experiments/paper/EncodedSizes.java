package org.relz.experiments.paper;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relz.codec.EliasCode;
import org.relz.codec.Sources;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.external.Program;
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
              Stream.of("dataset", "collection", "n", "algorithm", "ell", "phrases", "own_phrases"),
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
    add(run, data, task, run.lab().count(task));
  }

  /** Adds the row of an external program. Only its phrase file can give the bits. */
  static void add(Run run, DatasetFile data, Program program, Task task) throws IOException {
    run.log(data, "bits of " + task.subject());
    Measurement parse = run.lab().count(program, task);
    boolean lacksBits = parse.status().finished() && program.format().isEmpty();
    add(
        run,
        data,
        task,
        lacksBits
            ? new Measurement(parse.row().with("detail", "no bits, since it has no phrase format"))
            : parse);
  }

  private static void add(Run run, DatasetFile data, Task task, Measurement parse)
      throws IOException {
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
    run.add(data, parse, cells);
  }

  static double perSymbol(Row row, EliasCode code, Sources sources) {
    return row.number(Probes.bits(code, sources)) / row.number("n");
  }
}
