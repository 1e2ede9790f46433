package org.relz.datasets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A bare repository, made by one run of {@code git fast-import}. Commits are numbered from 1. A
 * change has the form {@code name=content}, {@code name->link's target}, {@code name@} for a
 * submodule or {@code -name} for a deletion.
 */
final class TestRepository {
  final Path folder;
  private final StringBuilder script = new StringBuilder();
  private int commits;
  private List<String> hashes = List.of();

  TestRepository(Path folder) {
    this.folder = folder;
  }

  TestRepository commit(List<Integer> parents, String... changes) {
    return commitAt(commits, parents, changes);
  }

  TestRepository commitAt(int time, List<Integer> parents, String... changes) {
    commits++;
    script.append(
        "commit refs/heads/c%d\nmark :%d\ncommitter T <t@example.org> %d +0000\ndata 0\n"
            .formatted(commits, commits, 1_000_000_000 + time));
    for (int i = 0; i < parents.size(); i++) {
      script.append(i == 0 ? "from :" : "merge :").append(parents.get(i)).append('\n');
    }
    for (String change : changes) {
      String[] parts = change.split("->|=", 2);
      if (parts.length == 2) {
        String mode = change.charAt(parts[0].length()) == '=' ? "100644" : "120000";
        script.append(
            "M %s inline \"%s\"\ndata %d\n%s\n"
                .formatted(mode, parts[0].replace("\n", "\\n"), parts[1].length(), parts[1]));
      } else if (change.endsWith("@")) {
        script.append("M 160000 %s %s\n".formatted("1".repeat(40), change.replace("@", "")));
      } else {
        script.append("D ").append(change.substring(1)).append('\n');
      }
    }
    return this;
  }

  TestRepository create(String... initOptions) throws IOException {
    Files.createDirectories(folder);
    git(
        Stream.concat(Stream.of("init", "--bare", "--template="), Arrays.stream(initOptions))
            .toArray(String[]::new));
    pipe(Fixture.bytes(script.toString()), Map.of(), "fast-import", "--export-marks=marks");
    hashes =
        Files.readAllLines(folder.resolve("marks")).stream()
            .map(line -> line.substring(line.indexOf(' ') + 1))
            .toList();
    return this;
  }

  String hash(int commit) {
    return hashes.get(commit - 1);
  }

  String git(String... arguments) throws IOException {
    return new String(pipe(new byte[0], Map.of(), arguments), UTF_8);
  }

  byte[] pipe(byte[] input, Map<String, String> variables, String... arguments) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Arrays.stream(arguments)).toList())
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().putAll(variables);
    Process process = builder.start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input);
    }
    byte[] output = process.getInputStream().readAllBytes();
    // As a server, git reports a refusal in its output.
    if (process.onExit().join().exitValue() != 0 && !arguments[0].equals("upload-pack")) {
      throw new IOException("git failed: " + List.of(arguments));
    }
    return output;
  }

  /** Returns the YAML of a git origin. */
  static String origin(Object repository, String commit, String moreKeys) {
    return "git: {repository: '" + repository + "', commit: " + commit + ", " + moreKeys + "}";
  }

  String origin(int commit, String moreKeys) {
    return origin(folder, hash(commit), moreKeys);
  }
}
