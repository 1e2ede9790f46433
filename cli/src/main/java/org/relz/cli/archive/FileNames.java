package org.relz.cli.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.HexFormat;
import org.relz.parsers.io.ByteNames;

/**
 * Converts between paths and the names of members, byte for byte. A path's string loses the bytes
 * that are not UTF-8, and its URI does not.
 */
final class FileNames {
  private FileNames() {}

  /** Returns the path of a file below a folder, as {@link ByteNames} has it. */
  static String below(Path folder, Path file) {
    String escaped = file.toUri().getRawPath().substring(folder.toUri().getRawPath().length());
    return ByteNames.decode(
        URLDecoder.decode(escaped.replace("+", "%2B"), ISO_8859_1).getBytes(ISO_8859_1));
  }

  /** Returns the entry of an existing folder that has a name, which must have no slash. */
  static Path in(Path folder, String name) {
    return Path.of(
        URI.create(
            folder.toUri() + HexFormat.of().withPrefix("%").formatHex(ByteNames.encode(name))));
  }
}
