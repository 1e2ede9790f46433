package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Row;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.files.Sha256;
import org.relz.frontend.jvm.Jvm;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;

@Tag("harness")
class ExperimentTest {
  private static final String SIZES = "experiment reference-sizes --dataset @text --out @out";

  @TempDir Path folder;

  @BeforeEach
  void writeText() throws IOException {
    Files.writeString(folder.resolve("text"), "abracadabra ".repeat(50) + "é\n");
  }

  private Cli run(String line) {
    return Cli.run(folder, line);
  }

  private Path result(String name) {
    return folder.resolve("out/results/custom").resolve(name);
  }

  private Path plot(String name) {
    return folder.resolve("out/plots/custom").resolve(name);
  }

  @Test
  void aRerunGivesTheSameFilesAndReusesOnlyWhatStillHolds() throws IOException {
    Cli first = run(SIZES);
    assertThat(first.out())
        .contains(result("reference-sizes.csv").toString(), plot("report.html").toString());
    assertThat(first.err()).doesNotContain("reused");
    String rows = Files.readString(result("reference-sizes.csv"));
    byte[] picture = Files.readAllBytes(plot("reference-sizes.png"));
    byte[] page = Files.readAllBytes(plot("reference-sizes.pdf"));
    assertThat(plot("reference-sizes.svg")).content(UTF_8).contains("<svg", "Approximation ratio");
    assertThat(result("reference-sizes.run.csv"))
        .content()
        .contains(Sha256.of(folder.resolve("text")), Runtime.version().toString());

    assertThat(run(SIZES).err()).contains("reused 11 ");
    assertThat(run(SIZES + " --fresh").err()).doesNotContain("reused");
    Files.delete(plot("reference-sizes.png"));
    run("plot --out @out").out();
    assertThat(result("reference-sizes.csv")).hasContent(rows);
    assertThat(plot("reference-sizes.png")).hasBinaryContent(picture);
    assertThat(plot("reference-sizes.pdf")).hasBinaryContent(page);

    Files.writeString(folder.resolve("text"), "abracadabra ".repeat(50) + "aaa");
    assertThat(run(SIZES).err()).doesNotContain("reused");
  }

  @Test
  void theCountsOfOneRunAreThoseOfEachParser() throws IOException {
    run("generate mutated -n 500 --copies 20 --rate 0.01 -o @text -f").out();
    run(SIZES).out();
    List<Row> rows = Csv.read(result("reference-sizes.csv")).rows();
    assertThat(rows).hasSize(30);
    for (Row row : rows) {
      ParseOptions options = ParseOptions.defaults().withReferenceSize((long) row.number("ell"));
      assertThat((long) row.number("phrases"))
          .isEqualTo(
              Algorithms.builtIn()
                  .parser(row.text("algorithm"))
                  .parse(Text.of(folder.resolve("text")), options, PhraseSink.discard())
                  .phrases());
    }
  }

  @Test
  void aKilledRunResumesToTheSameCsv() throws IOException, InterruptedException {
    // The program stands between the two datasets, and waits for as long as the gate is there.
    Path gate = Files.createFile(folder.resolve("gate"));
    Files.writeString(
        folder.resolve("p.yml"),
        "programs: [{name: waits, kind: parser, format: u64, command: [sh, -c, 'while [ -e \"$0\" ]; do sleep 0.1; done; exit 3', '"
            + gate
            + "', '{input}']}]");
    run("generate fibonacci -n 5000 -o @second").out();
    String line =
        "experiment reference-sizes --dataset @text --dataset @second --programs @p.yml --out ";
    List<String> command = Jvm.command(List.of("-Djava.io.tmpdir=" + folder), Main.class.getName());
    command.addAll(List.of(Cli.words(folder, line + "@out")));
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    Path partial = result("reference-sizes.partial.csv");
    while (process.isAlive() && (!Files.exists(partial) || Csv.read(partial).rows().size() < 30)) {
      Thread.sleep(20);
    }
    process.destroyForcibly().waitFor();
    Files.delete(gate);
    assertThat(Csv.read(partial).rows()).hasSize(30);
    assertThat(result("reference-sizes.csv")).doesNotExist();

    assertThat(run(line + "@out").err()).contains("reused 11 ");
    run(line + "@whole").out();
    assertThat(result("reference-sizes.csv"))
        .hasSameTextualContentAs(folder.resolve("whole/results/custom/reference-sizes.csv"));
    assertThat(Csv.read(result("reference-sizes.csv")).rows()).hasSize(62);
    assertThat(partial).doesNotExist();
  }

