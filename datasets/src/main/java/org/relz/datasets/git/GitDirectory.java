package org.relz.datasets.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.relz.datasets.text.NetworkTimeout;
import org.relz.frontend.files.Child;
import org.relz.frontend.files.ShutdownHook;
import org.relz.parsers.io.BulkInputStream;

/**
 * Reads and fills one git directory by running git, which it ends when closed and on Ctrl-C.
 *
 * <p>No shell is involved, and the environment is cleaned, so that what git reads depends on the
 * repository and the commit alone.
 */
final class GitDirectory implements Closeable {
  /** Git has ended with an error. The message is git's own reason, on one line. */
  static final class Failure extends IOException {
    private final String errorOutput;

    private Failure(String reason, String errorOutput) {
      super(reason);
      this.errorOutput = errorOutput;
    }

    /** Tells whether anything that git has printed matches a regular expression. */
    boolean mentions(String pattern) {
      return Pattern.compile(pattern).matcher(errorOutput).find();
    }
  }

  /**
   * One version of one file, as git lists it.
   *
   * @param commit the commit in which the file was found
   * @param mode git's file mode in octal, which tells files, symbolic links and submodules apart
   * @param blob the hash of the content; the content of a symbolic link is its target
   */
  record Entry(String commit, String path, String mode, String blob) {
    boolean isSymbolicLink() {
      return mode.equals("120000");
    }

    boolean isSubmodule() {
      return mode.equals("160000");
    }
  }

  // 128 plus the number of SIGINT, SIGKILL and SIGTERM.
  private static final Set<Integer> ENDED_BY_SIGNAL = Set.of(130, 137, 143);
  private static final String DELETED_MODE = "000000";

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
  private final List<Child> started = new ArrayList<>();
  private boolean stopped;
  // The one "git cat-file --batch" through which all contents are read.
  private @Nullable Child batch;
  // The bytes of its previous answer that have not been read, the last line break included.
  private long unread;

  /** On Ctrl-C, {@code cleanup} runs once git has ended and can write no more files. */
  GitDirectory(Path gitDirectory, Runnable cleanup) throws IOException {
    this.gitDirectory = gitDirectory.toAbsolutePath();
    onCtrlC =
        new ShutdownHook(
            () -> {
              stop();
              cleanup.run();
            });
    onCtrlC.add();
  }

  boolean hasCommit(String commit) throws IOException {
    return finish(start("cat-file", "--batch-check"), commit + "^{commit}\n").contains(" commit ");
  }

  /**
   * A shallow clone shows its oldest commits as if they had no parents, so the text would silently
   * lack its start. The stored commit still names its parents, which gives such a clone away.
   */
  boolean lacksAncestors(String commit) throws IOException {
    if (run("rev-parse", "--is-shallow-repository").strip().equals("false")) {
      return false;
    }
    for (String root : run("rev-list", "--max-parents=0", commit, "--").lines().toList()) {
      if (run("cat-file", "commit", root)
          .lines()
          .takeWhile(line -> !line.isEmpty())
          .anyMatch(line -> line.startsWith("parent "))) {
        return true;
      }
    }
    return false;
  }

  /** Lists every file of a commit, in the byte order of the paths. */
  List<Entry> files(String commit) throws IOException {
    // Each record is "MODE TYPE HASH\tPATH".
    return records(run("ls-tree", "-r", "-z", "--full-tree", commit))
        .map(record -> record.split("[ \t]", 4))
        .map(fields -> new Entry(commit, fields[3], fields[0], fields[2]))
        .toList();
  }

  /**
   * Lists the versions of the source's files, oldest first.
   *
   * <p>The commits are those that {@code git log -- PATHS} shows, by date but never a child before
   * its parent. Each gives the files in which it differs from all of its parents. So a merge gives
   * a file only if it made a version that neither side had.
   */
  List<Entry> versions(GitSource source) throws IOException {
    String commits =
        finish(
            start("rev-list", "--reverse", "--date-order", "--stdin"),
            source.commit() + "\n--\n" + String.join("\n", source.paths()) + "\n");
    Child diff =
        start(
            "diff-tree",
            "--stdin",
            "-r",
            "-z",
            "--raw",
            "-c",
            "--root",
            "--no-renames",
            "--no-abbrev");
    Iterator<String> changes = records(finish(diff, commits)).iterator();
    List<Entry> versions = new ArrayList<>();
    String commit = source.commit();
    // The hash of a commit is followed by two records for each change: a description and a path.
    // With p parents, the description is p colons, p + 1 modes, p + 1 hashes and a status. The
    // last mode and the last hash are those of the commit's own version.
    while (changes.hasNext()) {
      String record = changes.next();
      int parents = record.lastIndexOf(':') + 1;
      if (parents == 0) {
        commit = record;
        continue;
      }
      String[] fields = record.substring(parents).split(" ", -1);
      String path = changes.next();
      if (!fields[parents].equals(DELETED_MODE)
          && source.paths().stream().anyMatch(chosen -> GitSource.covers(chosen, path))) {
        versions.add(new Entry(commit, path, fields[parents], fields[2 * parents + 1]));
      }
    }
    return versions;
  }

  private static Stream<String> records(String output) {
    return Pattern.compile("\0").splitAsStream(output).filter(record -> !record.isEmpty());
  }

