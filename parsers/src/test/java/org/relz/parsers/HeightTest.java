package org.relz.parsers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeightTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withThreads(1);

  /** A parse with its text and heights, which are built by the definition, byte by byte. */
  private static final class Parse implements PhraseSink, Parser {
    final List<long[]> phrases = new ArrayList<>();
    final int first;
    byte[] text;
    int[] heights;
    int size;

    Parse(byte[] reference) {
      text = reference.clone();
      heights = new int[reference.length];
      first = reference.length;
      size = first;
    }

    @Override
    public void accept(long source, long length) {
      phrases.add(new long[] {source, length});
      int start = size;
      size += (int) Math.max(1, length);
      if (size > text.length) {
        text = Arrays.copyOf(text, 2 * size);
        heights = Arrays.copyOf(heights, 2 * size);
      }
      text[start] = (byte) source;
      for (int offset = 0; offset < length; offset++) {
        int from = (int) (source + offset % (start - source));
        text[start + offset] = text[from];
        heights[start + offset] = heights[from] + 1;
      }
    }

    byte[] text() {
      return Arrays.copyOfRange(text, first, size);
    }

    int height() {
      return Arrays.stream(heights, 0, size).max().orElse(0);
    }

    @Override
    public String name() {
      return "given";
    }

    @Override
    public ParseResult parse(Text ignored, ParseOptions options, PhraseSink sink)
        throws IOException {
      for (long[] phrase : phrases) {
        sink.accept(phrase[0], phrase[1]);
      }
      return ParseResult.of(size, phrases.size());
    }

    byte[] file() throws IOException {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      PhraseWriter writer = new PhraseWriter(out, PhraseFormat.VBYTE);
      parse(Text.of(text), OPTIONS, writer);
      writer.finish();
      return out.toByteArray();
    }
  }

  /** Sources are mostly near, so that copies overlap themselves and chains grow long. */
  private static Parse randomParse(Random random, int phrases, int longest) {
    Parse parse = new Parse(new byte[0]);
    int reach = 1 << random.nextInt(13);
    for (int i = 0; i < phrases; i++) {
      if (parse.size == 0 || random.nextInt(5) == 0) {
        parse.accept(random.nextInt(256), 0);
      } else {
        parse.accept(
            parse.size - 1L - random.nextInt(Math.min(parse.size, reach)),
            1L + random.nextInt(1 + random.nextInt(longest)));
      }
    }
    return parse;
  }

  /** Each version copies the one before it but for a byte. */
  private static Parse versions(int count, int length) {
    Random random = new Random(count);
    Parse parse = new Parse(new byte[0]);
    random.ints(length, 0, 256).forEach(symbol -> parse.accept(symbol, 0));
    for (int version = 1; version < count; version++) {
      int changed = 1 + random.nextInt(length - 2);
      parse.accept(parse.size - (long) length, changed);
      parse.accept(random.nextInt(256), 0);
      parse.accept(parse.size - (long) length, length - changed - 1L);
    }
    return parse;
  }

  private static void checkStatistics(Parse parse, ParseOptions options) throws IOException {
    PhraseReader reader =
        new PhraseReader(new ByteArrayInputStream(parse.file()), PhraseFormat.VBYTE);
    ParseStatistics found = Phrases.statistics(reader, ParseReference.NONE, options);
    assertThat(found.length()).isEqualTo(parse.size);
    assertThat(found.phrases()).isEqualTo(parse.phrases.size());
    assertThat(found.literals()).isEqualTo(parse.phrases.stream().filter(p -> p[1] == 0).count());
    assertThat(found.maxHeight()).isEqualTo(parse.height());
    assertThat(found.meanHeight())
        .isEqualTo(Arrays.stream(parse.heights, 0, parse.size).average().orElse(0));
  }

  @Test
  void statisticsAreThoseOfTheDefinition() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      checkStatistics(randomParse(random, 5 * trial, 60), OPTIONS);
    }
    // These need two bytes for a height and a temporary file, and then four bytes.
    checkStatistics(versions(600, 3000), OPTIONS.withMemory(1));
    Parse chain = new Parse(new byte[0]);
    chain.accept(7, 0);
    IntStream.range(0, 70_000).forEach(at -> chain.accept(at, 1));
    checkStatistics(chain, OPTIONS);
  }

  @Test
  void histogramsCountCopiesByPowersOfTwo() throws IOException {
    byte[] file = {'a', 0, 0, 7, 'b', 0, 5, 4, 0, 1};
    PhraseReader reader = new PhraseReader(new ByteArrayInputStream(file), PhraseFormat.VBYTE);
    ParseStatistics found = Phrases.statistics(reader, ParseReference.NONE, OPTIONS);
    assertThat(found.lengths()).containsExactly(1L, 0L, 2L);
    assertThat(found.distances()).containsExactly(1L, 0L, 1L, 1L);
  }

  private static Parse bounded(Parse parse, int bound, ParseOptions options) throws IOException {
    Parse low = new Parse(new byte[0]);
    ParseResult result =
        Parsers.withHeightBound(parse)
            .parse(Text.of(parse.text()), options.withMaxHeight(bound), low);
    assertThat(Arrays.mismatch(low.text(), parse.text())).isEqualTo(-1);
    assertThat(low.height()).isLessThanOrEqualTo(bound);
    assertThat(result.phrases()).isEqualTo(low.phrases.size());
    return low;
  }

  @Test
  void anyParseMeetsAnyBoundAndOneThatItMeetsAlreadyAddsNoPhrase() throws IOException {
    Random random = new Random(2);
    for (int trial = 0; trial < 400; trial++) {
      Parse parse = randomParse(random, trial, trial % 2 == 0 ? 12 : 200);
      bounded(parse, 2 + random.nextInt(1 << random.nextInt(6)), OPTIONS);
      if (parse.height() <= 255) {
        assertThat(bounded(parse, Math.max(2, parse.height()), OPTIONS).phrases)
            .hasSameSizeAs(parse.phrases);
      }
    }
    for (int bound : new int[] {16, 128, 129, 255}) {
      bounded(versions(700, 3000), bound, OPTIONS.withMemory(1));
    }
  }

  @Test
  void aReferenceFileHasTheHeightZero() throws IOException {
    Random random = new Random(3);
    for (int trial = 0; trial < 150; trial++) {
      byte[] joined = randomParse(random, 60, 80).text();
      byte[] reference = Arrays.copyOf(joined, 1 + random.nextInt(joined.length / 4));
      byte[] text = Arrays.copyOfRange(joined, reference.length, joined.length);
      int bound = 2 + trial % 3;
      Parse low = new Parse(reference);
      RelativeLz.parse(
          Parsers.lz(), Text.of(reference), Text.of(text), OPTIONS.withMaxHeight(bound), low);
      assertThat(low.text()).isEqualTo(text);
      assertThat(low.height()).isLessThanOrEqualTo(bound);
    }
  }

  private static boolean checkRanges(PhraseText opened, byte[] text, Random random)
      throws IOException {
    for (int trial = 0; trial < 12; trial++) {
      int from = random.nextInt(text.length + 1);
      int count = random.nextInt(1 + ((text.length - from) >> random.nextInt(12)));
      byte[] read = new byte[count + 1];
      opened.read(from, read, 1, count);
      assertThat(Arrays.mismatch(read, 1, count + 1, text, from, from + count)).isEqualTo(-1);
      ByteArrayOutputStream copied = new ByteArrayOutputStream();
      opened.copy(from, count, copied);
      assertThat(Arrays.mismatch(copied.toByteArray(), 0, count, read, 1, count + 1)).isEqualTo(-1);
    }
    return true;
  }

  @Test
  void anyRangeIsReadFromSeveralThreadsAtOnce(@TempDir Path folder) throws Exception {
    Random random = new Random(4);
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try {
      for (int trial = 0; trial < 60; trial++) {
        // The long ranges of the versions take too many steps, and are decoded.
        Parse parse = trial == 1 ? versions(600, 3000) : randomParse(random, 8 * trial, 300);
        byte[] text = parse.text();
        try (PhraseText opened =
                Phrases.open(Files.write(folder.resolve("p"), parse.file()), PhraseFormat.VBYTE);
            InputStream whole = opened.open()) {
          assertThat(Arrays.mismatch(whole.readAllBytes(), text)).isEqualTo(-1);
          List<Callable<Boolean>> readers = new ArrayList<>();
          random
              .ints(3)
              .forEach(seed -> readers.add(() -> checkRanges(opened, text, new Random(seed))));
          for (Future<Boolean> reader : threads.invokeAll(readers)) {
            reader.get();
          }
          assertThatThrownBy(() -> opened.read(text.length, new byte[1], 0, 1))
              .isInstanceOf(IndexOutOfBoundsException.class);
        }
      }
    } finally {
      threads.shutdown();
    }
  }
}
