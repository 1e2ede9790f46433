package org.relz.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relz.datasets.Fixture.bytes;
import static org.relz.datasets.Fixture.gzip;
import static org.relz.datasets.Fixture.tar;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FastaTest {
  private static final String FASTA = ">one\nACGT\n";
  private static final String INDEX = "one\t4\t5\t4\t5\n";
  private static final String FASTQ = "@read\nACGT\n+\nIIII\n";

  private Fixture data;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    data = new Fixture(folder);
  }

  private String sequence(String content) throws IOException {
    return data.unpacked("reads", bytes(content), "fasta: true");
  }

  @Test
  void fastqIsRefusedWhereverItStarts() {
    assertThatThrownBy(() -> sequence(FASTQ))
        .hasMessageContainingAll("reads is not FASTA", "FASTQ", "convert it");
    assertThatThrownBy(() -> sequence((FASTA + FASTQ).replace("\n", "\r\n")))
        .hasMessageContainingAll("line 3", "FASTQ");
  }

  @Test
  void anIndexBesideTheSequencesIsRefused() throws IOException {
    data.write("genomes/a.fa", bytes(FASTA));
    data.write("genomes/a.fa.fai", bytes(INDEX));
    assertThatThrownBy(() -> data.text("path: genomes, fasta: true"))
        .hasMessageContainingAll("a.fa.fai is not FASTA", "give only the FASTA files");
    byte[] archive = tar("a.fa=\n" + FASTA, "a.fa.fai=" + INDEX);
    assertThatThrownBy(() -> data.unpacked("t", archive, "fasta: true"))
        .hasMessageContainingAll("a.fa.fai in ", "include");
    assertThat(data.unpacked("t", archive, "fasta: true, include: .fa")).isEqualTo("ACGT");
  }

  @Test
  void linesWithoutAHeaderAreAcceptedOnlyAsTheOneFile() throws IOException {
    assertThat(sequence("AC\nGT\n")).isEqualTo("ACGT");
    assertThatThrownBy(() -> data.unpacked("t", tar("README=Notes", "a=\n" + FASTA), "fasta: true"))
        .hasMessageContainingAll("README in ", "does not start with a '>' line");
  }

  @Test
  void compressedFastaNeedsUnpackUnlessItsNameSaysSo() throws IOException {
    data.write("a.fa.gz", gzip(bytes(FASTA)));
    assertThat(data.text("path: a.fa.gz, fasta: true")).isEqualTo(sequence(FASTA));
    data.write("a.fa", gzip(bytes(FASTA)));
    assertThatThrownBy(() -> data.text("path: a.fa, fasta: true"))
        .hasMessageContainingAll("a.fa is not FASTA but gzip", "--unpack");
  }

  @Test
  void whatAnEditorAddsIsNotSequence() throws IOException {
    assertThat(sequence("\u00ef\u00bb\u00bf>one 1\r\n;note 2\r\nAC \r\n\r\ngt-N*\t\r\n"))
        .isEqualTo("ACgt-N*");
    assertThat(sequence(">one\n# note\nAC\n\u00ef\u00bb\u00bf>two\nGT\n")).isEqualTo("ACGT");
    assertThatThrownBy(() -> sequence(">one\n40 40\n")).hasMessageContaining("line 2 holds '4'");
  }
}
