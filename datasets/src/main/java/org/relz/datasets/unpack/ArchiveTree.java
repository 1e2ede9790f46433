package org.relz.datasets.unpack;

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
import org.apache.commons.io.function.IOSupplier;

/**
 * The members of an archive by name, so that a link gives the text that it would give in the
 * extracted folder. Links are resolved inside the archive, never on the user's disk.
 */
public final class ArchiveTree {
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
  public void visit(String name, Member member, ArchiveVisitor visitor) throws IOException {
    visit(name, Member.normalize(name), member, visitor, Set.of());
  }

  /**
   * Visits one member.
   *
   * @param name the name under which the visitor sees the member, which may lead through links
   * @param path the name under which the member is stored
   * @param entered the folders entered through links on the way here; entering one again is a loop
   */
  private void visit(
      String name, String path, Member member, ArchiveVisitor visitor, Set<String> entered)
      throws IOException {
    if (member instanceof Member.File file && visitor.wants(name)) {
      try (InputStream content = file.content().get()) {
        visitor.file(name, content);
      }
    } else if (member instanceof Member.SymbolicLink link) {
      linksFollowed = 0;
      Optional<String> target = resolve(Member.parent(path), link.target());
      Optional<Member> found = target.flatMap(this::known);
      if (found.isEmpty()) {
        if (visitor.wants(name)) {
          visitor.skippedLink(name, "leads to no file in the " + kind);
        }
      } else if (found.get() instanceof Member.File) {
        visit(name, target.get(), found.get(), visitor, entered);
      } else if (entered.contains(target.get()) || path.startsWith(asPrefix(target.get()))) {
        visitor.skippedLink(name, "leads to a folder that holds it");
      } else {
        visitFolder(name, target.get(), visitor, entered);
      }
    }
  }

  private void visitFolder(String name, String folder, ArchiveVisitor visitor, Set<String> entered)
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
