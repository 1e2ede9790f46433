package org.relz.codec;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relz.codec.ContainerReader.FastaRecord;
import org.relz.codec.container.SeekableContainer;
import org.relz.codec.fasta.RecordFinder;
import org.relz.codec.fasta.RecordIndex;
import org.relz.codec.fasta.RecordIndex.Entry;

/**
 * Finds the FASTA records of a container, and gives each a name that no other has: its own, with
 * {@code @MEMBER} if several members have that name, and with {@code #K} if it is the K-th of
 * several in its member.
 */
final class RecordNames implements Closeable {
  private static final Pattern NUMBERED = Pattern.compile("(?s)(.*)#([1-9]\\d{0,17})");
  private static final int UNNUMBERED = 0;
  private static final int MOST_MEMBERS_SHOWN = 12;

  private final List<Member> members;
  private final Map<String, Integer> memberNumbers = new HashMap<>();
  private final Set<String> stems;
  private final long[] counts;
  private final RecordIndex index;
  // Why there are no records, if no member has any and one is not FASTA.
  private Optional<IOException> notFasta = Optional.empty();

  /** Indexes the records whose names have one of the {@link #stem}s, or all if none is given. */
  RecordNames(SeekableContainer text, List<Member> members, Set<String> stems, Path tempDirectory)
      throws IOException {
    this.members = members;
    this.stems = stems;
    counts = new long[members.size()];
    index = new RecordIndex(tempDirectory);
    try {
      boolean hasRecords = false;
      for (int i = 0; i < counts.length; i++) {
        memberNumbers.put(members.get(i).name(), i);
        addRecords(text, i);
        hasRecords |= counts[i] > 0;
      }
      notFasta = hasRecords ? Optional.empty() : notFasta;
      index.finish();
    } catch (IOException | RuntimeException e) {
      index.close();
      throw e;
    }
  }

  private void addRecords(SeekableContainer text, int member) throws IOException {
    RecordFinder finder =
        new RecordFinder(
            members.get(member).offset(),
            place -> {
              if (covers(place.name())) {
                index.add(member, place);
              }
              counts[member]++;
            });
    try {
      text.visit(members.get(member), finder);
      finder.finish();
    } catch (RecordFinder.NotFastaException e) {
      if (counts[member] > 0) {
        throw e;
      }
      notFasta = notFasta.or(() -> Optional.of(e));
    }
  }

  /**
   * Returns the first word of a name, or of a line that starts with one. Every way to read a name
   * leaves it the same stem, or the empty one.
   */
  static String stem(String text) {
    int from = 0;
    while (from < text.length() && endsStem(text.charAt(from))) {
      from++;
    }
    int to = from;
    while (to < text.length() && !endsStem(text.charAt(to))) {
      to++;
    }
    return text.substring(from, to);
  }

  private static boolean endsStem(char symbol) {
    return symbol <= ' ' || ":@#{},;\"".indexOf(symbol) >= 0;
  }

  /** Tells whether the index has every record that a name could stand for. */
  boolean covers(String name) {
    String stem = stem(name);
    return isComplete() || stem.isEmpty() || stems.contains(stem);
  }

  boolean isComplete() {
    return stems.isEmpty();
  }

  long count(Member member) {
    return counts[Optional.ofNullable(memberNumbers.get(member.name())).orElseThrow()];
  }

  void forEach(ContainerReader.RecordVisitor visitor) throws IOException {
    requireFasta();
    index.forEach(entry -> visitor.accept(new FastaRecord(nameOf(entry), entry.place().bases())));
  }

  private void requireFasta() throws IOException {
    if (notFasta.isPresent()) {
      throw notFasta.get();
    }
  }

  private String nameOf(Entry entry) {
    String own = entry.place().name();
    if (!index.hasRepeatedNames()) {
      return own;
    }
    String member = "@" + members.get(entry.member()).name();
    String number = "#" + entry.occurrence();
    String shortest =
        own
            + (index.last(own).orElseThrow().nameInEarlierMember() ? member : "")
            + (index.find(own, entry.member(), 2).isPresent() ? number : "");
    // Another record may have that as its own name.
    boolean isTaken = !shortest.equals(own) && index.last(shortest).isPresent();
    return isTaken ? own + member + number : shortest;
  }

  /**
   * Returns the record that a name stands for. A record's own name wins over any other reading.
   *
   * @throws IOException if the name fits several records
   */
  Optional<Entry> find(String name) throws IOException {
    requireFasta();
    Optional<Entry> found = byOwnName(name, UNNUMBERED);
    found = found.isPresent() ? found : byMember(name, UNNUMBERED);
    Matcher numbered = NUMBERED.matcher(name);
    if (found.isPresent() || !numbered.matches()) {
      return found;
    }
    long occurrence = Long.parseLong(numbered.group(2));
    found = byMember(numbered.group(1), occurrence);
    return found.isPresent() ? found : byOwnName(numbered.group(1), occurrence);
  }

  private Optional<Entry> byOwnName(String name, long occurrence) throws IOException {
    Optional<Entry> last = index.last(name);
    if (last.isPresent() && last.get().nameInEarlierMember()) {
      throw new IOException(
          "several members have a record "
              + name
              + "; write "
              + name
              + "@MEMBER, with one of "
              + membersWith(name));
    }
    return last.isEmpty() ? last : inMember(name, last.get().member(), occurrence, name);
  }

  private String membersWith(String name) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < members.size() && names.size() <= MOST_MEMBERS_SHOWN; i++) {
      if (index.find(name, i, 1).isPresent()) {
        names.add(names.size() < MOST_MEMBERS_SHOWN ? members.get(i).name() : "...");
      }
    }
    return String.join(", ", names);
  }

  /** Reads {@code NAME@MEMBER}, where either name may have an '@' of its own. */
  private Optional<Entry> byMember(String text, long occurrence) throws IOException {
    Optional<Entry> found = Optional.empty();
    for (int at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 1)) {
      Integer member = memberNumbers.get(text.substring(at + 1));
      Optional<Entry> entry =
          member == null
              ? Optional.empty()
              : inMember(text.substring(0, at), member, occurrence, text);
      if (entry.isPresent() && found.isPresent()) {
        throw new IOException(text + " fits records of two members; take one with --member");
      }
      found = entry.isPresent() ? entry : found;
    }
    return found;
  }

  private Optional<Entry> inMember(String name, int member, long occurrence, String typed)
      throws IOException {
    if (occurrence == UNNUMBERED && index.find(name, member, 2).isPresent()) {
      throw new IOException(
          "the member %s has several records named %s; write %s#1, %s#2 and so on"
              .formatted(members.get(member).name(), name, typed, typed));
    }
    return index.find(name, member, Math.max(1, occurrence));
  }

  @Override
  public void close() throws IOException {
    index.close();
  }
}
