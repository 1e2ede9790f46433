package org.relz.datasets.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relz.datasets.text.SourceFile.BadDataException;
import org.relz.frontend.input.CompressionFormat;

/** Appends the files of one source to its text, and warns of a file that is still compressed. */
public final class TextWriter {
  /** Where a file comes from, which decides the advice that the user gets. */
  public enum Place {
    AS_GIVEN("add --unpack, or unpack: true in datasets.yml", "give only the FASTA files"),
    DECOMPRESSED("decompress it once yourself, as it is packed twice", "give only the FASTA files"),
    ARCHIVED(
        "add decompress: true in datasets.yml, or extract the archive and unpack its folder",
        "choose the FASTA files with include in datasets.yml");

    // The advice for a file that is still compressed, and for a file that is not FASTA.
    final String toUnpack;
    final String toLeaveOut;

    Place(String toUnpack, String toLeaveOut) {
      this.toUnpack = toUnpack;
      this.toLeaveOut = toLeaveOut;
    }
  }

  private final OutputStream out;
  private final @Nullable FastaStripper stripper;
  private final Warnings warnings;

  public TextWriter(OutputStream out, boolean fasta, Warnings warnings) {
    this.out = out;
    this.stripper = fasta ? new FastaStripper(out) : null;
    this.warnings = warnings;
  }

  public void write(String name, InputStream content, Place place) throws IOException {
    byte[] start = content.readNBytes(CompressionFormat.SIGNATURE_LENGTH);
    Optional<CompressionFormat> format = CompressionFormat.of(start);
    if (format.isPresent() && stripper != null) {
      throw new BadDataException(
          name + " is not FASTA but " + format.get().label() + " data; " + place.toUnpack);
    }
    format.ifPresent(compressed -> warn(compressed.warning(name, place.toUnpack)));
    OutputStream target = start(name, place.toLeaveOut);
    target.write(start);
    content.transferTo(target);
  }

  /** Returns the stream to which a generator, or another dataset, writes its text. */
  public OutputStream start(String name) {
    return start(name, "remove fasta: true");
  }

  private OutputStream start(String name, String remedy) {
    if (stripper == null) {
      return out;
    }
    stripper.startFile(name, remedy);
    return stripper;
  }

  public void warn(String warning) {
    warnings.add(warning);
  }
}
