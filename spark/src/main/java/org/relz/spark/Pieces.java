package org.relz.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.relz.parsers.io.JoinedInput;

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
    return new JoinedInput<Piece>(list) {
      @Override
      protected InputStream open(Piece piece) throws IOException {
        return folder.open(piece.name(), piece.offset());
      }
    };
  }
}
