package org.relz.experiments.run;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;
import org.relz.frontend.input.ReferenceSize;
import org.relz.frontend.input.UsageException;

/**
 * Gives one spelling to the cells that name a job. A spreadsheet saves {@code 2%} as {@code 2.00%},
 * {@code true} as {@code TRUE} and {@code 007} as {@code 7}, and the job must stay the same job.
 */
final class Spellings {
  private static final String ELL = "ell_option";
  private static final Comparator<String> BY_LENGTH = Comparator.comparingInt(String::length);

  private final List<Results> all;
  // The spelling of each dataset, by the number that its name is.
  private final Map<String, String> datasets = new HashMap<>();

  /** Chooses the spellings from these results. */
  Spellings(Results... all) {
    this.all = List.of(all);
    Map<String, Set<String>> hashes = new HashMap<>();
    Set<String> distinct = new HashSet<>();
    for (Results results : all) {
      results
          .provenance()
          .groupBy(run -> number(run.text("dataset")))
          .forEach(
              (number, runs) -> {
                runs.rows()
                    .forEach(
                        run ->
                            hashes.computeIfAbsent(number, key -> new HashSet<>()).add(hash(run)));
                if (runs.groupBy("dataset").size() > 1) {
                  distinct.add(number);
                }
              });
      for (Table table : List.of(results.provenance(), results.rows())) {
        table
            .valuesIfPresent("dataset")
            .forEach(name -> datasets.merge(number(name), name, BinaryOperator.maxBy(BY_LENGTH)));
      }
    }
    // 007 and 7 stay apart if their hashes differ, or if one .run.csv file lists both.
    datasets
        .keySet()
        .removeIf(
            number ->
                distinct.contains(number) || hashes.getOrDefault(number, Set.of()).size() != 1);
  }

  Results apply(Results results) {
    Table rows = results.rows();
    for (String column : rows.columns()) {
      if (column.equals(ELL) || column.startsWith(AlgorithmColumns.OPTION_PREFIX)) {
        Map<String, String> shortest =
            all.stream()
                .flatMap(each -> each.rows().valuesIfPresent(column).stream())
                .collect(
                    Collectors.toMap(
                        cell -> value(column, cell),
                        cell -> cell.matches("(?i).*%|true|false") ? value(column, cell) : cell,
                        BinaryOperator.minBy(BY_LENGTH)));
        rows =
            rows.map(
                row ->
                    row.with(
                        column,
                        shortest.getOrDefault(value(column, row.textIfPresent(column)), "")));
      }
    }
    return new Results(withDatasets(rows), withDatasets(results.provenance()));
  }

  Table withDatasets(Table table) {
    return table.map(
        row ->
            row.with(
                "dataset",
                datasets.getOrDefault(number(row.text("dataset")), row.text("dataset"))));
  }

  static String hash(Row run) {
    return run.text("sha256").toLowerCase(Locale.ROOT);
  }

  /** Returns the same text for all spellings of a cell's value. */
  private static String value(String column, String cell) {
    if (column.equals(ELL)) {
      return referenceSize(cell).map(Spellings::plain).orElse(cell);
    }
    return cell.matches("(?i)true|false") ? cell.toLowerCase(Locale.ROOT) : number(cell);
  }

  private static String plain(ReferenceSize size) {
    return size.isShare()
        ? size.amount().movePointRight(2).stripTrailingZeros().toPlainString() + "%"
        : size.amount().toPlainString();
  }

  /** Reads a cell of {@code ell_option}. A percentage has no thousands, so its comma is decimal. */
  static Optional<ReferenceSize> referenceSize(String cell) {
    try {
      return Optional.of(
          ReferenceSize.parse(
              cell.endsWith("%") ? cell.replace(',', '.').replaceAll("\\h", "") : cell));
    } catch (UsageException e) {
      return Optional.empty();
    }
  }

  /** Returns a number without needless zeros, and any other text as it is. */
  private static String number(String cell) {
    return cell.matches("[+-]?\\d+(\\.\\d*)?([eE][+-]?\\d{1,3})?")
        ? new BigDecimal(cell).stripTrailingZeros().toPlainString()
        : cell;
  }
}
