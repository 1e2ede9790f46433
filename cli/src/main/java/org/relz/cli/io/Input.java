package org.relz.cli.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relz.frontend.input.CompressionFormat;
import org.relz.frontend.input.TextFiles;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.Text;

/** Opens what the user names as input: a file, a pipe, or {@code -}. */
public final class Input {
  public static final String STANDARD = "-";

  private static final Set<String> STANDARD_NAMES =
      Set.of(STANDARD, "/dev/stdin", "/dev/fd/0", "/proc/self/fd/0");

  private Input() {}

  /** Says whether a name stands for standard input. */
  public static boolean isStandard(String name) {
    return STANDARD_NAMES.contains(name);
  }

  /** Returns the names of the inputs that were given, of which one at most is standard input. */
  public static String[] names(@Nullable String... inputs) {
    String[] given = Stream.of(inputs).filter(Objects::nonNull).toArray(String[]::new);
    if (Stream.of(given).filter(Input::isStandard).count() > 1) {
      throw new UsageException("only one of the inputs can be standard input");
    }
    return given;
  }

  /** Returns a path by which to examine the file or pipe behind a name. */
  public static Path path(String name) {
    return Path.of(name.equals(STANDARD) ? "/dev/stdin" : name);
  }

  /** Opens a file as a text of known length, and anything else as a stream. */
  public static Text text(String name, Console console) throws IOException {
    // Standard input may be a socket or another user's pipe. The descriptor that is already open
    // can read those, while opening /dev/stdin would fail.
    if (name.equals(STANDARD) || (isStandard(name) && !Files.isRegularFile(path(name)))) {
      return Text.of(console.in());
    }
    return Text.of(Path.of(name));
  }

  /** Reads a file of names, one on each line. */
  public static List<String> lines(String name, Console console) throws IOException {
    try (InputStream in = text(name, console).open()) {
      return TextFiles.decodeNames(in.readAllBytes(), name).lines().toList();
    }
  }

  /** Returns the same bytes, after a warning if they look compressed. */
  public static Text warnIfCompressed(String name, Text text, Console console) throws IOException {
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
