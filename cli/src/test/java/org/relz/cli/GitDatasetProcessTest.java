package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.relz.frontend.files.Sha256;
import org.relz.frontend.jvm.Jvm;

/** Fetches datasets from git in real processes, which have their own environment and signals. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GitDatasetProcessTest {
  @TempDir Path folder;

  private Process fetch(
      String repository, String commit, String options, Map<String, String> variables)
      throws IOException {
    Files.writeString(
        folder.resolve("d.yml"),
        "datasets: [{name: x, credit: Our own., source: {git: {repository: '%s', commit: %s, paths: a, history: true}}}]"
            .formatted(repository, commit));
    List<String> command = Jvm.command(List.of("-XX:TieredStopAtLevel=1"), Main.class.getName());
    command.addAll(List.of(Cli.words(folder, "datasets fetch x --catalog @d.yml" + options)));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("(?i).*_proxy|.*JAVA.*OPTIONS"));
    builder.environment().put("RELZ_CACHE", folder.resolve("cache").toString());
    builder.environment().putAll(variables);
    return builder.start();
  }

  private static Cli finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Cli(process.waitFor(), out, err);
  }

  /** Makes the repository {@code clone} with three commits, and returns the hash of the second. */
  private String makeClone() throws Exception {
    String script =
        """
        git init -q clone && cd clone
        for version in one two three; do
          printf $version > a && git add a
          git -c user.name=T -c user.email=t@example.org -c commit.gpgSign=false commit -qm $version
        done
        git rev-parse HEAD^
        """;
    ProcessBuilder shell = new ProcessBuilder("sh", "-ec", script).directory(folder.toFile());
    shell.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    return finish(shell.start()).out().strip();
  }

  /** A script stands in for ssh. Git speaks its old protocol to it, which needs the full fetch. */
  @Test
  void anSshBannerIsNeitherTheErrorNorAnObstacle() throws Exception {
    String commit = makeClone();
    String url = "ssh://localhost/clone";
    String ssh = "echo Authorised users only >&2; %s #";
    Map<String, String> refusing =
        Map.of(
            "GIT_SSH_VARIANT",
            "simple",
            "GIT_SSH_COMMAND",
            ssh.formatted("echo Permission denied >&2; exit 255"));
    assertThat(finish(fetch(url, commit, "", refusing)).err())
        .contains("clone: Permission denied;");
    Map<String, String> serving =
        Map.of(
            "GIT_SSH_VARIANT",
            "simple",
            "GIT_SSH_COMMAND",
            ssh.formatted("exec git upload-pack clone"));
    Cli run = finish(fetch(url, commit, "", serving));
    assertThat(run.out()).contains(Sha256.of("onetwo"));
    assertThat(run.err()).contains("all its branches");
  }

  @Test
  void aLocalCloneIsReadWhateverGitsVariablesSay() throws Exception {
    String commit = makeClone();
    Map<String, String> misleading =
        Map.of(
            "GIT_DIR",
            "elsewhere",
            "GIT_OBJECT_DIRECTORY",
            "elsewhere",
            "GIT_GLOB_PATHSPECS",
            "1",
            "GIT_CONFIG_COUNT",
            "bad");
    Cli run = finish(fetch("nowhere", commit, " --local=x=clone", misleading));
    assertThat(run.out()).contains(Sha256.of("onetwo"));
    assertThat(run.err()).contains("x: Our own.");
    assertThat(Cli.run(folder, "datasets list --catalog @d.yml").out())
        .endsWith("Credit and terms:\nx: Our own.\n");
  }

  @Test
  void withoutGitTheErrorSaysToInstallIt() throws Exception {
    finish(fetch("clone", "a".repeat(40), "", Map.of("PATH", folder.toString())))
        .assertFails(1, "install git");
  }

  @Test
  void aSignalEndsTheFetchAndLeavesNoRepository() throws Exception {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Process relz =
          fetch("http://localhost:" + server.getLocalPort() + "/r", "a".repeat(40), "", Map.of());
      try (Socket git = server.accept()) {
        assertThat(git.getInputStream().read()).isEqualTo('G');
        relz.destroy();
        // The connection ends only once git's helper for HTTP has been ended too.
        git.getInputStream().readAllBytes();
      } finally {
        relz.destroy();
      }
      assertThat(relz.waitFor()).isNotZero();
    }
    try (Stream<Path> cache = Files.walk(folder.resolve("cache"))) {
      assertThat(cache.filter(path -> !path.toString().endsWith(".lock")))
          .containsExactly(folder.resolve("cache"), folder.resolve("cache/git"));
    }
  }
}
