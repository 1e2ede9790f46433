package org.relz.parsers.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.run.Job;

class DestinationTest {
  /** Mounting a ramfs takes privileges, and /proc reports the same sizes. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aDiskThatReportsNoSizeAtAllHasRoom(@TempDir Path temp) throws IOException {
    Path place = Path.of("/proc");
    assertThat(Files.getFileStore(place).getTotalSpace()).isZero();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (TempFile history = new TempFile(temp);
        Job job = new Job(ParseOptions.defaults())) {
      Decoder decoder = new Decoder(new Destination(out, history.channel(), place, out), job);
      decoder.accept('a', 0);
      decoder.finish();
    }
    assertThat(out.toByteArray()).containsExactly('a');
  }
}
