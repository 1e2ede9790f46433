package org.relz.datasets.git;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.relz.frontend.files.ShutdownHook;

/**
 * Runs the git program on one git directory, and ends the processes when closed and on Ctrl-C.
 *
 * <p>No shell is involved, and the environment is cleaned, so that what git reads depends on the
 * repository and the commit alone.
 */
final class GitRunner implements Closeable {
  /**
   * The inherited GIT_ variables that are kept, which say how to reach a server and where the
   * user's git and its settings are. The rest could point git at other objects or another history,
   * as GIT_DIR does inside a hook.
   */
  private static final Pattern KEPT_VARIABLES =
      Pattern.compile(
          "GIT_(SSL_.*|SSH.*|PROXY_.*|HTTP_.*|ASKPASS|EXEC_PATH|CONFIG_(GLOBAL|SYSTEM|NOSYSTEM))");

  private static final Map<String, String> FIXED_VARIABLES =
      Map.of(
          // A path is a name, never a pattern or "magic" such as :(exclude).
          "GIT_LITERAL_PATHSPECS", "1",
          // Replacements and grafts would give one clone another history than the next.
          "GIT_NO_REPLACE_OBJECTS", "1",
          "GIT_GRAFT_FILE", "",
          "GIT_TERMINAL_PROMPT", "0",
          // RemoteCache recognizes some of git's messages, so they must be in English.
          "LC_ALL", "C");

  private static final List<String> GIT =
      List.of(
          "git",
          // A repository's own settings could name a program here, which git would run.
          "-c",
          "core.fsmonitor=false",
          // Nothing may go on in the background after a fetch.
          "-c",
          "gc.auto=0",
          "-c",
          "maintenance.auto=false");

  private final Path gitDirectory;
  private final ShutdownHook onCtrlC;
  private final List<GitProcess> started = new ArrayList<>();
  private boolean stopped;

  /** On Ctrl-C, {@code cleanup} runs once git has ended and can write no more files. */
  GitRunner(Path gitDirectory, Runnable cleanup) throws IOException {
    this.gitDirectory = gitDirectory.toAbsolutePath();
    onCtrlC =
        new ShutdownHook(
            () -> {
              stop();
              cleanup.run();
            });
    onCtrlC.add();
  }

  /** Runs a command to its end, and returns what it has printed. */
  String run(String... arguments) throws IOException {
    return start(arguments).finish();
  }

  synchronized GitProcess start(String... arguments) throws IOException {
    if (stopped) {
      throw new InterruptedIOException("interrupted");
    }
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(GIT.stream(), Stream.of(arguments)).toList());
    Map<String, String> environment = builder.environment();
    environment
        .keySet()
        .removeIf(name -> name.startsWith("GIT_") && !KEPT_VARIABLES.matcher(name).matches());
    environment.putAll(FIXED_VARIABLES);
    environment.put("GIT_DIR", gitDirectory.toString());
    // Only a fetch may reach a server. A partial clone would otherwise fetch while it is read.
    environment.put(
        "GIT_ALLOW_PROTOCOL", arguments[0].equals("fetch") ? "https:http:ssh:git:file" : "none");
    try {
      GitProcess process = new GitProcess(builder.start());
      started.add(process);
      return process;
    } catch (IOException e) {
      throw new IOException(
          "this dataset comes from a git repository; install git and put it on the PATH,"
              + " or give the finished text with --local NAME=FILE",
          e);
    }
  }

  /** Returns the size of the git directory, or -1 if git has moved a file while it was measured. */
  long storedBytes() {
    try {
      return PathUtils.sizeOfDirectory(gitDirectory);
    } catch (IOException | UncheckedIOException e) {
      return -1;
    }
  }

  private synchronized void stop() {
    stopped = true;
    started.forEach(GitProcess::kill);
  }

  @Override
  public void close() {
    stop();
    onCtrlC.remove();
  }
}
