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

/** A file of the work folder with the phrases of the text {@code [start, end)}. */
record Piece(String name, long start, long end) implements Serializable {
  /** Writes a new piece. */
  static final class Writer implements PhraseSink, Closeable {
    private final String name;
    private final long start;
    private final OutputStream out;
    private final PhraseWriter phrases;
    private long end;

    Writer(WorkFolder folder, long start) throws IOException {
      this.name = folder.newName();
      this.start = start;
      this.end = start;
      this.out = folder.create(name);
      this.phrases = new PhraseWriter(out, PhraseFormat.VBYTE);
    }

    @Override
    public void accept(long source, long length) throws IOException {
      phrases.accept(source, length);
      end += Math.max(1, length);
    }

    Piece finish() throws IOException {
      phrases.flush();
      return new Piece(name, start, end);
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

    Cursor(WorkFolder folder, Piece piece) throws IOException {
      this.piece = piece;
      this.in = folder.open(piece.name);
      this.phrases = new PhraseReader(in, PhraseFormat.VBYTE);
      this.position = piece.start;
    }

    /**
     * Skips the phrases that start before {@code target}, and tells whether one starts exactly
     * there.
     */
    boolean reaches(long target) throws IOException {
      while (position < Math.min(target, piece.end)) {
        step();
      }
      return position == target && position < piece.end;
    }

    /**
     * Pushes the phrases from text position {@code start} on into the sink, and returns their
     * number.
     */
    long transferFrom(long start, PhraseSink sink) throws IOException {
      long count = 0;
      for (reaches(start); position < piece.end; count++) {
        step();
        sink.accept(phrases.source(), phrases.length());
      }
      return count;
    }

    private void step() throws IOException {
      if (!phrases.next()) {
        throw new IOException("a file that a task wrote is cut short");
      }
      position += Math.max(1, phrases.length());
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
