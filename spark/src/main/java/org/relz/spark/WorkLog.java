package org.relz.spark;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The time that the driver and the executors have spent on each part of a job. */
final class WorkLog {
  /**
   * One level, or the assembly of the output.
   *
   * @param driverCpuSeconds of the driver's whole process
   * @param taskSeconds of all its tasks together
   */
  record Part(String name, double seconds, double driverCpuSeconds, double taskSeconds) {}

  private final Executors executors;
  private final List<Part> parts = new ArrayList<>();
  private Part last;

  WorkLog(Executors executors) {
    this.executors = executors;
    this.last = clocks("");
  }

  private Part clocks(String name) {
    long cpu = ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos();
    return new Part(name, System.nanoTime() / 1e9, cpu / 1e9, executors.seconds());
  }

  /** Charges all time since the previous call to a part. */
  void end(String name) {
    Part now = clocks(name);
    parts.add(
        new Part(
            name,
            now.seconds - last.seconds,
            now.driverCpuSeconds - last.driverCpuSeconds,
            now.taskSeconds - last.taskSeconds));
    last = now;
  }

  List<Part> parts() {
    return parts;
  }

  /** Writes the member {@code work} of a JSON object. */
  void writeTo(JsonWriter json) throws IOException {
    json.name("work").beginArray();
    for (Part part : parts) {
      json.beginObject().name("name").value(part.name);
      json.name("seconds").value(rounded(part.seconds));
      json.name("driver_cpu_seconds").value(rounded(part.driverCpuSeconds));
      json.name("task_seconds").value(rounded(part.taskSeconds));
      json.endObject();
    }
    json.endArray();
  }

  private static double rounded(double seconds) {
    return Math.round(seconds * 1000) / 1000.0;
  }
}
