package org.relz.spark;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.relz.parsers.ParseResult;
import org.relz.parsers.relz.LevelOutput;

/**
 * A {@link LevelOutput} and the output before it, as a JSON file in the work folder. Jackson reads
 * and writes it, because the Gson of Spark 3.5 cannot read records.
 *
 * @param job all that decides the phrases: the input, and the options
 */
record Checkpoint(
    String job,
    List<ParseResult.Level> levels,
    long emitted,
    long countBefore,
    List<Piece> prefix,
    List<Piece> prefixNames,
    List<Piece> rest,
    List<Piece> output) {
  private static final String NAME = "checkpoint-";

  static Checkpoint of(String job, LevelOutput<PieceStore> level, PieceStore output)
      throws IOException {
    return new Checkpoint(
        job,
        level.result().levels(),
        level.emitted(),
        level.countBefore(),
        level.prefix().pieces().list(),
        level.prefixNames().pieces().list(),
        level.rest().pieces().list(),
        output.pieces().list());
  }

  /** Returns the checkpoint of the highest level, whichever job has written it. */
  static Optional<Checkpoint> latest(WorkFolder folder) throws IOException {
    List<String> names = namesIn(folder);
    if (names.isEmpty()) {
      return Optional.empty();
    }
    try (InputStream in = folder.open(names.get(names.size() - 1), 0)) {
      return Optional.ofNullable(new ObjectMapper().readValue(in, Checkpoint.class));
    } catch (JsonProcessingException damaged) {
      return Optional.empty();
    }
  }

  /**
   * Deletes all checkpoints, the latest last. This comes before deleting their pieces, so that a
   * job that is killed in between leaves no checkpoint whose pieces are gone.
   */
  static void deleteAll(WorkFolder folder) throws IOException {
    for (String name : namesIn(folder)) {
      folder.delete(name);
    }
  }

  private static List<String> namesIn(WorkFolder folder) throws IOException {
    return folder.names().stream().filter(name -> name.startsWith(NAME)).sorted().toList();
  }

  /** The file gets its name only when it is complete. */
  void save(WorkFolder folder) throws IOException {
    String unfinished = WorkFolder.newName();
    try (OutputStream out = folder.create(unfinished)) {
      out.write(new ObjectMapper().writeValueAsBytes(this));
    }
    folder.rename(unfinished, String.format(Locale.ROOT, "%s%06d", NAME, levels.size()));
  }

  /** Returns the level, with its phrases in the given empty stores. */
  LevelOutput<PieceStore> restore(Supplier<PieceStore> stores) throws IOException {
    return new LevelOutput<>(
        ParseResult.of(levels.get(0).symbols(), levels.get(levels.size() - 1).phrases())
            .withLevels(levels),
        emitted,
        countBefore,
        stores.get().addAll(prefix),
        stores.get().addAll(prefixNames),
        stores.get().addAll(rest));
  }
}
