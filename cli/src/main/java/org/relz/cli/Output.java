package org.relz.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relz.experiments.files.PendingFile;

/** An open output: a file that appears on {@link #commit}, or a pipe or device. */
final class Output implements Closeable {
  private final OutputStream stream;
  private final @Nullable PendingFile file;
  private final boolean replace;

  private Output(OutputStream stream, @Nullable PendingFile file, boolean replace) {
    this.stream = stream;
    this.file = file;
    this.replace = replace;
  }

  static Output direct(OutputStream stream) {
    return new Output(stream, null, false);
  }

  static Output pending(Path target, boolean replace) throws IOException {
    PendingFile file = new PendingFile(target);
    return new Output(file.stream(), file, replace);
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

  void commit() throws IOException {
    stream.flush();
    if (file != null) {
      file.commit(replace);
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
