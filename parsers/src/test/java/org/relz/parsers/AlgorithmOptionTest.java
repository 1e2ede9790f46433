package org.relz.parsers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlgorithmOptionTest {
  private static final AlgorithmOption<Integer> WIDTH =
      AlgorithmOption.integer("width", 4, -2, 9, "a width");
  private static final AlgorithmOption<Double> SHARE =
      AlgorithmOption.decimal("share", 0.5, 0, 1, "a share");
  private static final AlgorithmOption<Boolean> LAZY = AlgorithmOption.flag("lazy", false, "");
  private static final AlgorithmOption<String> SIDE =
      AlgorithmOption.choice("side", "left", List.of("left", "right"), "");

  @Test
  void eachTypeReadsItsValuesWithBothEndsIncluded() {
    assertThat(List.of(WIDTH.parse("-2"), WIDTH.parse("9"))).containsExactly(-2, 9);
    assertThat(List.of(SHARE.parse("0"), SHARE.parse("25e-2"), SHARE.parse("1")))
        .containsExactly(0.0, 0.25, 1.0);
    assertThat(List.of(LAZY.parse("TRUE"), LAZY.parse("false"))).containsExactly(true, false);
    assertThat(SIDE.parse("right")).isEqualTo("right");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-3", "10", "1.5", "99999999999", "NaN", "1e999", "0.5d", "0x1", "no"})
  void anyOtherValueIsRefusedWithWhatIsAllowed(String text) {
    for (AlgorithmOption<?> option : List.of(WIDTH, SHARE, LAZY, SIDE)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> option.parse(text))
          .withMessageContainingAll(option.name(), option.type(), "'" + text + "'");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Width", "2nd", "-k", "a=b", "a b", "a,b", "é"})
  void aNameThatCouldNotBeTypedOrStoredIsRefused(String name) {
    assertThatIllegalArgumentException().isThrownBy(() -> AlgorithmOption.flag(name, true, ""));
  }

  @Test
  void aDefaultMustBeAllowed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AlgorithmOption.integer("k", 0, 1, 2, ""));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AlgorithmOption.decimal("k", 3, 1, 2, ""));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AlgorithmOption.choice("k", "c", List.of("a", "b"), ""));
  }

  @Test
  void parseOptionsGiveTheLastValueSetOrElseTheDefault() {
    ParseOptions first = ParseOptions.defaults().withOption("width", "7");
    ParseOptions second = first.withOption("width", "8").withOption("lazy", "true").withSeed(2);
    assertThat(List.of(first.option(WIDTH), second.option(WIDTH))).containsExactly(7, 8);
    assertThat(List.of(first.option(LAZY), second.option(LAZY))).containsExactly(false, true);
    assertThat(second.option(SHARE)).isEqualTo(0.5);
    ParseOptions wrong = first.withOption("width", "10");
    assertThatIllegalArgumentException().isThrownBy(() -> wrong.option(WIDTH));
  }

  @Test
  void anInfoKeepsEveryDeclarationAndNeverChanges() {
    AlgorithmInfo plain = AlgorithmInfo.of("a parser");
    AlgorithmInfo full =
        plain
            .withOptions(WIDTH, LAZY)
            .withSmallSpaceSetting(LAZY, true)
            .withLegendNote("ours")
            .withMemory(AlgorithmInfo.Space.TEXT, "9n bytes")
            .asStreaming()
            .asExact();
    for (AlgorithmInfo info : List.of(full, full.asStreaming())) {
      assertThat(List.of(info.summary(), info.legendNote(), info.memory()))
          .containsExactly("a parser", "ours", "9n bytes");
      assertThat(info.options()).containsExactly(WIDTH, LAZY);
      assertThat(info.smallSpaceSettings()).isEqualTo(Map.of(LAZY.name(), "true"));
      assertThat(info.space()).isEqualTo(AlgorithmInfo.Space.TEXT);
      assertThat(info.exact() && info.streaming()).isTrue();
    }
    assertThat(plain.exact() || plain.streaming()).isFalse();
    assertThat(plain.space()).isEqualTo(AlgorithmInfo.Space.UNSTATED);
    assertThat(plain.options()).isEmpty();
    assertThat(plain.legendNote() + plain.memory()).isEmpty();
  }

  @Test
  void aSmallSpaceSettingNeedsADeclaredOptionAndOneOfItsValues() {
    AlgorithmInfo info = AlgorithmInfo.of("").withOptions(WIDTH);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> info.withSmallSpaceSetting(LAZY, true))
        .withMessageContaining("withOptions");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> info.withSmallSpaceSetting(WIDTH, Integer.MAX_VALUE))
        .withMessageContaining("must be an integer");
  }

  @Test
  void twoOptionsCannotShareAName() {
    AlgorithmOption<Boolean> other = AlgorithmOption.flag("width", true, "");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AlgorithmInfo.of("").withOptions(WIDTH, other));
  }
}
