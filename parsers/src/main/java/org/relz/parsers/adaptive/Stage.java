package org.relz.parsers.adaptive;

/**
 * The stages that a block goes through, one in each round of the {@link BlockPipeline}. A block is
 * stored between the rounds of {@link #FIND} and {@link #MATCH}. Whatever is handed from one stage
 * to a later one is kept in a ring whose size comes from this list.
 */
@SuppressWarnings("EnumOrdinal") // The order is what this list declares.
enum Stage {
  READ,
  HASH,
  FIND,
  MATCH,
  WRITE;

  /** Returns by how many rounds this stage comes after the reading of a block. */
  int delay() {
    return ordinal();
  }

  /** Returns how many blocks are in the stages from this one to {@code last} at the same time. */
  int blocksThrough(Stage last) {
    return last.delay() - delay() + 1;
  }
}
