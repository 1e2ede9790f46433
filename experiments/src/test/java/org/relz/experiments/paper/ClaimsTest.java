package org.relz.experiments.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Scale;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Names;

class ClaimsTest {
  /** Each case gives the rows, with a semicolon after each, and the verdict on one claim. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "reference-sizes | below 2 | HELD | algorithm,tenths,ratio; relz,1,1.99; rlz-pref,1,7",
        "reference-sizes | below 2 | NOT_HELD | algorithm,tenths,ratio; relz,1,2; relz,2,1",
        "reference-sizes | below 2 | NOT_TESTED | algorithm,tenths,ratio; relz,1,",
        "reference-construction | PREFIX | HELD | algorithm,reference,phrases; relz,prefix,5; relz,prune,6; rlz-pref,prune,1",
        "reference-construction | PREFIX | NOT_HELD | algorithm,reference,phrases; relz,prefix,5; relz,prune,6; relz,random,4",
        "reference-construction | PREFIX | NOT_TESTED | algorithm,reference,phrases; relz,prefix,5",
        "parsers | fastest | HELD | algorithm,seconds; relz,2; rlz-pref,1; em-lz,3",
        "parsers | fastest | NOT_HELD | algorithm,seconds; relz,2; lz-end,1; em-lz,3",
        "parsers | fastest | HELD | algorithm,seconds,status,limit_seconds; relz,2,ok,9; em-lz,,timeout,9",
        "parsers | fastest | NOT_TESTED | algorithm,seconds,status,limit_seconds; relz,2,ok,9; em-lz,,failed,9",
        "parsers | fastest | NOT_TESTED | algorithm,n,ell,seconds; relz,9,9,2; em-lz,9,,1",
        "parsers | flat | HELD | algorithm,n,seconds; relz,10,1; relz,40,5",
        "parsers | flat | NOT_HELD | algorithm,n,seconds; relz,10,1; relz,40,7",
        "parsers | flat | NOT_TESTED | algorithm,n,seconds; relz,10,1; relz,40,",
        "compression | best | HELD | collection,compressor,bytes; Kernel,paper,5; Kernel,xz,6; Kernel,zstd,1",
        "compression | best | NOT_HELD | collection,compressor,bytes; Kernel,paper,5; Kernel,xz,4; Kernel,hybrid,1",
        "compression | best | NOT_TESTED | collection,compressor,bytes; Wiki,paper,5; Wiki,xz,6",
        "genomes | GDC2 | HELD | compressor,bytes; paper,5; gdc2,4",
        "genomes | GDC2 | NOT_TESTED | compressor,bytes; paper,5",
        "lower-bound | grows | HELD | dataset,algorithm,bits,ratio; a,relz,4,1.1; b,relz,6,1.5",
        "lower-bound | grows | NOT_HELD | dataset,algorithm,bits,ratio; a,relz,4,1.5; b,relz,6,1.5",
        "entropy | fewer bits | HELD | collection,algorithm,n,gamma_own,h6; Kernel,relz,10,5,0.6",
        "entropy | fewer bits | NOT_HELD | collection,algorithm,n,gamma_own,h6; Kernel,relz,10,7,0.6",
        "rightmost | 2n | HELD | dataset,n,delta_own; example1-4,10,21; other,10,1",
        "rightmost | 2n | NOT_HELD | dataset,n,delta_own; example1-4,10,19"
      })
  void aVerdictFollowsFromTheRows(
      String name, String statement, Claim.Verdict verdict, String lines) throws IOException {
    Experiment experiment = Names.choose("experiment", name, Experiments.all(), Experiment::name);
    Row blank =
        Table.of(
                experiment.columns(),
                Stream.of(Collections.nCopies(experiment.columns().size(), "")))
            .first();
    List<Row> rows =
        Csv.parse(lines.replace("; ", "\n"), "rows").rows().stream().map(blank::with).toList();
    assertThat(experiment.claims(new Table(experiment.columns(), rows)))
        .filteredOn(claim -> claim.statement().contains(statement))
        .extracting(Claim::verdict)
        .containsExactly(verdict);
  }

  @Test
  void withoutRowsNothingIsTested() {
    assertThat(
            Experiments.all().stream()
                .flatMap(each -> each.claims(new Table(each.columns(), List.of())).stream()))
        .isNotEmpty()
        .allMatch(claim -> claim.verdict() == Claim.Verdict.NOT_TESTED);
  }

  @Test
  void thePaperSuiteHasThePapersSizesAndOthersTheirShare() {
    assertThat(Scale.of("paper").likeLarge(400_000_000, 1000)).isEqualTo(400_000_000);
    assertThat(Scale.of("standard").likeLarge(400_000_000, 1000)).isEqualTo(50);
    assertThat(Scale.of("quick").likeMedium(50_000_000, 1000)).isEqualTo(250);
  }
}
