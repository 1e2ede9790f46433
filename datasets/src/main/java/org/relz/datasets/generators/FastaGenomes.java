package org.relz.datasets.generators;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Mutated copies of a genome, each a FASTA record with lines of 60 bases. */
public record FastaGenomes(MutatedCopies copies) implements Generator {
  static final int LINE = 60;

  @Override
  public void writeTo(OutputStream out) throws IOException {
    OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
    copies.forEach(
        (number, chunks) -> {
          buffered.write((">genome" + (number + 1) + "\n").getBytes(US_ASCII));
          for (byte[] chunk : chunks) {
            for (int at = 0; at < chunk.length; at += LINE) {
              buffered.write(chunk, at, Math.min(LINE, chunk.length - at));
              buffered.write('\n');
            }
          }
        });
    buffered.flush();
  }
}
