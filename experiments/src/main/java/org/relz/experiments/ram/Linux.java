package org.relz.experiments.ram;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relz.frontend.files.Child;

/** What Linux tells about memory and disk reads, and how to empty its page cache of a file. */
final class Linux {
  private static final Path MEMINFO = Path.of("/proc/meminfo");
  private static final long KIB = 1024;

  private Linux() {}

  /** Refuses a machine on which a ballast would be unsafe, or the figures meaningless. */
  static void requireSuitable(Path text) throws IOException {
    requireSuitable(
        Files.isReadable(MEMINFO) ? Files.readString(MEMINFO, ISO_8859_1) : "",
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize(),
        fileSystemOf(text));
    if (bytesReadFromDisk(ProcessHandle.current().pid()).isEmpty()) {
      throw new NotPossibleException("this kernel does not count the disk reads of a process");
    }
  }

  /**
   * Refuses a machine by its description.
   *
   * @param meminfo the content of /proc/meminfo; empty if there is no such file
   * @param usableRam the RAM that this process may use, which is less than all in a container
   * @param fileSystem the type of the file system that holds the text
   */
  static void requireSuitable(String meminfo, long usableRam, String fileSystem)
      throws NotPossibleException {
    if (field(meminfo, "MemAvailable").isEmpty()) {
      throw new NotPossibleException("the experiment needs Linux");
    }
    if (field(meminfo, "SwapTotal").orElse(0) > 0) {
      throw new NotPossibleException(
          "the machine has swap, to which Linux would move the ballast; turn swap off");
    }
    if (usableRam < 0.99 * KIB * field(meminfo, "MemTotal").orElse(0)) {
      throw new NotPossibleException(
          "a container or cgroup limits the memory, so the ballast cannot fill the machine's RAM");
    }
    if (List.of("tmpfs", "ramfs").contains(fileSystem)) {
      throw new NotPossibleException("the text is stored in RAM, and not on a disk");
    }
  }

  private static String fileSystemOf(Path file) {
    try {
      return Files.getFileStore(file).type();
    } catch (IOException mountPointNotListed) {
      return "unknown";
    }
  }

  /** Returns the bytes of RAM that are free or hold only cached files. */
  static long availableRam() throws IOException {
    return KIB * field(Files.readString(MEMINFO, ISO_8859_1), "MemAvailable").orElseThrow();
  }

  /** Returns how much a living process has read from disk, through mapped files too. */
  static OptionalLong bytesReadFromDisk(long pid) {
    try {
      return field(Files.readString(Path.of("/proc/" + pid + "/io"), ISO_8859_1), "read_bytes");
    } catch (IOException endedOrNotCounted) {
      return OptionalLong.empty();
    }
  }

  /** Java 17 cannot call posix_fadvise, so GNU dd does. It needs no special rights. */
  static void dropFromPageCache(Path file) throws IOException {
    // Pages that have not been written to disk yet cannot be dropped.
    try (FileChannel channel = FileChannel.open(file)) {
      channel.force(true);
    }
    String needed = "GNU dd is needed to drop the text from the page cache";
    try {
      ProcessBuilder dd = new ProcessBuilder("dd", "if=" + file, "iflag=nocache", "count=0");
      if (Child.run(dd, needed).status() != 0) {
        throw new NotPossibleException(needed);
      }
    } catch (Child.MissingException e) {
      throw new NotPossibleException(needed);
    }
  }

  /** Reads the number in a line such as {@code MemTotal: 123 kB}. */
  private static OptionalLong field(String lines, String name) {
    Matcher line = Pattern.compile("^" + name + ":\\s*(\\d+)", Pattern.MULTILINE).matcher(lines);
    return line.find() ? OptionalLong.of(Long.parseLong(line.group(1))) : OptionalLong.empty();
  }
}
