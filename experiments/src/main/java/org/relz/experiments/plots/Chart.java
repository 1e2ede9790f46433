package org.relz.experiments.plots;

import java.util.List;
import java.util.function.Function;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;

/** One column of some results against another, with a curve for each algorithm and sweep. */
public final class Chart {
  // The cell that names a row's series, if that is not its algorithm.
  private static final String SERIES = "series name";

  private final Table rows;
  private final Quantity x;
  private final Quantity y;
  private final Curves curves;
  private final boolean xIsVariable;

  /** Makes a series of each algorithm. */
  public Chart(Table results, Column x, Column y) {
    this(results, x.key(), y.key(), AlgorithmColumns.nameColumn(results).orElse("dataset"));
  }

  /** Gives each value of the column {@code series} a colour and a marker of its own. */
  public Chart(Table results, String x, String y, String series) {
    this.x = new Quantity(x, results);
    this.y = new Quantity(y, results);
    xIsVariable = Conditions.isVariable(results, x);
    Table marked = Conditions.along(results, x, series);
    boolean byAlgorithm = AlgorithmColumns.NAME_COLUMNS.contains(series);
    Quantity named = new Quantity(series, results);
    rows = byAlgorithm ? marked : marked.map(row -> inSeries(row, named));
    curves = new Curves(rows, byAlgorithm ? series : SERIES, List.of());
  }

  /** Names the series by a column's value. The algorithm becomes a part of the condition. */
  private static Row inSeries(Row row, Quantity series) {
    String value = row.text(series.key());
    boolean isSize = Column.named(series.key()).filter(Column::isSize).isPresent();
    String name =
        value.isEmpty()
            ? "no " + series.inWords()
            : series.key().equals("dataset")
                ? value
                : series.inWords()
                    + " "
                    + (isSize ? series.format(row.number(series.key())) : value);
    return AlgorithmColumns.nameColumn(series.results())
        .map(column -> Conditions.add(row, row.text(column)))
        .orElse(row)
        .with(SERIES, name);
  }

  /** Returns the results as the chart tells them apart. {@link #panel} takes any of these rows. */
  public Table rows() {
    return rows;
  }

  public String title() {
    return y.heading() + " against " + x.inWords();
  }

  /** Says how to read the chart. */
  public String caption() {
    boolean hasLevels = rows.rows().stream().anyMatch(this::isLevel);
    return (Conditions.aboutLabels(rows)
            + (hasLevels ? " A level line has no value of " + x.inWords() + "." : ""))
        .strip();
  }

  private boolean isLevel(Row row) {
    return xIsVariable && row.text(x.key()).isEmpty();
  }

  public Figure.Panel panel(String title, Table shown) {
    Function<Row, Spread> across = x.place();
    Function<Row, Spread> up = y.place();
    Spread range = shown.spread(row -> across.apply(row).median());
    List<Spread> ends = List.of(Spread.of(range.least()), Spread.of(range.greatest()));
    return new Figure.Panel(
        title,
        x.axis(),
        y.axis(),
        curves.flat(
            shown,
            row ->
                (isLevel(row) ? ends : List.of(across.apply(row)))
                    .stream().map(place -> new Figure.Point(place, up.apply(row))).toList()));
  }

  /** Returns the panel of one dataset's rows. */
  public Figure.Panel panel(Table dataset) {
    return panel(Curves.title(dataset), dataset);
  }
}
