package org.relz.codec;

import static java.lang.Integer.toUnsignedLong;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.relz.parsers.ParseOptions;

/**
 * Makes containers of versions 2 and 3 that lie under valid checksums, and reads them every way.
 */
final class BlockFuzzer {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withThreads(1);

  // Each stored container is a header, one block with its head, and a trailer. In both versions,
  // 20 bytes follow the payload.
  private static final int HEAD = 10;
  private static final int AFTER_PAYLOAD = 20;
  private static final int LONGEST_TEXT = 1 << 20;

  private BlockFuzzer() {}

  /**
   * Changes the head and the payload of a stored container, which {@code variant} chooses. An edit
   * is two bytes of place and a value.
   */
  static byte[] patched(int variant, byte[] edits) throws IOException {
    boolean version2 = variant % 2 == 0;
    byte[] container = ContainerTest.resource(version2 ? "v2-fasta" : "v3-kinds");
    int end = container.length - AFTER_PAYLOAD;
    for (ByteBuffer rest = ByteBuffer.wrap(edits); rest.remaining() >= 3; ) {
      container[HEAD + rest.getChar() % (end - HEAD)] = rest.get();
    }
    if (version2) {
      seal(container, 1, HEAD, HEAD + 12, HEAD + 12);
      seal(container, 2, HEAD + 16, end, end);
    } else {
      seal(container, 0, HEAD + 20, end, HEAD + 12);
      int headerChecksum = ByteBuffer.wrap(container).getInt(HEAD - 4);
      long chain = seal(container, toUnsignedLong(headerChecksum), HEAD, HEAD + 16, HEAD + 16);
      seal(container, chain, end, end + 16, end + 16);
    }
    return container;
  }

  /** Puts the checksum of the bytes {@code [from, to)} at an index, and returns it. */
  private static long seal(byte[] container, long seed, int from, int to, int at) {
    int checksum = DecoderFuzzer.checksum(seed, Arrays.copyOfRange(container, from, to));
    ByteBuffer.wrap(container).putInt(at, checksum);
    return toUnsignedLong(checksum);
  }

  /** Random access and decoding from front to back must refuse the block, or agree on its text. */
  static void readEveryWay(byte[] container) throws IOException {
    Path file = Files.write(Files.createTempFile("fuzz", ".relz"), container);
    try (ContainerReader reader = ContainerReader.open(file, OPTIONS)) {
      ByteArrayOutputStream decoded = new ByteArrayOutputStream();
      if (reader.length() <= LONGEST_TEXT) {
        decodeUpToTheTrailer(container, decoded);
        ByteArrayOutputStream copied = new ByteArrayOutputStream();
        reader.copy(0, reader.length(), copied);
        if (!Arrays.equals(copied.toByteArray(), decoded.toByteArray())) {
          throw new AssertionError("the two readers disagree");
        }
      }
      for (ContainerReader.FastaRecord record : reader.records()) {
        long length = reader.record(record.name()).orElseThrow().length();
        reader.copyBases(
            record.name(), 0, Math.min(LONGEST_TEXT, length), OutputStream.nullOutputStream());
      }
    } finally {
      Files.delete(file);
    }
  }

  private static void decodeUpToTheTrailer(byte[] container, OutputStream out) throws IOException {
    try {
      Container.hybrid().decompress(new ByteArrayInputStream(container), out, OPTIONS);
    } catch (CorruptDataException e) {
      // A changed text fails the last checksum. If the block itself was refused, nothing has been
      // written, and random access must refuse it too.
    }
  }
}
