package org.relz.experiments.measure;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;

/**
 * What a {@link Worker} asks of its JVM.
 *
 * @param packed the file that holds the compressed text of a round trip; other tasks ignore it
 */
record Request(Action action, Task task, Path packed) {
  enum Action {
    /** Does the task and verifies it, for the figures that do not depend on time. */
    COUNT,
    /** Does the same, and also gives the time of each job. */
    TIME_ONCE,
    /** Has JMH time the parse or the compression. */
    REPEAT,
    /** Has JMH time the decompression of the file that {@code TIME_ONCE} has left. */
    REPEAT_RESTORE
  }

  void write(DataOutput out) throws IOException {
    out.writeUTF(action.name());
    out.writeUTF(task.encode());
    out.writeUTF(packed.toString());
  }

  static Request read(DataInput in) throws IOException {
    return new Request(
        Action.valueOf(in.readUTF()), Task.decode(in.readUTF()), Path.of(in.readUTF()));
  }
}
