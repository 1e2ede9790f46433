package org.relz.parsers.adaptive.history;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.relz.parsers.ParseOptions;

/** Repetitive texts for the tests of {@code adaptive} and its parts. */
public final class Versions {
  private Versions() {}

  /** Returns versions of a random text, each made by a few edits of a random one of the latest. */
  public static byte[] drifting(int length, int versions, int edits, int alphabetSize, long seed) {
    Random random = new Random(seed);
    List<byte[]> all = new ArrayList<>(List.of(random(length, alphabetSize, random)));
    while (all.size() < versions) {
      byte[] version = all.get(all.size() - 1 - random.nextInt(Math.min(8, all.size())));
      for (int edit = 0; edit < edits; edit++) {
        int at = random.nextInt(version.length + 1);
        int resume = Math.min(version.length, at + random.nextInt(4));
        ByteArrayOutputStream edited = new ByteArrayOutputStream();
        edited.write(version, 0, at);
        edited.writeBytes(random(random.nextInt(4), alphabetSize, random));
        edited.write(version, resume, version.length - resume);
        version = edited.toByteArray();
      }
      all.add(version);
    }
    return joined(all);
  }

  /** Returns a text with its pieces of a given length in a random order. */
  public static byte[] shuffled(byte[] text, int pieceLength, Random random) {
    List<byte[]> pieces = new ArrayList<>();
    for (int at = 0; at < text.length; at += pieceLength) {
      pieces.add(Arrays.copyOfRange(text, at, Math.min(text.length, at + pieceLength)));
    }
    Collections.shuffle(pieces, random);
    return joined(pieces);
  }

  public static byte[] periodic(int length, int period, Random random) {
    byte[] text = Arrays.copyOf(random(period, 256, random), length);
    for (int i = period; i < length; i++) {
      text[i] = text[i - period];
    }
    return text;
  }

  public static byte[] joined(List<byte[]> parts) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    parts.forEach(text::writeBytes);
    return text.toByteArray();
  }

  /** Returns a short text as the first block of a history, with no long copies. */
  public static Block storedAsNewText(byte[] text) throws IOException {
    History.Plan plan = new History.Plan(13, 2 << 20, 1, 0, true);
    try (History history = new History(plan, ParseOptions.defaults().tempDirectory())) {
      Block block = history.recentBlock(0);
      block.read(new ByteArrayInputStream(text), 0);
      history.store(block);
      return block;
    }
  }

  /** The alphabet starts with the reference's separator, which must be text like any other byte. */
  public static byte[] random(int length, int alphabetSize, Random random) {
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      text[i] = (byte) (Reference.SEPARATOR + random.nextInt(alphabetSize));
    }
    return text;
  }
}
