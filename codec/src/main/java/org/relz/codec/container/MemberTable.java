package org.relz.codec.container;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.relz.codec.CorruptDataException;
import org.relz.codec.Member;
import org.relz.codec.NamedText;
import org.relz.codec.streams.Level;
import org.relz.codec.streams.StreamPacker;
import org.relz.codec.streams.StreamUnpacker;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.Text;
import org.relz.parsers.io.ByteNames;

/** The members of a container, or of several that were joined, and the form that is stored. */
public final class MemberTable {
  private static final int MOST_MEMBERS = 1 << 18;
  private static final int MOST_NAME_BYTES = 16 << 20;

  private final List<Member> members = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private long textLength;

  List<Member> members() {
    return List.copyOf(members);
  }

  /**
   * Adds the members of a container whose trailer has been read. One without a table is a single
   * member, named by its number.
   */
  void addAll(FrameReader container, long length) throws CorruptDataException {
    if (container.memberTable().length == 0) {
      add("", "", length);
      return;
    }
    StreamUnpacker streams = new StreamUnpacker(container.memberTable());
    ByteBuffer lengths = ByteBuffer.wrap(streams.next(Long.BYTES * MOST_MEMBERS));
    String joined = ByteNames.decode(streams.next(MOST_NAME_BYTES));
    int count = lengths.remaining() / Long.BYTES;
    String[] fields = joined.split("\0", 2 * count + 2);
    require(fields.length == 2 * count + 1);
    long rest = length;
    for (int i = 0; i < count; i++) {
      long bytes = lengths.getLong();
      require(bytes >= 0 && bytes <= rest && isPrintable(fields[2 * i] + fields[2 * i + 1]));
      add(fields[2 * i], fields[2 * i + 1], bytes);
      rest -= bytes;
    }
    require(rest == 0);
  }

  private static void require(boolean condition) throws CorruptDataException {
    if (!condition) {
      throw new CorruptDataException("the table of members does not agree with the text");
    }
  }

  /** Adds a text that has been read, and whose name {@link #checkNew} has passed. */
  void add(Text text, long length) {
    if (text instanceof NamedText named) {
      add(named.name(), named.suffix(), length);
    } else {
      add("", "", length);
    }
  }

  /** Joined containers may have members of one name. The later ones then also get their numbers. */
  private void add(String wanted, String suffix, long length) {
    String name = freeName(wanted, members.size() + 1, names);
    members.add(new Member(name, suffix, textLength, length));
    textLength += length;
  }

  private static String freeName(String wanted, int number, Set<String> taken) {
    String name = wanted.isEmpty() ? Integer.toString(number) : wanted;
    while (!taken.add(name)) {
      name += "~" + number;
    }
    return name;
  }

  /** Refuses texts that cannot follow these members under the names that they ask for. */
  public static void checkNew(List<Member> members, List<? extends Text> texts) throws IOException {
    if (members.size() + texts.size() > MOST_MEMBERS) {
      throw new LimitExceededException("a container has at most " + MOST_MEMBERS + " members");
    }
    Set<String> taken = new HashSet<>();
    long bytes = 0;
    for (Member member : members) {
      taken.add(member.name());
      bytes += ByteNames.encode(member.name() + member.suffix()).length + 2;
    }
    int number = members.size();
    for (Text text : texts) {
      number++;
      if (!(text instanceof NamedText named)) {
        bytes += freeName("", number, taken).length() + 2;
      } else if (named.name().isEmpty() || !isPrintable(named.name() + named.suffix())) {
        throw new IOException(
            "a member's name may not be empty, nor have a tab or a line break: '"
                + named.name().replaceAll("\\p{Cntrl}", "?")
                + "'");
      } else if (!taken.add(named.name())) {
        throw new IOException("two members would be named " + named.name() + "; rename one");
      } else {
        bytes += ByteNames.encode(named.name() + named.suffix()).length + 2;
      }
    }
    if (bytes > MOST_NAME_BYTES) {
      throw new LimitExceededException("the names of the members may have 16 MiB in all");
    }
  }

  private static boolean isPrintable(String name) {
    return name.chars().allMatch(symbol -> symbol >= ' ');
  }

  byte[] pack(Level level) throws IOException {
    ByteBuffer lengths = ByteBuffer.allocate(Long.BYTES * members.size());
    ByteArrayOutputStream fields = new ByteArrayOutputStream();
    for (Member member : members) {
      lengths.putLong(member.length());
      fields.writeBytes(ByteNames.encode(member.name() + "\0" + member.suffix() + "\0"));
    }
    return new StreamPacker(level)
        .smallest(lengths.array(), lengths.capacity())
        .smallest(fields.toByteArray(), fields.size())
        .payload();
  }
}
