package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.relz.codec.EliasCode;
import org.relz.codec.Sources;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.measure.Task;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;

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
    return "The paper says that it codes phrases with Elias gamma, yet its figures come to 35 to 40 bits a phrase on"
        + " the medium collections, which is less than gamma needs for such distances. Both gamma and delta are given here."
        + " Rightmost sources need the whole text indexed, so they are for the medium datasets only.";
  }

  @Override
  public List<String> columns() {
    return EncodedSizes.COLUMNS;
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      Task.Kind kind = data.dataset().large() ? Task.Kind.PARSE : Task.Kind.SOURCES;
      for (long ell : EncodedSizes.REFERENCE_SIZES) {
        EncodedSizes.add(
            run,
            data,
            Task.of(kind, data, "relz").withEll(run.scale().likeMedium(ell, data.size())));
      }
      EncodedSizes.add(
          run, data, Task.of(kind, data, run.lab().exactParser(Task.parse(data, "lz"))));
      // The paper's baseline has the same phrase lengths but other sources, and so other bits.
      EncodedSizes.add(run, data, Task.of(kind, data, "kkp3"));
    }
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
      for (int i = 0; i < rows.rows().size(); i++) {
        // The paper has one figure for exact LZ, its last, which stands beside each exact parser.
        int column = Math.min(i, paper.bits().size() - 1);
        bits.add(bits(rows.rows().get(i), column < 0 ? "" : paper.bits().get(column)));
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
                    "Paper's"),
                bits.stream())));
  }

  private static List<String> line(String head, Stream<String> cells) {
    return Stream.concat(Stream.of(head), cells).toList();
  }

  private static List<String> bits(Row row, String paper) {
    List<String> line =
        new ArrayList<>(
            List.of(row.text("dataset"), row.text("algorithm"), Cells.size(row.number("ell"))));
    for (Sources sources : List.of(Sources.OWN, Sources.RIGHTMOST)) {
      for (EliasCode code : EliasCode.values()) {
        line.add(Cells.significant(EncodedSizes.perSymbol(row, code, sources)));
      }
    }
    line.add(paper);
    return line;
  }

  @Override
  public List<Claim> claims(Table results) {
    return List.of(
        Claim.of(
            "On highly repetitive data ReLZ takes fewer bits than the entropy",
            "bits under gamma / nH6",
            1,
            results
                .where("collection", Published.REPETITIVE)
                .where("algorithm", "relz")
                .groupBy(row -> row.text("dataset") + ", ℓ = " + Cells.size(row.number("ell"))),
            rows ->
                EncodedSizes.perSymbol(rows.first(), EliasCode.GAMMA, Sources.OWN)
                    / rows.min("h6")));
  }
}
