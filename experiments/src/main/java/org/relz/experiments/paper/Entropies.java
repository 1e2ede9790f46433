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
import org.relz.experiments.external.Program;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.Parser;
import org.relz.parsers.io.Bytes;

/** Table 2: the empirical entropies, and the bits of ReLZ and LZ under Elias codes. */
public final class Entropies implements Experiment {
  @Override
  public String name() {
    return "entropy";
  }

  @Override
  public String title() {
    return "Table 2: entropy and encoded size";
  }

  @Override
  public String about() {
    return "The paper says that it codes phrases with Elias gamma, yet its numbers come to 35 to 40 bits a phrase on"
        + " the medium collections, which is less than gamma needs for such distances. Both gamma and delta are given here."
        + " kkp3 is the paper's exact parser. Other exact parsers make as many phrases, but choose other sources, which changes the bits."
        + " Rightmost sources need an index of the whole text, so their cells are empty for the longer datasets.";
  }

  @Override
  public List<String> columns() {
    return EncodedSizes.COLUMNS;
  }

  @Override
  public String scope() {
    return "the parsers, on any dataset";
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
      List<Parser> parsers =
          run.parsers().stream()
              .filter(
                  parser -> takesPart(parser, standsForLz, data) || run.isAskedFor(parser.name()))
              .sorted(Comparator.comparing(parser -> !parser.usesReference()))
              .toList();
      for (Parser parser : parsers) {
        Task task = Task.of(kind, data, parser.name());
        run.sweep(data, parser.name())
            .references(parser.usesReference(), usual)
            .budgets(parser.algorithmInfo())
            .forEach(setting -> EncodedSizes.add(run, data, setting.applyTo(task)));
      }
      for (Program program : run.programs(Program.Kind.PARSER)) {
        Task task = Task.of(kind, data, program.name());
        run.sweep(data, program.name())
            .references(program.usesReference(), usual)
            .forEach(setting -> EncodedSizes.add(run, data, program, setting.applyTo(task)));
      }
    }
  }

  /**
   * The table has ReLZ, the exact parser that stands for LZ on this text, the exact ones that index
   * the whole text as the paper's KKP3 does if an array can hold it, and the approximations without
   * a reference.
   */
  private static boolean takesPart(Parser parser, String standsForLz, DatasetFile data) {
    AlgorithmInfo info = parser.algorithmInfo();
    return Subjects.isRelz(parser.name())
        || parser.name().equals(standsForLz)
        || (info.exact()
            && info.space() == AlgorithmInfo.Space.TEXT
            && data.size() <= Bytes.MAX_ARRAY)
        || Subjects.approximatesWithoutReference(parser);
  }

  @Override
  public List<Sheet> sheets(Table results) {
    List<List<String>> entropies = new ArrayList<>();
    List<List<String>> bits = new ArrayList<>();
    for (Table rows : results.groupBy("dataset").values()) {
      Row first = rows.first();
      Published.Line paper = Published.of(first);
      entropies.add(
          line(
              first.text("dataset"),
              EncodedSizes.ENTROPIES.stream().map(h -> Cells.fixed(first.number(h), 2))));
      if (!paper.collection().isEmpty()) {
        entropies.add(line("the paper's " + paper.collection(), paper.entropies().stream()));
      }
      for (Table own : rows.groupBy("algorithm").values()) {
        for (Row row : own.rows()) {
          int ellsBefore = row.number("ell") > own.where(Entropies::hasUsualEll).min("ell") ? 1 : 0;
          bits.add(bits(row, publishedBits(paper, row, ellsBefore)));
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
            Table.of(
                List.of(
                    "Dataset",
                    "Parser",
                    "ℓ",
                    "gamma",
                    "delta",
                    "gamma, rightmost",
                    "delta, rightmost",
                    "Paper's",
                    "Status"),
                bits.stream())));
  }

  private static boolean hasUsualEll(Row row) {
    return row.textIfPresent("ell_option").isEmpty();
  }

  /** Returns the paper's number for ReLZ's smaller or larger ℓ, or for a row of exact LZ. */
  private static String publishedBits(Published.Line paper, Row row, int ellsBefore) {
    if (!hasUsualEll(row)) {
      return "";
    }
    if (Subjects.isRelz(row.text("algorithm"))) {
      return paper.bits().get(ellsBefore);
    }
    boolean approximate = row.number("phrases") > row.numberIfPresent("z");
    return approximate ? "" : paper.bits().get(2);
  }

  private static List<String> line(String head, Stream<String> cells) {
    return Stream.concat(Stream.of(head), cells).toList();
  }

  private static List<String> bits(Row row, String paper) {
    List<String> line =
        new ArrayList<>(
            List.of(
                row.text("dataset"),
                Curves.label(row, "algorithm"),
                Cells.size(row.number("ell"))));
    for (Sources sources : List.of(Sources.OWN, Sources.RIGHTMOST)) {
      for (EliasCode code : EliasCode.values()) {
        line.add(Cells.significant(EncodedSizes.perSymbol(row, code, sources)));
      }
    }
    line.add(paper);
    line.add(Cells.status(row));
    return line;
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
                results.where("algorithm", Subjects.RELZ).groupBy(Ratios::caseWithEll),
                rows ->
                    EncodedSizes.perSymbol(rows.first(), EliasCode.GAMMA, Sources.OWN)
                        / rows.min("h6")));
  }
}
