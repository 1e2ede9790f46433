package org.relz.cli.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.cli.io.Input;
import org.relz.codec.Container;
import org.relz.codec.CorruptDataException;
import org.relz.frontend.command.Progress;
import org.relz.frontend.command.ResourceOptions;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.files.Permissions;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * The grown container is written beside the old one, and renamed over it when it is on disk. So the
 * name leads to a whole container at every moment, whatever stops the command.
 */
@Command(description = "Add each FILE, or standard input, to the end of the text of a container.")
public final class AppendCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "ARCHIVE", description = "The container.")
  String archive = "";

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description = "The inputs; - or none for standard input.")
  List<String> files = new ArrayList<>();

  @Mixin LevelOptions level = new LevelOptions();
  @Mixin ResourceOptions resources = new ResourceOptions();

  private final Console console;

  public AppendCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    List<String> inputs = files.isEmpty() ? List.of(Input.STANDARD) : files;
    try (Progress progress = new Progress(console)) {
      ParseOptions options = level.applyTo(resources.toOptions(progress));
      check(inputs);
      List<Text> texts = new ArrayList<>();
      for (String input : inputs) {
        texts.add(Input.plainText(input, console));
      }
      try (LockedFile old =
          LockedFile.open(
              Path.of(archive), () -> console.note("waiting for another append to " + archive))) {
        replace(old, texts, inputs.stream().map(Input::path).toList(), options);
      }
    } catch (CorruptDataException e) {
      throw new IOException(archive + ": " + e.getMessage(), e);
    }
    return 0;
  }

  private void check(List<String> inputs) throws IOException {
    Path path = Input.path(archive);
    if (!Files.exists(path)) {
      throw new IOException(archive + ": no such file; start a container with 'relz compress'");
    }
    if (Input.isStandard(archive) || !Files.isRegularFile(path)) {
      throw new UsageException(archive + " is not a regular file, so it cannot grow");
    }
    if (inputs.stream().filter(Input::isStandard).count() > 1) {
      throw new UsageException("only one of the inputs can be standard input");
    }
    for (String input : inputs) {
      if (Files.exists(Input.path(input)) && Files.isSameFile(Input.path(input), path)) {
        throw new UsageException(archive + " cannot be appended to itself");
      }
    }
  }

  private void replace(LockedFile old, List<Text> texts, List<Path> sources, ParseOptions options)
      throws IOException {
    InputFile before = InputFile.of(old.path());
    try (PendingFile grown = new PendingFile(old.path())) {
      Container.append(old.stream(), texts, grown.stream(), options);
      boolean narrowed = before.passAccessTo(grown.path(), Permissions.within(sources));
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
