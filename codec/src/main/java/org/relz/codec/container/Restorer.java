package org.relz.codec.container;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import org.relz.codec.CorruptDataException;
import org.relz.codec.streams.StreamUnpacker;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.io.Decoder;
import org.relz.parsers.io.Destination;
import org.relz.parsers.io.SequentialInput;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Pipeline;

/**
 * Restores the text of a container of any version. Several containers in a row give their texts in
 * a row.
 */
public final class Restorer {
  // A bound on the memory for each byte of a version 1 text. At worst each byte is a phrase, held
  // as two longs and in the packed forms that these come from.
  private static final int DECODING_BYTES_PER_SYMBOL = 48;

  private Restorer() {}

  /** Writes the text to an empty file, from which it can be read back, and returns its length. */
  public static long restore(InputStream in, Destination file, ParseOptions options)
      throws IOException {
    return restore(in, file.out(), file, options);
  }

  /** Writes the text to a stream, behind which there may be a file that can be read back. */
  static long restore(
      InputStream given, OutputStream out, @Nullable Destination file, ParseOptions options)
      throws IOException {
    InputStream in = SequentialInput.borrowing(given);
    return restore(
        FrameReader.next(in, true).orElseThrow(), in, out, file, new MemberTable(), options);
  }

  /**
   * Restores the container whose header {@code first} has read, and all that follow it. Their
   * members are added to the table.
   */
  static long restore(
      FrameReader first,
      InputStream in,
      OutputStream out,
      @Nullable Destination file,
      MemberTable table,
      ParseOptions options)
      throws IOException {
    long length = 0;
    for (Optional<FrameReader> next = Optional.of(first);
        next.isPresent();
        next = FrameReader.next(in, false)) {
      FrameReader frames = next.get();
      long start = length;
      if (frames.version() > 1) {
        WrittenFile written = file == null ? null : new WrittenFile(file.history(), length);
        length += new Job(options).run(job -> HybridDecoder.restore(in, frames, out, written, job));
      } else if (file != null && length == 0) {
        // Version 1 reads its sources back from the destination, so its text must start the file.
        length += restoreVersion1(frames, file, options);
      } else {
        try (Destination copy = Destination.of(out, options.tempDirectory())) {
          length += restoreVersion1(frames, copy, options);
        }
      }
      table.addAll(frames, length - start);
    }
    return length;
  }

  static long restoreVersion1(FrameReader frames, Destination destination, ParseOptions options)
      throws IOException {
    try {
      return new Job(options).run(job -> restoreVersion1(frames, destination, job));
    } catch (InvalidPhrasesException e) {
      throw new CorruptDataException("the container is damaged: " + e.getMessage(), e);
    }
  }

  private static long restoreVersion1(FrameReader frames, Destination destination, Job job)
      throws IOException {
    CheckedOutputStream checked = new CheckedOutputStream(destination.out(), new CRC32C());
    boolean paper = frames.isPaper();
    long blockMemory = paper ? PaperBlock.MEMORY : HybridBlockV1.MEMORY;
    job.needingAtMost(2L * job.workers().threads(), blockMemory)
        .needingAtMost(frames.textLength(), DECODING_BYTES_PER_SYMBOL);
    Decoder text = new Decoder(destination.through(checked), job);
    text.expect(frames.textLength());
    Pipeline<DecodedBlock> blocks = new Pipeline<>(job, blockMemory, block -> block.writeTo(text));
    for (Optional<StreamUnpacker> next = frames.nextPayload();
        next.isPresent();
        next = frames.nextPayload()) {
      StreamUnpacker streams = next.get();
      blocks.submit(() -> paper ? new PaperBlock(streams) : new HybridBlockV1(streams));
    }
    blocks.finish();
    frames.checkText(
        text.finish().length() == frames.textLength(), checked.getChecksum().getValue());
    return frames.textLength();
  }

  /** An unpacked block of version 1, which can append its phrases to the text. */
  interface DecodedBlock {
    void writeTo(Decoder text) throws IOException;
  }
}
