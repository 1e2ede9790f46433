package org.relz.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.relz.codec.Compressor;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.Phrases;
import org.relz.parsers.Text;

/** Every call reads a real FIFO, through either of the JDK's file streams. */
@DisabledOnOs(OS.WINDOWS)
class PipeContractTest {
  // This is more than a pipe holds, so some reads return only a part of what they ask for.
  private static final byte[] TEXT = Calls.text(80_000);
  private static final ParseOptions OPTIONS = ParseOptions.defaults();

  private interface Reading {
    void read(InputStream in) throws IOException;
  }

  private static void throughFifo(byte[] bytes, Path temp, Reading reading) throws Exception {
    Path file = Files.write(temp.resolve("bytes"), bytes);
    Path fifo = temp.resolve("fifo");
    Files.deleteIfExists(fifo);
    assertThat(new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor()).isZero();
    for (boolean channel : new boolean[] {false, true}) {
      Process writer = new ProcessBuilder("cp", file.toString(), fifo.toString()).start();
      try (InputStream in =
          channel ? Files.newInputStream(fifo) : new FileInputStream(fifo.toFile())) {
        reading.read(in);
      }
      assertThat(writer.waitFor()).isZero();
    }
  }

  static List<Calls.Call> calls() throws IOException {
    return Calls.onStreams(TEXT);
  }

  static Stream<Named<Compressor>> compressors() {
    return Algorithms.builtIn().compressors().stream().map(each -> Named.of(each.name(), each));
  }

  @ParameterizedTest
  @MethodSource("calls")
  void readsTheTextToItsEnd(Calls.Call call, @TempDir Path temp) throws Exception {
    throughFifo(TEXT, temp, in -> call.body().run(Text.of(in), OPTIONS));
  }

  static Stream<Named<Compressor>> compressorsOfStreams() throws IOException {
    List<String> names = calls().stream().map(Calls.Call::name).toList();
    return compressors().filter(compressor -> names.contains(compressor.getName()));
  }

  @ParameterizedTest
  @MethodSource("compressorsOfStreams")
  void compressesAllOfTheText(Compressor compressor, @TempDir Path temp) throws Exception {
    throughFifo(
        TEXT,
        temp,
        in -> {
          ByteArrayOutputStream packed = new ByteArrayOutputStream();
          compressor.compress(Text.of(in), packed, OPTIONS.withReferenceSize(1000));
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          compressor.decompress(new ByteArrayInputStream(packed.toByteArray()), out, OPTIONS);
          assertThat(out.toByteArray()).isEqualTo(TEXT);
        });
  }

  @ParameterizedTest
  @MethodSource("compressors")
  void decompressesAndLeavesTheStreamOpen(Compressor compressor, @TempDir Path temp)
      throws Exception {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    compressor.compress(Text.of(TEXT), packed, OPTIONS);
    throughFifo(
        packed.toByteArray(),
        temp,
        in -> {
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          compressor.decompress(in, out, OPTIONS);
          assertThat(out.toByteArray()).isEqualTo(TEXT);
          assertThat(in.read()).isEqualTo(-1);
        });
  }

  @ParameterizedTest
  @EnumSource(PhraseFormat.class)
  void decodesPhrasesAndLeavesTheStreamOpen(PhraseFormat format, @TempDir Path temp)
      throws Exception {
    throughFifo(
        Calls.phrases(TEXT, format),
        temp,
        in -> {
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          Phrases.decode(new PhraseReader(in, format), 0, out, OPTIONS);
          assertThat(out.toByteArray()).isEqualTo(TEXT);
          assertThat(in.read()).isEqualTo(-1);
        });
  }

  @Test
  void verifiesAParseWithAnExternalReference(@TempDir Path temp) throws Exception {
    byte[] phrases = Calls.phrases(TEXT, PhraseFormat.VBYTE);
    throughFifo(
        Arrays.copyOfRange(TEXT, 100, TEXT.length),
        temp,
        in ->
            assertThat(Phrases.verify(Text.of(in), Calls.reader(phrases), 100, OPTIONS).length())
                .isEqualTo(TEXT.length - 100));
  }
}
