package org.relz.cli.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.relz.parsers.io.ByteNames;

/**
 * Recovers the bytes of the command line. The JVM replaces each byte that it cannot decode by
 * U+FFFD, which would make different names the same. Linux keeps the bytes in {@code /proc}.
 */
public final class Arguments {
  /** The system property that names the process which got the arguments first, if another did. */
  public static final String OWNER = "relz.argumentsOf";

  private Arguments() {}

  /** Returns the arguments of {@code main} as {@link ByteNames}, where the JVM has lost bytes. */
  public static String[] recover(String[] args) {
    String owner = System.getProperty(OWNER, "self");
    // A child JVM may have got a question mark in place of U+FFFD.
    String lossMark = owner.equals("self") ? "\ufffd" : "\ufffd?";
    if (String.join("", args).chars().noneMatch(symbol -> lossMark.indexOf(symbol) >= 0)
        || hasLegacyCharset()) {
      return args;
    }
    List<String> words;
    try {
      byte[] line = Files.readAllBytes(Path.of("/proc", owner, "cmdline"));
      // Each word ends with a zero byte.
      words = List.of(ByteNames.decode(line, 0, Math.max(0, line.length - 1)).split("\0", -1));
    } catch (IOException notLinux) {
      return args;
    }
    String[] recovered = args.clone();
    for (int i = Math.max(0, args.length - words.size()); i < args.length; i++) {
      String word = words.get(words.size() - args.length + i);
      // The two differ in more than lost bytes if the JVM read its arguments from a file.
      if (asciiPart(word).equals(asciiPart(args[i]))) {
        recovered[i] = word;
      }
    }
    return recovered;
  }

  /** Returns the {@link ByteNames} form of the bytes that the user gave for an argument. */
  public static String asBytes(String argument) {
    return hasLegacyCharset() ? ByteNames.decode(argument.getBytes(charset())) : argument;
  }

  /** Tells whether the JVM decodes its arguments with a code page such as Latin-1. */
  private static boolean hasLegacyCharset() {
    return !charset().equals(UTF_8) && !charset().equals(US_ASCII);
  }

  private static Charset charset() {
    return Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
  }

  private static String asciiPart(String word) {
    return word.replaceAll("[^\\p{ASCII}]|\\?", "");
  }
}
