package org.relz.codec.container;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.relz.codec.BitReader;
import org.relz.codec.CorruptDataException;
import org.relz.codec.blocks.DistanceCodes;
import org.relz.codec.blocks.NumberCodes;
import org.relz.codec.streams.StreamCoder;
import org.relz.codec.streams.StreamUnpacker;
import org.relz.parsers.io.Decoder;

/**
 * A block of the hybrid method in version 1, which is only read: tokens that each add a run of
 * plain bytes and then a copy, if any.
 */
final class HybridBlockV1 implements Restorer.DecodedBlock {
  static final int MAX_LITERALS = 20 << 20;
  static final int MAX_TOKENS = 1 << 19;
  static final int MAX_RAW_BYTES = 24 * MAX_TOKENS;

  /**
   * The most that unpacking a block takes: its payload, its streams, and the dictionary of LZMA2.
   */
  static final long MEMORY =
      2L * (MAX_LITERALS + MAX_RAW_BYTES) + StreamCoder.LZMA_DICTIONARY + (4 << 20);

  private final byte[] literals;
  private final byte[] runs;
  private final byte[] lengths;
  private final byte[] distances;
  private final byte[] rawBits;

  HybridBlockV1(StreamUnpacker streams) throws CorruptDataException {
    literals = streams.next(MAX_LITERALS);
    runs = streams.next(MAX_TOKENS);
    lengths = streams.next(MAX_TOKENS);
    distances = streams.next(MAX_TOKENS);
    rawBits = streams.next(MAX_RAW_BYTES);
    StreamUnpacker.require(lengths.length == runs.length, "its streams disagree");
  }

  @Override
  public void writeTo(Decoder text) throws IOException {
    BitReader raw = new BitReader(new ByteArrayInputStream(rawBits));
    DistanceCodes recent = new DistanceCodes();
    int used = 0;
    int copies = 0;
    for (int token = 0; token < runs.length; token++) {
      long run = NumberCodes.read(runs[token], raw);
      StreamUnpacker.require(run <= literals.length - used, "it runs out of plain bytes");
      text.acceptLiterals(literals, used, (int) run);
      used += (int) run;
      long length = NumberCodes.read(lengths[token], raw);
      if (length > 0) {
        StreamUnpacker.require(copies < distances.length, "it runs out of distances");
        long distance = recent.read(distances[copies++], text.position(), raw);
        StreamUnpacker.require(
            distance > 0 && distance <= text.position(), "a copy starts outside the text");
        text.accept(text.position() - distance, length);
      }
    }
  }
}
