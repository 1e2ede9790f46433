package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.relz.codec.EliasCode;
import org.relz.codec.Sources;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Task;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Stage;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Field;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.io.Bytes;

/** Table 2: the empirical entropies, and the bits of ReLZ and LZ under Elias codes. */
public final class Entropies extends Experiment {
  public Entropies() {
    super(
        "entropy",
        "Table 2: entropy and encoded size",
        "the parsers, on any dataset",
        "The paper says that it codes phrases with Elias gamma, yet its numbers come to 35 to 40 bits a phrase on"
            + " the medium collections, which is less than gamma needs for such distances. Both gamma and delta are given here."
            + " kkp3 is the paper's exact parser. Other exact parsers make as many phrases, but choose other sources, which changes the bits."
            + " Rightmost sources need an index of the whole text, so their cells are empty for the longer datasets.",
        EncodedSizes.COLUMNS);
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      Task.Kind kind =
          run.scale().findsRightmostSources(data) ? Task.Kind.SOURCES : Task.Kind.PARSE;
      List<Long> usual =
          EncodedSizes.REFERENCE_SIZES.stream()
              .map(ell -> run.scale().likeMedium(ell, data.size()))
              .toList();
      String standsForLz = run.exactParser(Task.parse(data, ""));
      List<Subject> parsers =
          run.parsers(each -> takesPart(each, standsForLz, data)).stream()
              .sorted(Comparator.comparing(parser -> !parser.usesReference()))
              .toList();
      for (Subject parser : parsers) {
        run.sweep(data, parser)
            .counting(kind)
            .references(usual)
            .budgets()
            .forEach(job -> EncodedSizes.add(run, job));
      }
    }
  }

  /**
   * The table has ReLZ, the exact parser that stands for LZ on this text, the exact ones that index
   * the whole text as the paper's KKP3 does if an array can hold it, and the approximations without
   * a reference.
   */
  private static boolean takesPart(Subject parser, String standsForLz, DatasetFile data) {
    AlgorithmInfo info = parser.info();
    return parser.is(Stage.SECOND)
        || parser.name().equals(standsForLz)
        || (info.exact()
            && info.space() == AlgorithmInfo.Space.TEXT
            && data.size() <= Bytes.MAX_ARRAY)
        || parser.approximatesWithoutReference();
  }

  @Override
  public List<Sheet> sheets(Table results) {
    List<List<String>> entropies = new ArrayList<>();
    List<Row> bits = new ArrayList<>();
    for (Table rows : results.groupBy("dataset").values()) {
      Row first = rows.first();
      entropies.add(
          line(
              first.text("dataset"),
              EncodedSizes.ENTROPIES.stream().map(h -> Cells.fixed(first.number(h), 2))));
      if (!Published.entropies(first).isEmpty()) {
        entropies.add(
            line(
                "the paper's " + Published.COLLECTION.cell(first),
                Published.entropies(first).stream()));
      }
      for (Table own : rows.groupBy("algorithm").values()) {
        for (Row row : own.rows()) {
          int ellsBefore = row.number("ell") > own.where(Entropies::hasUsualEll).min("ell") ? 1 : 0;
          bits.add(row.with("paper", publishedBits(row, ellsBefore)));
        }
      }
    }
    return List.of(
        new Sheet(
            name(),
            "Empirical entropy of order k, in bits per symbol.",
            Table.of(
                line(
                    "Dataset",
                    EncodedSizes.ENTROPIES.stream().map(h -> h.toUpperCase(Locale.ROOT))),
                entropies.stream())),
        new Sheet(
            name() + "-bits",
            "Bits per symbol under Elias codes, with the parser's own and with rightmost sources. The paper's are for its collection, with ℓ = 10 MB and 50 MB.",
            new Table(results.columns(), bits)
                .show(
                    Column.DATASET,
                    PARSER,
                    Column.ELL,
                    Column.Z,
                    Ratios.PHRASES,
                    EncodedSizes.field("gamma", EliasCode.GAMMA, Sources.OWN),
                    EncodedSizes.field("delta", EliasCode.DELTA, Sources.OWN),
                    EncodedSizes.field("gamma, rightmost", EliasCode.GAMMA, Sources.RIGHTMOST),
                    EncodedSizes.field("delta, rightmost", EliasCode.DELTA, Sources.RIGHTMOST),
                    Field.of("Paper's", row -> row.text("paper")),
                    Column.STATUS)));
  }

  private static boolean hasUsualEll(Row row) {
    return row.textIfPresent("ell_option").isEmpty();
  }

  /** Returns the paper's number for ReLZ's smaller or larger ℓ, or for a row of exact LZ. */
  private static String publishedBits(Row row, int ellsBefore) {
    List<String> paper = Published.bits(row);
    if (paper.isEmpty() || !hasUsualEll(row)) {
      return "";
    }
    if (Stage.SECOND.isNamed(row.text("algorithm"))) {
      return paper.get(ellsBefore);
    }
    boolean approximate =
        row.number("phrases") != row.numberIfPresent("z") && !row.textIfPresent("z").isEmpty();
    return approximate ? "" : paper.get(2);
  }

  private static List<String> line(String head, Stream<String> cells) {
    return Stream.concat(Stream.of(head), cells).toList();
  }

  @Override
  public List<Claim> claims(Table results) {
    return List.of(
        Claim.that(
                "On highly repetitive data ReLZ takes fewer bits than the entropy",
                "7.1",
                Premises.REAL_DATA,
                Premises.REPETITIVE)
            .check(
                "ReLZ took %s times nH_6 bits under Elias gamma",
                1,
                Stage.SECOND.rows(results).groupBy(Ratios::caseWithEll),
                rows ->
                    EncodedSizes.perSymbol(rows.first(), EliasCode.GAMMA, Sources.OWN)
                        / rows.min("h6")));
  }
}
