package org.relz.cli.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.cli.io.Input;
import org.relz.codec.Container;
import org.relz.codec.CorruptDataException;
import org.relz.codec.container.MemberTable;
import org.relz.frontend.command.Progress;
import org.relz.frontend.files.LockFile;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.files.Permissions;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.ParseOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * The grown container is written beside the old one, and renamed over it when it is on disk. So the
 * name leads to a whole container at every moment, whatever stops the command.
 */
@Command(description = "Add a member to a container for each file.")
public final class AppendCommand implements Callable<Integer> {
  @Mixin MemberOptions given = new MemberOptions();

  private final Console console;

  public AppendCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    String archive = given.archive;
    Path path = Input.path(archive);
    if (!Files.exists(path)) {
      throw new IOException(archive + ": no such file; start a container with 'relz create'");
    }
    if (Input.isStandard(archive) || !Files.isRegularFile(path)) {
      throw new UsageException(archive + " is not a regular file, so it cannot grow");
    }
    try (Progress progress = new Progress(console)) {
      ParseOptions options = given.resources.toOptions(progress);
      try (NewMembers members = new NewMembers(given, console, options)) {
        // The library checks the names too, but only once it has decoded the old text.
        MemberTable.checkNew(NewMembers.membersOf(path, options), members.texts);
        try (LockFile old =
            LockFile.ofExisting(
                path, () -> console.note("waiting for another append to " + archive))) {
          replace(old, members);
        }
      }
    } catch (CorruptDataException e) {
      throw new IOException(archive + ": " + e.getMessage(), e);
    }
    return 0;
  }

  private void replace(LockFile old, NewMembers members) throws IOException {
    String archive = given.archive;
    InputFile before = InputFile.of(old.path());
    try (PendingFile grown = new PendingFile(old.path())) {
      Container.append(old.stream(), members.texts, grown.stream(), members.prepare());
      boolean narrowed = before.access().passTo(grown.path(), Permissions.within(members.sources));
      if (before.hasChanged()) {
        throw new IOException(archive + " was changed by another program, so nothing was appended");
      }
      grown.commitDurably(true);
      if (narrowed) {
        console.note(
            "warning: " + archive + " is now closed to users who may not read the appended input");
      }
    }
  }
}
