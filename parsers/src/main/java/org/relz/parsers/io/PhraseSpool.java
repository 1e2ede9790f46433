package org.relz.parsers.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseWriter;

/**
 * Holds phrases between two stages, as vbyte pairs: on the heap up to an allowance, and in a
 * temporary file from there on. It is written once and then read any number of times.
 */
public final class PhraseSpool implements PhraseStore {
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

  @Override
  public long count() {
    return count;
  }

  @Override
  public long textLength() {
    return textLength;
  }

  @Override
  public InputStream open() throws IOException {
    writer.flush();
    List<InputStream> parts = new ArrayList<>();
    for (byte[] page : pages) {
      parts.add(new ByteArrayInputStream(page));
    }
    if (file != null) {
      parts.add(file.open());
    }
    return new SequenceInputStream(Collections.enumeration(parts));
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
  private final class Store extends BulkOutputStream {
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
