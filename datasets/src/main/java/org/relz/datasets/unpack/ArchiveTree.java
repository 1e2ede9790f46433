package org.relz.datasets.unpack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;

/**
 * The members of an archive by name, so that a link gives the text that it would give in the
 * extracted folder. Links are resolved inside the archive, never on the user's disk.
 */
public final class ArchiveTree {
  /** What a name in an archive stands for. */
  public sealed interface Member {
    record File(IOSupplier<InputStream> content) implements Member {}

    record SymbolicLink(String target) implements Member {
      private static final int LONGEST_TARGET = 4096;

      /** Reads a link that is stored as a file, with its target as the content. */
      public static SymbolicLink read(InputStream content) throws IOException {
        return new SymbolicLink(new String(content.readNBytes(LONGEST_TARGET), UTF_8));
      }
    }

    record Folder() implements Member {}

    /** Returns a name without {@code ./} and without slashes at its ends; the root is empty. */
    static String normalize(String name) {
      return Stream.of(name.split("/"))
          .filter(part -> !part.isEmpty() && !part.equals("."))
          .collect(Collectors.joining("/"));
    }

    static String parent(String name) {
      return name.substring(0, Math.max(0, name.lastIndexOf('/')));
    }
  }

  /** Reads a file, and leaves its stream open. */
  public interface Receiver {
    void file(String name, InputStream content) throws IOException;
  }

  /**
   * Takes the files of one archive or repository, under their names in it.
   *
   * @param container the name of that archive or repository, for warnings
   * @param endings the name endings of the files that are wanted; an empty list wants all
   */
  public record Visitor(
      String container, List<String> endings, Receiver receiver, Consumer<String> warn) {
    public boolean wants(String name) {
      return endings.isEmpty() || endings.stream().anyMatch(name::endsWith);
    }

    /** Warns of a link or a submodule that adds nothing to the text. */
    public void leaveOut(String kind, String name, String reason) {
      warn.accept("the %s %s in %s %s, and is left out".formatted(kind, name, container, reason));
    }
  }

  // The same limit as Linux has. A longer chain of links is treated as a loop.
  private static final int MOST_LINKS_IN_A_PATH = 40;

  private final NavigableMap<String, Member> members = new TreeMap<>();
  private final String kind;
  private final IOSupplier<Boolean> addNext;
  private int linksFollowed;

  /**
   * Starts an empty tree.
   *
   * @param kind what messages call the tree: "archive" or "repository"
   * @param addNext adds one more member to the tree, or returns false if there is none left
   */
  public ArchiveTree(String kind, IOSupplier<Boolean> addNext) {
    this.kind = kind;
    this.addNext = addNext;
    members.put("", new Member.Folder());
  }

  public void add(String name, Member member) {
    String path = Member.normalize(name);
    members.put(path, member);
    for (path = Member.parent(path); !path.isEmpty(); path = Member.parent(path)) {
      members.putIfAbsent(path, new Member.Folder());
    }
  }

  /** Returns the member of that name if it has been added, without reading on in the archive. */
  Optional<Member> known(String name) {
    return Optional.ofNullable(members.get(Member.normalize(name)));
  }

  /** Gives the visitor a file, or the file or all the files that a link leads to. */
  public void visit(String name, Member member, Visitor visitor) throws IOException {
    visit(name, Member.normalize(name), member, visitor, Set.of());
  }

  /**
   * Visits one member.
   *
   * @param name the name under which the visitor sees the member, which may lead through links
   * @param path the name under which the member is stored
   * @param entered the folders entered through links on the way here; entering one again is a loop
   */
  private void visit(String name, String path, Member member, Visitor visitor, Set<String> entered)
      throws IOException {
    if (member instanceof Member.File file && visitor.wants(name)) {
      try (InputStream content = file.content().get()) {
        visitor.receiver().file(name, content);
      }
    } else if (member instanceof Member.SymbolicLink link) {
      linksFollowed = 0;
      Optional<String> target = resolve(Member.parent(path), link.target());
      Optional<Member> found = target.flatMap(this::known);
      if (found.isEmpty()) {
        if (visitor.wants(name)) {
          visitor.leaveOut("link", name, "leads to no file in the " + kind);
        }
      } else if (found.get() instanceof Member.File) {
        visit(name, target.get(), found.get(), visitor, entered);
      } else if (entered.contains(target.get()) || path.startsWith(asPrefix(target.get()))) {
        visitor.leaveOut("link", name, "leads to a folder that holds it");
      } else {
        visitFolder(name, target.get(), visitor, entered);
      }
    }
  }

  private void visitFolder(String name, String folder, Visitor visitor, Set<String> entered)
      throws IOException {
    while (addNext.get()) {
      // The folder's files may stand anywhere in the archive.
    }
    Set<String> deeper = new HashSet<>(entered);
    deeper.add(folder);
    // '0' is the character after '/', so this range holds the names that start with "folder/".
    for (Map.Entry<String, Member> inside :
        new ArrayList<>(members.subMap(folder + "/", folder + "0").entrySet())) {
      String path = inside.getKey();
      visit(name + path.substring(folder.length()), path, inside.getValue(), visitor, deeper);
    }
  }

  /** Returns the name of the file or folder that a link in the given folder leads to. */
  private Optional<String> resolve(String folder, String target) throws IOException {
    if (target.startsWith("/") || ++linksFollowed > MOST_LINKS_IN_A_PATH) {
      return Optional.empty();
    }
    Optional<String> path = Optional.of(folder);
    for (String part : List.of(Member.normalize(target).split("/"))) {
      if (path.isPresent() && !part.isEmpty()) {
        path = step(path.get(), part);
      }
    }
    return path;
  }

  /** Returns where one component of a path leads from a folder, following it if it is a link. */
  private Optional<String> step(String folder, String part) throws IOException {
    if (part.equals("..")) {
      return folder.isEmpty() ? Optional.empty() : Optional.of(Member.parent(folder));
    }
    String path = asPrefix(folder) + part;
    while (!members.containsKey(path)) {
      if (!addNext.get()) {
        return Optional.empty();
      }
    }
    return members.get(path) instanceof Member.SymbolicLink link
        ? resolve(folder, link.target())
        : Optional.of(path);
  }

  private static String asPrefix(String folder) {
    return folder.isEmpty() ? "" : folder + "/";
  }
}
