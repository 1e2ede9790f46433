package org.relz.frontend.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.relz.parsers.io.ByteNames;

/** Reads the text files that users edit. */
public final class TextFiles {
  private TextFiles() {}

  public static String read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a folder, not a file");
    }
    return decode(Files.readAllBytes(file), file.toString());
  }

  /** Decodes UTF-8, or UTF-16 or UTF-32 by their byte-order marks, and ends all lines with LF. */
  public static String decode(byte[] bytes, String name) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    Charset charset = charsetOf(bytes);
    boolean failed = charset.newDecoder().decode(in, out, true).isError();
    String text = withPlainLines(out.flip().toString());
    if (failed) {
      long line = text.chars().filter(c -> c == '\n').count() + 1;
      throw new IOException(
          name + ", line " + line + ": not " + charset + "; save the file as UTF-8");
    }
    return text;
  }

  /**
   * Is like {@link #decode}, for a file of names. Bytes that are not UTF-8 are kept, as {@link
   * ByteNames} keeps them.
   */
  public static String decodeNames(byte[] bytes, String name) throws IOException {
    return charsetOf(bytes).equals(UTF_8)
        ? withPlainLines(ByteNames.decode(bytes))
        : decode(bytes, name);
  }

  /** Removes a byte-order mark, and ends all lines with LF. */
  public static String withPlainLines(String text) {
    return text.replaceFirst("^\uFEFF+", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Charset charsetOf(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    // Without a byte-order mark, UTF-16 shows by the zero byte in each ASCII character.
    if (start.matches("(fffe|feff|00..00).*")) {
      return UTF_16;
    }
    return start.matches("..00..00") ? UTF_16LE : UTF_8;
  }
}
