package org.relz.frontend.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SizesTest {
  @ParameterizedTest
  @CsvSource({
    "0,0",
    "4096,4096",
    "10MB,10000000",
    "8MiB,8388608",
    "1.5g,1610612736",
    "2 kb,2000",
    "1TiB,1099511627776"
  })
  void readsTheUsualSpellings(String text, long bytes) {
    assertThat(Sizes.parse(text)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-1", "1,5g", "1.5", "ten", "5 parsecs", "99999999999t"})
  void refusesAnythingElse(String text) {
    assertThatThrownBy(() -> Sizes.parse(text))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("'" + text + "'");
  }
}
