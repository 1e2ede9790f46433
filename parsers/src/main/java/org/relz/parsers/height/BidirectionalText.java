package org.relz.parsers.height;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalLong;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseText;
import org.relz.parsers.io.BulkInputStream;
import org.relz.parsers.io.Cells;
import org.relz.parsers.io.PhraseTally;
import org.relz.parsers.io.StopSignals;
import org.relz.parsers.run.Job;

/**
 * The text of a bidirectional parse. It is decoded whole at the start, at two bytes for each of its
 * own, so a cycle is refused before any byte is read.
 */
public final class BidirectionalText implements PhraseText {
  private final Cells symbols;
  private final ParseResult parse;

  /** Decodes phrases that spell so many bytes of reference before the text. */
  public BidirectionalText(PhraseReader phrases, long externalReference, ParseOptions options)
      throws IOException {
    Path temp = options.tempDirectory();
    try (PhraseTable table = new PhraseTable(PhraseTally.bidirectional(), Chains.ALLOWANCE, temp)) {
      phrases.transferTo(table);
      parse =
          ParseResult.of(table.bytesFrom(externalReference), table.count())
              .withExternalReference(externalReference);
      symbols = new Cells(table.end(), Short.SIZE, Chains.ALLOWANCE, temp);
      try {
        new Job(options).run(new Chains(table, symbols, Chains.Value.SYMBOL)::fill);
      } catch (IOException | RuntimeException e) {
        close();
        throw e;
      }
    }
  }

  /** Writes the whole text that the phrases stand for. */
  public static ParseResult decode(
      PhraseReader phrases, long externalReference, OutputStream out, ParseOptions options)
      throws IOException {
    try (BidirectionalText text = new BidirectionalText(phrases, externalReference, options)) {
      text.copy(0, text.size(), out);
      out.flush();
      return text.parse;
    }
  }

  @Override
  public long size() {
    return parse.length();
  }

  @Override
  public OptionalLong length() {
    return OptionalLong.of(size());
  }

  @Override
  public void read(long offset, byte[] into, int from, int count) throws IOException {
    Objects.checkFromIndexSize(offset, count, size());
    StopSignals.checkInterrupt();
    long start = parse.externalReference() + offset;
    for (int i = 0; i < count; i++) {
      into[from + i] = (byte) (symbols.get(start + i) - 1);
    }
  }

  @Override
  public void copy(long offset, long count, OutputStream out) throws IOException {
    Objects.checkFromIndexSize(offset, count, size());
    byte[] bytes = new byte[1 << 16];
    for (long done = 0; done < count; done += bytes.length) {
      int part = (int) Math.min(bytes.length, count - done);
      read(offset + done, bytes, 0, part);
      out.write(bytes, 0, part);
    }
  }

  @Override
  public InputStream open() {
    return new BulkInputStream() {
      private long position;

      @Override
      public int read(byte[] into, int from, int wanted) throws IOException {
        int count = (int) Math.min(wanted, size() - position);
        BidirectionalText.this.read(position, into, from, count);
        position += count;
        return count == 0 && wanted > 0 ? -1 : count;
      }
    };
  }

  @Override
  public void close() throws IOException {
    symbols.close();
  }
}
