package org.relz.frontend.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.io.FileText;

class FormatOptionTest {
  @Test
  void aTextTooLongForU40IsRefusedAtTheStart() throws IOException {
    FormatOption option = new FormatOption();
    option.name = "u40";
    assertThat(option.formatFor(new FileText(Path.of("unread"), 1L << 40)))
        .isEqualTo(PhraseFormat.U40);
    assertThatThrownBy(() -> option.formatFor(new FileText(Path.of("unread"), (1L << 40) + 1)))
        .hasMessageContaining("up to 1 TiB");
  }
}