  @Test
  void aNameStaysTextEverywhere() throws IOException {
    String name = "=1+2,<b>a_b</b> 5% _x_ |$\\";
    Files.writeString(
        folder.resolve("d.yml"),
        "datasets: [{name: '" + name + "', suites: [custom], source: {path: text}}]");
    run("experiment reference-sizes --catalog @d.yml --suite custom --out @out").out();
    assertThat(result("reference-sizes.csv")).content().contains("\n\"'" + name + "\",");
    assertThat(Csv.read(result("reference-sizes.csv")).first().text("dataset")).isEqualTo(name);
    assertThat(plot("reference-sizes.tex"))
        .content(UTF_8)
        .contains(
            "=1+2,\\textless{}b\\textgreater{}a\\_b\\textless{}/b\\textgreater{} 5\\% \\_x\\_ \\textbar{}\\$\\textbackslash{} &");
    assertThat(plot("report.html"))
        .content(UTF_8)
        .contains("<td>=1+2,&lt;b&gt;a_b&lt;/b&gt; 5% _x_ |$\\</td>")
        .doesNotContain("<b>", "<em>");
    assertThat(plot("reference-sizes.svg")).content(UTF_8).doesNotContain("<b>");
  }

  @Test
  void aCsvFromASpreadsheetPlotsOrNamesTheCause() throws IOException {
    run(SIZES).out();
    Path csv = result("reference-sizes.csv");
    String table = Files.readString(plot("reference-sizes.md"));
    String saved =
        "\uFEFF" + Files.readString(csv).replace(',', ';').replace("\n", "\r\n") + ";;;\r\n";
    Files.writeString(csv, saved);
    run("plot --out @out").out();
    assertThat(plot("reference-sizes.md")).content(UTF_8).isEqualTo(table);

    Files.writeString(csv, saved.replace('.', ','));
    run("plot --out @out").out();
    assertThat(plot("reference-sizes.md")).content(UTF_8).isEqualTo(table);
  }

  @Test
  void aDifferenceFromAPublishedValueFailsOnceTheReportIsWritten() throws IOException {
    Files.writeString(folder.resolve("banana"), "banana");
    // The parse is b a n ana, and the BWT is annb$aa.
    String catalog =
        """
        datasets:
          - {name: b, suites: [s], source: {path: banana}, published: {z: 4, r-without-marker: %d, source: a book}}
          - {name: other, suites: [s], source: {path: text}, experiments: [%s]}
        """;
    String line = "experiment datasets --catalog @d.yml --suite s --out @out";
    Path report = folder.resolve("out/plots/s/report.md");
    Files.writeString(folder.resolve("d.yml"), catalog.formatted(4, "parsers"));
    assertThat(run(line).out()).doesNotContain("other");
    assertThat(report).content(UTF_8).contains("| b | z | 4 | 4 | equal |", "a book");

    Files.writeString(folder.resolve("d.yml"), catalog.formatted(5, "parsers"));
    Cli failed = run(line);
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("of b: r without the end marker is 4, but 5 is published");
    assertThat(report).content(UTF_8).contains("| 4 | 5 | DIFFERENT |");

    Files.writeString(folder.resolve("d.yml"), catalog.formatted(4, "parser"));
    run(line).assertFails(2, "experiment of the dataset other 'parser'");
  }

  @Test
  void aMissingProgramIsMarkedAndTheRunGoesOn() throws IOException {
    Files.writeString(
        folder.resolve("p.yml"),
        "programs: [{name: gone, kind: parser, format: u64, command: [./gone, '{input}']}]");
    run(SIZES + " --programs @p.yml").out();
    assertThat(result("reference-sizes.csv"))
        .content()
        .contains("text,603,gone,,,,,13,,,,,missing", "text,603,relz,60,1,");
    assertThat(plot("report.md")).content(UTF_8).contains("1 missing");
    assertThat(run("programs @p.yml @text").out()).contains("missing");
  }
}
