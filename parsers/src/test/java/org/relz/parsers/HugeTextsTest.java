package org.relz.parsers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Sizes at which 32-bit arithmetic fails. The texts are sparse files: zeros, with a few islands.
 */
@Tag("huge")
class HugeTextsTest {
  private static final int ISLAND = 5000;
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withMemory(256 << 20);

  @TempDir Path folder;

  /** The last two islands are equal, so a good parse has a source near the end. */
  private Path text(long size) throws IOException {
    Path file = folder.resolve("text");
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.write(Texts.make(ISLAND, 4, 0, 1));
      out.seek(size - 2 * ISLAND);
      out.write(Texts.make(ISLAND, 256, 0, 2));
      out.write(Texts.make(ISLAND, 256, 0, 2));
    }
    return file;
  }

  /** Parses, verifies and decodes. */
  private List<Recorder.Phrase> roundTrip(Parser parser, Path file, ParseOptions options)
      throws IOException {
    Recorder recorder = new Recorder();
    assertThat(parser.parse(Text.of(file), options, recorder).length()).isEqualTo(Files.size(file));
    Phrases.verify(Text.of(file), recorder.reader(), 0, options);
    Path decoded = folder.resolve("decoded");
    Phrases.decode(recorder.reader(), 0, decoded, options);
    assertThat(Files.mismatch(file, decoded)).isEqualTo(-1);
    return recorder.phrases;
  }

  @ParameterizedTest
  @ValueSource(longs = {(1L << 31) - 1, (1L << 31) + 20_000, (1L << 32) - 1, (1L << 32) + 20_000})
  void referenceParsersTakeAnySize(long size) throws IOException {
    Path file = text(size);
    for (Parser parser :
        List.of(
            Parsers.rlzPref(),
            Parsers.relz(),
            Parsers.relzRefined(),
            Parsers.relzAdaptive(),
            Parsers.relzFast())) {
      List<Recorder.Phrase> phrases = roundTrip(parser, file, OPTIONS.withReferenceSize(1 << 20));
      if (!parser.name().equals("rlz-pref")) {
        assertThat(phrases).anyMatch(phrase -> phrase.length() > size - (4 << 20));
        assertThat(phrases)
            .anyMatch(
                phrase -> phrase.source() > size - 3 * ISLAND && phrase.length() > ISLAND / 2);
      }
    }
  }

  @Test
  void exactLzTakesTheLongestArrayAndRefusesOneByteMore() throws IOException {
    long size = (1L << 31) - 9;
    ParseOptions options = OPTIONS.withMemory(16L << 30);
    assertThat(roundTrip(Parsers.lz(), text(size), options))
        .last()
        .isEqualTo(new Recorder.Phrase(size - 2 * ISLAND, ISLAND));
    Text longer = Text.of(text(size + 1));
    assertThatThrownBy(() -> Parsers.lz().parse(longer, options, PhraseSink.discard()))
        .hasMessageContaining("past the limit");
  }
}
