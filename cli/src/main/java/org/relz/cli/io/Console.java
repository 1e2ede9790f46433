package org.relz.cli.io;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.relz.frontend.command.StandardStreams;
import org.relz.parsers.io.SequentialInput;

/** The streams of the {@code relz} command, which also reads from standard input. */
public final class Console extends StandardStreams {
  private final InputStream in;
  private final boolean terminalIn;
  private final boolean terminalOut;

  /** Uses the given streams, of which only {@code err} can be a terminal. */
  public Console(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
    this(in, out, err, interactive, false, false);
  }

  /** Uses the given streams. The flags say whether err, in and out are terminals. */
  public Console(
      InputStream in,
      OutputStream out,
      PrintStream err,
      boolean interactive,
      boolean terminalIn,
      boolean terminalOut) {
    super(out, err, interactive);
    this.in = in;
    this.terminalIn = terminalIn;
    this.terminalOut = terminalOut;
  }

  /** Returns the streams of this process. */
  public static Console system() {
    StandardStreams process = ofProcess();
    return new Console(
        SequentialInput.borrowing(new FileInputStream(FileDescriptor.in)),
        process.out(),
        process.err(),
        process.interactive(),
        isTerminal(0),
        isTerminal(1));
  }

  public InputStream in() {
    return in;
  }

  /** Tells whether standard input is a terminal. */
  public boolean terminalIn() {
    return terminalIn;
  }

  /** Tells whether standard output is a terminal. */
  public boolean terminalOut() {
    return terminalOut;
  }

  /** Lists the files that were written. */
  public void print(List<Path> files) throws IOException {
    for (Path file : files) {
      print(file.toString());
    }
  }
}
