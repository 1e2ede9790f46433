package org.relz.cli.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relz.cli.io.Console;
import org.relz.cli.io.ContentOption;
import org.relz.cli.io.Input;
import org.relz.frontend.command.ResourceOptions;
import org.relz.frontend.input.TypedText;
import org.relz.frontend.input.UsageException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code create} and {@code append} share. */
final class MemberOptions {
  @Parameters(index = "0", paramLabel = "ARCHIVE", description = "The container.")
  String archive = "";

  @Parameters(
      index = "1..*",
      paramLabel = "INPUT",
      description = "A file, a folder or another container; - or none for standard input.")
  List<String> named = new ArrayList<>();

  @Option(
      names = "--files-from",
      paramLabel = "LIST",
      description = "A file with one INPUT on each line, or - for standard input.")
  @Nullable String list;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The member's name for standard input; by default its number.")
  @Nullable String nameOfStandardInput;

  @Mixin ContentOption content = new ContentOption();
  @Mixin LevelOptions level = new LevelOptions();
  @Mixin ResourceOptions resources = new ResourceOptions();

  /** Returns the inputs on the command line, and then those of the list. */
  List<String> inputs(Console console) throws IOException {
    List<String> inputs = new ArrayList<>(named);
    if (list != null) {
      inputs.addAll(readList(list, console));
    } else if (inputs.isEmpty()) {
      inputs.add(Input.STANDARD);
    }
    Input.names(Stream.concat(inputs.stream(), Stream.ofNullable(list)).toArray(String[]::new));
    if (nameOfStandardInput != null && inputs.stream().noneMatch(Input::isStandard)) {
      throw new UsageException("--name is for standard input; a file's member has the file's name");
    }
    return inputs;
  }

  /** Empty lines are skipped, and so are lines that start with '#' and name no file. */
  private static List<String> readList(String list, Console console) throws IOException {
    List<String> lines = Input.lines(list, console);
    List<String> inputs = new ArrayList<>();
    for (int number = 1; number <= lines.size(); number++) {
      String line = lines.get(number - 1);
      String name = Files.exists(Input.path(line)) ? line : TypedText.strip(line);
      if (!name.isEmpty() && Files.exists(Input.path(name))) {
        inputs.add(name);
      } else if (!name.isEmpty() && !name.startsWith("#")) {
        throw new IOException(list + ", line " + number + ": " + name + ": no such file");
      }
    }
    if (inputs.isEmpty()) {
      throw new IOException(list + " names no file");
    }
    return inputs;
  }
}
