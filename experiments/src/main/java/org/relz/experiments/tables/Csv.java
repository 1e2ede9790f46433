package org.relz.experiments.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.relz.experiments.files.PendingFile;
import org.relz.experiments.input.TextFiles;

/**
 * Tables as CSV files. A cell that a spreadsheet would run as a formula is written behind an
 * apostrophe, which reading takes off again.
 */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\\t\\r].*", Pattern.DOTALL);

  private Csv() {}

  public static void write(Table table, Path file) throws IOException {
    StringBuilder out = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(out, FORMAT)) {
      printer.printRecord(table.columns());
      for (Row row : table.rows()) {
        printer.printRecord(
            table.columns().stream().map(column -> guard(row.cells().getOrDefault(column, ""))));
      }
    }
    PendingFile.write(file, out.toString().getBytes(UTF_8));
  }

  /** Reads a table, also one that a spreadsheet saved with semicolons, tabs or empty rows. */
  public static Table read(Path file) throws IOException {
    return parse(TextFiles.read(file), file.toString());
  }

  /** Reads a table from text whose lines end with LF. The name is for errors. */
  public static Table parse(String content, String file) throws IOException {
    String text = content.replaceFirst("^\"?sep=.\"?(?=\n)", "");
    String header = text.strip().lines().findFirst().orElse("");
    char delimiter = header.contains(",") ? ',' : header.contains(";") ? ';' : '\t';
    List<String> columns = List.of();
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, FORMAT.builder().setDelimiter(delimiter).get())) {
      for (CSVRecord record : parser) {
        if (record.stream().allMatch(String::isBlank)) {
          continue;
        }
        if (columns.isEmpty()) {
          columns = record.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
        } else {
          rows.add(row(columns, record, file + ", line " + parser.getCurrentLineNumber()));
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException(
          file + " is not valid CSV: " + requireNonNull(e.getCause()).getMessage(), e);
    }
    if (columns.isEmpty()) {
      throw new IOException(file + " is empty; restore it, or delete it and measure again");
    }
    return new Table(columns, rows);
  }

  private static Row row(List<String> columns, CSVRecord record, String origin) throws IOException {
    if (record.stream().skip(columns.size()).anyMatch(cell -> !cell.isBlank())) {
      throw new IOException(origin + ": more cells than the first line has column names");
    }
    Map<String, String> cells = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      cells.put(columns.get(i), i < record.size() ? unguard(record.get(i)) : "");
    }
    return new Row(cells, origin);
  }

  private static String guard(String cell) {
    return FORMULA.matcher(cell).matches() ? "'" + cell : cell;
  }

  private static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
  }
}
