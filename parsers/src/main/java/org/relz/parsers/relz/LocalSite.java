package org.relz.parsers.relz;

import java.io.IOException;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.PhraseSpool;
import org.relz.parsers.rlz.RestParser;
import org.relz.parsers.run.Job;

/** Runs every level on this machine, with the phrases in spools. */
record LocalSite(Job job, PhraseSink output) implements Site<PhraseSpool> {
  @Override
  public PhraseSpool newStore() {
    return job.newSpool();
  }

  @Override
  public RestParser textParser(PhraseSpool into) {
    return RestParser.local(job, into);
  }

  @Override
  public void parsePhrases(MetaIndex index, PhraseSpool input, PhraseSpool into)
      throws IOException {
    index.parseRest(input.reader(), into, job.listener());
  }

  @Override
  public void emit(PhraseSpool phrases) throws IOException {
    phrases.reader().transferTo(output);
  }
}
