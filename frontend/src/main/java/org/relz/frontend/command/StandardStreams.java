package org.relz.frontend.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.relz.frontend.files.NamedOutput;
import org.relz.parsers.io.ByteNames;

/**
 * Where a command prints: results to standard output, and all else to standard error. Standard
 * output is a plain stream, because a {@link PrintStream} would hide a full disk.
 */
public class StandardStreams {
  private final OutputStream out;
  private final PrintStream err;
  private final boolean interactive;

  /** Uses the given streams. {@code interactive} says whether {@code err} is a terminal. */
  public StandardStreams(OutputStream out, PrintStream err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /** Returns the streams of this process. */
  public static StandardStreams ofProcess() {
    return new StandardStreams(
        new NamedOutput(new FileOutputStream(FileDescriptor.out), "standard output"),
        System.err,
        isTerminal(2));
  }

  /** Tells whether a file descriptor of this process is a terminal. */
  protected static boolean isTerminal(int descriptor) {
    try {
      String device = Path.of("/dev/fd", Integer.toString(descriptor)).toRealPath().toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return false;
    }
  }

  public final OutputStream out() {
    return out;
  }

  public final PrintStream err() {
    return err;
  }

  /** Tells whether standard error is a terminal. */
  public final boolean interactive() {
    return interactive;
  }

  /** Prints a result. */
  public final void print(String text) throws IOException {
    out.write((text.endsWith("\n") ? text : text + "\n").getBytes(UTF_8));
    out.flush();
  }

  /** Prints progress, a warning or an error. */
  public final void note(String message) {
    err.println("relz: " + ByteNames.readable(message));
  }
}
