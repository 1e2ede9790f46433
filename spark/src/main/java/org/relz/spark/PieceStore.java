package org.relz.spark;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.io.PhraseStore;

/**
 * The driver's handle on phrases in the work folder. It takes phrases that the driver makes, and
 * whole pieces that executors have written. Closing it leaves the files, for a later run to resume.
 */
final class PieceStore implements PhraseStore {
  private final WorkFolder folder;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<InputStream> opened = new ArrayList<>();
  private Piece.@Nullable Writer writer;

  // Where the next phrase starts in the text.
  private long position;
  private long count;
  private long textLength;

  PieceStore(WorkFolder folder) {
    this.folder = folder;
  }

  /** Says where in the text the phrases start that the driver is about to add; by default at 0. */
  void startAt(long start) {
    position = start;
  }

  @Override
  public void accept(long source, long length) throws IOException {
    if (writer == null) {
      writer = new Piece.Writer(folder, WorkFolder.newName(), position);
    }
    writer.accept(source, length);
    note(1, Math.max(1, length));
  }

  PieceStore addAll(List<Piece> more) throws IOException {
    endPiece();
    for (Piece piece : more) {
      pieces.add(piece);
      position = piece.start();
      note(piece.count(), piece.end() - piece.start());
    }
    return this;
  }

  private void note(long phrases, long bytes) {
    count += phrases;
    textLength += bytes;
    position += bytes;
  }

  /** Returns all phrases so far, in files that are complete. */
  Pieces pieces() throws IOException {
    endPiece();
    return new Pieces(folder, pieces);
  }

  private void endPiece() throws IOException {
    try (Piece.Writer open = writer) {
      writer = null;
      if (open != null) {
        pieces.add(open.finish());
      }
    }
  }

  @Override
  public long count() {
    return count;
  }

  @Override
  public long textLength() {
    return textLength;
  }

  @Override
  public InputStream open() throws IOException {
    InputStream in = pieces().open();
    opened.add(in);
    return in;
  }

  @Override
  public void close() throws IOException {
    endPiece();
    for (InputStream in : opened) {
      in.close();
    }
    opened.clear();
  }
}
