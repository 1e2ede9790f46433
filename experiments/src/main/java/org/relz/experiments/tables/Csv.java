package org.relz.experiments.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.input.TextFiles;
import org.relz.frontend.input.TypedText;

/**
 * Tables as CSV files. A cell that a spreadsheet would run as a formula is written with an
 * apostrophe in front, and the apostrophe is removed when the cell is read.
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

  /** Reads a table, also as a spreadsheet saves it. The rules are in docs/typed-files.md. */
  public static Table read(Path file) throws IOException {
    return parse(TextFiles.read(file), file.toString());
  }

  /** Reads a table from the content of a file. {@code file} is the name for error messages. */
  public static Table parse(String content, String file) throws IOException {
    List<String> lines = List.of(TextFiles.withPlainLines(content).split("\n", -1));
    Header header = Header.find(lines, file);
    // Empty lines take the place of a title, so that the parser's line numbers are the file's.
    String text =
        "\n".repeat(header.index())
            + String.join("\n", lines.subList(header.index(), lines.size()));
    CSVFormat format =
        FORMAT.builder().setDelimiter(header.separator()).setIgnoreSurroundingSpaces(true).get();
    List<String> columns = List.of();
    List<Row> rows = new ArrayList<>();
    boolean endsInShortRow = false;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(TypedText::normalize).toList();
        List<String> names = cells.stream().map(Header::columnName).toList();
        String origin = file + ", line " + parser.getCurrentLineNumber();
        endsInShortRow = false;
        // Files that were joined end to end repeat their header.
        if (cells.stream().allMatch(String::isEmpty) || names.equals(columns)) {
          continue;
        }
        if (columns.isEmpty()) {
          columns = distinct(names, origin);
        } else {
          rows.add(row(columns, cells, origin));
          endsInShortRow = cells.size() < columns.size() && !text.endsWith("\n");
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException(
          file + " is not valid CSV: " + requireNonNull(e.getCause()).getMessage(), e);
    }
    if (columns.isEmpty()) {
      throw new IOException(file + " is empty; restore it, or delete it and measure again");
    }
    List<Row> measurements = Totals.remove(rows);
    if (endsInShortRow && measurements.contains(rows.get(rows.size() - 1))) {
      throw new IOException(
          rows.get(rows.size() - 1).origin()
              + ": the file is cut in this row; copy it again, or delete the row");
    }
    return PlainNumbers.of(new Table(columns, measurements), header.separator());
  }

  private static List<String> distinct(List<String> columns, String origin) throws IOException {
    for (String name : columns) {
      if (!name.isEmpty() && columns.indexOf(name) != columns.lastIndexOf(name)) {
        throw new IOException(origin + ": two columns are called '" + name + "'; rename one");
      }
    }
    return columns;
  }

  private static Row row(List<String> columns, List<String> cells, String origin)
      throws IOException {
    if (cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
      throw new IOException(
          origin + ": more cells than column names; put a cell that holds the separator in quotes");
    }
    Map<String, String> named = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      named.put(columns.get(i), i < cells.size() ? unguard(cells.get(i)) : "");
    }
    return new Row(named, origin);
  }

  private static String guard(String cell) {
    return FORMULA.matcher(cell).matches() ? "'" + cell : cell;
  }

  private static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
  }
}
