package org.relz.codec;

import java.io.IOException;
import org.relz.parsers.PhraseSink;

/**
 * Encodes a parse as the paper's Table 2 does. A phrase is its length plus one, and then eight bits
 * for a literal or the distance of a copy.
 */
public final class PhraseEncoder implements PhraseSink {
  private final EliasCode code;
  private final BitWriter out;
  private long position;

  /** Writes lengths and distances in the given code. */
  public PhraseEncoder(EliasCode code, BitWriter out) {
    this.code = code;
    this.out = out;
  }

  @Override
  public void accept(long source, long length) throws IOException {
    code.write(length + 1, out);
    if (length == 0) {
      out.write(source, Byte.SIZE);
    } else {
      code.write(position - source, out);
    }
    position += Math.max(1, length);
  }

  /** Reads back the phrases of a text of the given length. */
  public static void decode(EliasCode code, BitReader in, long textLength, PhraseSink sink)
      throws IOException {
    for (long position = 0; position < textLength; ) {
      long length = code.read(in) - 1;
      long source = length == 0 ? in.read(Byte.SIZE) : position - code.read(in);
      if (source < 0 || length > textLength - position) {
        throw new CorruptDataException(
            "the phrase at byte " + position + " reaches outside the text");
      }
      sink.accept(source, length);
      position += Math.max(1, length);
    }
  }
}
