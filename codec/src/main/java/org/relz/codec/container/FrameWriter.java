package org.relz.codec.container;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** Writes the header, the blocks and the trailer. */
final class FrameWriter {
  private final DataOutputStream out;
  private long frames;

  FrameWriter(OutputStream out, Method method, long textLength) throws IOException {
    this.out = new DataOutputStream(out);
    ByteBuffer header =
        ByteBuffer.allocate(Frames.HEADER).putInt(Frames.MAGIC).put((byte) Frames.VERSION);
    writeChecked(header.put(method.code()).putLong(textLength).array());
  }

  void writeBlock(byte[] payload) throws IOException {
    out.writeInt(payload.length);
    writeChecked(payload);
  }

  private void writeChecked(byte[] bytes) throws IOException {
    out.write(bytes);
    out.writeInt(Frames.checksum(frames++, bytes));
  }

  void finish(int textChecksum) throws IOException {
    out.writeInt(0);
    out.writeInt(textChecksum);
    out.flush();
  }
}
