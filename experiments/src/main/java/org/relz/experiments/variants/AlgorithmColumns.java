package org.relz.experiments.variants;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.Parser;

/**
 * The columns of a CSV file that describe the algorithm of each row. With them a plot can be drawn
 * from the file alone, without the plug-in that made it.
 *
 * <p>An experiment knows a variant only by its name, such as {@code window-lz (window=8)}. {@link
 * #split} turns that name into the plain name {@code window-lz} and a column {@code option_window}
 * before the rows are saved, and {@link #join} restores the name when they are read.
 */
public final class AlgorithmColumns {
  /** The column with the words that follow the algorithm's name in a legend. */
  public static final String LEGEND_NOTE = "legend_note";

  /** The column with the number of the algorithm's colour and marker. */
  public static final String LINE_STYLE = "line_style";

  /** The columns in which experiments name an algorithm. A table is taken to use the first. */
  public static final List<String> NAME_COLUMNS = List.of("algorithm", "compressor", "program");

  /** Starts an option's column and no other, so an option may be called "n" or "seconds". */
  public static final String OPTION_PREFIX = "option_";

  private record Description(AlgorithmInfo info, int lineStyle) {}

  private final Map<String, Description> parsers = new HashMap<>();
  private final Map<String, Description> compressors = new HashMap<>();
  private final Set<String> programs;

  /** Describes the algorithms that are loaded, and the external programs by their names. */
  public AlgorithmColumns(Algorithms all, Map<String, AlgorithmInfo> programs) {
    this.programs = programs.keySet();
    // The first styles are the easiest to tell apart, so they go to the parsers with a reference,
    // which are in every figure. Plug-ins come last, so that adding one restyles nothing.
    all.parsers().stream()
        .sorted(
            Comparator.comparing((Parser parser) -> all.pluginOf(parser).isPresent())
                .thenComparing(parser -> !parser.usesReference()))
        .forEach(each -> add(parsers, each.name(), each.algorithmInfo()));
    all.compressors().forEach(each -> add(compressors, each.name(), each.algorithmInfo()));
    programs.forEach((name, info) -> add(parsers, name, info));
    programs.forEach((name, info) -> add(compressors, name, info));
  }

  private static void add(Map<String, Description> known, String name, AlgorithmInfo info) {
    known.putIfAbsent(name, new Description(info, known.size()));
  }

  /** Returns a table with plain names, and with the columns that describe them added at the end. */
  public Table split(Table table) {
    Optional<String> nameColumn = nameColumn(table);
    if (nameColumn.isEmpty()) {
      return table;
    }
    List<Row> rows = table.rows().stream().map(row -> split(row, nameColumn.get())).toList();
    Set<String> optionColumns = new TreeSet<>();
    rows.forEach(row -> optionColumns.addAll(row.cells().keySet()));
    optionColumns.removeIf(column -> !column.startsWith(OPTION_PREFIX));
    List<String> columns = new ArrayList<>(table.columns());
    columns.addAll(optionColumns);
    columns.addAll(List.of(LEGEND_NOTE, LINE_STYLE));
    return new Table(columns.stream().distinct().toList(), rows);
  }

  private Row split(Row row, String nameColumn) {
    String name = row.cells().getOrDefault(nameColumn, "");

    Variant variant = programs.contains(name) ? new Variant(name, Map.of()) : Variant.named(name);
    Description description =
        (nameColumn.equals("compressor") ? compressors : parsers).get(variant.algorithm());
    if (description == null) {
      return row;
    }
    Row described =
        row.with(nameColumn, variant.algorithm())
            .with(LEGEND_NOTE, note(variant, description.info()))
            .with(LINE_STYLE, description.lineStyle());
    for (Map.Entry<String, String> option : variant.options().entrySet()) {
      described = described.with(OPTION_PREFIX + option.getKey(), option.getValue());
    }
    return described;
  }

  /** Returns the algorithm's own note, and its level unless that is in the variant's name. */
  private static String note(Variant variant, AlgorithmInfo info) {
    Stream<String> level =
        info.options().stream()
            .filter(
                option ->
                    option.name().matches("(.*-)?level")
                        && !variant.options().containsKey(option.name()))
            .map(option -> "level " + option.defaultValue());
    return Stream.concat(Stream.of(info.legendNote()), level)
        .filter(words -> !words.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** Returns a table in which each algorithm is named with its options again. */
  public static Table join(Table table) {
    return nameColumn(table).map(column -> table.map(row -> join(row, column))).orElse(table);
  }

  private static Row join(Row row, String nameColumn) {
    Map<String, String> options = new HashMap<>();
    row.cells()
        .forEach(
            (column, value) -> {
              if (column.startsWith(OPTION_PREFIX) && !value.isEmpty()) {
                options.put(column.substring(OPTION_PREFIX.length()), value);
              }
            });
    return row.with(
        nameColumn,
        options.isEmpty()
            ? row.text(nameColumn)
            : new Variant(Variant.named(row.text(nameColumn)).algorithm(), options).name());
  }

  /** Takes the option of a column out of a joined row's name. Any other column changes nothing. */
  public static Row withoutOption(Row row, String column) {
    Row without = row;
    for (String nameColumn : NAME_COLUMNS) {
      if (column.startsWith(OPTION_PREFIX) && row.cells().containsKey(nameColumn)) {
        Variant variant = Variant.named(row.text(nameColumn));
        Map<String, String> options = new HashMap<>(variant.options());
        options.remove(column.substring(OPTION_PREFIX.length()));
        without = row.with(nameColumn, new Variant(variant.algorithm(), options).name());
      }
    }
    return without;
  }

  /** Returns the name of a row's algorithm with its options, whether or not the row is split. */
  public static String nameOf(Row row) {
    return NAME_COLUMNS.stream()
        .filter(row.cells()::containsKey)
        .findFirst()
        .map(column -> join(row, column).text(column))
        .orElse("");
  }

  /** Returns the column in which a table names its algorithms. */
  public static Optional<String> nameColumn(Table table) {
    return NAME_COLUMNS.stream().filter(table.columns()::contains).findFirst();
  }
}
