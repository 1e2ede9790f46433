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
import org.relz.datasets.unpack.ArchiveTree;
import org.relz.datasets.unpack.ArchiveVisitor;
import org.relz.datasets.unpack.Member;

/** Reads the files of a {@link GitSource}, in the order in which they stand in the text. */
public final class GitReader {
  /** Receives the files. */
  public interface Receiver {
    /** Reads one file. The {@code name} is for messages: the path, commit and repository. */
    void file(String path, String name, InputStream content) throws IOException;
  }

  private static final byte[] LFS_POINTER_START = "version https://git-lfs.".getBytes(UTF_8);
  private static final int LONGEST_LINK_TARGET = 4096;

  private final GitSource source;
  private final List<String> endings;
  private final boolean pinned;
  private final Receiver receiver;
  private final Consumer<String> warn;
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
    this.endings = endings;
    this.pinned = pinned;
    this.receiver = receiver;
    this.warn = warn;
  }

  /** Gives every file to the receiver. A remote repository is first fetched into the cache. */
  public void read(Path cache, Consumer<String> log) throws IOException {
    Path gitDirectory =
        source.repository() instanceof Repository.Local local
            ? local.gitDirectory()
            : new RemoteCache(cache, log).fetch(source.repository().toString(), source);
    try (GitRunner git = new GitRunner(gitDirectory, () -> {})) {
      if (!hasCommit(git, source.commit())) {
        throw error(
            "has no commit " + source.commit() + "; check the hash, or run git fetch there");
      }
      if (source.history()) {
        readHistory(git);
      } else {
        readCommit(git);
      }
    } catch (GitProcess.Failure e) {
      String reason = String.valueOf(e.getMessage());
      if (source.repository() instanceof Repository.Remote) {
        throw error("cannot be read from the cache: " + reason + "; delete " + gitDirectory);
      }
      throw reason.startsWith("not a git repository")
          ? error("is not a git repository; give the top folder of a clone")
          : error("cannot be read: " + reason);
    }
    if (filesRead == 0) {
      throw error(
          "has no regular file in "
              + String.join(", ", source.paths())
              + (endings.isEmpty() ? "" : " that ends in " + String.join(" or ", endings))
              + "; check the paths");
    }
  }

  static boolean hasCommit(GitRunner git, String commit) throws IOException {
    return git.start("cat-file", "--batch-check")
        .withInput(commit + "^{commit}\n")
        .finish()
        .contains(" commit ");
  }

  /** Reads the files as a checkout would show them, so a symbolic link gives its target. */
  private void readCommit(GitRunner git) throws IOException {
    List<TreeEntry> entries = TreeEntry.ofCommit(git, source.commit());
    requireEveryPath(entries);
    Set<TreeEntry> chosen = new LinkedHashSet<>();
    for (String path : source.paths()) {
      entries.stream().filter(entry -> GitSource.covers(path, entry.path())).forEach(chosen::add);
    }
    BlobReader blobs = new BlobReader(git);
    ArchiveTree tree = new ArchiveTree("repository", () -> false);
    if (chosen.stream().anyMatch(TreeEntry::isSymbolicLink)) {
      for (TreeEntry entry : entries) {
        tree.add(entry.path(), member(entry, blobs));
      }
    }
    ArchiveVisitor visitor = visitor();
    for (TreeEntry entry : chosen) {
      if (entry.isSubmodule()) {
        warnLeftOut("submodule", entry.path(), "is a repository of its own");
      } else {
        tree.visit(entry.path(), member(entry, blobs), visitor);
      }
    }
  }

  private static Member member(TreeEntry entry, BlobReader blobs) throws IOException {
    if (entry.isSymbolicLink()) {
      return new Member.SymbolicLink(
          new String(blobs.open(entry).readNBytes(LONGEST_LINK_TARGET), UTF_8));
    }
    return entry.isSubmodule() ? new Member.Folder() : new Member.File(() -> blobs.open(entry));
  }

  private ArchiveVisitor visitor() {
    return new ArchiveVisitor() {
      @Override
      public boolean wants(String path) {
        return hasWantedEnding(path);
      }

      @Override
      public void file(String path, InputStream content) throws IOException {
        deliver(path, source.commit(), content);
      }

      @Override
      public void skippedLink(String path, String reason) {
        warnLeftOut("link", path, reason);
      }
    };
  }

  private void readHistory(GitRunner git) throws IOException {
    if (lacksAncestors(git, source.commit())) {
      throw error(
          "is a shallow clone, and history: true needs every commit; run git fetch --unshallow there");
    }
    List<TreeEntry> versions = TreeEntry.ofHistory(git, source);
    requireEveryPath(versions);
    BlobReader blobs = new BlobReader(git);
    Set<String> leftOut = new HashSet<>();
    for (TreeEntry version : versions) {
      String path = version.path();
      if (version.isSubmodule()) {
        if (leftOut.add(path)) {
          warnLeftOut("submodule", path, "is a repository of its own");
        }
      } else if (hasWantedEnding(path)) {
        if (!version.isSymbolicLink()) {
          deliver(path, version.commit(), blobs.open(version));
        } else if (leftOut.add(path)) {
          warnLeftOut("link", path, "has no versions of its own");
        }
      }
    }
  }

  /**
   * A shallow clone shows its oldest commits as if they had no parents, so the text would silently
   * lack its start. The stored commit still names its parents, which gives such a clone away.
   */
  static boolean lacksAncestors(GitRunner git, String commit) throws IOException {
    if (git.run("rev-parse", "--is-shallow-repository").strip().equals("false")) {
      return false;
    }
    for (String root : git.run("rev-list", "--max-parents=0", commit, "--").lines().toList()) {
      if (git.run("cat-file", "commit", root)
          .lines()
          .takeWhile(line -> !line.isEmpty())
          .anyMatch(line -> line.startsWith("parent "))) {
        return true;
      }
    }
    return false;
  }

  private void requireEveryPath(List<TreeEntry> entries) throws IOException {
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

  private boolean hasWantedEnding(String path) {
    return endings.isEmpty() || endings.stream().anyMatch(path::endsWith);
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

  private void warnLeftOut(String kind, String path, String reason) {
    warn.accept(
        "the "
            + kind
            + " "
            + path
            + " in "
            + source.repository()
            + " "
            + reason
            + ", and is left out");
  }

  private IOException error(String problem) {
    return new IOException(source.repository() + " " + problem);
  }
}
