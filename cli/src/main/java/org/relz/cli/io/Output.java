package org.relz.cli.io;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relz.frontend.command.InputSizes;
import org.relz.frontend.files.PendingFile;

/** An open output: a file that appears on {@link #commit}, or a pipe or device. */
public final class Output implements Closeable {
  private final OutputStream stream;
  private final @Nullable PendingFile file;
  private final boolean replace;
  private final InputSizes inputs;

  Output(OutputStream stream, @Nullable PendingFile file, boolean replace, InputSizes inputs) {
    this.stream = stream;
    this.file = file;
    this.replace = replace;
    this.inputs = inputs;
  }

  public OutputStream stream() {
    return stream;
  }

  /** Returns the hidden file that is being written, or nothing for a pipe or a device. */
  public Optional<Path> file() {
    return Optional.ofNullable(file).map(PendingFile::path);
  }

  /** Returns the name that the file will have, or nothing for a pipe or a device. */
  public Optional<Path> target() {
    return Optional.ofNullable(file).map(PendingFile::target);
  }

  /** Flushes the output, and fails if it was made from an input that has since been cut short. */
  public void complete() throws IOException {
    stream.flush();
    Optional<EOFException> truncation = inputs.truncation();
    if (truncation.isPresent()) {
      throw truncation.get();
    }
  }

  /** Completes the output and, if it is a file, gives it its name. */
  public void commit() throws IOException {
    complete();
    if (file != null) {
      file.commit(replace);
    }
  }

  /** Commits, and returns only once a file and its name are on the disk. */
  public void commitDurably() throws IOException {
    complete();
    if (file != null) {
      file.commitDurably(replace);
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
