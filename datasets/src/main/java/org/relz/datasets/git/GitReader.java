package org.relz.datasets.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.relz.datasets.git.GitDirectory.Entry;
import org.relz.datasets.unpack.ArchiveTree;
import org.relz.datasets.unpack.ArchiveTree.Member;
import org.relz.datasets.unpack.ArchiveTree.Visitor;

/** Reads the files of a {@link GitSource}, in the order in which they stand in the text. */
public final class GitReader {
  /** Receives the files. */
  public interface Receiver {
    /** Reads one file. The {@code name} is for messages: the path, commit and repository. */
    void file(String path, String name, InputStream content) throws IOException;
  }

  private static final byte[] LFS_POINTER_START = "version https://git-lfs.".getBytes(UTF_8);

  private final GitSource source;
  private final boolean pinned;
  private final Receiver receiver;
  private final Visitor visitor;
  private long filesRead;

  /**
   * Only files whose names have one of the endings are read, or all if there is no ending. {@code
   * pinned} says whether the text will be checked against a hash.
   */
  public GitReader(
      GitSource source,
      List<String> endings,
      boolean pinned,
      Receiver receiver,
      Consumer<String> warn) {
    this.source = source;
    this.pinned = pinned;
    this.receiver = receiver;
    visitor =
        new Visitor(
            source.repository().toString(),
            endings,
            (path, content) -> deliver(path, source.commit(), content),
            warn);
  }

  /** Gives every file to the receiver. A remote repository is first fetched into the cache. */
  public void read(Path cache, Consumer<String> log) throws IOException {
    Path gitDirectory =
        source.repository() instanceof Repository.Local local
            ? local.gitDirectory()
            : new RemoteCache(cache, log).fetch(source.repository().toString(), source);
    try (GitDirectory git = new GitDirectory(gitDirectory, () -> {})) {
      if (!git.hasCommit(source.commit())) {
        throw error(
            "has no commit " + source.commit() + "; check the hash, or run git fetch there");
      }
      if (source.history()) {
        readHistory(git);
      } else {
        readCommit(git);
      }
    } catch (GitDirectory.Failure e) {
      String reason = String.valueOf(e.getMessage());
      if (source.repository() instanceof Repository.Remote) {
        throw error("cannot be read from the cache: " + reason + "; delete " + gitDirectory);
      }
      throw reason.startsWith("not a git repository")
          ? error("is not a git repository; give the top folder of a clone")
          : error("cannot be read: " + reason);
    }
    if (filesRead == 0) {
      List<String> endings = visitor.endings();
      throw error(
          "has no regular file in "
              + String.join(", ", source.paths())
              + (endings.isEmpty() ? "" : " that ends in " + String.join(" or ", endings))
              + "; check the paths");
    }
  }

  /** Reads the files as a checkout would show them, so a symbolic link gives its target. */
  private void readCommit(GitDirectory git) throws IOException {
    List<Entry> entries = git.files(source.commit());
    requireEveryPath(entries);
    Set<Entry> chosen = new LinkedHashSet<>();
    for (String path : source.paths()) {
      entries.stream().filter(entry -> GitSource.covers(path, entry.path())).forEach(chosen::add);
    }
    ArchiveTree tree = new ArchiveTree("repository", () -> false);
    if (chosen.stream().anyMatch(Entry::isSymbolicLink)) {
      for (Entry entry : entries) {
        tree.add(entry.path(), member(entry, git));
      }
    }
    for (Entry entry : chosen) {
      if (entry.isSubmodule()) {
        visitor.leaveOut("submodule", entry.path(), "is a repository of its own");
      } else {
        tree.visit(entry.path(), member(entry, git), visitor);
      }
    }
  }

  private static Member member(Entry entry, GitDirectory git) throws IOException {
    if (entry.isSymbolicLink()) {
      return Member.SymbolicLink.read(git.open(entry));
    }
    return entry.isSubmodule() ? new Member.Folder() : new Member.File(() -> git.open(entry));
  }

  private void readHistory(GitDirectory git) throws IOException {
    if (git.lacksAncestors(source.commit())) {
      throw error(
          "is a shallow clone, and history: true needs every commit; run git fetch --unshallow there");
    }
    List<Entry> versions = git.versions(source);
    requireEveryPath(versions);
    Set<String> leftOut = new HashSet<>();
    for (Entry version : versions) {
      String path = version.path();
      if (version.isSubmodule()) {
        if (leftOut.add(path)) {
          visitor.leaveOut("submodule", path, "is a repository of its own");
        }
      } else if (visitor.wants(path)) {
        if (!version.isSymbolicLink()) {
          deliver(path, version.commit(), git.open(version));
        } else if (leftOut.add(path)) {
          visitor.leaveOut("link", path, "has no versions of its own");
        }
      }
    }
  }

  private void requireEveryPath(List<Entry> entries) throws IOException {
    for (String path : source.paths()) {
      if (entries.stream().noneMatch(entry -> GitSource.covers(path, entry.path()))) {
        throw error(
            "has no file or folder '"
                + path
                + (source.history() ? "' up to commit " : "' at commit ")
                + source.commit()
                + (path.contains("*")
                    ? "; paths take no wildcards, so give the folder, and the endings with include"
                    : "; give the path from the repository's root"));
      }
    }
  }

  private void deliver(String path, String commit, InputStream content) throws IOException {
    String name = path + " at " + commit.substring(0, 12) + " in " + source.repository();
    PushbackInputStream whole = new PushbackInputStream(content, LFS_POINTER_START.length);
    byte[] start = whole.readNBytes(LFS_POINTER_START.length);
    whole.unread(start);
    if (!pinned && Arrays.equals(start, LFS_POINTER_START)) {
      throw new IOException(
          name + " is a Git LFS pointer; check out its content and use path, or leave it out");
    }
    filesRead++;
    receiver.file(path, name, whole);
  }

  private IOException error(String problem) {
    return new IOException(source.repository() + " " + problem);
  }
}
