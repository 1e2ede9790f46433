package org.relz.codec.container;

import java.io.IOException;
import java.util.List;
import org.relz.codec.fasta.LineReader;

/**
 * Tells whether a FASTA comment may hide among the lines of letters of a block, so that they must
 * be decoded to count the bases. Most blocks have a flag that rules this out. For the others, it is
 * enough to search the plain bytes so far, since copies bring in no new ';' or '#'.
 */
final class CommentSearch {
  private final List<StoredBlock> blocks;
  private int searched;
  private boolean found;

  /** Takes the blocks of one container, in order. */
  CommentSearch(List<StoredBlock> blocks) {
    this.blocks = blocks;
  }

  boolean mayHideIn(StoredBlock block) throws IOException {
    if (!block.hasUncheckedLines()) {
      return false;
    }
    while (!found
        && searched < blocks.size()
        && blocks.get(searched).sequenceStart <= block.sequenceStart) {
      for (byte symbol : blocks.get(searched).plainBytes()) {
        found |= LineReader.startsComment(symbol);
      }
      searched++;
    }
    return found;
  }
}
