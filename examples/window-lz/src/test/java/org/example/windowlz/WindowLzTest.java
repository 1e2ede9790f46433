package org.example.windowlz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.relz.contract.ParserContract;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parser;
import org.relz.parsers.Text;

/** Inherits the tests that every parser must pass, and adds one against the definition. */
class WindowLzTest extends ParserContract {
  private static final int BLOCK = 1024;

  @Override
  protected List<Parser> parsers() {
    return List.of(new WindowLz());
  }

  @Test
  void eachPhraseIsTheLongestMatchInItsWindow() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      byte[] text = new byte[random.nextInt(5 * BLOCK)];
      for (int i = 0; i < text.length; i++) {
        text[i] = (byte) random.nextInt(1 + trial);
      }
      List<Long> lengths = new ArrayList<>();
      ParseOptions options = ParseOptions.defaults().withOption("block-kib", "1");
      new WindowLz().parse(Text.of(text), options, (source, length) -> lengths.add(length));
      assertEquals(lengthsByDefinition(text), lengths);
    }
  }

  private static List<Long> lengthsByDefinition(byte[] text) {
    List<Long> lengths = new ArrayList<>();
    for (int position = 0; position < text.length; ) {
      int block = position / BLOCK;
      int end = Math.min(text.length, (block + 1) * BLOCK);
      int longest = 0;
      for (int source = Math.max(0, block - 1) * BLOCK; source < position; source++) {
        int length = 0;
        while (position + length < end && text[source + length] == text[position + length]) {
          length++;
        }
        longest = Math.max(longest, length);
      }
      lengths.add((long) longest);
      position += Math.max(1, longest);
    }
    return lengths;
  }
}
