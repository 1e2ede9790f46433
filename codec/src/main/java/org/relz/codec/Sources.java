package org.relz.codec;

import java.io.IOException;
import java.util.Map;
import org.relz.codec.sources.BitCounter;
import org.relz.codec.sources.EqualPhraseSources;
import org.relz.codec.sources.RightmostSources;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.Verifier;
import org.relz.parsers.run.Job;

/** Which occurrence a copy points to. The choice changes the distances, and never the phrases. */
public enum Sources {
  /** The source that the parser gave. */
  OWN,
  /**
   * The closest preceding equal phrase, or the parser's source if there is none. That is enough for
   * the paper's entropy bound, and takes up to 48 bytes for each distinct phrase.
   */
  EQUAL_PHRASE,
  /** The closest occurrence of all. It takes 14 bytes a symbol, for texts below 2 GiB. */
  RIGHTMOST;

  /**
   * Pushes a parse of the text into the sink, with its sources chosen in this way.
   *
   * @throws InvalidPhrasesException if the phrases are not a parse of the text
   * @throws LimitExceededException if this choice needs more memory than the options allow
   */
  public void rewrite(Text input, PhraseReader phrases, ParseOptions options, PhraseSink sink)
      throws IOException {
    new Job(options).sizedFor(input).run(job -> rewrite(job.map(input), phrases, job, sink));
  }

  private ParseResult rewrite(RandomAccessText text, PhraseReader phrases, Job job, PhraseSink sink)
      throws IOException {
    PhraseSink rewriter =
        switch (this) {
          case OWN -> sink;
          case EQUAL_PHRASE -> new EqualPhraseSources(text, job.memory(), sink);
          case RIGHTMOST -> new RightmostSources(text, job, sink);
        };
    job.listener().stage("choosing sources", text.size());
    Verifier verifier = new Verifier(text, job.listener());
    while (phrases.next()) {
      verifier.accept(phrases.source(), phrases.length());
      rewriter.accept(phrases.source(), phrases.length());
    }
    return verifier.finish();
  }

  /** Returns the bits that a {@link PhraseEncoder} writes for the rewritten parse, in each code. */
  public Map<EliasCode, Long> encodedBits(Text text, PhraseReader phrases, ParseOptions options)
      throws IOException {
    BitCounter counter = new BitCounter();
    rewrite(text, phrases, options, counter);
    return counter.bits();
  }
}
