package org.relz.parsers.io;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.PhraseWriter;

/**
 * Holds phrases between two stages, as vbyte pairs: on the heap up to an allowance, and in a
 * temporary file from there on. It is written once and then read any number of times.
 */
public final class PhraseSpool implements PhraseSink, Closeable {
  private final Path tempDirectory;
  private final long allowance;
  private final List<byte[]> pages = new ArrayList<>();
  private final PhraseWriter writer = new PhraseWriter(new Store(), PhraseFormat.VBYTE);
  private @Nullable TempFile file;
  private long heapBytes;
  private long count;
  private long textLength;

  /** Keeps up to {@code allowance} bytes of encoded phrases on the heap. */
  public PhraseSpool(Path tempDirectory, long allowance) {
    this.tempDirectory = tempDirectory;
    this.allowance = allowance;
  }

  @Override
  public void accept(long source, long length) throws IOException {
    writer.accept(source, length);
    count++;
    textLength += Math.max(1, length);
  }

  /** Returns the number of phrases. */
  public long count() {
    return count;
  }

  /** Returns the bytes of text that the phrases stand for. */
  public long textLength() {
    return textLength;
  }

  /** Returns a cursor over the phrases. */
  public PhraseReader reader() throws IOException {
    return reader(List.of(this));
  }

  /** Returns a cursor over the phrases of the spools, one spool after the other. */
  public static PhraseReader reader(List<PhraseSpool> spools) throws IOException {
    List<InputStream> parts = new ArrayList<>();
    for (PhraseSpool spool : spools) {
      spool.writer.flush();
      for (byte[] page : spool.pages) {
        parts.add(new ByteArrayInputStream(page));
      }
      if (spool.file != null) {
        parts.add(spool.file.open());
      }
    }
    return new PhraseReader(
        new SequenceInputStream(Collections.enumeration(parts)), PhraseFormat.VBYTE);
  }

  @Override
  public void close() throws IOException {
    pages.clear();
    if (file != null) {
      file.close();
    }
  }

  /**
   * Takes the encoded phrases: into {@code pages} while the allowance lasts, and then into {@code
   * file}.
   */
  private final class Store extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (file == null && heapBytes + length <= allowance) {
        pages.add(Arrays.copyOfRange(bytes, offset, offset + length));
        heapBytes += length;
        return;
      }
      if (file == null) {
        file = new TempFile(tempDirectory);
      }
      file.write(bytes, offset, length);
    }
  }
}
