package org.relz.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.relz.frontend.files.NamedOutput;

/**
 * The standard streams. Output is a plain stream, because a PrintStream would hide a full disk.
 *
 * @param interactive whether standard error is a terminal
 * @param terminalIn whether standard input is one
 * @param terminalOut whether standard output is one
 */
public record Console(
    InputStream in,
    OutputStream out,
    PrintStream err,
    boolean interactive,
    boolean terminalIn,
    boolean terminalOut) {
  /** Returns a console whose input and output are not terminals. */
  public Console(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
    this(in, out, err, interactive, false, false);
  }

  public static Console system() {
    return new Console(
        new SequentialInput(new FileInputStream(FileDescriptor.in)),
        new NamedOutput(new FileOutputStream(FileDescriptor.out), "standard output"),
        System.err,
        isTerminal(2),
        isTerminal(0),
        isTerminal(1));
  }

  private static boolean isTerminal(int descriptor) {
    try {
      String device = Path.of("/dev/fd", Integer.toString(descriptor)).toRealPath().toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return false;
    }
  }

  /** Prints a result. */
  public void print(String text) throws IOException {
    out.write((text.endsWith("\n") ? text : text + "\n").getBytes(UTF_8));
    out.flush();
  }

  /** Lists the files that were written. */
  public void print(List<Path> files) throws IOException {
    for (Path file : files) {
      print(file.toString());
    }
  }

  /** Prints progress, a warning or an error. */
  public void note(String message) {
    err.println("relz: " + message);
  }
}
