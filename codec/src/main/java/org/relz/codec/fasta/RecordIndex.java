package org.relz.codec.fasta;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.relz.parsers.adaptive.copies.PositionTable;
import org.relz.parsers.io.ByteNames;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.Cells;
import org.relz.parsers.run.Pipeline;

/**
 * The FASTA records of all members, in order and by name, in bounded heap. Add the records, call
 * {@link #finish}, and then look them up.
 *
 * <p>The entries and then a hash table lie in {@link Cells}. The last entry of each name is entered
 * under the name alone, and any other under its name, member and occurrence. So a look-up takes
 * constant time, however often a name repeats.
 */
public final class RecordIndex implements Closeable {
  /**
   * A record and where it belongs.
   *
   * @param member counted from 0
   * @param occurrence which of the member's records of this name it is, counted from 1
   * @param nameInEarlierMember whether an earlier member has a record of this name too
   */
  public record Entry(
      RecordPlace place, int member, long occurrence, boolean nameInEarlierMember) {}

  // The cells of an entry. NUMBERS has the member in its high half, and the bytes of the name in
  // its low half. REPEATS has twice the occurrence, plus 1 for nameInEarlierMember.
  private static final int NUMBERS = 0;
  private static final int REPEATS = 1;
  private static final int PLACE = 2;
  private static final int NAME = 7;

  // A slot is 0 if it is empty. Otherwise it has the index of its entry plus 1 in its low bits, and
  // a tag above them. The tag's lowest bit tells whether the key is a name alone.
  private static final int INDEX_BITS = 44;
  private static final long INDEX_MASK = (1L << INDEX_BITS) - 1;
  private static final int ANY_MEMBER = -1;
  private static final int HEAP_BYTES = 8 << 20;

  private final Cells cells;
  private long count;
  // The table starts where the entries end.
  private long table;
  private long slots;
  private boolean hasRepeatedNames;

  public RecordIndex(Path tempDirectory) throws IOException {
    cells = new Cells(0, Long.SIZE, HEAP_BYTES, tempDirectory);
  }

  public void add(int member, RecordPlace place) throws IOException {
    byte[] name = ByteNames.encode(place.name());
    long[] words = words(name);
    long at = cells.add(NAME + words.length);
    cells.set(at + NUMBERS, (long) member << 32 | name.length);
    long[] fields = {
      place.bases(), place.start(), place.end(), place.lineBases(), place.lineBytes()
    };
    for (int i = 0; i < fields.length; i++) {
      cells.set(at + PLACE + i, fields[i]);
    }
    for (int i = 0; i < words.length; i++) {
      cells.set(at + NAME + i, words[i]);
    }
    count++;
  }

  /** Builds the hash table. */
  public void finish() throws IOException {
    slots = count + count / 2 + 1;
    table = cells.add(slots);
    for (long at = 0; at < table; at += NAME + wordsOfName(at)) {
      long[] name = nameAt(at);
      long last = entryOf(name, ANY_MEMBER, 0);
      long repeats = 2;
      if (last >= 0) {
        hasRepeatedNames = true;
        enter(name, memberAt(last), cells.get(last + REPEATS) / 2, last);
        repeats = memberAt(last) == memberAt(at) ? cells.get(last + REPEATS) + 2 : 3;
      }
      cells.set(at + REPEATS, repeats);
      enter(name, ANY_MEMBER, 0, at);
    }
  }

  public boolean hasRepeatedNames() {
    return hasRepeatedNames;
  }

  public void forEach(Pipeline.Receiver<Entry> visitor) throws IOException {
    for (long at = 0; at < table; at += NAME + wordsOfName(at)) {
      visitor.accept(entryAt(at));
    }
  }

  /** Returns the last record of a name. */
  public Optional<Entry> last(String name) {
    return find(name, ANY_MEMBER, 0);
  }

  public Optional<Entry> find(String name, int member, long occurrence) {
    // A name has no zero byte, so the zeros that pad its last word are not part of it.
    if (name.indexOf(0) >= 0) {
      return Optional.empty();
    }
    long[] words = words(ByteNames.encode(name));
    long at = entryOf(words, ANY_MEMBER, 0);
    if (at >= 0 && !isOf(at, member, occurrence)) {
      at = entryOf(words, member, occurrence);
    }
    return at < 0 ? Optional.empty() : Optional.of(entryAt(at));
  }

  private boolean isOf(long at, int member, long occurrence) {
    return member == ANY_MEMBER
        || (memberAt(at) == member && cells.get(at + REPEATS) / 2 == occurrence);
  }

  private void enter(long[] name, int member, long occurrence, long at) {
    long key = key(name, member, occurrence);
    cells.set(slotOf(key, name, member, occurrence), key << INDEX_BITS | (at + 1));
  }

  /** Returns the index of the entry under a key, or -1. */
  private long entryOf(long[] name, int member, long occurrence) {
    long slot = slotOf(key(name, member, occurrence), name, member, occurrence);
    return (cells.get(slot) & INDEX_MASK) - 1;
  }

  private static long key(long[] name, int member, long occurrence) {
    long key = PositionTable.mix(member) + occurrence;
    for (long word : name) {
      key = PositionTable.mix(PositionTable.mix(key) + word);
    }
    return (PositionTable.mix(key) & ~1L) | (member == ANY_MEMBER ? 1 : 0);
  }

  /** Returns the cell that has a key, or else the empty one where it belongs. */
  private long slotOf(long key, long[] name, int member, long occurrence) {
    for (long slot = Math.multiplyHigh(key >>> 1, 2 * slots); ; slot = (slot + 1) % slots) {
      long content = cells.get(table + slot);
      long at = (content & INDEX_MASK) - 1;
      if (content == 0
          || ((content & ~INDEX_MASK) == key << INDEX_BITS
              && isOf(at, member, occurrence)
              && Arrays.equals(nameAt(at), name))) {
        return table + slot;
      }
    }
  }

  private static long[] words(byte[] name) {
    long[] words = new long[(name.length + Long.BYTES - 1) / Long.BYTES];
    byte[] padded = Arrays.copyOf(name, words.length * Long.BYTES);
    Arrays.setAll(words, i -> Bytes.word(padded, i * Long.BYTES));
    return words;
  }

  private int memberAt(long at) {
    return (int) (cells.get(at + NUMBERS) >>> 32);
  }

  private int wordsOfName(long at) {
    return ((int) cells.get(at + NUMBERS) + Long.BYTES - 1) / Long.BYTES;
  }

  private long[] nameAt(long at) {
    long[] words = new long[wordsOfName(at)];
    Arrays.setAll(words, i -> cells.get(at + NAME + i));
    return words;
  }

  private Entry entryAt(long at) {
    byte[] name = new byte[wordsOfName(at) * Long.BYTES];
    for (int i = 0; i < name.length; i += Long.BYTES) {
      Bytes.setWord(name, i, cells.get(at + NAME + i / Long.BYTES));
    }
    RecordPlace place =
        new RecordPlace(
            ByteNames.decode(name, 0, (int) cells.get(at + NUMBERS)),
            cells.get(at + PLACE),
            cells.get(at + PLACE + 1),
            cells.get(at + PLACE + 2),
            cells.get(at + PLACE + 3),
            cells.get(at + PLACE + 4));
    long repeats = cells.get(at + REPEATS);
    return new Entry(place, memberAt(at), repeats / 2, repeats % 2 == 1);
  }

  @Override
  public void close() throws IOException {
    cells.close();
  }
}
