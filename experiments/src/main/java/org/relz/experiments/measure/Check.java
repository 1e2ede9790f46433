package org.relz.experiments.measure;

import java.io.IOException;
import org.relz.experiments.tables.Row;

/** What is left of a task once its job has run: to verify the output, and to count it. */
interface Check {
  /** Returns the task's figures, or throws if the output is wrong. It may be called only once. */
  Row run() throws IOException;
}
