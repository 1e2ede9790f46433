package org.relz.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Runs Bash scripts in a folder, for tests that need real processes, pipes and files.
 *
 * <p>In a script, {@code relz} is the launcher of the {@link Installation}, {@code $JAR} is its
 * jar, and {@code java} is the JDK of the tests. The umask is 022, temporary files go to {@code
 * $TMPDIR}, and datasets are cached in {@code ./cache}. A script ends at the first command that
 * fails, also within a pipeline. {@code await PID COMMAND...} repeats a command until it succeeds,
 * and fails if that process ends first. Whatever a script leaves running is ended with it.
 */
record Shell(Path folder) {
  private static final int LIMIT_SECONDS = 180;
  private static final String PRELUDE =
      """
      set -euo pipefail
      umask 022
      trap 'for job in $(jobs -p); do kill -KILL "$job" 2>/dev/null || true; done' EXIT
      await() { until "${@:2}"; do kill -0 "$1"; sleep 0.01; done; }
      """;

  /** Returns the script's status and what it printed. */
  Cli run(String script) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory(folder, ".shell");
    Path out = scratch.resolve("out");
    Path err = scratch.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", PRELUDE + script)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    prepare(builder.environment(), Files.createDirectory(scratch.resolve("tmp")));
    Process bash = builder.start();
    try {
      bash.getOutputStream().close();
      if (!bash.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS)) {
        throw new AssertionError("the script hangs:\n" + script + Files.readString(err));
      }
    } finally {
      bash.descendants().forEach(ProcessHandle::destroyForcibly);
      bash.destroyForcibly();
    }
    return new Cli(bash.exitValue(), Files.readString(out, ISO_8859_1), Files.readString(err));
  }

  private void prepare(Map<String, String> variables, Path temp) {
    String jdk = System.getProperty("java.home");
    variables
        .keySet()
        .removeAll(
            List.of(
                "RELZ_JAVA_OPTS",
                "RELZ_DEBUG",
                "JAVA_TOOL_OPTIONS",
                "JDK_JAVA_OPTIONS",
                "_JAVA_OPTIONS"));
    variables.put("JAVA_HOME", jdk);
    variables.put(
        "PATH",
        String.join(
            File.pathSeparator, Installation.HOME + "/bin", jdk + "/bin", variables.get("PATH")));
    variables.put("JAR", Installation.HOME + "/lib/relz.jar");
    variables.put("TMPDIR", temp.toString());
    variables.put("RELZ_CACHE", folder.resolve("cache").toString());
  }
}
