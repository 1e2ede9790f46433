package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.experiments.regression.History;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.files.Git;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;

class RegressionTest {
  @TempDir Path folder;

  /** ReLZ, with its phrases passed through a filter. */
  private record Altered(UnaryOperator<PhraseSink> filter) implements Parser {
    @Override
    public String name() {
      return "relz";
    }

    @Override
    public boolean usesReference() {
      return true;
    }

    @Override
    public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
      return Parsers.relz().parse(text, options, filter.apply(sink));
    }
  }

  private static final Parser WORSE =
      new Altered(
          sink ->
              (source, length) -> {
                if (length > 1) {
                  sink.accept(source, 1);
                  sink.accept(source + 1, length - 1);
                } else {
                  sink.accept(source, length);
                }
              });

  @BeforeEach
  void writeText() {
    Cli.run(folder, "generate mutated -n 300 --copies 20 --rate 0.01 -o @text").out();
  }

  private Cli check(Parser relz, String options) {
    return Cli.run(
        folder,
        "regression --dataset @text --baseline @baseline.csv" + options,
        List.of(Parsers.lz(), relz));
  }

  @Test
  void aWorseParserFailsUntilTheChangeIsAccepted() {
    check(Parsers.relz(), " --update").out();
    assertThat(check(Parsers.relz(), "").out()).startsWith("none of");

    Cli worse = check(WORSE, "");
    assertThat(worse.status()).isEqualTo(1);
    assertThat(worse.data())
        .containsPattern("text, relz, ell=n/10, phrases .* worse")
        .doesNotContain(", lz,");

    check(WORSE, " --update").out();
    check(WORSE, "").out();
    assertThat(check(Parsers.relz(), "").out()).contains("better").doesNotContain("worse");
  }

  @Test
  void aShorterParseThatIsWrongFails() {
    check(Parsers.relz(), " --update").out();
    Parser lossy =
        new Altered(
            sink ->
                (source, length) -> {
                  if (length < 50) {
                    sink.accept(source, length);
                  }
                });
    check(lossy, "").assertFails(1, "is wrong on text");
  }

  @Test
  void aFigureThatCannotBeComparedFails() throws IOException {
    check(Parsers.relz(), " --update").out();
    Cli gone = check(Parsers.rlzPref(), "");
    assertThat(gone.status()).isEqualTo(1);
    assertThat(gone.data()).contains("gone", "new");

    Files.writeString(folder.resolve("text"), "other");
    Cli changed = check(Parsers.relz(), "");
    assertThat(changed.status()).isEqualTo(1);
    assertThat(changed.data()).contains("other data");
  }

  @Test
  void aBaselineFromAGermanSpreadsheetIsTheSameBaseline() throws IOException {
    check(Parsers.relz(), " --update").out();
    String unmoved = check(Parsers.relz(), "").out();
    Path baseline = folder.resolve("baseline.csv");
    String rows =
        Files.readString(baseline).replace(",", "; ").replaceAll("(?m)(\\d)(\\d{3})$", "$1.$2");
    assertThat(rows).containsPattern("\\d\\.\\d{3}\n");
    Files.writeString(baseline, "Stand: Mai, 2020;;;;;\n" + rows + "Summe;;;;;1.234.567\n");
    assertThat(check(Parsers.relz(), "").out()).isEqualTo(unmoved);
  }

  @Test
  void aBaselineWithoutFiguresPassesNothing() throws IOException {
    Files.writeString(folder.resolve("baseline.csv"), "");
    check(Parsers.relz(), "").assertFails(1, "is empty");
    Files.writeString(folder.resolve("baseline.csv"), "dataset,value\n");
    check(Parsers.relz(), "").assertFails(1, "has no results");
  }

  @Test
  void theHistoryHasEachCommitOfTheBaseline() throws IOException {
    Git git = new Git(folder);
    git.run("init");
    for (Parser parser : List.of(Parsers.relz(), WORSE)) {
      check(parser, " --update").out();
      commitBaseline(git);
    }
    List<Row> rows = History.read(folder.resolve("baseline.csv")).where("algorithm", "relz").rows();
    assertThat(rows).hasSize(2);
    assertThat(rows.get(0).number("ratio")).isBetween(1.0, rows.get(1).number("ratio") - 0.1);
    check(WORSE, " --history --out @").out();
    assertThat(folder.resolve("plots/history.svg")).content(UTF_8).contains(">relz<", ">lz<");
    assertThat(folder.resolve("plots/history-compressors.svg")).content(UTF_8).contains("hybrid");
  }

  private static void commitBaseline(Git git) throws IOException {
    git.run("add", "baseline.csv");
    git.run(
        "-c",
        "user.name=test",
        "-c",
        "user.email=",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-m",
        "Update");
  }

  @Test
  void theHistoryShowsAParserByItsOwnCount() throws IOException {
    Git git = new Git(folder);
    git.run("init");
    Parser lzEnd = Algorithms.builtIn().parser("lz-end");
    check(lzEnd, " --update").out();
    commitBaseline(git);
    Text text = Text.of(folder.resolve("text"));
    double own =
        lzEnd
            .parse(text, ParseOptions.defaults(), PhraseSink.discard())
            .nativePhrases()
            .orElseThrow();
    long z = Parsers.lz().parse(text, ParseOptions.defaults(), PhraseSink.discard()).phrases();
    Table rows = History.read(folder.resolve("baseline.csv")).where("algorithm", "lz-end");
    assertThat(rows.rows()).hasSize(1);
    assertThat(rows.max("ratio")).isCloseTo(own / z, within(1e-6));
  }

  @Test
  void aCheckOfSomeAlgorithmsOrOptionsLeavesTheOtherResultsAlone() throws IOException {
    check(Parsers.relz(), " --update").out();
    assertThat(check(WORSE, " --algorithms lz").out()).startsWith("none of 2 ");
    assertThat(check(WORSE, " --algorithms relz").status()).isEqualTo(1);
    String levels = " --algorithms hybrid -P hybrid-level=1,2";
    assertThat(check(WORSE, levels + " --update").out()).contains("hybrid (hybrid-level=2)", "new");
    assertThat(check(WORSE, levels).out()).startsWith("none of 2 ");
    assertThat(Csv.read(folder.resolve("baseline.csv")).valuesIfPresent("subject"))
        .contains("relz", "hybrid", "hybrid (hybrid-level=1)");
    check(WORSE, " --algorithms lz -P hybrid-level=1").assertFails(2, "has the option");
  }

  @Test
  void anExternalProgramIsTracked() throws IOException {
    String yaml =
        "programs: [{name: p, kind: parser, phrases: 'z=(\\d+)', command: [echo, z=%d, '{input}']}]";
    Files.writeString(folder.resolve("p.yml"), yaml.formatted(5));
    check(Parsers.relz(), " --programs @p.yml --update").out();
    Files.writeString(folder.resolve("p.yml"), yaml.formatted(6));
    Cli worse = check(Parsers.relz(), " --programs @p.yml");
    assertThat(worse.data()).containsPattern("p, none, phrases +5 +6 .*worse");
    assertThat(worse.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "ss, 2.0, 0.1, 1, worse",
    "ss, 1.15, 0.1, 0, within the error bars",
    "ss, 0.5, 0.1, 0, better",
    "thrpt, 0.5, 0.1, 1, worse",
    "ss, 9.0, NaN, 0, no error bar"
  })
  void jmhResultsDifferOnlyBeyondTheirErrorBars(
      String mode, String score, String error, int status, String verdict) throws IOException {
    Files.writeString(
        folder.resolve("a.json"),
        """
        [{"benchmark": "B.parse", "mode": "%s", "params": {"referencePercent": "10"},
          "primaryMetric": {"score": 1.0, "scoreError": 0.1, "scoreUnit": "s/op"}}]
        """
            .formatted(mode));
    Files.writeString(
        folder.resolve("b.csv"),
        """
        "Benchmark","Mode","Threads","Samples","Score","Score Error (99.9%%)","Unit","Param: referencePercent"
        "B.parse","%s",1,5,%s,%s,"s/op",10
        """
            .formatted(mode, score, error));
    Cli comparison = Cli.run(folder, "regression --compare @a.json @b.csv");
    assertThat(comparison.data()).contains(verdict);
    assertThat(comparison.status()).isEqualTo(status);
  }
}
