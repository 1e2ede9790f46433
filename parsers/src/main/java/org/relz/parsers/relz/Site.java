package org.relz.parsers.relz;

import java.io.IOException;
import java.util.Optional;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.PhraseStore;
import org.relz.parsers.rlz.RestParser;

/**
 * Where the RLZ step of each level runs, and where the phrases lie between levels: on this machine,
 * or on a cluster. All other work of a level is bounded by the budget, and {@link ReLz} does it on
 * the caller's machine.
 *
 * @param <P> the kind of store that the site keeps phrases in
 */
public interface Site<P extends PhraseStore> {
  P newStore() throws IOException;

  /** Returns a parser of the text after the reference, which fills an empty store. */
  RestParser textParser(P into);

  /** Fills an empty store with the RLZ parse of the phrases that follow the index's reference. */
  void parsePhrases(MetaIndex index, P input, P into) throws IOException;

  /** Returns the sink for the final phrases. */
  PhraseSink output();

  /** Passes all phrases of a store on to the {@link #output}. */
  void emit(P phrases) throws IOException;

  /** Is told of each level that is finished, when the output has all phrases before it. */
  default void finished(LevelOutput<P> level) throws IOException {}

  /** Returns the last level that an earlier run has finished, and restores the output up to it. */
  default Optional<LevelOutput<P>> resume() throws IOException {
    return Optional.empty();
  }
}
