package org.relz.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Job;

/** An input that is truncated during any stage of any call gives one and the same error. */
class TruncationContractTest {
  private static final byte[] TEXT = Calls.text(24_000);

  static List<Calls.Call> calls() throws IOException {
    return Calls.on(TEXT);
  }

  private static void truncate(Path file, long length) {
    try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
      open.setLength(length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A length of 0 makes every page fault, and one byte less makes none do so. */
  @ParameterizedTest
  @MethodSource("calls")
  void namesTheFileWhateverTheStage(Calls.Call call, @TempDir Path temp) throws IOException {
    for (int length : new int[] {0, TEXT.length - 1}) {
      boolean reached = true;
      for (int stage = 0; reached; stage++) {
        Path file = Files.write(temp.resolve(length + "-" + stage), TEXT);
        Text text = Text.of(file);
        AtStage listener = new AtStage(stage, () -> truncate(file, length));
        ParseOptions options = ParseOptions.defaults().withThreads(3).withListener(listener);
        Throwable failure = catchThrowable(() -> call.body().run(text, options));
        reached = listener.stages() >= stage;
        // A call that streams the text may have read all of it by a later stage.
        if (stage == 0 || failure != null || (reached && mapsTheText(call))) {
          assertThat(failure)
              .as("cut to %d bytes at stage %d", length, stage)
              .isInstanceOf(IOException.class)
              .hasMessage(file + " became shorter while it was read");
        }
      }
    }
  }

  private static boolean mapsTheText(Calls.Call call) {
    return !List.of(
            "lz PREFIX",
            "rlz-pref PREFIX",
            "relz PREFIX",
            "orlbwt PREFIX",
            "kkp3 PREFIX",
            "lex-parse PREFIX",
            "pfp-lz PREFIX",
            "entropy")
        .contains(call.name());
  }

  /** Compiled code meets a fault in other ways than the interpreter does, so it is warmed up. */
  @Test
  void aFaultInCompiledCodeOnAnyThreadGivesTheSameError(@TempDir Path temp) throws IOException {
    Path file = Files.write(temp.resolve("zeros"), new byte[1 << 16]);
    Text input = Text.of(file);
    Job.Work<Long> work =
        job -> {
          RandomAccessText text = job.map(input);
          for (int i = 0; i < 100_000; i++) {
            assertThat(text.matchLength(0, 1, 2000)).isEqualTo(2000);
          }
          truncate(file, 4096);
          job.workers().forEach(8, thread -> text.matchLength(0, 1, 60_000));
          return text.size();
        };
    assertThatThrownBy(() -> new Job(ParseOptions.defaults().withThreads(4)).run(work))
        .isInstanceOf(IOException.class)
        .hasMessage(file + " became shorter while it was read");
  }
}
