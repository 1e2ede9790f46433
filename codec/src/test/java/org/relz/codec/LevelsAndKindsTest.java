package org.relz.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relz.parsers.ParseOptions;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** The sizes of containers, by level and by kind of sequence. Every text must also come back. */
class LevelsAndKindsTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withThreads(1);

  private static int size(CharSequence text, int level) throws IOException {
    byte[] bytes = FastaTexts.bytes(text.toString());
    byte[] container =
        ContainerTest.compress(Container.hybrid(), bytes, Container.withLevel(OPTIONS, level));
    assertThat(Arrays.mismatch(ContainerTest.decompress(container), bytes)).isEqualTo(-1);
    return container.length;
  }

  private static int xz(CharSequence text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (XZOutputStream out = new XZOutputStream(packed, new LZMA2Options())) {
      out.write(FastaTexts.bytes(text.toString()));
    }
    return packed.size();
  }

  /** Returns rows that each differ from the one before in some of the columns that are no gaps. */
  private static String related(String first, int rows, int changes, String ending) {
    Random random = new Random(1);
    char[] row = first.toCharArray();
    int[] columns = IntStream.range(0, row.length).filter(at -> row[at] != '-').toArray();
    StringBuilder text = new StringBuilder();
    for (int number = 0; number < rows; number++) {
      for (int change = 0; change < changes; change++) {
        row[columns[random.nextInt(columns.length)]] = "ACGT".charAt(random.nextInt(4));
      }
      text.append(FastaTexts.record("s" + number, new String(row), 60, ending));
    }
    return text.toString();
  }

  @Test
  void everyLevelFindsAnEditedVersionAndTheLastBeatsTheFirst() throws IOException {
    Random random = new Random(2);
    StringBuilder version = new StringBuilder();
    while (version.length() < 60_000) {
      version.append(FastaTexts.bases(6, "etaoinshr", new Random(random.nextInt(900)))).append(' ');
    }
    String twice = version + version.toString().replace("eta ", "; ");
    for (int level = 1; level <= 9; level++) {
      assertThat(size(twice, level)).isLessThan(size(version, level) * 11 / 10);
    }
    assertThat(size(twice, 9)).isLessThan(size(twice, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Container.withLevel(OPTIONS, 10));
  }

  @Test
  void anAlignmentIsSmallerThanUnderXz() throws IOException {
    String first = FastaTexts.bases(10_000, "ACGT" + "-".repeat(23), new Random(3));
    String alignment = related(first, 60, 45, "\n");
    assertThat(size(alignment, 6)).isLessThan(xz(alignment));
  }

  @Test
  void shortRecordsThatRepeatAreSmallerThanUnderXz() throws IOException {
    Random random = new Random(4);
    StringBuilder reads = new StringBuilder();
    for (int number = 0; number < 20_000; number++) {
      String read = FastaTexts.bases(22, "ACGT", new Random(random.nextInt(2000) * 7919L));
      reads.append(FastaTexts.record("r" + number, read, 60, "\n"));
    }
    assertThat(size(reads, 6)).isLessThan(xz(reads));
  }

  @Test
  void blanksAtTheEndsOfLinesAndUForTCostAlmostNothing() throws IOException {
    String first = FastaTexts.bases(20_000, "ACGT", new Random(5));
    String dna = related(first, 20, 10, "\n");
    int limit = size(dna, 6) * 101 / 100;
    assertThat(size(related(first, 20, 10, " \n"), 6)).isLessThan(limit);
    assertThat(size(dna.replace('T', 'U'), 6)).isLessThan(limit);
  }
}
