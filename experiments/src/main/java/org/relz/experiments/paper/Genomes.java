package org.relz.experiments.paper;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.datasets.generators.Recipe;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Table;

/** The paper's closing comparison: ReLZ and the compressors made for genomes, on FASTA. */
public final class Genomes extends RoundTrips {
  private static final double MUTATION_RATE = 0.0001;

  private static final Claim.Premise GDC2_TOOK_PART =
      new Claim.Premise(
          "genomes in FASTA, with GDC2 given as an external program",
          "GDC2 was not given",
          rows -> !gdc2(rows).rows().isEmpty());

  public Genomes() {
    super(
        "genomes",
        "Genomes: GDC2 and FRESCO",
        "the compressors, on FASTA",
        "The paper has 2,001 versions of chromosome 21. Here the collections are the suite's FASTA files. A suite without"
            + " one gets a random genome and copies that each differ from the one before in 0.01% of their bases. The compressors"
            + " are those that can keep to a memory budget. GDC2 and FRESCO take part if they are given as external programs;"
            + " their times are those of whole processes.",
        "Genomes in FASTA: compression ratio against time; lower left is better",
        "The paper's numbers, on its 90 GB: GDC2 0.00020 in 15 minutes each way; ReLZ 0.00047 in 49 and 50 minutes; FRESCO stopped after 8 hours. The table has ours.");
  }

  @Override
  public boolean wants(Dataset dataset) {
    return dataset.isFasta();
  }

  @Override
  public void run(Run run) throws IOException {
    List<DatasetFile> collections = new ArrayList<>();
    // A dataset that the user names is here whatever its format, so look at its first byte.
    for (DatasetFile data : run.datasets()) {
      try (InputStream in = data.text().open()) {
        if (in.read() == '>') {
          collections.add(data);
        }
      }
    }
    if (collections.isEmpty()) {
      long length = run.scale().choose(250_000L, 1_000_000L, 45_000_000L);
      long copies = run.scale().choose(32L, 200L, 2001L);
      collections.add(
          run.generate(
              "synthetic-fasta",
              copies + " synthetic genomes in FASTA",
              Recipe.fasta(length, copies, MUTATION_RATE)));
    }
    for (DatasetFile data : collections) {
      for (Subject compressor : run.compressors(Subject::keepsToBudget)) {
        roundTrips(run, data, compressor).measure();
      }
    }
  }

  @Override
  public List<Claim> claims(Table results) {
    return List.of(
        Claim.that(
                "GDC2 compresses genomes better than ReLZ",
                "7.5",
                Premises.REAL_DATA,
                GDC2_TOOK_PART)
            .check(
                "GDC2's output was %s times the size of the paper's method",
                1,
                results.groupBy("dataset"),
                rows ->
                    gdc2(rows).min("bytes")
                        / rows.where("compressor", PAPERS_METHOD).min("bytes")));
  }

  private static Table gdc2(Table rows) {
    return rows.where(row -> row.text("compressor").equalsIgnoreCase("gdc2"));
  }
}
