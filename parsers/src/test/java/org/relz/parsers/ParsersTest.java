package org.relz.parsers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relz.parsers.Definitions.lengths;
import static org.relz.parsers.Definitions.symbols;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ParsersTest {
  private static final ParseOptions DEFAULTS = ParseOptions.defaults();

  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(300);
  }

  @Property(seed = "1", tries = 600)
  void lzIsTheGreedyParse(@ForAll("texts") byte[] text) throws IOException {
    assertThat(Recorder.parse(Parsers.lz(), text, DEFAULTS).lengths())
        .isEqualTo(lengths(Definitions.lz(symbols(text))));
  }

  @Property(seed = "2", tries = 600)
  void rlzPrefFollowsItsDefinition(
      @ForAll("texts") byte[] text, @ForAll @IntRange(max = 120) int ell) throws IOException {
    assertThat(Recorder.parse(Parsers.rlzPref(), text, DEFAULTS.withReferenceSize(ell)).lengths())
        .isEqualTo(lengths(Definitions.rlzPref(symbols(text), ell)));
  }

  @Property(seed = "3", tries = 1000)
  void relzFollowsItsDefinition(@ForAll("texts") byte[] text, @ForAll @IntRange(max = 120) int ell)
      throws IOException {
    assertThat(Recorder.parse(Parsers.relz(), text, DEFAULTS.withReferenceSize(ell)).lengths())
        .isEqualTo(lengths(Definitions.relz(symbols(text), ell)));
  }

  @Property(seed = "4", tries = 100)
  void relzIsExactWithNoReferenceAndWithAllOfIt(@ForAll("texts") byte[] text) throws IOException {
    for (int ell : new int[] {0, text.length, text.length + 5}) {
      assertThat(Recorder.parse(Parsers.relz(), text, DEFAULTS.withReferenceSize(ell)).lengths())
          .isEqualTo(lengths(Definitions.lz(symbols(text))));
    }
  }

  @Test
  void aTextThatCannotFitIsRefusedUnread() {
    Text unreadable =
        new Text() {
          @Override
          public OptionalLong length() {
            return OptionalLong.of(1L << 31);
          }

          @Override
          public InputStream open() throws IOException {
            InputStream closed = InputStream.nullInputStream();
            closed.close();
            return closed;
          }
        };
    assertThatThrownBy(() -> Parsers.lz().parse(unreadable, DEFAULTS, PhraseSink.discard()))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("past the limit");
    ParseOptions tight = DEFAULTS.withReferenceSize(1000).withMemory(6999);
    assertThatThrownBy(() -> Parsers.relz().parse(unreadable, tight, PhraseSink.discard()))
        .isInstanceOfSatisfying(
            LimitExceededException.class, e -> assertThat(e.memoryNeeded()).hasValue(7000));
  }

  @Test
  void aStreamIsRefusedOnlyOnceItProvesTooLong() throws IOException {
    ParseOptions options = DEFAULTS.withMemory(700);
    Text fits = Text.of(new ByteArrayInputStream(new byte[100]));
    Text tooLong = Text.of(new ByteArrayInputStream(new byte[101]));
    assertThat(Parsers.lz().parse(fits, options, PhraseSink.discard()).phrases()).isEqualTo(2);
    assertThatThrownBy(() -> Parsers.lz().parse(tooLong, options, PhraseSink.discard()))
        .isInstanceOf(LimitExceededException.class);
  }
}
