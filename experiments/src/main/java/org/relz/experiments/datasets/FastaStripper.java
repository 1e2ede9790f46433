package org.relz.experiments.datasets;

import java.io.IOException;
import java.io.OutputStream;

/** Drops the header lines and line breaks of one FASTA file. */
final class FastaStripper extends OutputStream {
  private final OutputStream out;
  private boolean lineStart = true;
  private boolean header;

  FastaStripper(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    byte[] kept = new byte[length];
    int count = 0;
    for (int i = offset; i < offset + length; i++) {
      if (lineStart) {
        header = bytes[i] == '>';
      }
      lineStart = bytes[i] == '\n' || bytes[i] == '\r';
      if (!header && !lineStart) {
        kept[count++] = bytes[i];
      }
    }
    out.write(kept, 0, count);
  }
}
