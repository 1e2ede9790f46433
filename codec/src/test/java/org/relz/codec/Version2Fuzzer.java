package org.relz.codec;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.relz.parsers.ParseOptions;

/** Makes containers of version 2 that lie under valid checksums, and reads them in every way. */
final class Version2Fuzzer {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withThreads(1);

  // The stored container is a header, one block with its head, and a trailer.
  private static final int HEAD = 10;
  private static final int PAYLOAD = HEAD + 16;
  private static final int AFTER_PAYLOAD = 20;

  private static final int LONGEST_TEXT = 1 << 20;

  private Version2Fuzzer() {}

  /** Changes the stored container's head and payload. An edit is two bytes of place and a value. */
  static byte[] patched(byte[] edits) throws IOException {
    byte[] container = ContainerTest.resource("v2-fasta");
    int end = container.length - AFTER_PAYLOAD;
    for (ByteBuffer rest = ByteBuffer.wrap(edits); rest.remaining() >= 3; ) {
      container[HEAD + rest.getChar() % (end - HEAD)] = rest.get();
    }
    ByteBuffer.wrap(container)
        .putInt(
            PAYLOAD - 4,
            DecoderFuzzer.checksum(1, Arrays.copyOfRange(container, HEAD, PAYLOAD - 4)))
        .putInt(end, DecoderFuzzer.checksum(2, Arrays.copyOfRange(container, PAYLOAD, end)));
    return container;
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
