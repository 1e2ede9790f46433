package org.relz.codec;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relz.codec.container.SeekableContainer;
import org.relz.codec.fasta.LineReader;
import org.relz.codec.fasta.RecordIndex;
import org.relz.codec.fasta.RecordPlace;
import org.relz.parsers.ParseOptions;

/**
 * Reads parts of the text of a {@code .relz} file without unpacking the rest: a member, any range
 * of bytes, or of the bases of a FASTA record. A reader serves one thread at a time.
 *
 * <p>Each block is checked before it is used. If one that a read needs is damaged, the read throws
 * {@link CorruptDataException}, and whatever it has written until then is right.
 */
public final class ContainerReader implements Closeable {
  /**
   * A record of a FASTA text.
   *
   * @param name the first word of its header, read as UTF-8. A byte b that is not part of a valid
   *     character appears as the char U+DC00 + b, so that different names stay different. If
   *     several members have the name, {@code @MEMBER} follows it. If its own member has it several
   *     times, {@code #K} follows for the K-th.
   * @param length how many bases it has
   */
  public record FastaRecord(String name, long length) {}

  /** Takes records one at a time. */
  public interface RecordVisitor {
    void accept(FastaRecord record) throws IOException;
  }

  private static final int BUFFER = 1 << 20;

  private final SeekableContainer text;
  private final List<Member> members;
  private final Path tempDirectory;
  private Set<String> announcedStems = Set.of();
  private @Nullable RecordNames names;

  private ContainerReader(SeekableContainer text, Path tempDirectory) {
    this.text = text;
    this.members = text.members();
    this.tempDirectory = tempDirectory;
  }

  /** Opens a container with the default options. */
  public static ContainerReader open(Path file) throws IOException {
    return open(file, ParseOptions.defaults());
  }

  /**
   * Opens a container, or several that were joined. What does not fit in the memory budget goes to
   * temporary files.
   */
  public static ContainerReader open(Path file, ParseOptions options) throws IOException {
    return new ContainerReader(SeekableContainer.open(file, options), options.tempDirectory());
  }

  /** Returns the bytes of the text. */
  public long length() {
    return text.length();
  }

  /** Returns the members, in order. A container before version 4 is one member. */
  public List<Member> members() {
    return members;
  }

  /** Returns how many FASTA records a member has; none if it is not FASTA. */
  public long recordCount(Member member) throws IOException {
    return names(any -> true).count(member);
  }

  /** Writes the content of a member. */
  public void copy(Member member, OutputStream out) throws IOException {
    copy(member.offset(), member.length(), out);
  }

  /**
   * Says that {@link #copy} will be called for these bytes, after the reads announced before.
   * Announced reads are served together, which is much faster for many short ones.
   */
  public void announce(long offset, long count) {
    Objects.checkFromIndexSize(offset, count, length());
    text.announce(offset, offset + count);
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
   * Returns the FASTA records of all members, in order.
   *
   * @throws IOException if no member is FASTA
   */
  public List<FastaRecord> records() throws IOException {
    List<FastaRecord> records = new ArrayList<>();
    forEachRecord(records::add);
    return records;
  }

  /** Passes the {@link #records} to a visitor, without holding them all in memory. */
  public void forEachRecord(RecordVisitor visitor) throws IOException {
    names(RecordNames::isComplete).forEach(visitor);
  }

  /**
   * Says which records will be asked for, by names or by lines that start with names. Among
   * millions of records, that spares the time and the temporary file of an index of all.
   */
  public void announceNames(Collection<String> lines) {
    announcedStems = lines.stream().map(RecordNames::stem).collect(Collectors.toSet());
  }

  /**
   * Returns the record that {@code NAME}, {@code NAME@MEMBER} or either with {@code #K} stands for,
   * if there is one.
   *
   * @throws IOException if several records fit
   */
  public Optional<FastaRecord> record(String name) throws IOException {
    return find(name).map(entry -> new FastaRecord(name, entry.place().bases()));
  }

  /** Is like {@link #announce}, for a call of {@link #copyBases}. */
  public void announceBases(String name, long from, long to) throws IOException {
    RecordPlace place = place(name, from, to);
    if (from < to) {
      text.announce(place.startOf(from), place.endOf(to));
    }
  }

  /**
   * Writes the bases {@code [from, to)}, counted from 0, of a {@link #record}. They keep their
   * case, and come without line breaks.
   *
   * @throws IllegalArgumentException if no record has the name
   * @throws IndexOutOfBoundsException if the record does not have all the bases
   */
  public void copyBases(String name, long from, long to, OutputStream out) throws IOException {
    RecordPlace place = place(name, from, to);
    if (from == to) {
      return;
    }
    long base = place.isRagged() ? 0 : from;
    long at = place.startOf(from);
    long end = place.endOf(to);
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
    if (from >= to) {
      throw new CorruptDataException("a block is malformed: its lines are not what it claims");
    }
    return text.read(from, to, buffer);
  }

  /** Returns the index of the announced records if that suffices, and else one of all. */
  private RecordNames names(Predicate<RecordNames> suffices) throws IOException {
    while (names == null || !suffices.test(names)) {
      if (names != null) {
        names.close();
        names = null;
        announcedStems = Set.of();
      }
      names = new RecordNames(text, members, announcedStems, tempDirectory);
    }
    return names;
  }

  private Optional<RecordIndex.Entry> find(String name) throws IOException {
    return names(index -> index.covers(name)).find(name);
  }

  private RecordPlace place(String name, long from, long to) throws IOException {
    RecordPlace place =
        find(name)
            .orElseThrow(() -> new IllegalArgumentException("no record is named " + name))
            .place();
    Objects.checkFromToIndex(from, to, place.bases());
    return place;
  }

  @Override
  public void close() throws IOException {
    try (text) {
      if (names != null) {
        names.close();
      }
    }
  }
}
