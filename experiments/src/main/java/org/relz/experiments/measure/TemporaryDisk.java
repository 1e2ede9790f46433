package org.relz.experiments.measure;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The temporary files of a job: all files in its folder, except those that it was given or asked to
 * write. Our parsers delete their temporary files at once and keep them open, so files without a
 * name count too.
 */
public record TemporaryDisk(Path folder, Set<Path> notTemporary) {
  /** Returns their total length now, given the processes of the job. */
  long bytes(List<ProcessHandle> processes) {
    try (Stream<Path> files = Files.walk(folder)) {
      long named =
          files
              .filter(
                  file ->
                      !notTemporary.contains(file)
                          && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
              .mapToLong(file -> file.toFile().length())
              .sum();
      return named + deleted(processes, folder.toRealPath());
    } catch (IOException | UncheckedIOException deletedMeanwhile) {
      return 0;
    }
  }

  /** Linux lists a process's open files as links. One file may be open several times. */
  private static long deleted(List<ProcessHandle> processes, Path folder) throws IOException {
    Map<Path, Long> lengths = new HashMap<>();
    for (ProcessHandle process : processes) {
      File[] links = new File("/proc/" + process.pid() + "/fd").listFiles();
      for (File link : links == null ? new File[0] : links) {
        Path file = Files.readSymbolicLink(link.toPath());
        if (file.startsWith(folder) && file.toString().endsWith(" (deleted)")) {
          lengths.put(file, link.length());
        }
      }
    }
    return lengths.values().stream().mapToLong(Long::longValue).sum();
  }
}
