package org.relz.parsers.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the POSIX access control list of a file says beyond the file's mode. If there is such a
 * list, the group bits of the mode are its mask: they limit what the entries grant, and are not the
 * rights of the group. Java cannot read the list, so {@code ls} is asked whether there is one, and
 * {@code getfacl} what it says.
 *
 * @param entries those for named users and for all groups, as {@code setfacl} takes them
 */
public record AccessList(String entries) {
  /** The file has its mode alone. */
  public static final AccessList NONE = new AccessList("");

  /** The file may have a list, which could not be read. */
  public static final AccessList UNKNOWN = new AccessList("unknown");

  // This many paths fit on any command line.
  private static final int BATCH = 200;

  public static AccessList of(Path file) {
    return ofAll(List.of(file)).iterator().next();
  }

  /** Returns the distinct lists of the files. */
  public static Set<AccessList> ofAll(List<Path> files) {
    Set<AccessList> lists = new HashSet<>();
    try {
      for (int from = 0; from < files.size(); from += BATCH) {
        List<Path> batch = files.subList(from, Math.min(files.size(), from + BATCH));
        long marked =
            batch.get(0).getFileSystem().equals(FileSystems.getDefault())
                ? run(batch, "ls", "-ldnq").lines().filter(line -> line.startsWith("+", 10)).count()
                : 0;
        if (marked < batch.size()) {
          lists.add(NONE);
        }
        if (marked > 0) {
          lists.addAll(read(batch, marked));
        }
      }
      return lists;
    } catch (IOException e) {
      return Set.of(UNKNOWN);
    }
  }

  private static List<AccessList> read(List<Path> files, long expected) throws IOException {
    List<AccessList> lists = new ArrayList<>();
    for (String file : run(files, "getfacl", "-acnpE").split("\n\n", -1)) {
      if (file.contains("mask::")) {
        lists.add(
            new AccessList(
                file.lines()
                    .filter(line -> line.matches("(user:\\d|group:).*"))
                    .collect(joining(","))));
      }
    }
    // getfacl shows nothing of the lists of NFS 4.
    return lists.size() == expected ? lists : List.of(UNKNOWN);
  }

  /**
   * Gives this list to a new file, in place of any that the file got from its folder, and tells
   * whether that worked. The caller must then set the file's mode.
   */
  public boolean applyTo(Path file) {
    if (equals(UNKNOWN)) {
      return false;
    }
    if (equals(of(file))) {
      return true;
    }
    try {
      String others = equals(NONE) ? "group::---" : entries + ",mask::---";
      run(List.of(file), "setfacl", "--set", "user::rw-,other::---," + others);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static String run(List<Path> files, String... program) throws IOException {
    List<String> command = new ArrayList<>(List.of(program));
    for (Path file : files) {
      command.add(file.toRealPath().toString());
    }
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try {
      String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
      if (process.waitFor() != 0) {
        throw new IOException(program[0] + " failed");
      }
      return output;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    } finally {
      process.destroy();
    }
  }
}
