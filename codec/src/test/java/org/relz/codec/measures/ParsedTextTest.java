package org.relz.codec.measures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.run.Job;

class ParsedTextTest {
  // 0xff is also the extra byte before the text, so the first word can be a suffix of another.
  private static final byte[] ALPHABET = {-1, 0, 'a', -128, 'b'};

  @Test
  void shortTextsMeetTheDefinitions() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 1500; trial++) {
      byte[] text = copiesOfPieces(random, 1 + random.nextInt(trial % 10 == 0 ? 20 : 250), 40);
      Repetitiveness found =
          measure(text, 1 + trial % 4, 1 + random.nextInt(100), Long.MAX_VALUE).orElseThrow();
      assertEquals(Definitions.runs(text), found.runs().withMarker());
      assertEquals(Definitions.runsWithoutMarker(text), found.runs().withoutMarker());
      assertEquals(Definitions.delta(text), found.delta());
    }
  }

  @Test
  void aTextOfSeveralBlocksHasTheMeasuresThatItsSuffixArrayGives() throws IOException {
    byte[] text = copiesOfPieces(new Random(2), 700_000, 300);
    Repetitiveness expected =
        new Job(ParseOptions.defaults()).run(job -> Repetitiveness.bySuffixArray(text, job));
    Repetitiveness found = measure(text, 5, 1 << 16, Long.MAX_VALUE).orElseThrow();
    assertEquals(expected.runs().withMarker(), found.runs().withMarker());
    assertEquals(expected.runs().withoutMarker(), found.runs().withoutMarker());
    assertEquals(expected.delta(), found.delta());
  }

  @Test
  void aTextWithoutRepeatsDoesNotFitInThriceItsLength() throws IOException {
    byte[] noise = new byte[100_000];
    new Random(3).nextBytes(noise);
    assertTrue(measure(noise, 7, 1 << 16, 3L * noise.length).isEmpty());
  }

  private static Optional<Repetitiveness> measure(
      byte[] text, int triggerBits, int firstBound, long memory) throws IOException {
    return new Job(ParseOptions.defaults().withThreads(text.length < 1000 ? 1 : 3))
        .run(
            job -> {
              ScannedText scanned = new ScannedText(new ByteArrayInputStream(text), job.listener());
              return new ParsedText(scanned, memory, job).measure(triggerBits, firstBound);
            });
  }

  /** Returns new symbols between copies, which may overlap themselves and often start at 0. */
  private static byte[] copiesOfPieces(Random random, int n, int longestPiece) {
    int sigma = 1 + random.nextInt(ALPHABET.length);
    int newAtFirst = n < 1000 ? random.nextInt(30) : 1000;
    byte[] text = new byte[n];
    for (int at = 0; at < n; ) {
      text[at++] = ALPHABET[n < 1000 ? random.nextInt(sigma) : random.nextInt(ALPHABET.length)];
      int source = random.nextInt(3) == 0 ? 0 : random.nextInt(at);
      int end = at < newAtFirst ? at : Math.min(n, at + random.nextInt(longestPiece));
      while (at < end) {
        text[at++] = text[source++];
      }
    }
    return text;
  }
}
