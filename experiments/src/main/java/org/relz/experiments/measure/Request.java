package org.relz.experiments.measure;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;

/**
 * What a {@link Worker} asks of its JVM.
 *
 * @param packed the file that holds the compressed text of a round trip; other tasks ignore it
 * @param shots how often JMH times the job, if it is asked to
 */
record Request(Action action, Task task, Path packed, int shots) {
  enum Action {
    /** Does the task and verifies it, for the figures that do not depend on time. */
    COUNT,
    /** Does the same, but verifies only after the job, so that this adds nothing to its peak. */
    COUNT_ALONE,
    /** Does what {@code COUNT_ALONE} does, and has JMH time that very run of the job. */
    TIME_AND_COUNT,
    /** Has JMH time the parse or the compression. */
    REPEAT,
    /** Has JMH time the decompression of the file that an earlier request has left. */
    REPEAT_RESTORE
  }

  void write(DataOutput out) throws IOException {
    out.writeUTF(action.name());
    out.writeUTF(task.encode());
    out.writeUTF(packed.toString());
    out.writeInt(shots);
  }

  static Request read(DataInput in) throws IOException {
    return new Request(
        Action.valueOf(in.readUTF()),
        Task.decode(in.readUTF()),
        Path.of(in.readUTF()),
        in.readInt());
  }
}
