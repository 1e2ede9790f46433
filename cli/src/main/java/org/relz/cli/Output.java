package org.relz.cli;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relz.frontend.files.PendingFile;

/** An open output: a file that appears on {@link #commit}, or a pipe or device. */
final class Output implements Closeable {
  private final OutputStream stream;
  private final @Nullable PendingFile file;
  private final boolean replace;
  private final InputSizes inputs;

  private Output(
      OutputStream stream, @Nullable PendingFile file, boolean replace, InputSizes inputs) {
    this.stream = stream;
    this.file = file;
    this.replace = replace;
    this.inputs = inputs;
  }

  static Output direct(OutputStream stream, InputSizes inputs) {
    return new Output(stream, null, false, inputs);
  }

  static Output pending(PendingFile file, boolean replace, InputSizes inputs) {
    return new Output(file.stream(), file, replace, inputs);
  }

  OutputStream stream() {
    return stream;
  }

  /** Returns the file being written, if it can be read back. */
  Optional<Path> file() {
    return Optional.ofNullable(file).map(PendingFile::path);
  }

  /** Returns the name that the file will have. */
  Optional<Path> target() {
    return Optional.ofNullable(file).map(PendingFile::target);
  }

  /** Flushes the output, and fails if it was made from an input that has since been cut short. */
  void complete() throws IOException {
    stream.flush();
    Optional<EOFException> truncation = inputs.truncation();
    if (truncation.isPresent()) {
      throw truncation.get();
    }
  }

  void commit() throws IOException {
    complete();
    if (file != null) {
      file.commit(replace);
    }
  }

  /** Commits, and returns only once a file and its name are on the disk. */
  void commitDurably() throws IOException {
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
