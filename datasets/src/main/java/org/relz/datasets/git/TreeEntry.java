package org.relz.datasets.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * One version of one file, as git lists it.
 *
 * @param commit the commit in which the file was found
 * @param mode git's file mode in octal, which tells files, symbolic links and submodules apart
 * @param blob the hash of the content; the content of a symbolic link is its target
 */
record TreeEntry(String commit, String path, String mode, String blob) {
  private static final String DELETED = "000000";

  boolean isSymbolicLink() {
    return mode.equals("120000");
  }

  boolean isSubmodule() {
    return mode.equals("160000");
  }

  /** Lists every file of a commit, in the byte order of the paths. */
  static List<TreeEntry> ofCommit(GitRunner git, String commit) throws IOException {
    GitProcess listing = git.start("ls-tree", "-r", "-z", "--full-tree", commit);
    List<TreeEntry> entries = new ArrayList<>();
    // Each record is "MODE TYPE HASH\tPATH".
    for (String record; (record = listing.readUntil('\0')) != null; ) {
      String[] fields = record.split("[ \t]", 4);
      entries.add(new TreeEntry(commit, fields[3], fields[0], fields[2]));
    }
    listing.finish();
    return entries;
  }

  /**
   * Lists the versions of the source's files, oldest first.
   *
   * <p>The commits are those that {@code git log -- PATHS} shows, by date but never a child before
   * its parent. Each gives the files in which it differs from all of its parents. So a merge gives
   * a file only if it made a version that neither side had.
   */
  static List<TreeEntry> ofHistory(GitRunner git, GitSource source) throws IOException {
    String commits =
        git.start("rev-list", "--reverse", "--date-order", "--stdin")
            .withInput(source.commit() + "\n--\n" + String.join("\n", source.paths()) + "\n")
            .finish();
    GitProcess changes =
        git.start(
                "diff-tree",
                "--stdin",
                "-r",
                "-z",
                "--raw",
                "-c",
                "--root",
                "--no-renames",
                "--no-abbrev")
            .withInput(commits);
    List<TreeEntry> versions = new ArrayList<>();
    String commit = source.commit();
    // The hash of a commit is followed by two records for each change: a description and a path.
    // With p parents, the description is p colons, p + 1 modes, p + 1 hashes and a status. The
    // last mode and the last hash are those of the commit's own version.
    for (String record; (record = changes.readUntil('\0')) != null; ) {
      int parents = record.lastIndexOf(':') + 1;
      if (parents == 0) {
        commit = record;
        continue;
      }
      String[] fields = record.substring(parents).split(" ", -1);
      String path = Objects.toString(changes.readUntil('\0'), "");
      if (!fields[parents].equals(DELETED)
          && source.paths().stream().anyMatch(chosen -> GitSource.covers(chosen, path))) {
        versions.add(new TreeEntry(commit, path, fields[parents], fields[2 * parents + 1]));
      }
    }
    changes.finish();
    return versions;
  }
}
