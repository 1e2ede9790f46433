package org.relz.parsers.relz;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.PhraseSpool;
import org.relz.parsers.run.Job;

/**
 * LZ over the phrases of the first stage: exact if they fit in memory, and otherwise by the paper's
 * recursive variant. A level of that indexes as many phrases as fit, parses them exactly, and
 * parses the others against them. What was parsed exactly is final, and the next level gets only
 * the rest.
 */
final class SecondStage {
  // Each level must take a tenth off the phrases still to parse, so the total work stays linear.
  private static final double WORTHWHILE = 0.9;

  private final Job job;
  private final PhraseSink sink;
  private final List<ParseResult.Level> levels;
  private long finished;

  SecondStage(ParseResult first, Job job, PhraseSink sink) {
    this.job = job;
    this.sink = sink;
    this.levels = new ArrayList<>(first.levels());
  }

  List<ParseResult.Level> levels() {
    return levels;
  }

  /** Pushes the final phrases into the sink, and returns their number. */
  long parse(Pending first) throws IOException {
    Pending pending = first;
    long before = Long.MAX_VALUE;
    while (pending.rest().count() > 0) {
      if (levels.size() >= job.options().maxDepth()) {
        job.listener().notice("stopped after level " + levels.size() + ", the maximum depth");
        break;
      }
      Optional<Metatext> whole = nameAllIfTheyFit(pending);
      if (whole.isPresent()) {
        return parseExactly(whole.get(), pending);
      }
      if (pending.rest().count() > WORTHWHILE * before) {
        job.listener()
            .notice(
                "stopped after level "
                    + levels.size()
                    + ", which gained too little; the parse is valid, and more memory may shorten it");
        break;
      }
      if (levels.size() == 1 && job.options().memory().isEmpty()) {
        job.listener()
            .notice("the first stage's phrases do not fit in memory, so the parse is recursive");
      }
      before = pending.rest().count();
      pending = recurse(pending);
    }
    pending.phrases().transferTo(sink);
    return finished + pending.count();
  }

  private Optional<Metatext> nameAllIfTheyFit(Pending pending) throws IOException {
    job.listener().stage("naming phrases", -1);
    long count = pending.count();
    PhraseDictionary dictionary = new PhraseDictionary(pending.end());
    if (count > Footprint.EXACT.limit(job.memory())
        || Footprint.EXACT.fit(pending.names(), count, dictionary, job.memory()) < count) {
      return Optional.empty();
    }
    // These slots take no more than the suffix array that follows them.
    dictionary.expect((int) (count / 2));
    return Optional.of(Metatext.name(pending.names(), (int) count, pending.start(), dictionary));
  }

  private long parseExactly(Metatext metatext, Pending pending) throws IOException {
    long phrases =
        finished + metatext.parse(metatext.sortSuffixes(job), pending.phrases(), job, sink);
    levels.add(new ParseResult.Level(pending.count(), finished + pending.count(), phrases));
    return phrases;
  }

  private Pending recurse(Pending pending) throws IOException {
    long symbols = finished + pending.count();
    pending.prefix().reader().transferTo(sink);
    finished += pending.prefix().count();

    PhraseSpool input = pending.rest();
    PhraseDictionary dictionary = new PhraseDictionary(pending.end());
    int size =
        Math.max(
            1, Footprint.REFERENCE.fit(input.reader(), input.count(), dictionary, job.memory()));
    PhraseReader phrases = input.reader();
    Metatext reference = Metatext.name(phrases, size, pending.restStart(), dictionary);
    int[] sa = reference.sortSuffixes(job);
    finished += reference.parse(sa, input.reader(), job, sink);

    PhraseSpool output = job.newSpool();
    job.listener().stage("RLZ of phrases, level " + (levels.size() + 1), input.count() - size);
    new MetaRlz(reference, sa, output).parse(phrases, dictionary, job.listener());
    levels.add(new ParseResult.Level(size, symbols, finished + output.count()));
    pending.close();
    return new Pending(job.newSpool(), job.newSpool(), output, pending.end());
  }
}
