package org.relz.baselines.compressors;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.ZipException;
import org.relz.codec.Compressor;
import org.relz.codec.CorruptDataException;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ReferenceStrategy;
import org.relz.parsers.Text;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.SequentialInput;
import org.relz.parsers.io.StopSignals;
import org.relz.parsers.lz.IndexedBytes;
import org.relz.parsers.reference.ReferenceOptions;
import org.relz.parsers.reference.ReferenceSource;
import org.relz.parsers.rlz.ReferenceIndex;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Pipeline;

/**
 * RLZ-store (Liao, Petri, Moffat and Wirth): a dictionary sampled from the text, against which each
 * block of 64 KiB is parsed by itself. The dictionary is stored too, and counts toward the size.
 *
 * <p>The dictionary is built by PRUNE unless the options ask for RANDOM. Unless they give its size,
 * it is a hundredth of the text, as far as memory allows.
 *
 * <p>The output is the text's length in eight bytes, the deflated dictionary, and then each {@link
 * RlzStoreBlock}.
 */
public final class RlzStore implements Compressor {
  @Override
  public String name() {
    return "rlz-store";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of(
            "RLZ-store (Liao, Petri, Moffat and Wirth): blocks parsed against a sampled dictionary")
        .withMemory(AlgorithmInfo.Space.BUDGET, "the budget, which bounds the dictionary")
        .withOptions(ReferenceOptions.ALL.toArray(AlgorithmOption<?>[]::new));
  }

  @Override
  public void compress(Text input, OutputStream stream, ParseOptions options) throws IOException {
    // The dictionary's size depends on the text's length. The outer job finds that length, by
    // copying a stream to disk if need be, and the inner job compresses.
    new Job(options)
        .run(
            outer -> {
              RandomAccessText text = outer.map(input);
              return new Job(withDictionary(options, text.size()))
                  .sizedFor(text)
                  .run(job -> compress(text, stream, job));
            });
  }

  /**
   * Builds and writes the dictionary, then writes the blocks. Returns the size of the dictionary.
   */
  private static int compress(RandomAccessText text, OutputStream stream, Job job)
      throws IOException {
    ReferenceSource.Reference dictionary =
        ReferenceSource.open(job.options().reference(), text, job);
    ReferenceIndex index =
        new ReferenceIndex(new IndexedBytes(dictionary.bytes(), job), job.workers());
    DataOutputStream out = new DataOutputStream(stream);
    out.writeLong(text.size());
    RlzStoreBlock.deflate(dictionary.bytes(), out);
    Pipeline<byte[]> blocks = new Pipeline<>(job, 16 * RlzStoreBlock.SIZE, out::write);
    for (long at = 0; at < text.size(); at += RlzStoreBlock.SIZE) {
      byte[] block = dictionary.rest().readNBytes(RlzStoreBlock.SIZE);
      blocks.submit(() -> RlzStoreBlock.encode(block, index));
    }
    blocks.finish();
    out.flush();
    return index.size();
  }

  private static ParseOptions withDictionary(ParseOptions options, long length) {
    boolean random = options.reference() == ReferenceStrategy.RANDOM;
    return options
        .withReference(random ? ReferenceStrategy.RANDOM : ReferenceStrategy.PRUNE)
        .withReferenceSize(
            options
                .referenceSize()
                .orElse(Math.min(length / 100, IndexedBytes.defaultSize(options))));
  }

  @Override
  public void decompress(InputStream stream, OutputStream out, ParseOptions options)
      throws IOException {
    DataInputStream in =
        new DataInputStream(new BufferedInputStream(SequentialInput.borrowing(stream)));
    try {
      long left = in.readLong();
      byte[] dictionary = RlzStoreBlock.inflate(in, (int) Math.min(left, Bytes.MAX_ARRAY));
      for (; left > 0; left -= RlzStoreBlock.SIZE) {
        StopSignals.checkInterrupt();
        out.write(RlzStoreBlock.decode(in, (int) Math.min(left, RlzStoreBlock.SIZE), dictionary));
      }
    } catch (EOFException | ZipException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new CorruptDataException("the RLZ-store data is damaged", e);
    }
  }
}
