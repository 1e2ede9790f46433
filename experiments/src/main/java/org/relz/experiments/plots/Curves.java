package org.relz.experiments.plots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relz.codec.Compressor;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.Parser;

/** Turns rows into series, so that a name has the same look in every panel and figure. */
public final class Curves {
  private final String column;
  private final List<String> names;

  /** Tells series apart by a column. The known names come first, and then the table's others. */
  public Curves(Table results, String column, List<String> known) {
    this.column = column;
    this.names =
        Stream.concat(known.stream(), results.groupBy(column).keySet().stream())
            .distinct()
            .toList();
  }

  /** Tells series apart by the column {@code algorithm}, which names parsers. */
  public static Curves ofParsers(Table results) {
    return new Curves(
        results,
        "algorithm",
        Algorithms.builtIn().parsers().stream()
            .sorted(Comparator.comparing(parser -> !parser.usesReference()))
            .map(Parser::name)
            .toList());
  }

  public int look(String name) {
    return names.indexOf(name);
  }

  /** Returns a series for each name, with a point for each of its rows. */
  public List<Figure.Series> of(Table rows, Function<Row, Figure.Point> point) {
    List<Figure.Series> series = new ArrayList<>();
    rows.groupBy(column)
        .forEach(
            (name, own) ->
                series.add(
                    new Figure.Series(
                        label(name), look(name), false, own.rows().stream().map(point).toList())));
    return series;
  }

  /** Names a panel after the dataset of its rows and the most of it that they read. */
  public static String title(Table rows) {
    return rows.first().text("dataset") + " (" + Cells.size(rows.max("n")) + ")";
  }

  /**
   * Returns the name in a row's column {@code algorithm} or {@code compressor}, followed by the
   * row's legend note. Unlike {@link #label(String)} this knows the notes of plug-ins too.
   */
  public static String label(Row row, String column) {
    return label(row.text(column));
  }

  /** Returns an algorithm's name for a legend, with the note that the algorithm gives itself. */
  public static String label(String name) {
    return Stream.concat(
            Algorithms.builtIn().parsers().stream()
                .filter(each -> each.name().equals(name))
                .map(Parser::algorithmInfo),
            Algorithms.builtIn().compressors().stream()
                .filter(each -> each.name().equals(name))
                .map(Compressor::algorithmInfo))
        .map(AlgorithmInfo::legendNote)
        .filter(note -> !note.isEmpty())
        .findFirst()
        .map(note -> name + " (" + note + ")")
        .orElse(name);
  }
}
