package org.relz.codec;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relz.codec.container.StoredText;
import org.relz.codec.fasta.LineReader;
import org.relz.codec.fasta.RecordFinder;
import org.relz.codec.fasta.RecordPlace;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseOptions;

/**
 * Reads parts of the text of a {@code .relz} file without unpacking the rest: any range of bytes,
 * or of the bases of a FASTA record. A reader serves one thread at a time.
 *
 * <p>Each block is checked before it is used. If one that a read needs is damaged, the read throws
 * {@link CorruptDataException}, and whatever it has written until then is right.
 */
public final class ContainerReader implements Closeable {
  /**
   * A record of a FASTA text.
   *
   * @param name the first word of its header, read as UTF-8. A byte b that is not part of a valid
   *     character appears as the char U+DC00 + b, so that different names stay different.
   * @param length how many bases it has
   */
  public record FastaRecord(String name, long length) {}

  private static final int BUFFER = 1 << 20;

  private final StoredText text;
  private final ParseListener listener;
  private @Nullable List<RecordPlace> places;
  private final Map<String, RecordPlace> byName = new HashMap<>();

  private ContainerReader(StoredText text, ParseListener listener) {
    this.text = text;
    this.listener = listener;
  }

  /** Opens a container with the default options. */
  public static ContainerReader open(Path file) throws IOException {
    return open(file, ParseOptions.defaults());
  }

  /**
   * Opens a container, or several that were joined. The memory budget bounds the blocks that are
   * kept unpacked. A container of version 1 is first decoded whole, into a temporary file.
   */
  public static ContainerReader open(Path file, ParseOptions options) throws IOException {
    return new ContainerReader(StoredText.open(file, options), options.listener());
  }

  /** Returns the bytes of the text. */
  public long length() {
    return text.length();
  }

  /**
   * Writes {@code count} bytes of the text, from an offset on.
   *
   * @throws IndexOutOfBoundsException if the text does not have them all
   */
  public void copy(long offset, long count, OutputStream out) throws IOException {
    Objects.checkFromIndexSize(offset, count, length());
    byte[] buffer = new byte[(int) Math.min(BUFFER, count)];
    for (long done = 0; done < count; done += buffer.length) {
      out.write(buffer, 0, read(offset + done, offset + count, buffer));
    }
  }

  /**
   * Returns the records of a FASTA text, in order. If names repeat, the listener of the options
   * gets a notice.
   *
   * @throws IOException if the text is not FASTA
   */
  public List<FastaRecord> records() throws IOException {
    List<FastaRecord> records = new ArrayList<>();
    for (RecordPlace place : places()) {
      records.add(new FastaRecord(place.name(), place.bases()));
    }
    return records;
  }

  /** Returns the first record with a name, if there is one. */
  public Optional<FastaRecord> record(String name) throws IOException {
    RecordPlace place = place(name);
    return place == null ? Optional.empty() : Optional.of(new FastaRecord(name, place.bases()));
  }

  /**
   * Writes the bases {@code [from, to)}, counted from 0, of the first record with a name. They keep
   * their case, and come without line breaks.
   *
   * @throws IllegalArgumentException if no record has the name
   * @throws IndexOutOfBoundsException if the record does not have all the bases
   */
  public void copyBases(String name, long from, long to, OutputStream out) throws IOException {
    RecordPlace place = place(name);
    if (place == null) {
      throw new IllegalArgumentException("no record is named " + name);
    }
    Objects.checkFromToIndex(from, to, place.bases());
    if (from == to) {
      return;
    }
    // If the lines differ in length, the offset of a base cannot be computed, so the bases are
    // counted from the start of the record.
    long base = place.isRagged() ? 0 : from;
    long at = place.isRagged() ? place.start() : place.offsetOf(from);
    long end = place.isRagged() ? place.end() : place.offsetOf(to - 1) + 1;
    byte[] buffer = new byte[(int) Math.min(BUFFER, end - at)];
    LineReader lines = place.isRagged() ? new LineReader() : LineReader.withinSequence();
    for (; base < to; at += buffer.length) {
      int count = lines.keepBases(buffer, read(at, end, buffer));
      int first = (int) Math.min(count, Math.max(0, from - base));
      out.write(buffer, first, (int) Math.min(count, to - base) - first);
      base += count;
    }
  }

  /** Reads as much of the text {@code [from, to)} as fits, and returns how much. */
  private int read(long from, long to, byte[] buffer) throws IOException {
    int count = (int) Math.min(buffer.length, to - from);
    if (count <= 0) {
      throw new CorruptDataException("a block is malformed: its lines are not what it claims");
    }
    try {
      text.read(from, buffer, 0, count);
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    return count;
  }

  private List<RecordPlace> places() throws IOException {
    if (places == null) {
      RecordFinder finder = new RecordFinder();
      try {
        text.visit(finder);
      } catch (UncheckedIOException e) {
        throw Objects.requireNonNull(e.getCause());
      }
      places = finder.finish();
      indexByName(places);
    }
    return places;
  }

  private void indexByName(List<RecordPlace> records) {
    String firstRepeated = null;
    for (RecordPlace place : records) {
      if (byName.putIfAbsent(place.name(), place) != null && firstRepeated == null) {
        firstRepeated = place.name();
      }
    }
    if (firstRepeated != null) {
      int more = records.size() - byName.size() - 1;
      listener.notice(
          "warning: the name "
              + firstRepeated
              + " is a duplicate"
              + (more == 0 ? "" : ", and so are " + more + " more")
              + "; only the first record with a name can be extracted by it");
    }
  }

  private @Nullable RecordPlace place(String name) throws IOException {
    places();
    return byName.get(name);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
