package org.relz.parsers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import org.junit.jupiter.api.Test;

class DefaultParserTest {
  private static final Text FILE = Text.of(new byte[100]);
  private static final Text PIPE = Text.of(InputStream.nullInputStream());
  private static final ParseOptions ROOMY = ParseOptions.defaults().withMemory(700);
  private static final ParseOptions TIGHT = ParseOptions.defaults().withMemory(699);

  private static String chosen(Text text, ParseOptions options) {
    return Parsers.choose(text, options).name();
  }

  @Test
  void isExactIfThatIsKnownToFitAndElseAdaptive() {
    assertThat(chosen(FILE, ROOMY)).isEqualTo("lz");
    assertThat(chosen(FILE, TIGHT)).isEqualTo("relz-adaptive");
    assertThat(chosen(PIPE, ROOMY)).isEqualTo("relz-adaptive");
  }

  @Test
  void heedsTheReferenceOptionsIfAnyIsGiven() {
    assertThat(chosen(FILE, ROOMY.withReferenceSize(10))).isEqualTo("relz-refined");
    assertThat(chosen(FILE, ROOMY.withReference(ReferenceStrategy.PRUNE)))
        .isEqualTo("relz-refined");
    assertThat(chosen(FILE, TIGHT.withMaxDepth(2))).isEqualTo("relz-refined");
    assertThat(chosen(PIPE, ROOMY.withReferenceSize(10))).isEqualTo("relz");
    assertThat(chosen(PIPE, ROOMY.withMaxDepth(2))).isEqualTo("relz");
  }
}
