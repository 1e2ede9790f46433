package org.relz.experiments.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SamplingTest {
  @Test
  void theDevelopmentPageShowsTheWholeExperiment() throws IOException {
    String source =
        Files.readString(Path.of("src/main/java/org/relz/experiments/paper/Sampling.java"));
    assertThat(Files.readString(Path.of("../docs/development.md")))
        .contains(source.substring(source.indexOf("/**")));
  }
}
