package org.relz.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

/**
 * Temporary files are private, and hold no disk after a call. The test opens each one through
 * /proc, which keeps it alive just as a mapping that awaits garbage collection does.
 */
@EnabledOnOs(OS.LINUX)
class TemporaryDiskContractTest {
  private static final byte[] TEXT = Calls.text(24_000);

  private static final class Spy implements ParseListener {
    final List<FileChannel> files = new ArrayList<>();
    private final Path folder;
    private final boolean interrupting;

    Spy(Path folder, boolean interrupting) {
      this.folder = folder;
      this.interrupting = interrupting;
    }

    @Override
    public void stage(String name, long total) {
      try (DirectoryStream<Path> descriptors = Files.newDirectoryStream(Path.of("/proc/self/fd"))) {
        for (Path descriptor : descriptors) {
          inspect(descriptor);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private void inspect(Path descriptor) throws IOException {
      Path file;
      try {
        file = Files.readSymbolicLink(descriptor);
      } catch (NoSuchFileException closedMeanwhile) {
        return;
      }
      if (file.startsWith(folder) && Files.size(descriptor) > 0 && files.size() < 20) {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(descriptor)))
            .isEqualTo("rw-------");
        files.add(FileChannel.open(descriptor));
        if (interrupting) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }

  @Test
  void afterAReturnOrAnInterruptEveryFileIsEmpty(@TempDir Path temp) throws IOException {
    List<String> usingDisk = new ArrayList<>();
    for (Calls.Call call : Calls.onStreams(TEXT)) {
      for (boolean interrupting : new boolean[] {false, true}) {
        Spy spy = new Spy(temp.toRealPath(), interrupting);
        ParseOptions options = ParseOptions.defaults().withTempDirectory(temp).withListener(spy);
        Throwable failure =
            catchThrowable(() -> call.body().run(Text.of(new ByteArrayInputStream(TEXT)), options));
        if (Thread.interrupted()) {
          assertThat(failure).as(call.name()).isInstanceOf(InterruptedIOException.class);
        } else {
          assertThat(failure).as(call.name()).isNull();
        }
        for (FileChannel file : spy.files) {
          try (file) {
            assertThat(file.size()).as(call.name()).isZero();
          }
          usingDisk.add(call.name());
        }
      }
    }
    assertThat(usingDisk)
        .contains("relz-refined PRUNE", "paper", "em-lz PREFIX", "verify", "entropy")
        .doesNotContain("hybrid", "relz-adaptive PREFIX");
  }
}
