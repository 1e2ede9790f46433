package org.relz.datasets.text;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.relz.codec.fasta.LineReader;
import org.relz.datasets.text.SourceFile.BadDataException;
import org.relz.parsers.io.BulkOutputStream;

/**
 * Passes on the sequences of FASTA files, without headers, comments and white space. Any other
 * content is an error, since it would silently become part of the sequence.
 */
final class FastaStripper extends BulkOutputStream {
  // Besides letters: a stop codon, two kinds of gap, and a missing symbol.
  private static final String MARKS = "*-.?";

  private final OutputStream out;
  private final LineReader lines = new LineReader();
  private String file = "";
  private String remedy = "";
  private long line;
  private int previous;
  private boolean hasHeader;
  private boolean hasSequence;
  private int filesWithSequence;
  // A file with sequence lines but no header. It is accepted if it is the source's only file. Among
  // several files it is more likely a stray one, such as a README, so it is an error.
  private @Nullable String fileWithoutHeader;

  FastaStripper(OutputStream out) {
    this.out = out;
  }

  /**
   * Begins the next file. {@code name} and {@code remedy} go into the message if it is not FASTA.
   */
  void startFile(String name, String remedy) {
    this.file = name;
    this.remedy = remedy;
    line = 1;
    previous = 0;
    lines.begin();
    hasHeader = false;
    hasSequence = false;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    byte[] kept = new byte[length];
    int count = 0;
    try {
      for (int i = offset; i < offset + length; i++) {
        if (isSequence(bytes[i])) {
          kept[count++] = bytes[i];
        }
        previous = bytes[i];
      }
    } catch (BadDataException e) {
      // Write the symbols before the bad byte first. If they fill the prefix, this write ends the
      // text and the bad byte does not matter, whatever the size of the buffer.
      out.write(kept, 0, count);
      throw e;
    }
    out.write(kept, 0, count);
  }

  /**
   * Advances the state by one byte of the file, and tells whether that byte is a sequence symbol.
   */
  private boolean isSequence(byte symbol) throws BadDataException {
    if (symbol == '\n' || symbol == '\r') {
      line += symbol == '\n' && previous == '\r' ? 0 : 1;
      lines.begin();
      return false;
    }
    if (symbol == ' ' || symbol == '\t') {
      return false;
    }
    boolean startsLine = !lines.isSequence();
    lines.pass(symbol);
    if (!lines.isSequence()) {
      hasHeader |= lines.isHeader();
      return false;
    }
    if (startsLine && symbol == '@') {
      throw new BadDataException(
          "%s is not FASTA: line %s starts with '@', as in FASTQ; convert it to FASTA, or %s"
              .formatted(file, line, remedy));
    }
    boolean letter = (symbol >= 'A' && symbol <= 'Z') || (symbol >= 'a' && symbol <= 'z');
    if (!letter && MARKS.indexOf(symbol) < 0) {
      String shown =
          symbol > ' ' && symbol < 0x7f
              ? "'" + (char) symbol + "'"
              : "the byte 0x%02x".formatted(symbol);
      throw notFasta(file, "line " + line + " holds " + shown + ", which is no sequence symbol");
    }
    if (!hasSequence) {
      startSequence();
    }
    return true;
  }

  private void startSequence() throws BadDataException {
    hasSequence = true;
    if (!hasHeader) {
      fileWithoutHeader = file;
    }
    if (++filesWithSequence > 1 && fileWithoutHeader != null) {
      throw notFasta(fileWithoutHeader, "it does not start with a '>' line");
    }
  }

  private BadDataException notFasta(String name, String reason) {
    return new BadDataException(name + " is not FASTA: " + reason + "; " + remedy);
  }
}