  /** Opens the content of a file. The stream is valid until the next call. */
  InputStream open(Entry file) throws IOException {
    if (batch == null) {
      batch = start("cat-file", "--batch");
    }
    Child git = batch;
    InputStream answers = git.process().getInputStream();
    answers.skipNBytes(unread);
    // Git answers a hash with the line "HASH blob SIZE", the content, and a line break.
    git.process().getOutputStream().write((file.blob() + "\n").getBytes(UTF_8));
    git.process().getOutputStream().flush();
    StringBuilder header = new StringBuilder();
    for (int symbol; (symbol = answers.read()) != '\n'; header.append((char) symbol)) {
      if (symbol < 0) {
        throw unreadable(file, git);
      }
    }
    if (!header.toString().startsWith(file.blob() + " blob ")) {
      throw unreadable(file, git);
    }
    unread = Long.parseLong(header.substring(header.lastIndexOf(" ") + 1)) + 1;
    return new BulkInputStream() {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        if (unread == 1) {
          return length == 0 ? 0 : -1;
        }
        int count = answers.read(bytes, offset, (int) Math.min(length, unread - 1));
        if (count < 0) {
          throw unreadable(file, git);
        }
        unread -= count;
        return count;
      }
    };
  }

  private static Failure unreadable(Entry file, Child git) throws IOException {
    // This throws another exception if Ctrl-C has ended git, which is no fault of the clone.
    Child.Ending ending = uninterrupted(git, "");
    return new Failure(
        "the content of " + file.path() + " is missing; the clone is partial or damaged",
        ending.errors());
  }

  /**
   * Fetches from a server. Gives up, with a {@link Failure}, once git has for the {@link
   * NetworkTimeout} printed no progress, stored nothing and hardly computed.
   */
  void fetch(List<String> options, String url, String... refspecs) throws IOException {
    // With --quiet, git would leave out the reason why a commit is refused. Progress shows that the
    // server is alive. Without --update-shallow, a shallow server would leave a broken repository.
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "fetch", "--no-tags", "--no-recurse-submodules", "--progress", "--update-shallow"));
    arguments.addAll(options);
    arguments.addAll(List.of("--", url));
    arguments.addAll(List.of(refspecs));
    Child git = start(arguments.toArray(String[]::new));
    Duration limit = NetworkTimeout.get();
    List<Long> activity = List.of();
    long lastActive = System.nanoTime();
    try {
      while (!git.process().waitFor(limit.toMillis() / 8, TimeUnit.MILLISECONDS)) {
        List<Long> now = List.of(git.errorBytes(), storedBytes(), cpuSeconds(git.process()));
        if (!now.equals(activity)) {
          activity = now;
          lastActive = System.nanoTime();
        } else if (System.nanoTime() - lastActive > limit.toNanos()) {
          git.close();
          throw new Failure(
              "timed out, as the server sent nothing for " + limit.toSeconds() + " s", "");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
    finish(git, "");
  }

  private static long cpuSeconds(Process process) {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants())
        .mapToLong(each -> each.info().totalCpuDuration().orElse(Duration.ZERO).toSeconds())
        .sum();
  }

  /** Returns the size of the git directory, or -1 if git has moved a file while it was measured. */
  private long storedBytes() {
    try {
      return PathUtils.sizeOfDirectory(gitDirectory);
    } catch (IOException | UncheckedIOException e) {
      return -1;
    }
  }

  /** Runs a command to its end, and returns what it has printed. */
  String run(String... arguments) throws IOException {
    return finish(start(arguments), "");
  }

  private synchronized Child start(String... arguments) throws IOException {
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
    Child git =
        new Child(
            builder,
            "this dataset comes from a git repository; install git and put it on the PATH,"
                + " or give the finished text with --local NAME=FILE");
    started.add(git);
    return git;
  }

  /** Gives git its input, and returns its output or throws a {@link Failure}. */
  private static String finish(Child git, String input) throws IOException {
    Child.Ending ending = uninterrupted(git, input);
    if (ending.status() != 0) {
      throw new Failure(reason(ending.errors(), ending.status()), ending.errors());
    }
    return ending.output();
  }

  private static Child.Ending uninterrupted(Child git, String input) throws IOException {
    Child.Ending ending = git.finish(input);
    if (ENDED_BY_SIGNAL.contains(ending.status())) {
      throw new InterruptedIOException("git was interrupted");
    }
    return ending;
  }

  /**
   * Picks git's first error. If that only says that the connection failed, the cause is ssh's last
   * line before it. Earlier lines may be the server's banner.
   */
  private static String reason(String errorOutput, int status) {
    String reason = "git ended with status " + status;
    for (String line : errorOutput.lines().map(String::strip).toList()) {
      if (line.startsWith("fatal: Could not read from remote") && !errorOutput.startsWith(line)) {
        break;
      } else if (line.matches("(fatal|error): .*")) {
        reason = line.substring(line.indexOf(' ') + 1);
        break;
      } else if (!line.isEmpty() && !line.matches("(?i)(warning|hint):.*")) {
        reason = line;
      }
    }
    return reason.replaceAll("\\p{Cc}", "?");
  }

  private synchronized void stop() {
    stopped = true;
    started.forEach(Child::close);
  }

  @Override
  public void close() {
    stop();
    onCtrlC.remove();
  }
}
