package org.relz.codec.measures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.run.Job;

class RunLengthBwtTest {
  private static final ParseOptions ONE_THREAD = ParseOptions.defaults().withThreads(1);

  @Test
  void periodsNearPeriodsAndRunsMeetTheDefinitions() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 1200; trial++) {
      int n = 1 + random.nextInt(trial % 10 == 0 ? 10 : 200);
      byte[] text =
          PeriodicTexts.stretches(
              random, n, 1 + trial % 4, 1 + random.nextInt(trial % 7 * 8 + 1), 1 + trial % 300);
      PeriodicTexts.withErrors(random, text, trial % 3);
      Repetitiveness found =
          measure(text, 2 + random.nextInt(40), 1 + random.nextInt(8), 1 + random.nextInt(100));
      assertEquals(Definitions.runs(text), found.runs().withMarker());
      assertEquals(Definitions.runsWithoutMarker(text), found.runs().withoutMarker());
      assertEquals(Definitions.delta(text), found.delta());
    }
  }

  @Test
  void aTreeOfSeveralLevelsGivesTheMeasuresOfTheSuffixArray() throws IOException {
    Random random = new Random(2);
    for (int sigma : new int[] {2, 5, 256}) {
      byte[] text = PeriodicTexts.stretches(random, 150_000, sigma, 40_000, 3000);
      Repetitiveness expected =
          new Job(ONE_THREAD).run(job -> Repetitiveness.bySuffixArray(text, job));
      Repetitiveness found = measure(text, 4, 3, 40_000);
      assertEquals(expected.runs().withMarker(), found.runs().withMarker());
      assertEquals(expected.runs().withoutMarker(), found.runs().withoutMarker());
      assertEquals(expected.delta(), found.delta());
    }
  }

  private static Repetitiveness measure(
      byte[] text, int longestPiece, int lcpBound, int piecesAtOnce) throws IOException {
    return new Job(ONE_THREAD)
        .run(
            job -> {
              int[] alphabet =
                  new ScannedText(new ByteArrayInputStream(text), job.listener())
                      .toEnd()
                      .alphabet();
              RunLengthBwt bwt =
                  new RunLengthBwt(job.map(Text.of(text)), alphabet, longestPiece, job);
              assertTrue(bwt.build(Long.MAX_VALUE));
              return bwt.count(lcpBound, piecesAtOnce);
            });
  }
}
