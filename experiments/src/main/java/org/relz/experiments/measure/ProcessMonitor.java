package org.relz.experiments.measure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.relz.experiments.tables.Row;
import org.relz.frontend.files.Child;

/**
 * Samples the memory and the temporary disk of a child and its descendants, while the caller waits
 * in {@link #await}.
 */
public final class ProcessMonitor {
  /** The cells that {@link #peaks} gives. */
  static final List<String> PEAKS = List.of("peak_bytes", "resident_bytes", "temp_bytes");

  private static final long SAMPLE_MILLIS = 10;
  // Listing the children reads all of /proc, which is too slow for every sample.
  private static final int SAMPLES_PER_LISTING = 25;
  // Adding up many files takes long, so it is given at most a fiftieth of the time.
  private static final int DISK_PAUSE_FACTOR = 50;
  private static final Pattern ANONYMOUS = Pattern.compile("RssAnon:\\s*(\\d+)");
  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+)");

  private final Child child;
  private final TemporaryDisk disk;
  private long nextDiskSample = System.nanoTime();
  private long peakDisk;
  private long peakAnonymous;
  private long peakResident;

  public ProcessMonitor(Child child, TemporaryDisk disk) {
    this.disk = disk;
    this.child = child;
  }

  /** Samples the memory until {@code event} is done. Returns false if the limit passed first. */
  public <T> boolean await(Future<T> event, Duration limit) throws InterruptedIOException {
    long began = System.nanoTime();
    List<ProcessHandle> descendants = List.of();
    for (long samples = 1; System.nanoTime() - began < limit.toNanos(); samples++) {
      try {
        event.get(SAMPLE_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        // The first listing is at the second sample, when a script has had time to start a child.
        if (samples % SAMPLES_PER_LISTING == 2) {
          descendants = child.process().descendants().toList();
        }
        sample(descendants);
        continue;
      } catch (ExecutionException e) {
        // The event is done, and its failure is for the caller to see.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted");
      }
      child.requireNotAborted();
      return true;
    }
    return false;
  }

  /** Returns the {@code detail} of a job that ran out of time. */
  public static String overdue(Duration limit) {
    return "still running after " + limit.toMillis() / 1000.0 + " s";
  }

  /**
   * Returns the most {@code RssAnon} so far as {@code peak_bytes}, the most {@code VmRSS}, which
   * counts mappings too, as {@code resident_bytes}, and the most temporary disk as {@code
   * temp_bytes}. There are none except on Linux.
   */
  public Row peaks() {
    return peakResident == 0
        ? Row.empty()
        : Row.empty()
            .with("peak_bytes", peakAnonymous)
            .with("resident_bytes", peakResident)
            .with("temp_bytes", peakDisk);
  }

  private void sample(List<ProcessHandle> descendants) {
    StringBuilder states = new StringBuilder(state(child.process().pid()));
    descendants.forEach(process -> states.append(state(process.pid())));
    peakAnonymous = Math.max(peakAnonymous, total(ANONYMOUS, states));
    peakResident = Math.max(peakResident, total(RESIDENT, states));
    long began = System.nanoTime();
    if (began - nextDiskSample >= 0) {
      List<ProcessHandle> all = new ArrayList<>(descendants);
      all.add(child.process().toHandle());
      peakDisk = Math.max(peakDisk, disk.bytes(all));
      nextDiskSample = began + DISK_PAUSE_FACTOR * (System.nanoTime() - began);
    }
  }

  private static String state(long pid) {
    try {
      return Files.readString(Path.of("/proc/" + pid + "/status"), ISO_8859_1);
    } catch (IOException ended) {
      return "";
    }
  }

  private static long total(Pattern kibibytes, CharSequence states) {
    return 1024
        * kibibytes
            .matcher(states)
            .results()
            .mapToLong(found -> Long.parseLong(found.group(1)))
            .sum();
  }
}
