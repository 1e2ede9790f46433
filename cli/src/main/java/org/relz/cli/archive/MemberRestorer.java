package org.relz.cli.archive;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relz.codec.Container;
import org.relz.codec.Member;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.files.Permissions;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.BulkOutputStream;

/** Takes the text of a container, and writes each member to its file in a folder. */
final class MemberRestorer extends BulkOutputStream {
  private final List<Member> members;
  private final List<Path> files;
  private final Path container;
  private final Permissions permissions;
  private final boolean force;
  // The file of the member before the index next, and how many of its bytes are missing.
  private int next;
  private @Nullable PendingFile file;
  private long missing;

  private MemberRestorer(List<Member> members, List<Path> files, Path container, boolean force) {
    this.members = members;
    this.files = files;
    this.container = container;
    this.permissions = Permissions.within(List.of(container));
    this.force = force;
  }

  /** Writes no file unless all of them can have their names, and none outside the folder. */
  static void restore(
      Path container, List<Member> members, Path folder, boolean force, ParseOptions options)
      throws IOException {
    for (Member member : members) {
      if (("/" + fileName(member) + "/").matches("(?s).*/\\.{0,2}/.*")) {
        throw new IOException(
            "the member "
                + member.name()
                + " names no file inside a folder; take it with --member");
      }
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IOException(folder + " is not a folder");
    }
    if (!Files.exists(folder)) {
      Files.createDirectories(folder);
    }
    List<Path> files = new ArrayList<>();
    for (Member member : members) {
      files.add(makeFolders(folder, fileName(member)));
    }
    checkFree(files, container, force);
    try (InputStream in = Text.of(container).open();
        MemberRestorer out = new MemberRestorer(members, files, container, force)) {
      Container.hybrid().decompress(in, out, options);
      if (out.startNextFile()) {
        throw new IOException(container + " changed while it was read");
      }
    }
  }

  private static String fileName(Member member) {
    return member.name() + member.suffix();
  }

  /** Makes the folders on the way to a file, without following a link, and returns its path. */
  private static Path makeFolders(Path root, String fileName) throws IOException {
    String[] names = fileName.split("/", -1);
    Path path = FileNames.in(root, names[0]);
    for (int i = 1; i < names.length; i++) {
      if (!Files.exists(path, NOFOLLOW_LINKS)) {
        Files.createDirectory(path);
      } else if (!Files.isDirectory(path, NOFOLLOW_LINKS)) {
        throw new IOException(path + " is a link or a file, so " + fileName + " cannot go into it");
      }
      path = FileNames.in(path, names[i]);
    }
    return path;
  }

  private static void checkFree(List<Path> files, Path container, boolean force)
      throws IOException {
    Set<Path> taken = new HashSet<>();
    for (Path file : files) {
      if (!taken.add(file) || Files.isDirectory(file, NOFOLLOW_LINKS)) {
        throw new IOException(file + " is a folder or another member; take one with --member");
      }
      if (Files.exists(file) && Files.isSameFile(file, container)) {
        throw new IOException(file + " is the container itself; choose another folder");
      }
      if (!force && Files.exists(file, NOFOLLOW_LINKS)) {
        throw new FileAlreadyExistsException(file.toString(), null, "add --force to replace it");
      }
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0, count; done < length; done += count) {
      if (!startNextFile()) {
        throw new IOException("the container changed while it was read");
      }
      count = (int) Math.min(missing, length - done);
      requireNonNull(file).stream().write(bytes, offset + done, count);
      missing -= count;
    }
  }

  /** Commits the files that are complete, and tells whether one is left that lacks bytes. */
  private boolean startNextFile() throws IOException {
    while (missing == 0) {
      if (file != null) {
        file.commit(force);
        close();
      }
      if (next == members.size()) {
        return false;
      }
      Path target = files.get(next);
      file =
          new PendingFile(
              target,
              Files.exists(target) ? Permissions.within(List.of(container, target)) : permissions);
      missing = members.get(next++).length();
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
      file = null;
    }
  }
}
