package org.relz.experiments.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "'=1", "@x", "a,\"b\"\nc", "'plain", "<b>_%"})
  void textStaysText(String name) throws IOException {
    Path file = folder.resolve("t.csv");
    Csv.write(
        new Table(List.of("name", "n"), List.of(Row.empty().with("name", name).with("n", 1))),
        file);
    assertThat(Files.readString(file)).doesNotContainPattern("(?m)^\"?[=@]");
    assertThat(Csv.read(file).rows().get(0).text("name")).isEqualTo(name);
  }

  /** Reads lines that are joined by slashes. */
  private static Table parse(String lines) throws IOException {
    return Csv.parse(lines.replace('/', '\n'), "t.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFsep=;\r/algorithm;z;ratio;status;\r/;;\r/rlz-pref;3140920;1.25;ok;\r/lz;13985;1.234;ok;\r/",
        "algorithm, z, ratio, status/ rlz-pref, 3140920, 1.25, \"ok\" /lz\u00A0, 13985, 1.234, \" ok\"",
        "Runs; \"May, 2020/Seconds,4//algorithm,z,ratio,status/rlz-pref,3140920,1.25,ok/lz,13985,1.234,ok",
        "algorithm,z,ratio,status/rlz-pref,3140920,1.25,ok/lz,13985,1.234,ok/Total,3154905,2.484,",
        "z,algorithm,ratio,status/3140920,rlz-pref,1.25,ok/13985,lz,1.234,ok/3154905,,,",
        "algorithm,z,ratio,status/rlz-pref,3140920,1.25,ok/algorithm,z,ratio,status/lz,13985,1.234,ok",
        "Läufe, Mai;;;/algorithm;z;ratio;status/rlz-pref;3.140.920;1,25;ok/lz;13.985;1,234;ok/Summe;3.154.905;;",
        "algorithm,z,ratio,status/rlz-pref,3.140.920,\"1,25\",ok/lz,13.985,\"1,234\",ok",
        "algorithm\tx\tz\tratio\tstatus/rlz-pref\t\t3\u202F140\u202F920\t1,25\tok/lz\t\t13 985\t1,234\tok",
        "algorithm;z;ratio;status/rlz-pref;3’140’920;1.25;ok/lz;13'985;1.234;ok",
        "algorithm,z,ratio,status/rlz-pref,\"3,140,920\",1.25E+00,ok/lz,13985.0,1.234,ok"
      })
  void aSheetGivesTheSameRowsHoweverItIsSaved(String lines) throws IOException {
    assertThat(parse(lines).rows())
        .extracting(
            row -> row.text("algorithm"),
            row -> row.number("z"),
            row -> row.number("ratio"),
            row -> row.text("status"))
        .containsExactly(
            tuple("rlz-pref", 3140920.0, 1.25, "ok"), tuple("lz", 13985.0, 1.234, "ok"));
  }

  @Test
  void aPointInAWholeNumberMarksThousandsButANameIsLeftAlone() throws IOException {
    Row row = parse("dataset,value/1.500,13.985").first();
    assertThat(row.number("value")).isEqualTo(13985);
    assertThat(row.text("dataset")).isEqualTo("1.500");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "z,ratio/13.985,1.25 | line 2: '13.985' in column 'z' is written like 1.234,5, but",
        "name;ratio/a;1.5/b;1,5 | line 3: '1,5' in column 'ratio' is written like",
        "title//z;ratio/13.000;1 | line 4: '13.000' in column 'z' may mean 13 or 13000",
        "z;ratio/1;1,234 | '1,234' in column 'ratio' may mean 1.234 or 1234",
        "z,ratio/13.5,1 | '13.5' in column 'z' is not a whole number",
        "z,ratio/1,#NUM! | '#NUM!' in column 'ratio' is not a number",
        "n,z/1.23457E+11,1 | '1.23457E+11' in column 'n' may have been rounded",
        "dataset,z,status/a,1,ok/Insgesamt,1, | line 3: the row 'Insgesamt' does not say",
        "dataset,z,status/,1,/a,1,ok | line 2: the row does not say",
        "a,1,ok/dataset,z,status/z,1,ok | line 1: a row of numbers stands above",
        "z,ratio,Z/1,1,2 | two columns are called 'z'"
      })
  void whatCannotBeReadForSureIsRefusedWithItsCause(String lines, String message) {
    assertThatThrownBy(() -> parse(lines))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aColumnOfUnknownTypeDoesNotGuess() throws IOException {
    Row row = parse("dataset,runs/a,13.985").first();
    assertThatThrownBy(() -> row.number("runs")).hasMessageContaining("may mark thousands");
  }

  @Test
  void aDatasetMayBeCalledTotal() throws IOException {
    assertThat(parse("dataset,z,status/a,1,ok/total,1,ok").rows()).hasSize(2);
  }

  @Test
  void accentsAreJoinedAndOtherSpellingsAreKeptApart() throws IOException {
    Table table = parse("dataset,z/café,1/cafe\u0301,2/Café.,3/other,4");
    assertThat(table.groupBy("dataset")).containsOnlyKeys("café", "Café.", "other");
  }

  /** This also fails if an experiment has a column of numbers that {@link Column} lacks. */
  @Test
  void everyCommittedResultIsReadWholeAlsoFromAGermanSpreadsheet() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of("..", "results"))) {
      files =
          all.filter(file -> file.toString().matches(".*results/[^.]*(\\.run)?\\.csv")).toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      List<List<String>> records =
          CSVParser.parse(Files.readString(file), CSVFormat.DEFAULT).stream()
              .map(CSVRecord::toList)
              .toList();
      StringBuilder german = new StringBuilder();
      for (List<String> record : records) {
        german.append(
            CSVFormat.DEFAULT
                .builder()
                .setDelimiter(';')
                .get()
                .format(record.stream().map(CsvTest::german).toArray()));
        german.append("\r\n");
      }
      for (Table table : List.of(Csv.read(file), Csv.parse(german.toString(), file.toString()))) {
        assertThat(table.rows().stream().map(table::cells))
            .as(file.toString())
            .containsExactlyElementsOf(records.subList(1, records.size()));
      }
    }
  }

  /** Twelve digits or more are left alone, since they may be a commit's hash. */
  private static String german(String cell) {
    return cell.matches("\\d{1,11}(\\.\\d{6})?")
        ? String.format(
            Locale.GERMANY, cell.contains(".") ? "%,.6f" : "%,.0f", new BigDecimal(cell))
        : cell;
  }
}
