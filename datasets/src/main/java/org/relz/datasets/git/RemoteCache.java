package org.relz.datasets.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import org.relz.frontend.files.LockFile;
import org.relz.frontend.files.ScratchFolder;
import org.relz.frontend.files.Sha256;

/**
 * Fetches commits from servers into bare repositories in the dataset cache.
 *
 * <p>Each pair of a URL and a commit has its own repository, which is filled under a temporary name
 * and renamed when complete. So a repository that exists is whole, and the server is never asked
 * twice.
 */
final class RemoteCache {
  /** What git says if a server gives out only whole branches, or only whole histories. */
  private static final String NEEDS_FULL_FETCH = "unadvertised object|does not support shallow";

  private final Path folder;
  private final Consumer<String> log;

  RemoteCache(Path folder, Consumer<String> log) {
    this.folder = folder;
    this.log = log;
  }

  /** Returns a git directory that has the source's commit and, if needed, its ancestors. */
  Path fetch(String url, GitSource source) throws IOException {
    String key = Sha256.of(url + " " + source.commit()).substring(0, 16);
    Path withHistory = folder.resolve(key + "-history.git");
    Path target =
        source.history() || Files.exists(withHistory) ? withHistory : folder.resolve(key + ".git");
    if (Files.exists(target)) {
      return target;
    }
    Files.createDirectories(folder);
    LockFile lock =
        LockFile.acquire(
            Path.of(target + ".lock"),
            () -> log.accept("waiting for another process that is fetching " + url));
    try (lock) {
      if (!Files.exists(target)) {
        create(target, url, source);
      }
    }
    return target;
  }

  private void create(Path target, String url, GitSource source) throws IOException {
    Path partial = Path.of(target + ".part");
    // A process that was killed outright may have left one.
    ScratchFolder.delete(partial);
    try (GitDirectory git = new GitDirectory(partial, () -> ScratchFolder.delete(partial))) {
      String hashFunction = source.commit().length() == 40 ? "sha1" : "sha256";
      git.run("init", "--quiet", "--bare", "--template=", "--object-format=" + hashFunction);
      fetchCommit(git, url, source);
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (GitDirectory.Failure e) {
      throw e.mentions("not our ref")
          ? noSuchCommit(url, source)
          : new IOException(
              "cannot fetch "
                  + url
                  + ": "
                  + e.getMessage()
                  + "; if you have a copy, give it with --local NAME=PATH",
              e);
    } finally {
      ScratchFolder.delete(partial);
    }
  }

  private void fetchCommit(GitDirectory git, String url, GitSource source) throws IOException {
    log.accept("fetching " + url + (source.history() ? " up to " : " at ") + source.commit());
    try {
      List<String> depth = source.history() ? List.of() : List.of("--depth=1");
      git.fetch(depth, url, source.commit() + ":refs/pinned");
    } catch (GitDirectory.Failure e) {
      if (!e.mentions(NEEDS_FULL_FETCH)) {
        throw e;
      }
      log.accept("the server does not give out single commits; fetching all its branches and tags");
      git.fetch(List.of(), url, "refs/heads/*:refs/heads/*", "refs/tags/*:refs/tags/*");
    }
    if (!git.hasCommit(source.commit())) {
      throw noSuchCommit(url, source);
    }
    if (source.history() && git.lacksAncestors(source.commit())) {
      throw new IOException(
          url
              + " is itself a shallow clone, and history: true needs every commit; name a complete repository");
    }
  }

  private static IOException noSuchCommit(String url, GitSource source) {
    return new IOException(url + " has no commit " + source.commit() + "; check the hash");
  }
}
