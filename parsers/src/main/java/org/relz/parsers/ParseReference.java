package org.relz.parsers;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * What stands before the text in the positions of a parse: nothing, an external reference that the
 * first phrases spell, or a reference file of {@link RelativeLz}.
 *
 * @param length the bytes of the reference
 * @param sha256 the hash of a reference file in lower-case hexadecimal, and otherwise empty
 */
public record ParseReference(long length, String sha256) {
  /** The reference of a plain parse. */
  public static final ParseReference NONE = external(0);

  public ParseReference {
    if (length < 0 || !(sha256.isEmpty() || sha256.matches("[0-9a-f]{64}"))) {
      throw new IllegalArgumentException("not a length and a SHA-256: " + length + ", " + sha256);
    }
  }

  /** Describes a reference that the phrases spell before the text. */
  public static ParseReference external(long length) {
    return new ParseReference(length, "");
  }

  /** Reads a reference file for its length and hash. */
  public static ParseReference ofFile(Text reference) throws IOException {
    try (InputStream in = reference.open()) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      long length = in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return new ParseReference(length, HexFormat.of().formatHex(digest.digest()));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  public boolean isFile() {
    return !sha256.isEmpty();
  }

  /** Describes the reference in words, by which a user can find its file. */
  @Override
  public String toString() {
    if (isFile()) {
      return "a reference of " + length + " bytes with SHA-256 " + sha256;
    }
    return length == 0 ? "no reference" : "an external reference of " + length + " bytes";
  }
}
