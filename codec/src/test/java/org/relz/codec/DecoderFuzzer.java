package org.relz.codec;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Phrases;
import org.relz.parsers.Text;

/**
 * The target of {@code mvn -Pfuzz}. Any input may be refused with an IOException, and nothing else
 * may go wrong. Containers get valid checksums, or the fuzzer would never get past them.
 */
public final class DecoderFuzzer {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withThreads(1);
  private static final int LONGEST_TEXT = 1 << 16;

  private DecoderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length > 0) {
      try {
        decode(input[0] & 0xff, Arrays.copyOfRange(input, 1, input.length));
      } catch (IOException refused) {
        if (refused.getMessage() == null) {
          throw new AssertionError("an error must name its cause", refused);
        }
      }
    }
  }

  private static void decode(int choice, byte[] data) throws IOException {
    InputStream in = new ByteArrayInputStream(data);
    int variant = choice / 8;
    switch (choice % 8) {
      case 0 -> restore(data);
      case 1 -> restore(framed(variant, data));
      case 2 -> restore(framed(variant, storedStreams(data)));
      case 3 -> restore(framed(variant, patched(variant, data)));
      case 4 ->
          PhraseEncoder.decode(
              variant % 2 == 0 ? EliasCode.GAMMA : EliasCode.DELTA,
              new BitReader(in),
              LONGEST_TEXT,
              PhraseSink.discard());
      case 5 ->
          Phrases.verify(
              Text.of(ContainerTest.sample()),
              new PhraseReader(in, List.of(PhraseFormat.values()).get(variant % 4)),
              0,
              OPTIONS);
      case 6 -> BlockFuzzer.readEveryWay(BlockFuzzer.patched(variant, data));
      default ->
          Phrases.decode(
              new PhraseReader(in, List.of(PhraseFormat.values()).get(variant % 4)),
              variant / 4,
              new Closed(),
              OPTIONS);
    }
  }

  private static void restore(byte[] container) throws IOException {
    Container.hybrid()
        .decompress(new ByteArrayInputStream(container), OutputStream.nullOutputStream(), OPTIONS);
  }

  /** Cuts the data into uncoded streams, each after a byte with its length. */
  private static byte[] storedStreams(byte[] data) {
    ByteBuffer payload = ByteBuffer.allocate(10 * data.length);
    for (int at = 0, length; at < data.length; at += length + 1) {
      length = Math.min(data[at] & 0xff, data.length - at - 1);
      payload.put((byte) 0).putInt(length).putInt(length).put(data, at + 1, length);
    }
    return Arrays.copyOf(payload.array(), payload.position());
  }

  /** Changes a real payload at the places that the data names. */
  private static byte[] patched(int variant, byte[] data) throws IOException {
    byte[] container =
        ContainerTest.stored(variant % 2 == 0 ? "paper" : variant % 4 == 1 ? "hybrid" : "dna");
    byte[] payload = Arrays.copyOfRange(container, 22, container.length - 12);
    for (ByteBuffer edits = ByteBuffer.wrap(data); edits.remaining() >= 3; ) {
      payload[edits.getChar() % payload.length] = edits.get();
    }
    return payload;
  }

  private static byte[] framed(int variant, byte[] payload) {
    byte[] header =
        ByteBuffer.allocate(14)
            .putInt(0x89524c5a)
            .put((byte) 1)
            .put((byte) (1 + variant % 2))
            .putLong(LONGEST_TEXT)
            .array();
    return ByteBuffer.allocate(payload.length + 34)
        .put(header)
        .putInt(checksum(0, header))
        .putInt(payload.length)
        .put(payload)
        .putInt(checksum(1, payload))
        .array();
  }

  static int checksum(long number, byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(ByteBuffer.allocate(8 + bytes.length).putLong(number).put(bytes).array());
    return (int) crc.getValue();
  }

  /** Stops a valid parse of a huge text at its first bytes. */
  private static final class Closed extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      throw new IOException("enough");
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      write(0);
    }
  }
}
