package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.relz.experiments.Registry;
import org.relz.experiments.datasets.Dataset;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.external.Outcome;
import org.relz.experiments.external.Program;
import org.relz.experiments.external.Trial;
import org.relz.experiments.input.Names;
import org.relz.experiments.input.Sizes;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Status;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseSink;

/** Figure 3: the approximation ratio as the reference grows from a tenth of the text to all. */
public final class ReferenceSizes implements Experiment {
  private static final int STEPS = 10;

  @Override
  public String name() {
    return "reference-sizes";
  }

  @Override
  public List<String> columns() {
    return List.of(
        "dataset", "n", "algorithm", "ell", "tenths", "phrases", "z", "ratio", "status", "seconds");
  }

  @Override
  public boolean wants(Dataset dataset) {
    return !dataset.large();
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      long z = count(Parsers.lz(), data, ParseOptions.defaults());
      for (Parser parser : Registry.parsers().stream().filter(Parser::usesReference).toList()) {
        run.log(data.name() + ": " + parser.name());
        for (int step = 1; step <= STEPS; step++) {
          run.add(
              row(
                  data,
                  z,
                  parser.name(),
                  step,
                  OptionalLong.of(count(parser, data, options(data, step))),
                  Status.OK));
        }
      }
      for (Program program : run.programs(Program.Kind.PARSER)) {
        runProgram(program, data, z, run);
      }
    }
  }

  /** A program without a reference runs once, and is a level line. */
  private static void runProgram(Program program, DatasetFile data, long z, Run run)
      throws IOException {
    Outcome outcome = null;
    for (int step = 1; step <= STEPS; step++) {
      if (outcome == null || program.usesReference()) {
        outcome = Trial.run(program, data.file(), options(data, step));
        run.log(
            (data.name()
                    + ": "
                    + program.name()
                    + ": "
                    + Names.of(outcome.status())
                    + " "
                    + outcome.detail())
                .strip());
      }
      run.add(
          row(data, z, program.name(), step, outcome.phrases(), outcome.status())
              .with("seconds", outcome.seconds()));
    }
  }

  private static ParseOptions options(DatasetFile data, int step) {
    return ParseOptions.defaults().withReferenceSize(data.size() * step / STEPS);
  }

  private static Row row(
      DatasetFile data, long z, String algorithm, int step, OptionalLong phrases, Status status) {
    return Row.empty()
        .with("dataset", data.name())
        .with("n", data.size())
        .with("algorithm", algorithm)
        .with("ell", options(data, step).referenceSize())
        .with("tenths", step)
        .with("phrases", phrases)
        .with("z", z)
        .with("ratio", phrases.isPresent() ? (double) phrases.getAsLong() / z : Double.NaN)
        .with("status", Names.of(status));
  }

  private static long count(Parser parser, DatasetFile data, ParseOptions options)
      throws IOException {
    return parser.parse(data.text(), options, PhraseSink.discard()).phrases();
  }

  @Override
  public List<Figure> figures(Table results) {
    List<Figure.Panel> panels = new ArrayList<>();
    results.groupBy("dataset").forEach((name, rows) -> panels.add(panel(name, rows)));
    return List.of(
        new Figure(
            name(), "Approximation ratio by reference size (after the paper's Figure 3)", panels));
  }

  private static Figure.Panel panel(String dataset, Table results) {
    List<Figure.Series> curves = new ArrayList<>();
    results
        .groupBy("algorithm")
        .forEach(
            (algorithm, curve) ->
                curves.add(
                    new Figure.Series(
                        Registry.label(algorithm),
                        curve.rows().stream()
                            .map(
                                row ->
                                    new Figure.Point(
                                        row.number("tenths") / STEPS, row.number("ratio")))
                            .toList())));
    String size = Sizes.format((long) results.rows().get(0).number("n"));
    return new Figure.Panel(
        dataset + " (" + size + ")",
        Figure.Axis.linear("reference size ℓ / n"),
        Figure.Axis.linear("phrases / z"),
        curves);
  }

  @Override
  public Table summary(Table results) {
    return new Table(
        List.of("dataset", "n", "z", "algorithm", "ell", "phrases", "ratio", "status"),
        results.where(row -> row.number("tenths") == 1).rows());
  }
}
