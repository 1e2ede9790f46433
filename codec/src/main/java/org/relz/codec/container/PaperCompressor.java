package org.relz.codec.container;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.relz.codec.Compressor;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parsers;
import org.relz.parsers.ReferenceStrategy;
import org.relz.parsers.Text;
import org.relz.parsers.io.PhraseSpool;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Pipeline;

/** The paper's method: ReLZ, then PFOR and an entropy coder, in a container of version 1. */
public final class PaperCompressor implements Compressor {
  @Override
  public String name() {
    return "paper";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("the paper's compressor: ReLZ, then PFOR and an entropy coder")
        .withMemory(AlgorithmInfo.Space.BUDGET, "the budget")
        .withLegendNote("ReLZ, the paper's method");
  }

  @Override
  public void compress(Text input, OutputStream out, ParseOptions given) throws IOException {
    ParseOptions options = given.withReference(ReferenceStrategy.PREFIX);
    // This compressor declares no options, so those of its parser keep their defaults.
    for (AlgorithmOption<?> option : Parsers.relz().algorithmInfo().options()) {
      options = options.withOption(option.name(), String.valueOf(option.defaultValue()));
    }
    Job.spoolingToDisk(options).sizedFor(input).run(job -> compress(job.map(input), out, job));
  }

  private static ParseResult compress(RandomAccessText text, OutputStream out, Job job)
      throws IOException {
    // The phrases wait on disk, so that the parser and the coders each have all of the memory.
    PhraseSpool phrases = job.newSpool();
    ParseResult parse = Parsers.relz().parse(text, job.options(), phrases);
    job.listener().stage("encoding", text.size());
    FrameWriter frames = FrameWriter.paper(out, text.size());
    PaperBlock.encode(
        phrases.reader(),
        new Pipeline<>(job, PaperBlock.MEMORY, frames::writePayload),
        job.listener());
    int checksum = checksum(text);
    // The trailer makes a container valid, so it must not be written if the input file has been
    // truncated meanwhile.
    text.checkWhole(false);
    frames.finishVersion1(checksum);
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
    Restorer.restore(in, out, null, options);
  }
}
