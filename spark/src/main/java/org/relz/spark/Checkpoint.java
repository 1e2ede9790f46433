package org.relz.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonSyntaxException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.relz.parsers.ParseResult;
import org.relz.parsers.relz.LevelOutput;

/**
 * A {@link LevelOutput} and the output before it, as a JSON file in the work folder.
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
    Optional<String> name =
        folder.names().stream()
            .filter(each -> each.startsWith(NAME))
            .max(Comparator.naturalOrder());
    if (name.isEmpty()) {
      return Optional.empty();
    }
    try (Reader in = new InputStreamReader(folder.open(name.get(), 0), UTF_8)) {
      return Optional.ofNullable(new Gson().fromJson(in, Checkpoint.class));
    } catch (JsonSyntaxException damaged) {
      return Optional.empty();
    }
  }

  /** The file gets its name only when it is complete. */
  void save(WorkFolder folder) throws IOException {
    String unfinished = WorkFolder.newName();
    try (OutputStream out = folder.create(unfinished)) {
      out.write(new Gson().toJson(this).getBytes(UTF_8));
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
