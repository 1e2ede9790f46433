package org.relz.codec.container;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.Stream;
import org.relz.codec.CorruptDataException;
import org.relz.parsers.io.SequentialInput;

/** Reads the header, the blocks and the trailer, and hands out nothing unchecked. */
final class FrameReader {
  private final InputStream in;
  private final Method method;
  private final long textLength;
  private long frames;

  FrameReader(InputStream stream) throws IOException {
    this.in = SequentialInput.borrowing(stream);
    byte[] bytes = in.readNBytes(Frames.HEADER);
    ByteBuffer header = ByteBuffer.wrap(bytes);
    if (bytes.length < Integer.BYTES || header.getInt() != Frames.MAGIC) {
      throw new CorruptDataException("not a .relz container");
    }
    if (bytes.length < Frames.HEADER) {
      throw cutShort();
    }
    int version = header.get() & 0xff;
    if (version != Frames.VERSION) {
      throw new CorruptDataException(
          "the container has format version " + version + "; it is damaged, or needs a newer relz");
    }
    check(bytes, "the header");
    byte code = header.get();
    method =
        Stream.of(Method.values())
            .filter(known -> known.code() == code)
            .findAny()
            .orElseThrow(
                () ->
                    new CorruptDataException(
                        "the container uses method " + code + ", which needs a newer relz"));
    textLength = header.getLong();
    if (textLength < 0) {
      throw new CorruptDataException("the container claims a negative length");
    }
  }

  Method method() {
    return method;
  }

  long textLength() {
    return textLength;
  }

  Optional<StreamUnpacker> nextBlock() throws IOException {
    int length = readInt();
    if (length == 0) {
      return Optional.empty();
    }
    if (length < 0 || length > Frames.MAX_PAYLOAD) {
      throw new CorruptDataException("block " + frames + " is damaged: its length is impossible");
    }
    byte[] payload = read(length);
    check(payload, "block " + frames);
    return Optional.of(new StreamUnpacker(payload));
  }

  void finish(long length, int checksum) throws IOException {
    if (readInt() != checksum || length != textLength) {
      throw new CorruptDataException(
          "the container is damaged: the text fails its checksum or length");
    }
    if (in.read() >= 0) {
      throw new CorruptDataException("other data follows the end of the container");
    }
  }

  private void check(byte[] bytes, String name) throws IOException {
    if (readInt() != Frames.checksum(frames++, bytes)) {
      throw new CorruptDataException(name + " is damaged: it fails its checksum");
    }
  }

  private int readInt() throws IOException {
    return ByteBuffer.wrap(read(Integer.BYTES)).getInt();
  }

  /** Allocates as the bytes arrive, so a false length costs nothing. */
  private byte[] read(int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw cutShort();
    }
    return bytes;
  }

  private static CorruptDataException cutShort() {
    return new CorruptDataException("the container is cut short");
  }
}
