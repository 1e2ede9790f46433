package org.relz.experiments.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.experiments.tables.Row;
import org.relz.parsers.ReferenceStrategy;

class ExactCountsTest {
  @TempDir Path folder;

  private static Task text(String hash, long length) {
    return new Task(
        Task.Kind.PARSE,
        Path.of("text"),
        hash,
        length,
        "relz",
        OptionalLong.of(1),
        OptionalLong.empty(),
        ReferenceStrategy.PREFIX,
        0,
        Task.Conditions.USUAL);
  }

  /** Returns the parsers that are run on a machine whose memory holds only the one named. */
  private List<String> parsersRun(Task text, String fitting, boolean fresh) throws IOException {
    List<String> run = new ArrayList<>();
    ExactCounts.Counter counter =
        task -> {
          run.add(task.subject());
          return task.subject().equals(fitting)
              ? Measurement.ok(Row.empty().with("phrases", task.length() / 8))
              : Measurement.of(Status.OUT_OF_MEMORY, "");
        };
    assertThat(new ExactCounts(folder, fresh).of(text, counter).count("phrases"))
        .hasValue(text.length() / 8);
    return run;
  }

  @Test
  void triesTheParsersFromTheCheapestOn() throws IOException {
    assertThat(parsersRun(text("a", 1 << 22), "lz", false)).containsExactly("lz");
    assertThat(parsersRun(text("b", 1 << 30), "pfp-lz", false)).containsExactly("pfp-lz");
    assertThat(parsersRun(text("c", 1 << 30), "em-lz", false))
        .containsExactly("pfp-lz", "lz", "pfp-lz", "em-lz");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lz", "pfp-lz", "em-lz"})
  void theParserThatStandsForLzIsOneThatFitsWhateverFoundZBefore(String fitting)
      throws IOException {
    parsersRun(text("a", 1 << 22), "lz", false);
    ExactCounts.Counter counter =
        task ->
            task.subject().equals(fitting)
                ? Measurement.ok(Row.empty().with("phrases", 1))
                : Measurement.of(Status.OUT_OF_MEMORY, "");
    ExactCounts counts = new ExactCounts(folder, false);
    assertThat(counts.parserFor(text("a", 1 << 22), counter)).isEqualTo(fitting);
  }

  @Test
  void findsZOnceForEachTextAndPrefixUnlessToldToStartAfresh() throws IOException {
    parsersRun(text("a", 1 << 22), "lz", false);
    assertThat(parsersRun(text("a", 1 << 22), "lz", false)).isEmpty();
    assertThat(parsersRun(text("a", 1 << 21), "lz", false)).hasSize(1);
    assertThat(parsersRun(text("b", 1 << 22), "lz", false)).hasSize(1);
    assertThat(parsersRun(text("a", 1 << 22), "lz", true)).hasSize(1);
  }
}
