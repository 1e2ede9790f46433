package org.relz.experiments.datasets;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes the text of a source, and fetches no more of it than its prefix needs. */
final class Assembler {
  private final DatasetStore store;
  private final Path cache;
  private final Consumer<String> log;
  private final List<Path> downloads = new ArrayList<>();

  Assembler(DatasetStore store, Path cache, Consumer<String> log) {
    this.store = store;
    this.cache = cache;
    this.log = log;
  }

  void write(Source source, OutputStream out) throws IOException {
    PrefixOutput prefix = new PrefixOutput(out, source.prefix().orElse(Long.MAX_VALUE));
    try {
      writeOrigin(source, prefix);
    } catch (PrefixOutput.Full full) {
      // A prefix further out may be the one that is full.
      if (!prefix.isFull()) {
        throw full;
      }
    }
  }

  /** Forgets the downloads behind a text that failed its check, so that a retry starts afresh. */
  void discardDownloads() throws IOException {
    for (Path file : downloads) {
      Files.deleteIfExists(file);
    }
  }

  private void writeOrigin(Source source, OutputStream out) throws IOException {
    Origin origin = source.origin();
    if (origin instanceof Origin.Local local) {
      writeFiles(files(local), source, out);
    } else if (origin instanceof Origin.Urls remote) {
      for (URI url : remote.urls()) {
        Path file = new Downloader(cache.resolve("downloads"), log).fetch(url);
        downloads.add(file);
        writeFiles(List.of(file), source, out);
      }
    } else if (origin instanceof Origin.Maven maven) {
      List<Artifact> all = maven.artifacts();
      // Batches double: few starts of Maven for a whole dataset, few jars for a short prefix.
      for (int from = 0, to; from < all.size(); from = to) {
        to = Math.min(all.size(), 2 * from + 4);
        List<Path> jars =
            new MavenFetcher(cache.resolve("maven"), log).fetch(all.subList(from, to));
        downloads.addAll(jars);
        writeFiles(jars, source, out);
      }
    } else if (origin instanceof Origin.Generated generated) {
      generated
          .recipe()
          .generator(base -> store.fetch(generated.base().orElseThrow()).file())
          .writeTo(filter(source, out));
    } else if (origin instanceof Origin.Derived derived) {
      write(derived.parent().source(), filter(source, out));
    }
  }

  private static void writeFiles(List<Path> files, Source source, OutputStream out)
      throws IOException {
    for (Path file : files) {
      if (source.unpack()) {
        Unpacker.unpack(file, source.include(), in -> in.transferTo(filter(source, out)));
      } else {
        Files.copy(file, filter(source, out));
      }
    }
  }

  private static OutputStream filter(Source source, OutputStream out) {
    return source.fasta() ? new FastaStripper(out) : out;
  }

  static List<Path> files(Origin.Local local) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : local.paths()) {
      if (Files.exists(path) && !Files.isDirectory(path) && !Files.isRegularFile(path)) {
        throw new FileSystemException(
            path.toString(),
            null,
            "a dataset is read many times, so it must be a file or a folder");
      }
      try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
        tree.filter(Files::isRegularFile)
            .sorted(Comparator.comparing(Path::toString))
            .forEach(files::add);
      } catch (UncheckedIOException e) {
        throw requireNonNull(e.getCause());
      }
    }
    return files;
  }
}
