package org.relz.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.relz.codec.Compressor;
import org.relz.codec.Entropy;
import org.relz.codec.Sources;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.PhraseWriter;
import org.relz.parsers.Phrases;
import org.relz.parsers.ReferenceStrategy;
import org.relz.parsers.Text;

/** Every call of the library that reads a text, for the contracts that hold for all of them. */
final class Calls {
  interface Body {
    void run(Text text, ParseOptions options) throws IOException;
  }

  record Call(String name, Body body) {
    @Override
    public String toString() {
      return name;
    }
  }

  private Calls() {}

  /** Returns mutated copies of 1,000 random bases. */
  static byte[] text(int length) {
    Random random = new Random(1);
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      boolean fresh = i < 1000 || random.nextInt(300) == 0;
      text[i] = fresh ? (byte) "ACGT".charAt(random.nextInt(4)) : text[i - 1000];
    }
    return text;
  }

  static byte[] phrases(byte[] text, PhraseFormat format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PhraseWriter writer = new PhraseWriter(out, format);
    Parsers.lz().parse(Text.of(text), ParseOptions.defaults(), writer);
    writer.finish();
    return out.toByteArray();
  }

  static PhraseReader reader(byte[] phrases) {
    return new PhraseReader(new ByteArrayInputStream(phrases), PhraseFormat.VBYTE);
  }

  /**
   * Returns the calls to try on a stream. Zstandard would set up its 2 GiB window for one, which
   * takes seconds, and it reads its text through the same code as xz and Brotli.
   */
  static List<Call> onStreams(byte[] bytes) throws IOException {
    return on(bytes).stream().filter(call -> !call.name().equals("zstd")).toList();
  }

  /**
   * Returns the calls. Each must be given a text with these bytes. A parser or a measure fails
   * unless its result covers all of them.
   */
  static List<Call> on(byte[] bytes) throws IOException {
    byte[] phrases = phrases(bytes, PhraseFormat.VBYTE);
    long size = bytes.length / 10;
    PhraseSink sink = PhraseSink.discard();
    List<Call> calls = new ArrayList<>();
    for (Parser parser : Algorithms.builtIn().parsers()) {
      for (ReferenceStrategy strategy : ReferenceStrategy.values()) {
        if (strategy == ReferenceStrategy.PREFIX || parser.usesReference()) {
          calls.add(
              new Call(
                  parser.name() + " " + strategy,
                  (text, options) ->
                      assertWhole(
                          bytes,
                          parser
                              .parse(
                                  text,
                                  options.withReference(strategy).withReferenceSize(size),
                                  sink)
                              .length())));
        }
      }
    }
    for (String name : List.of("em-lz", "lz-end")) {
      calls.add(
          new Call(
              name + " in small space",
              (text, options) ->
                  assertWhole(
                      bytes,
                      Algorithms.builtIn()
                          .parser(name)
                          .parse(text, options.withMemory(12L * bytes.length), sink)
                          .length())));
    }
    for (Compressor compressor : Algorithms.builtIn().compressors()) {
      calls.add(
          new Call(
              compressor.name(),
              (text, options) ->
                  compressor.compress(
                      text, OutputStream.nullOutputStream(), options.withReferenceSize(size))));
    }
    for (Sources sources : Sources.values()) {
      calls.add(
          new Call(
              "sources " + sources,
              (text, options) -> sources.rewrite(text, reader(phrases), options, sink)));
    }
    calls.add(
        new Call("verify", (text, options) -> Phrases.verify(text, reader(phrases), 0, options)));
    calls.add(
        new Call(
            "entropy",
            (text, options) ->
                assertWhole(bytes, Entropy.of(text, 12, options.withMemory(1)).length())));
    return calls;
  }

  private static void assertWhole(byte[] text, long lengthInResult) {
    assertThat(lengthInResult).isEqualTo(text.length);
  }
}
