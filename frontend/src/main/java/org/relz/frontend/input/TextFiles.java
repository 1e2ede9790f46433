package org.relz.frontend.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.relz.parsers.io.ByteNames;

/**
 * Reads the text files that users edit. A file is in UTF-8 unless a byte-order mark says otherwise.
 * The text that is returned has no such mark, and its lines end with LF.
 */
public final class TextFiles {
  private TextFiles() {}

  public static String read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a folder, not a file");
    }
    byte[] bytes = Files.readAllBytes(file);
    return decode(bytes, charsetOf(bytes), file.toString());
  }

  /**
   * Decodes a file of names. Bytes that are not UTF-8 are kept, as {@link ByteNames} keeps them.
   */
  public static String decodeNames(byte[] bytes, String name) throws IOException {
    Charset charset = charsetOf(bytes);
    return charset.equals(UTF_8)
        ? checked(ByteNames.decode(bytes), name)
        : decode(bytes, charset, name);
  }

  private static String decode(byte[] bytes, Charset charset, String name) throws IOException {
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isError();
    String text = checked(out.flip().toString(), name);
    if (failed) {
      long line = text.chars().filter(c -> c == '\n').count() + 1;
      throw new IOException(
          name + ", line " + line + ": not " + charset + "; save the file as UTF-8");
    }
    return text;
  }

  private static String checked(String text, String name) throws IOException {
    if (text.indexOf(0) >= 0) {
      throw new IOException(name + " has zero bytes; save it as lines of text in UTF-8");
    }
    return withPlainLines(text);
  }

  /** Removes a byte-order mark, and ends all lines with LF. */
  public static String withPlainLines(String text) {
    return text.replaceFirst("^\uFEFF+", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Charset charsetOf(byte[] bytes) throws IOException {
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setByteArray(bytes)
            .setByteOrderMarks(
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get()) {
      return in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : UTF_8;
    }
  }
}
