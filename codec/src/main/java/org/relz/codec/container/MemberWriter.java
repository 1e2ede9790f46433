package org.relz.codec.container;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.util.List;
import java.util.Optional;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.Destination;
import org.relz.parsers.io.JoinedInput;
import org.relz.parsers.io.SequentialInput;
import org.relz.parsers.run.Job;

/** Writes a container that has a member for each of some texts, after those of an old container. */
public final class MemberWriter {
  private final Job job;
  private final HybridBudget budget;
  private final FrameWriter frames;
  private final HybridEncoder encoder;
  private final MemberTable table = new MemberTable();

  private MemberWriter(OutputStream out, Job job) {
    this.job = job;
    budget = HybridCompressor.budget(job);
    frames = FrameWriter.hybrid(out, Frames.WITH_MEMBERS);
    encoder = new HybridEncoder(frames, budget, job);
  }

  /** See {@link org.relz.codec.Container#create}. */
  public static void create(List<? extends Text> texts, OutputStream out, ParseOptions options)
      throws IOException {
    HybridCompressor.run(
        new Job(options),
        job -> new MemberWriter(out, job).finish(InputStream.nullInputStream(), 0, texts));
  }

  /** See {@link org.relz.codec.Container#append}. */
  public static void append(
      InputStream old, List<? extends Text> texts, OutputStream out, ParseOptions options)
      throws IOException {
    HybridCompressor.run(
        new Job(options),
        job -> new MemberWriter(out, job).append(SequentialInput.borrowing(old), texts));
  }

  private long append(InputStream in, List<? extends Text> texts) throws IOException {
    Optional<FrameReader> next = FrameReader.next(in, true);
    int version = next.orElseThrow().version();
    if (version < Frames.WITH_MEMBERS) {
      job.listener()
          .notice(
              "converting the container from version "
                  + version
                  + " of the format to version 4, which earlier releases cannot read"
                  + (version == 1 ? "; its text is compressed again" : ""));
    }
    if (version > 1) {
      table.addAll(next.get(), encoder.adopt(in, next.get()));
      next = FrameReader.next(in, false);
      if (next.isPresent()) {
        job.listener()
            .notice(
                "merging the joined containers into one; all but the first are compressed again");
      }
    }
    if (next.isEmpty()) {
      return finish(InputStream.nullInputStream(), 0, texts);
    }
    // Only the first container's blocks can be adopted, since positions count from its start. The
    // other containers are restored into a temporary file.
    ParseOptions options = job.options().withMemory(budget.packingBytes());
    Destination file =
        job.own(Destination.of(OutputStream.nullOutputStream(), options.tempDirectory()));
    long length = Restorer.restore(next.get(), in, file.out(), file, table, options);
    return finish(Channels.newInputStream(file.history().position(0)), length, texts);
  }

  /** Compresses the text of the table's last members and then the new texts, and adds the table. */
  private long finish(InputStream oldText, long oldLength, List<? extends Text> texts)
      throws IOException {
    MemberTable.checkNew(table.members(), texts);
    long length =
        texts.stream().allMatch(text -> text.length().isPresent())
            ? oldLength + texts.stream().mapToLong(text -> text.length().orElseThrow()).sum()
            : -1;
    InputStream newText = job.own(join(texts));
    int checksum = encoder.encode(new SequenceInputStream(oldText, newText), length);
    frames.finish(checksum, table.pack(budget.level()));
    return length;
  }

  /** Reads texts one after another, and enters each into the table at its end. */
  private InputStream join(List<? extends Text> texts) {
    return new JoinedInput<Text>(texts) {
      @Override
      protected InputStream open(Text text) throws IOException {
        return text.open();
      }

      @Override
      protected void ended(Text text, long length) throws IOException {
        table.add(text, length);
      }
    };
  }
}
