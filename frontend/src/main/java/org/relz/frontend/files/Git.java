package org.relz.frontend.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Asks git about the checkout that holds a folder. */
public record Git(Path folder) {
  /** Returns what a command prints. */
  public String run(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("git", "-C", folder.toString()));
    command.addAll(List.of(arguments));
    Child.Ending git = Child.run(new ProcessBuilder(command), "install git and put it on the PATH");
    if (git.status() != 0) {
      throw new IOException(
          "git failed in " + folder + ": " + git.errors().lines().findFirst().orElse(""));
    }
    return git.output();
  }
}
