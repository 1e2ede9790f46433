package org.relz.experiments.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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

  @Test
  void readsWhatASpreadsheetSaves() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"), "\uFEFFsep=;\r\nname;ratio;\r\n;;\r\na;1.5;\r\nb;1,5;\r\n");
    List<Row> rows = Csv.read(file).rows();
    assertThat(rows.get(0).number("ratio")).isEqualTo(1.5);
    assertThatThrownBy(() -> rows.get(1).number("ratio"))
        .hasMessageContaining("line 5: '1,5' in column 'ratio'");
  }
}
