package org.relz.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogTest {
  @TempDir Path folder;

  private Catalog read(String yaml, String charset) throws IOException {
    return Catalog.read(
        Files.write(folder.resolve("d.yml"), yaml.getBytes(Charset.forName(charset))));
  }

  @Test
  void theRealSuiteIsPinnedAndCredited() throws IOException {
    List<Dataset> real = Catalog.find(Optional.empty()).suite("real");
    assertThat(real)
        .allMatch(dataset -> dataset.size().isPresent() && dataset.sha256().isPresent());
    assertThat(real)
        .filteredOn(dataset -> dataset.credit().isEmpty())
        .extracting(Dataset::name)
        .containsExactly("fib41", "tm29", "rs.13");
    assertThat(real.stream().flatMap(dataset -> dataset.collection().stream()))
        .containsOnly("English", "Sources", "Influenza", "Leaders", "Wiki", "Kernel", "CereHR");
    assertThat(real)
        .filteredOn(Dataset::isFasta)
        .extracting(Dataset::name)
        .containsExactly("yeast", "viruses");
  }

  @Test
  void everyShippedSuiteCoversThePapersSevenCollections() throws IOException {
    for (String suite : List.of("quick", "standard", "paper")) {
      assertThat(Catalog.find(Optional.empty()).suite(suite))
          .extracting(dataset -> dataset.collection().orElseThrow())
          .containsExactly(
              "English", "Sources", "Influenza", "Leaders", "Wiki", "Kernel", "CereHR");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkAndCrlfAreReadAsUsual(String charset) throws IOException {
    Catalog catalog =
        read("\uFEFFdatasets:\r\n- name: café\r\n  source: {path: a}\r\n  size: 1KiB\r\n", charset);
    assertThat(catalog.resolve("café").size()).hasValue(1024L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "source: {path: a};  sise: 1 | line 4, sise: unknown key",
        "source: {path: a};  size: big | line 4, size: 'big' is not a size",
        "source: {path: a};  sha256: abc | line 4, sha256:",
        "source: {path: a};  name: y | line 4, name: the key appears twice",
        "source: {path: a};- name: x | line 4, name: 'x' is used twice",
        "source: {path: a, fasta: true};  format: fasta | line 4, format: the step fasta",
        "source: {path: a, decompress: true} | line 3, decompress: it applies to archived files",
        "source: {url: 'http://a/{2..1}'} | line 3, url: the range {2..1} must go upwards",
        "source: {path: a};  published: {z: 1.5, source: b} | line 4, z: '1.5' is not a count",
        "source: {path: a};  published: {z: 1} | line 4, source: the key is missing",
        "source: {path: a};  published: {source: b} | line 4, published: give one or more",
        "role: none | line 2, source: the key is missing",
        "source: {path: a, url: b} | line 3, source: give exactly one",
        "source: {url: 'file:///a'} | line 3, url:",
        "source: {maven: 'a:b:<c>'} | line 3, maven:",
        "source: {dataset: x} | line 3, dataset: unknown earlier dataset",
        "source: {generate: {family: random}} | line 3, generate: random needs a value for length",
        "source: {path: {a}} | line 3, path: expected a single value; put braces in quotes",
        "source: {path: a};  role: “b: c” | line 4: mapping values are not allowed here; line 4 has a left double quotation mark",
        "source: {path: a}; size: 1 | line 4:"
      })
  void aMistakeIsReportedWithItsLineAndKey(String entry, String message) {
    assertThatThrownBy(() -> read("datasets:\n- name: x\n  " + entry.replace(';', '\n'), "UTF-8"))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("d.yml, " + message);
  }

  @ParameterizedTest
  @CsvSource({"true,true", "True,true", "TRUE,true", "false,false", "False,false", "FALSE,false"})
  void booleansAreThoseOfTheCoreSchema(String word, boolean large) throws IOException {
    Catalog catalog =
        read("datasets: [{name: x, source: {path: a}, large: " + word + "}]", "UTF-8");
    assertThat(catalog.resolve("x").large()).isEqualTo(large);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "  large:_true",
        "  large_: true",
        "__large: true",
        "  role: a_# note",
        "-_name: y"
      })
  void aNoBreakSpaceThatBreaksTheSyntaxIsNamed(String line) {
    String yaml =
        "datasets:\n- name: x\n" + line.replace('_', '\u00A0') + "\n  source: {path: a}\n";
    assertThatThrownBy(() -> read(yaml, "UTF-8"))
        .hasMessageContaining("line 3 has a no-break space (U+00A0)");
  }

  @Test
  void aNoBreakSpaceIsDroppedAroundAValueAndKeptInside() throws IOException {
    Catalog catalog =
        read("datasets:\n- name: x\u00A0\n  role: 10\u00A0MB\n  source: {path: a}\n", "UTF-8");
    assertThat(catalog.resolve("x").role()).isEqualTo("10\u00A0MB");
  }

  @Test
  void anEmojiMayStandAnywhereInALongFile() throws IOException {
    for (String padding : List.of("", "x")) {
      String role = padding + "🧬".repeat(1500);
      Catalog catalog =
          read("datasets: [{name: x, source: {path: a}, role: " + role + "}]", "UTF-8");
      assertThat(catalog.resolve("x").role()).isEqualTo(role);
    }
  }

  @Test
  void aNameIsFoundHoweverItsAccentIsStored() throws IOException {
    Catalog catalog = read("datasets: [{name: cafe\u0301, source: {path: a}, size: 1}]", "UTF-8");
    assertThat(catalog.resolve("café").size()).hasValue(1L);
  }

  @Test
  void aRangeInAUrlStandsForEachOfItsNumbers() throws IOException {
    Catalog catalog =
        read("datasets: [{name: x, source: {url: 'http://a/{9..10}/v{9..10}'}}]", "UTF-8");
    assertThat(catalog.resolve("x").source().origin())
        .isEqualTo(
            new Origin.Urls(List.of(URI.create("http://a/9/v9"), URI.create("http://a/10/v10"))));
  }

  @Test
  void utf16WithoutAByteOrderMarkIsNotGuessed() {
    assertThatThrownBy(() -> read("datasets:\n- name: x\n", "UTF-16LE"))
        .hasMessageContaining("has zero bytes; save it as lines of text in UTF-8");
  }

  @Test
  void aLegacyCodePageIsNotGuessed() {
    assertThatThrownBy(() -> read("datasets:\n- name: café\n", "ISO-8859-1"))
        .hasMessageContaining("line 2: not UTF-8");
  }

  @Test
  void descriptionsMayBeLeftBlank() throws IOException {
    String yaml = "datasets:\n- name: x\n  role:\n  credit: ''\n  suites:\n  source: {path: a}\n";
    assertThat(read(yaml, "UTF-8").resolve("x").role()).isEmpty();
  }
}
