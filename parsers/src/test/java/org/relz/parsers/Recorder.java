package org.relz.parsers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A sink that keeps the phrases, and can decode them byte by byte. */
public final class Recorder implements PhraseSink {
  public record Phrase(long source, long length) {}

  public final List<Phrase> phrases = new ArrayList<>();

  /** Parses a text, and checks that the phrases decode to it and are counted correctly. */
  public static Recorder parse(Parser parser, byte[] text, ParseOptions options)
      throws IOException {
    Recorder recorder = new Recorder();
    ParseResult result = parser.parse(Text.of(text), options, recorder);
    assertThat(recorder.decode()).isEqualTo(text);
    assertThat(result.length()).isEqualTo(text.length);
    assertThat(result.phrases()).isEqualTo(recorder.phrases.size());
    return recorder;
  }

  @Override
  public void accept(long source, long length) {
    phrases.add(new Phrase(source, length));
  }

  public PhraseReader reader() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    PhraseWriter writer = new PhraseWriter(file, PhraseFormat.VBYTE);
    for (Phrase phrase : phrases) {
      writer.accept(phrase.source(), phrase.length());
    }
    writer.flush();
    return new PhraseReader(new ByteArrayInputStream(file.toByteArray()), PhraseFormat.VBYTE);
  }

  public List<Long> lengths() {
    return phrases.stream().map(phrase -> Math.max(1, phrase.length())).toList();
  }

  public byte[] decode() {
    List<Byte> text = new ArrayList<>();
    for (Phrase phrase : phrases) {
      if (phrase.length() == 0) {
        text.add((byte) phrase.source());
      }
      for (int i = 0; i < phrase.length(); i++) {
        text.add(text.get((int) phrase.source() + i));
      }
    }
    byte[] bytes = new byte[text.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = text.get(i);
    }
    return bytes;
  }
}
