package org.relz.experiments.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.experiments.external.OwnPrograms;
import org.relz.experiments.measure.Task;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;
import org.relz.experiments.variants.Variant;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;

class LineupTest {
  private static final AlgorithmInfo INFO =
      AlgorithmInfo.of("")
          .withOptions(
              AlgorithmOption.integer("w", 4, 1, 999, ""), AlgorithmOption.flag("lazy", false, ""));

  private static final Subject SUBJECT =
      new Subject("", Task.Kind.PARSE, INFO, false, Optional.empty());

  /** Returns the variants of two algorithms, a and b.2, that have the same options. */
  private static List<Variant> variants(String... assignments) {
    OptionSweeps sweeps = new OptionSweeps(List.of(assignments));
    List<Variant> variants =
        Stream.concat(
                sweeps.variantsOf(SUBJECT.named("a")).stream(),
                sweeps.variantsOf(SUBJECT.named("b.2")).stream())
            .toList();
    sweeps.refuseUndeclared();
    return variants;
  }

  @Test
  void sweepsCombineAndAnOptionForOneAlgorithmPrevails() {
    List<Variant> variants = variants("w=1, 2,02", "b.2.w=7", "a.lazy=TRUE,false");
    assertThat(variants.stream().map(Variant::name))
        .containsExactly(
            "a (lazy=true, w=1)",
            "a (lazy=false, w=1)",
            "a (lazy=true, w=2)",
            "a (lazy=false, w=2)",
            "b.2 (w=7)");
    assertThat(variants.stream().map(Variant::name).map(Variant::named))
        .containsExactlyElementsOf(variants);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x=1 | choose from: a.lazy, a.w",
        "c.w=1 | has the option 'c.w'",
        "w=1, | must be an integer",
        "w=0 | -P ALGORITHM.w=",
        "w | takes name=value"
      })
  void aMistakeIsAUsageError(String assignment, String message) {
    assertThatThrownBy(() -> variants(assignment))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  @Test
  void splittingNamesIntoColumnsLosesNothingAndLeavesAProgramsNameAlone() {
    Lineup lineup =
        Lineup.choose(Algorithms.builtIn(), List.of(), List.of("xz"), List.of("xz-level=1,2"));

    List<String> names =
        Stream.concat(lineup.subjects().stream().map(Subject::name), Stream.of("gz (level=9)"))
            .toList();
    Table table = Table.of(List.of("compressor"), names.stream().map(List::of));
    Table split =
        new AlgorithmColumns(lineup.algorithms(), Map.of("gz (level=9)", INFO)).split(table);
    assertThat(split.columns())
        .containsExactly("compressor", "option_xz-level", "legend_note", "line_style");
    assertThat(split.groupBy("compressor")).containsOnlyKeys("xz", "gz (level=9)");
    assertThat(split.groupBy("line_style")).hasSize(2);
    assertThat(AlgorithmColumns.join(split).groupBy("compressor").keySet())
        .containsExactly("xz (xz-level=1)", "xz (xz-level=2)", "gz (level=9)");
  }

  @Test
  void aLegendNamesTheLevelUnlessTheNameDoes() {
    Table table =
        Table.of(List.of("compressor"), Stream.of("xz", "xz (xz-level=1)", "hybrid").map(List::of));
    assertThat(new AlgorithmColumns(Algorithms.builtIn(), Map.of()).split(table).rows())
        .map(row -> row.text("legend_note"))
        .containsExactly("level 6", "", "ours, level 6");
  }

  @Test
  void ourParsersBecomeCommandsThatTakeEllIfTheyUseAReference() throws IOException {
    assertThat(OwnPrograms.of(Variant.named("lz"), Algorithms.builtIn()).usesReference()).isFalse();
    assertThat(OwnPrograms.of(Variant.named("relz (a=1)"), Algorithms.builtIn()).command())
        .endsWith("-a", "relz", "-l", "{ell}", "-P", "a=1");
  }
}
