package org.relz.parsers.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.HexFormat;

/**
 * Keeps a name that consists of any bytes in a string, so that different names stay different. The
 * bytes are read as UTF-8. A byte b that is not part of a valid character is <i>escaped</i>: it
 * becomes the char U+DC00 + b, which no valid text has on its own. This is Python's
 * "surrogateescape".
 */
public final class ByteNames {
  private static final int ESCAPE = 0xdc00;

  private ByteNames() {}

  /** Returns the name that {@code bytes[from, to)} spell. */
  public static String decode(byte[] bytes, int from, int to) {
    String plain = new String(bytes, from, to - from, UTF_8);
    if (plain.indexOf('\ufffd') < 0) {
      return plain;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(to - from);
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (ESCAPE + Byte.toUnsignedInt(in.get())));
    }
    return out.flip().toString();
  }

  public static String decode(byte[] bytes) {
    return decode(bytes, 0, bytes.length);
  }

  /** Returns the bytes from which {@link #decode} makes this name. */
  public static byte[] encode(String name) {
    if (isUtf8(name)) {
      return name.getBytes(UTF_8);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int symbol : name.codePoints().toArray()) {
      if (isEscaped(symbol)) {
        bytes.write(symbol - ESCAPE);
      } else {
        bytes.writeBytes(Character.toString(symbol).getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Tells whether a name has no escaped byte. */
  public static boolean isUtf8(String name) {
    for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
      if (isEscaped(name.codePointAt(at))) {
        return false;
      }
    }
    return true;
  }

  /** Returns a text for people to read, with each escaped byte written in the form {@code \xe9}. */
  public static String readable(String text) {
    StringBuilder readable = new StringBuilder();
    for (int symbol : text.codePoints().toArray()) {
      if (isEscaped(symbol)) {
        readable.append("\\x").append(HexFormat.of().toHexDigits((byte) symbol));
      } else {
        readable.appendCodePoint(symbol);
      }
    }
    return readable.toString();
  }

  private static boolean isEscaped(int symbol) {
    return symbol >= ESCAPE + 0x80 && symbol <= ESCAPE + 0xff;
  }
}
