package org.relz.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import org.relz.cli.io.Console;
import org.relz.cli.io.SequentialInput;
import org.relz.frontend.input.CompressionFormat;
import org.relz.parsers.Text;

/** Opens what the user names as input: a file, a pipe, or {@code -}. */
final class Input {
  static final String STANDARD = "-";

  private static final Set<String> STANDARD_NAMES =
      Set.of(STANDARD, "/dev/stdin", "/dev/fd/0", "/proc/self/fd/0");

  private Input() {}

  /** Says whether a name stands for standard input. */
  static boolean isStandard(String name) {
    return STANDARD_NAMES.contains(name);
  }

  /** Returns a path by which to examine the file or pipe behind a name. */
  static Path path(String name) {
    return Path.of(name.equals(STANDARD) ? "/dev/stdin" : name);
  }

  static Text text(String name, Console console) throws IOException {
    // A socket, or another user's pipe, can be read as it is but not opened again by name.
    if (name.equals(STANDARD) || (isStandard(name) && !Files.isRegularFile(path(name)))) {
      return Text.of(console.in());
    }
    Text text = Text.of(Path.of(name));
    return text.length().isPresent() ? text : Text.of(new SequentialInput(text.open()));
  }

  /** Opens a text to parse, with a warning if it looks compressed. */
  static Text plainText(String name, Console console) throws IOException {
    Text text = text(name, console);
    InputStream in = text.open();
    byte[] start = new byte[CompressionFormat.SIGNATURE_LENGTH];
    int count = in.readNBytes(start, 0, start.length);
    CompressionFormat.of(Arrays.copyOf(start, count))
        .ifPresent(format -> console.note("warning: " + format.warning(name, remedy(format))));
    if (text.length().isEmpty()) {
      return Text.of(new SequenceInputStream(new ByteArrayInputStream(start, 0, count), in));
    }
    in.close();
    return text;
  }

  private static String remedy(CompressionFormat format) {
    String command = format == CompressionFormat.ZIP ? "unzip -p" : format.label() + " -dc";
    return "pipe in the output of '" + command + "'";
  }
}
