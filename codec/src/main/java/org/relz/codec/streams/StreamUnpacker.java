package org.relz.codec.streams;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.Stream;
import org.relz.codec.CorruptDataException;

/** Takes the streams out of the payload of a block, in order. */
public final class StreamUnpacker {
  private final ByteBuffer payload;

  public StreamUnpacker(byte[] payload) {
    this.payload = ByteBuffer.wrap(payload);
  }

  /** Reports a malformed block, with {@code problem} as the reason, unless the condition holds. */
  public static void require(boolean condition, String problem) throws CorruptDataException {
    if (!condition) {
      throw new CorruptDataException("a block is malformed: " + problem);
    }
  }

  /** Skips this many streams without unpacking them. */
  public StreamUnpacker skip(int streams) throws CorruptDataException {
    for (int i = 0; i < streams; i++) {
      require(payload.remaining() >= StreamPacker.HEAD, "a stream is missing");
      int packedLength =
          payload.position(payload.position() + StreamPacker.HEAD - Integer.BYTES).getInt();
      require(
          packedLength >= 0 && packedLength <= payload.remaining(),
          "a stream has an impossible length");
      payload.position(payload.position() + packedLength);
    }
    return this;
  }

  /** Returns how many bytes of the payload have been passed. */
  public int position() {
    return payload.position();
  }

  /** Returns the byte after the streams so far, or 0 if there is none. */
  public int flags() {
    return payload.hasRemaining() ? payload.get() : 0;
  }

  /** Returns the next stream, which the format allows to have up to {@code limit} bytes. */
  public byte[] next(int limit) throws CorruptDataException {
    require(payload.remaining() >= StreamPacker.HEAD, "a stream is missing");
    byte code = payload.get();
    int length = payload.getInt();
    int packedLength = payload.getInt();
    require(
        length >= 0 && length <= limit && packedLength >= 0 && packedLength <= payload.remaining(),
        "a stream has an impossible length");
    Optional<StreamCoder> coder =
        Stream.of(StreamCoder.values()).filter(known -> known.code == code).findAny();
    require(coder.isPresent(), "a stream has an unknown coder");
    InputStream packed =
        new ByteArrayInputStream(payload.array(), payload.position(), packedLength);
    payload.position(payload.position() + packedLength);

    byte[] bytes = new byte[length];
    boolean exact;
    try {
      exact = coder.orElseThrow().unpack(packed, bytes);
    } catch (IOException e) {
      throw new CorruptDataException("a block is malformed: a stream does not decode", e);
    }
    require(exact, "a stream is not as long as it claims");
    return bytes;
  }
}
