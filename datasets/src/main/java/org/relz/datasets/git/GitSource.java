package org.relz.datasets.git;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.relz.datasets.unpack.ArchiveTree.Member;
import org.relz.frontend.input.UsageException;

/**
 * The files of a repository that make a dataset.
 *
 * @param commit the full hash of the pinned commit, in lower case
 * @param paths files and folders, from the repository's root; {@code "."} is the root itself
 * @param history whether to take every version up to the commit, or only the version at the commit
 */
public record GitSource(Repository repository, String commit, List<String> paths, boolean history) {
  private static final String ROOT = ".";

  public GitSource {
    commit = parseCommit(commit);
    paths = paths.stream().map(GitSource::parsePath).toList();
  }

  /** Accepts only a full hash: a branch or a tag can move, and a short hash become ambiguous. */
  public static String parseCommit(String text) {
    if (!text.matches("\\p{XDigit}{40}|\\p{XDigit}{64}")) {
      throw new UsageException(
          "'"
              + text
              + "' is not a full commit hash of 40 or 64 hexadecimal digits;"
              + " git rev-parse prints the hash of a branch or a tag");
    }
    return text.toLowerCase(Locale.ROOT);
  }

  /** Returns a path as git lists it: without {@code ./}, and without slashes at its ends. */
  public static String parsePath(String text) {
    refuseControlCharacters(text);
    String path = Member.normalize(text);
    if (List.of(path.split("/")).contains("..")) {
      throw new UsageException(
          "'" + text + "' holds '..'; give the path from the repository's root");
    }
    return path.isEmpty() ? ROOT : path;
  }

  /** Git reads paths one to a line, so a line break would start another path. */
  static void refuseControlCharacters(String text) {
    if (text.chars().anyMatch(Character::isISOControl)) {
      throw new UsageException("the value holds a line break or another control character");
    }
  }

  /** Returns the same files, to be read from a clone on this machine. */
  public GitSource inClone(Path folder) {
    return new GitSource(new Repository.Local(folder), commit, paths, history);
  }

  /** Tells whether {@code file} is the chosen path itself or lies in that folder. */
  static boolean covers(String chosenPath, String file) {
    return chosenPath.equals(ROOT) || file.equals(chosenPath) || file.startsWith(chosenPath + "/");
  }
}
