package org.relz.codec.container;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.adaptive.history.DecodedText;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Pipeline;

/** The memory and the threads that random access shares among the containers of one file. */
final class ReadResources implements Closeable {
  // A block while it is unpacked: its payload, its plain bytes and the dictionary of LZMA2.
  private static final long BLOCK_BYTES = 48 << 20;
  // For the start of the index of records, and for the caller's buffers.
  private static final long RESERVE = 16 << 20;
  private static final int SMALLEST_BATCH = 2 << 20;
  private static final int LARGEST_BATCH = 128 << 20;
  // A range in a RangeResolver takes 16 bytes, and three times that while its array doubles.
  private static final int BYTES_OF_A_RANGE = 48;

  final ParseOptions options;
  final StoredBlock.Cache cache;
  final int batchBytes;
  final long mostRanges;
  final long blocksAtOnce;
  private final long cacheBytesWhileDecoding;
  private final long decodedBytes;
  // At most one container at a time is decoded from its start.
  private @Nullable BlockText owner;
  private @Nullable DecodedText decoded;

  ReadResources(ParseOptions options) {
    this.options = options;
    long memory =
        options
            .memory()
            .orElse(Math.min(HybridBudget.DEFAULT, Runtime.getRuntime().maxMemory() / 2));
    batchBytes = (int) Math.max(SMALLEST_BATCH, Math.min(LARGEST_BATCH, memory / 6));
    blocksAtOnce = Math.max(1, Math.min(2L * options.threads(), memory / 4 / BLOCK_BYTES));
    long rest = memory - batchBytes - blocksAtOnce * BLOCK_BYTES - RESERVE;
    mostRanges = Math.max(1 << 12, memory / 5 / BYTES_OF_A_RANGE);
    cache = new StoredBlock.Cache(rest - memory / 5);
    // Decoding needs no ranges, and the cache then needs to hold only layouts.
    cacheBytesWhileDecoding = memory / 12;
    decodedBytes = rest - cacheBytesWhileDecoding;
  }

  /** Unpacks blocks on several threads, and hands them to the receiver in order. */
  void unpack(List<StoredBlock> blocks, Pipeline.Receiver<StoredBlock.Unpacked> receiver)
      throws IOException {
    new Job(blocks.size() > 1 ? options : options.withThreads(1))
        .run(
            job -> {
              Pipeline<StoredBlock.Unpacked> unpacking =
                  new Pipeline<>(job.workers(), blocksAtOnce, receiver);
              for (StoredBlock block : blocks) {
                unpacking.submit(block.unpacker());
              }
              unpacking.finish();
              return blocks;
            });
  }

  /** Returns the sequence of a container as far as it is decoded, if that has begun. */
  Optional<DecodedText> decodedOf(BlockText container) {
    return Optional.ofNullable(decoded).filter(text -> container.equals(owner));
  }

  /** Returns an empty sequence for a container, in place of that of any other. */
  DecodedText startDecoding(BlockText container) throws IOException {
    close();
    cache.shrinkTo(cacheBytesWhileDecoding);
    owner = container;
    decoded = new DecodedText(decodedBytes, options.tempDirectory());
    return decoded;
  }

  @Override
  public void close() throws IOException {
    if (decoded != null) {
      decoded.close();
    }
  }
}
