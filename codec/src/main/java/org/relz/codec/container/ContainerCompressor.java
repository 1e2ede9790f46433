package org.relz.codec.container;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.relz.codec.Compressor;
import org.relz.codec.CorruptDataException;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parsers;
import org.relz.parsers.ReferenceStrategy;
import org.relz.parsers.Text;
import org.relz.parsers.io.Decoder;
import org.relz.parsers.io.Destination;
import org.relz.parsers.io.PhraseSpool;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Pipeline;

/**
 * Writes and reads containers. Threads pack or unpack blocks, while the caller keeps their order.
 */
public final class ContainerCompressor implements Compressor {
  // A phrase for each byte, as two longs and in the forms from which they are unpacked.
  private static final int DECODING_BYTES_PER_SYMBOL = 48;

  private final Method method;

  public ContainerCompressor(Method method) {
    this.method = method;
  }

  @Override
  public String name() {
    return method.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public void compress(Text input, OutputStream out, ParseOptions given) throws IOException {
    ParseOptions options = given.withReference(ReferenceStrategy.PREFIX);
    Job.spoolingToDisk(options).sizedFor(input).run(job -> compress(job.map(input), out, job));
  }

  private ParseResult compress(RandomAccessText text, OutputStream out, Job job)
      throws IOException {
    // The phrases wait on disk, so that the parser and the coders each have all of the memory.
    PhraseSpool phrases = job.newSpool();
    ParseResult parse =
        (method == Method.PAPER ? Parsers.relz() : Parsers.relzRefined())
            .parse(text, job.options(), phrases);

    job.listener().stage("encoding", text.size());
    FrameWriter frames = new FrameWriter(out, method, text.size());
    if (method == Method.PAPER) {
      PaperBlock.encode(
          phrases.reader(),
          new Pipeline<>(job, PaperBlock.MEMORY, frames::writeBlock),
          job.listener());
    } else {
      PhraseSpool pieces = job.newSpool();
      long plainBytes = new CopyChooser(text, pieces).choose(phrases.reader());
      new HybridEncoder(
              text,
              plainBytes,
              new Pipeline<>(job, HybridEncoder.MEMORY, frames::writeBlock),
              job.listener())
          .encode(pieces.reader());
    }
    int checksum = checksum(text);
    // The trailer makes a container valid, so one of a truncated input must not get it.
    text.checkWhole(false);
    frames.finish(checksum);
    return parse;
  }

  private static int checksum(Text text) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(text.open(), new CRC32C())) {
      in.transferTo(OutputStream.nullOutputStream());
      return (int) in.getChecksum().getValue();
    }
  }

  @Override
  public void decompress(InputStream in, OutputStream out, ParseOptions options)
      throws IOException {
    try (Destination destination = Destination.of(out, options.tempDirectory())) {
      restore(in, destination, options);
    }
  }

  /** Decodes a container, and returns the length of its text. */
  public static long restore(InputStream in, Destination destination, ParseOptions options)
      throws IOException {
    try {
      return new Job(options).run(job -> restore(in, destination, job));
    } catch (InvalidPhrasesException e) {
      throw new CorruptDataException("the container is damaged: " + e.getMessage(), e);
    }
  }

  private static long restore(InputStream in, Destination destination, Job job) throws IOException {
    FrameReader frames = new FrameReader(in);
    CheckedOutputStream checked = new CheckedOutputStream(destination.out(), new CRC32C());

    boolean paper = frames.method() == Method.PAPER;
    long blockMemory = paper ? PaperBlock.MEMORY : HybridBlock.MEMORY;
    job.needingAtMost(2L * job.workers().threads(), blockMemory)
        .needingAtMost(frames.textLength(), DECODING_BYTES_PER_SYMBOL);
    Decoder text = new Decoder(destination.through(checked), job);
    text.expect(frames.textLength());
    Pipeline<DecodedBlock> blocks = new Pipeline<>(job, blockMemory, block -> block.writeTo(text));
    for (Optional<StreamUnpacker> next = frames.nextBlock();
        next.isPresent();
        next = frames.nextBlock()) {
      StreamUnpacker streams = next.get();
      blocks.submit(() -> paper ? new PaperBlock(streams) : new HybridBlock(streams));
    }
    blocks.finish();
    frames.finish(text.finish().length(), (int) checked.getChecksum().getValue());
    return frames.textLength();
  }
}
