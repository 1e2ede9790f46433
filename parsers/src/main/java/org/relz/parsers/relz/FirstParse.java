package org.relz.parsers.relz;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.Text;
import org.relz.parsers.io.PhraseSpool;
import org.relz.parsers.rlz.FirstStage;
import org.relz.parsers.run.Job;

/**
 * The RLZ_pref parse of a text, spooled, with the reference already let go.
 *
 * @param prefix the LZ phrases of the reference
 * @param prefixNames the same strings with canonical sources
 * @param rest the RLZ phrases, whose sources are canonical as they are
 */
record FirstParse(
    PhraseSpool prefix, PhraseSpool prefixNames, PhraseSpool rest, ParseResult.Level level) {

  static FirstParse of(Text text, Job job) throws IOException {
    PhraseSpool prefix = job.newSpool();
    PhraseSpool prefixNames = job.newSpool();
    PhraseSpool rest = job.newSpool();
    try (InputStream in = text.open()) {
      FirstStage stage = new FirstStage(in, text.length(), job);
      stage.parseReference(prefix);
      stage.nameReferencePhrases(prefix.reader(), prefixNames);
      return new FirstParse(prefix, prefixNames, rest, stage.parseRest(rest));
    }
  }

  /** Returns a cursor over the phrases. */
  PhraseReader phrases() throws IOException {
    return PhraseSpool.reader(List.of(prefix, rest));
  }

  /** Returns a cursor over one pair for each phrase, equal exactly for equal strings. */
  PhraseReader names() throws IOException {
    return PhraseSpool.reader(List.of(prefixNames, rest));
  }
}
