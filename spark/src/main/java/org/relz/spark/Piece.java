package org.relz.spark;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.PhraseWriter;

/**
 * The phrases of the text {@code [start, end)}, as vbyte pairs in a file of the work folder.
 *
 * @param offset where the first phrase lies in the file; the last one ends the file
 */
record Piece(String name, long offset, long start, long end, long count) implements Serializable {
  /** Writes a new piece. */
  static final class Writer implements PhraseSink, Closeable {
    private final String name;
    private final long start;
    private final OutputStream out;
    private final PhraseWriter phrases;
    private long end;
    private long count;

    Writer(WorkFolder folder, String name, long start) throws IOException {
      this.name = name;
      this.start = start;
      this.end = start;
      this.out = folder.create(name);
      this.phrases = new PhraseWriter(out, PhraseFormat.VBYTE);
    }

    @Override
    public void accept(long source, long length) throws IOException {
      phrases.accept(source, length);
      end += Math.max(1, length);
      count++;
    }

    Piece finish() throws IOException {
      phrases.flush();
      return new Piece(name, 0, start, end, count);
    }

    @Override
    public void close() throws IOException {
      out.close();
    }
  }

  /** Moves forward through the phrases of a piece. */
  static final class Cursor implements Closeable {
    private final Piece piece;
    private final InputStream in;
    private final PhraseReader phrases;
    private long position;
    private long offset;
    private long passed;

    Cursor(WorkFolder folder, Piece piece) throws IOException {
      this.piece = piece;
      this.in = folder.open(piece.name, piece.offset);
      this.phrases = new PhraseReader(in, PhraseFormat.VBYTE);
      this.position = piece.start;
      this.offset = piece.offset;
    }

    /**
     * Skips the phrases that start before {@code target}, and tells whether one starts exactly
     * there.
     */
    boolean reaches(long target) throws IOException {
      while (position < Math.min(target, piece.end)) {
        if (!phrases.next()) {
          throw new IOException("a file that a task wrote is cut short");
        }
        position += Math.max(1, phrases.length());
        offset += vbyteLength(phrases.source()) + vbyteLength(phrases.length());
        passed++;
      }
      return position == target && position < piece.end;
    }

    private static int vbyteLength(long number) {
      return (63 - Long.numberOfLeadingZeros(number | 1)) / 7 + 1;
    }

    /** Returns the phrases that have not been skipped. */
    Piece rest() {
      return new Piece(piece.name, offset, position, piece.end, piece.count - passed);
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
