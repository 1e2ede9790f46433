package org.relz.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relz.codec.Compressor;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Phrases;
import org.relz.parsers.Text;

/** An interrupt ends any call within the stage in which it arrives. */
class InterruptContractTest {
  private static final byte[] TEXT = Calls.text(24_000);

  static List<Calls.Call> calls() throws IOException {
    return Calls.on(TEXT);
  }

  /** Also clears the interrupt flag. */
  private static void assertInterrupted(Throwable failure, String where) {
    assertThat(Thread.interrupted()).as("the flag after %s", where).isTrue();
    assertThat(failure).as(where).isInstanceOf(InterruptedIOException.class);
  }

  @ParameterizedTest
  @MethodSource("calls")
  void noLaterStageBegins(Calls.Call call) {
    for (int threads : new int[] {1, 3}) {
      for (int stage = 0; ; stage++) {
        AtStage listener = new AtStage(stage, Thread.currentThread()::interrupt);
        ParseOptions options = ParseOptions.defaults().withThreads(threads).withListener(listener);
        Throwable failure = catchThrowable(() -> call.body().run(Text.of(TEXT), options));
        if (listener.stages() < stage) {
          assertThat(failure).isNull();
          break;
        }
        assertInterrupted(failure, "stage " + stage);
        assertThat(listener.stages()).isEqualTo(stage);
      }
    }
  }

  @Test
  void decodingEndsToo() throws IOException {
    ParseOptions options = ParseOptions.defaults();
    OutputStream nowhere = OutputStream.nullOutputStream();
    for (Compressor compressor : Algorithms.builtIn().compressors()) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      compressor.compress(Text.of(TEXT), packed, options);
      ByteArrayInputStream in = new ByteArrayInputStream(packed.toByteArray());
      Thread.currentThread().interrupt();
      assertInterrupted(
          catchThrowable(() -> compressor.decompress(in, nowhere, options)), compressor.name());
    }
    byte[] phrases = Calls.phrases(TEXT, PhraseFormat.VBYTE);
    ParseOptions interrupting =
        options.withListener(new AtStage(1, Thread.currentThread()::interrupt));
    assertInterrupted(
        catchThrowable(() -> Phrases.decode(Calls.reader(phrases), 0, nowhere, interrupting)),
        "decode");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCallThatWaitsOnASilentPipeEnds(@TempDir Path temp) throws Exception {
    Path fifo = temp.resolve("fifo");
    assertThat(new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor()).isZero();
    ParseOptions options = ParseOptions.defaults();
    FutureTask<Throwable> call =
        new FutureTask<>(
            () ->
                catchThrowable(
                    () -> Parsers.relz().parse(Text.of(fifo), options, PhraseSink.discard())));
    Thread thread = new Thread(call);
    thread.start();
    try (OutputStream writer = Files.newOutputStream(fifo)) {
      // This is more than a pipe holds, so the parser is reading by the time it is written.
      writer.write(new byte[200_000]);
      Thread.sleep(50);
      thread.interrupt();
      assertThat(call.get(1, TimeUnit.MINUTES)).isInstanceOf(InterruptedIOException.class);
    }
  }
}
