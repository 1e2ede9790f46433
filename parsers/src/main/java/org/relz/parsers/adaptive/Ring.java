package org.relz.parsers.adaptive;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.relz.parsers.adaptive.history.Block;

/**
 * Holds what a block carries from one {@link Stage} to a later one. It has an object for each block
 * that can be on that way at the same time, and then uses them again.
 */
final class Ring<T> {
  private final List<T> objects;

  Ring(Stage first, Stage last, Supplier<T> fresh) {
    objects = Stream.generate(fresh).limit(first.blocksThrough(last)).toList();
  }

  T of(Block block) {
    return objects.get((int) (block.number() % objects.size()));
  }
}
