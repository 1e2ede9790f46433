package org.relz.cli.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputFileTest {
  @Test
  void anInputThatChangesMeanwhileIsNotRemoved(@TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("text"), "some");
    InputFile input = InputFile.of(text);
    Files.writeString(text, "some and more");
    assertThatThrownBy(input::removeIfUnchanged).hasMessageContaining("was not removed");
    assertThat(text).exists();
  }
}
