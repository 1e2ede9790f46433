package org.relz.experiments.ram;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.OptionalLong;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;

/** A machine whose RAM can be shrunk. Closing it gives all the RAM back. */
interface Machine extends Closeable {
  /**
   * Runs a cold parse.
   *
   * @param level the RAM to leave for the parse; empty for all. It never grows from call to call.
   * @throws NotPossibleException if this machine cannot provide that
   */
  Measurement parse(Task task, OptionalLong level, Duration limit) throws IOException;
}
