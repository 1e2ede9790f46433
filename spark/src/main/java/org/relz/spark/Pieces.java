package org.relz.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Pieces that follow each other in the text, read as one series of phrases. */
record Pieces(WorkFolder folder, List<Piece> list) implements Serializable {
  Pieces {
    list = list.stream().filter(piece -> piece.count() > 0).toList();
  }

  long count() {
    return list.stream().mapToLong(Piece::count).sum();
  }

  /** Returns the phrases from a position on, at which one of them must start. */
  Pieces from(long position) throws IOException {
    List<Piece> later =
        new ArrayList<>(list.stream().filter(piece -> piece.end() > position).toList());
    if (!later.isEmpty() && later.get(0).start() < position) {
      try (Piece.Cursor cursor = new Piece.Cursor(folder, later.get(0))) {
        cursor.reaches(position);
        later.set(0, cursor.rest());
      }
    }
    return new Pieces(folder, later);
  }

  /**
   * Cuts the list between pieces, into groups that each have at least so many phrases but the last.
   */
  List<Pieces> groupsOf(long phrases) {
    List<Pieces> groups = new ArrayList<>();
    long count = 0;
    for (int from = 0, to = 1; to <= list.size(); to++) {
      count += list.get(to - 1).count();
      if (count >= phrases || to == list.size()) {
        groups.add(new Pieces(folder, list.subList(from, to)));
        from = to;
        count = 0;
      }
    }
    return groups;
  }

  /** Returns the phrases as vbyte pairs. Each file is opened when its turn comes. */
  InputStream open() {
    Iterator<Piece> waiting = list.iterator();
    return new InputStream() {
      private InputStream current = nullInputStream();

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = current.read(into, offset, length);
        while (count < 0 && waiting.hasNext()) {
          current.close();
          Piece piece = waiting.next();
          current = folder.open(piece.name(), piece.offset());
          count = current.read(into, offset, length);
        }
        return count;
      }

      @Override
      public void close() throws IOException {
        current.close();
      }
    };
  }
}
