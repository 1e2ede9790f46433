package org.relz.frontend.input;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The usual compressed formats, as their first bytes and their file names show them. */
public enum CompressionFormat {
  GZIP("1f8b08"),
  XZ("fd377a585a00"),
  // "BZh", the block size as a digit, and the mark of the first block.
  BZIP2("425a683[1-9]314159265359"),
  ZSTD("28b52ffd"),
  ZIP("504b0304");

  /** How many of a file's first bytes {@link #of} needs. */
  public static final int SIGNATURE_LENGTH = 10;

  private static final Pattern SUFFIX = Pattern.compile("(?i)\\.(gz|bgz|xz|bz2|zst)\\z");

  private final String signature;

  /** The signature is a regular expression over the first bytes in hexadecimal. */
  CompressionFormat(String signature) {
    this.signature = signature;
  }

  /** Returns the format of a file that starts with these bytes, if it is compressed. */
  public static Optional<CompressionFormat> of(byte[] start) {
    String hex = HexFormat.of().formatHex(start, 0, Math.min(start.length, SIGNATURE_LENGTH));
    for (CompressionFormat format : values()) {
      if (hex.matches(format.signature + ".*")) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /** Tells whether a file's name says that its text is its decompressed content. */
  public static boolean isInName(String file) {
    return !withoutSuffix(file).equals(file);
  }

  /** Returns a file's name without {@code .gz} and the like. */
  public static String withoutSuffix(String file) {
    return SUFFIX.matcher(file).replaceFirst("");
  }

  /** Returns the format's usual name, such as {@code gzip}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Says that the named file is read without being decompressed, and how to get its content. */
  public String warning(String file, String remedy) {
    return file
        + " looks like "
        + label()
        + " data and is read as the bytes it is; for its content, "
        + remedy;
  }
}
