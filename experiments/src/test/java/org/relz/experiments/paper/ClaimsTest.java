package org.relz.experiments.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Status;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Scale;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Names;

class ClaimsTest {
  /**
   * Each line gives an experiment, words of one of its claims, the verdict, words of the evidence,
   * and the CSV rows with semicolons between them. The data is real unless the rows say otherwise.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "reference-sizes | below 2 | HELD | held in the only case | algorithm,tenths,ratio; relz,1,1.99; rlz-pref,1,7",
        "reference-sizes | below 2 | NOT_HELD | failed in 1 of the 2 cases | algorithm,tenths,ratio; relz,1,2; relz,2,1",
        "reference-sizes | below 2 | NOT_TESTED | missing | algorithm,tenths,ratio; relz,1,",
        "reference-sizes | below 2 | NOT_TESTED | generated | algorithm,ratio,origin; relz,1.2,generated",
        "reference-sizes | below 2 | NOT_TESTED | whole text | algorithm,n,ell,ratio; relz,9,9,1",
        "reference-sizes | below 2 | HELD | would have failed on b with ℓ = n, where ReLZ made 2.190 z phrases. | dataset,algorithm,ratio,origin; a,relz,1.3,mutated-real; b,relz,2.19,generated",
        "reference-construction | below 2 | HELD | held in the only case | algorithm,reference,ell,ratio; relz,prefix,8000000,1.9; relz,prune,8000000,3",
        "reference-construction | below 2 | NOT_HELD | failed in the only case | algorithm,reference,ell,ratio; relz,prefix,8000000,2.1",
        "reference-construction | below 2 | NOT_TESTED | below 8 MB | algorithm,reference,ell,ratio; relz,prefix,7999999,2.1",
        "reference-construction | PREFIX | HELD | held in the only case | algorithm,reference,ell,phrases; relz,prefix,8000000,5; relz,prune,8000000,6; relz,random,8000000,7; rlz-pref,prune,8000000,1",
        "reference-construction | PREFIX | NOT_HELD | 1.250 | algorithm,reference,ell,phrases; relz,prefix,8000000,5; relz,prune,8000000,6; relz,random,8000000,4",
        "reference-construction | PREFIX | NOT_TESTED | missing | algorithm,reference,ell,phrases; relz,prefix,8000000,5; relz,prune,8000000,6",
        "reference-construction | PREFIX | NOT_TESTED | below 8 MB | algorithm,reference,ell,phrases; relz,prefix,9,5; relz,prune,9,6; relz,random,9,4",
        "parsers | below 2 | HELD | held in the only case | algorithm,n,ell,ratio; relz,9,3,1.5; rlz-pref,9,3,4",
        "parsers | below 2 | NOT_HELD | failed in the only case | algorithm,n,ell,ratio; relz,9,3,2.5",
        "parsers | below 2 | NOT_TESTED | whole text | algorithm,n,ell,ratio; relz,9,9,1",
        "parsers | faster | HELD | 0.400 | algorithm,seconds,cores; relz,2,2; rlz-pref,1,2; em-lz,5,2; lz-end,6,2; orlbwt,7,2",
        "parsers | faster | NOT_HELD | 2.000 | algorithm,seconds,cores; relz,2,2; lz-end,1,2; em-lz,3,2",
        "parsers | faster | NOT_TESTED | threads | algorithm,seconds,cores; relz,2,2; em-lz,3,2; lz-end,6,2; orlbwt,7,2",
        "parsers | faster | HELD | 0.222 | algorithm,seconds,status,limit_seconds,cores; relz,2,ok,9,2; em-lz,,timeout,9,2; lz-end,,timeout,9,2; orlbwt,,timeout,9,2",
        "parsers | faster | NOT_TESTED | missing | algorithm,seconds,status,limit_seconds,cores; relz,2,ok,9,2; em-lz,,skipped,9,2; lz-end,,skipped,9,2; orlbwt,,skipped,9,2",
        "parsers | faster | NOT_TESTED | 2 cases were left out | algorithm,seconds,machine,cores; relz,1,fast,2; em-lz,5,slow,2; lz-end,6,slow,2; orlbwt,7,slow,2",
        "parsers | faster | NOT_HELD | 3.000 | algorithm,seconds,status,limit_seconds,cores; relz,,timeout,9,2; em-lz,3,ok,9,2",
        "parsers | faster | NOT_TESTED | missing | algorithm,seconds,status,limit_seconds,cores; relz,,timeout,9,2; em-lz,,timeout,9,2; lz-end,,timeout,9,2; orlbwt,,timeout,9,2",
        "parsers | faster | NOT_TESTED | missing | algorithm,seconds,status,limit_seconds,cores; relz,2,ok,9,2; em-lz,,failed,9,2; lz-end,8,ok,9,2; orlbwt,8,ok,9,2",
        "parsers | faster | NOT_TESTED | whole text | algorithm,n,ell,seconds; relz,9,9,2; em-lz,9,,1",
        "parsers | unaffected | HELD | 1.250 | algorithm,n,seconds; relz,10,1; relz,40,5",
        "parsers | unaffected | NOT_HELD | a MiB took 4.000 times as long | algorithm,n,seconds; relz,10,1; relz,40,1",
        "parsers | unaffected | NOT_HELD | 1.750 | algorithm,n,seconds; relz,10,1; relz,40,7",
        "parsers | unaffected | NOT_HELD | 2.000 | algorithm,n,seconds,status,limit_seconds; relz,10,1,ok,8; relz,40,,timeout,8",
        "parsers | unaffected | NOT_TESTED | missing | algorithm,n,seconds,status,limit_seconds; relz,10,1,ok,3; relz,40,,timeout,3",
        "parsers | unaffected | NOT_TESTED | fewer than two | algorithm,n,ell,seconds; relz,10,10,1; relz,40,10,2",
        "compression | better | HELD | 0.833 | compressor,n,version_bytes,bytes; paper,40000000,20000000,5; xz,40000000,20000000,6; brotli,40000000,20000000,7; rlz-store,40000000,20000000,8; zstd,40000000,20000000,1",
        "compression | better | NOT_HELD | 1.250 | compressor,n,version_bytes,bytes; paper,40000000,20000000,5; xz,40000000,20000000,4; hybrid,40000000,20000000,1",
        "compression | better | NOT_TESTED | missing | compressor,n,version_bytes,bytes; paper,40000000,20000000,5; xz,40000000,20000000,; brotli,40000000,20000000,7; rlz-store,40000000,20000000,8",
        "compression | better | NOT_TESTED | would have failed | compressor,n,version_bytes,bytes; paper,300000000,16777216,5; xz,300000000,16777216,4",
        "compression | better | NOT_TESTED | not a series of versions | compressor,n,version_bytes,bytes; paper,39999999,20000000,5; xz,39999999,20000000,4",
        "compression | better | NOT_TESTED | not a series of versions | compressor,n,bytes; paper,300000000,5; xz,300000000,4",
        "full-size | below 2 | HELD | held in both | algorithm,n,ell,ratio; relz,9,3,1.5; relz,9,4,1.9; relz-adaptive,9,3,4",
        "full-size | below 2 | NOT_HELD | failed in 1 of the 2 | algorithm,n,ell,ratio; relz,9,3,2.5; relz,9,4,1.9",
        "genomes | GDC2 | HELD | 0.800 | compressor,bytes; paper,5; gdc2,4",
        "genomes | GDC2 | NOT_HELD | 1.200 | compressor,bytes; paper,5; gdc2,6",
        "genomes | GDC2 | NOT_TESTED | not given | compressor,bytes; paper,5",
        "genomes | GDC2 | NOT_TESTED | generated | compressor,bytes,origin; paper,5,generated; gdc2,4,generated",
        "lower-bound | grows | HELD | held in the only case | dataset,algorithm,bits,ell,ratio; a,relz,4,80,1.1; b,relz,6,448,1.5",
        "lower-bound | grows | NOT_HELD | failed in the only case | dataset,algorithm,bits,ell,ratio; a,relz,4,80,1.5; b,relz,6,448,1.5",
        "lower-bound | grows | NOT_TESTED | ℓ is not | dataset,algorithm,bits,ell,ratio; a,relz,4,80,1.1; b,relz,6,447,1.5",
        "entropy | fewer bits | HELD | 0.833 | algorithm,n,z,gamma_own,h6; relz,1000,5,500,0.6",
        "entropy | fewer bits | NOT_HELD | 1.167 | algorithm,n,z,gamma_own,h6; relz,1000,5,700,0.6",
        "entropy | fewer bits | NOT_TESTED | n/z is below | algorithm,n,z,gamma_own,h6; relz,1000,6,700,0.6",
        "rightmost | 2n | HELD | held in the only case | dataset,algorithm,n,ell,delta_own; example1-4,relz,10,80,21; other,relz,10,80,1",
        "rightmost | 2n | NOT_HELD | failed in the only case | dataset,algorithm,n,ell,delta_own; example1-4,relz,10,80,19",
        "rightmost | 2n | NOT_TESTED | ℓ is not | dataset,algorithm,n,ell,delta_own; example1-4,relz,10,81,21"
      })
  void aVerdictFollowsFromTheRowsThatMeetThePremise(
      String name, String statement, Claim.Verdict verdict, String evidence, String lines)
      throws IOException {
    Experiment experiment = Names.choose("experiment", name, Experiments.all(), Experiment::name);
    Row blank =
        Table.of(
                experiment.columns(),
                Stream.of(Collections.nCopies(experiment.columns().size(), "")))
            .first()
            .with("origin", "real");
    List<Row> rows =
        Csv.parse(lines.replace("; ", "\n"), "rows").rows().stream().map(blank::with).toList();
    assertThat(experiment.claims(new Table(experiment.columns(), rows)))
        .filteredOn(claim -> claim.statement().contains(statement))
        .singleElement()
        .satisfies(
            claim -> {
              assertThat(claim.verdict()).isEqualTo(verdict);
              assertThat(claim.evidence()).contains(evidence);
            });
  }

  @Test
  void aParserGoesOnBeyond400MbOnlyIfItsSpeedSoFarWouldDo() {
    Measurement minute = new Measurement(Row.empty().with("status", "ok").with("seconds", 60));
    long n = Scale.PREFIX_FOR_ALL;
    Duration limit = Duration.ofMinutes(5);
    assertThat(Scalability.whyNotGoOn(minute, n, 4 * n, limit)).isEmpty();
    assertThat(Scalability.whyNotGoOn(minute, n, 6 * n, limit)).isPresent();
    assertThat(Scalability.whyNotGoOn(minute, n / 8, n, limit)).isEmpty();
    assertThat(Scalability.whyNotGoOn(Measurement.of(Status.TIMEOUT, ""), 1, 8, limit)).isPresent();
  }

  @Test
  void everyClaimHasASectionAndAPremiseAndIsNotTestedWithoutRows() {
    assertThat(
            Experiments.all().stream()
                .flatMap(each -> each.claims(new Table(each.columns(), List.of())).stream()))
        .isNotEmpty()
        .allMatch(claim -> !claim.section().isEmpty() && !claim.premise().isEmpty())
        .allMatch(claim -> claim.verdict() == Claim.Verdict.NOT_TESTED);
  }
}
