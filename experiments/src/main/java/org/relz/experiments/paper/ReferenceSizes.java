package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.relz.experiments.Registry;
import org.relz.experiments.datasets.Dataset;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.input.Sizes;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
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
    return List.of("dataset", "n", "algorithm", "ell", "tenths", "phrases", "z", "ratio");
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
          long ell = data.size() * step / STEPS;
          long phrases = count(parser, data, ParseOptions.defaults().withReferenceSize(ell));
          run.add(
              Row.empty()
                  .with("dataset", data.name())
                  .with("n", data.size())
                  .with("algorithm", parser.name())
                  .with("ell", ell)
                  .with("tenths", step)
                  .with("phrases", phrases)
                  .with("z", z)
                  .with("ratio", (double) phrases / z));
        }
      }
    }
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
        List.of("dataset", "n", "z", "algorithm", "ell", "phrases", "ratio"),
        results.where(row -> row.number("tenths") == 1).rows());
  }
}
