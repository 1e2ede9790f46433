package org.relz.datasets;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.function.IORunnable;
import org.relz.datasets.download.Download;
import org.relz.datasets.download.MavenFetcher;
import org.relz.datasets.download.MavenFetcher.Artifact;
import org.relz.datasets.git.GitReader;
import org.relz.datasets.git.GitSource;
import org.relz.datasets.text.PrefixOutput;
import org.relz.datasets.text.SourceFile;
import org.relz.datasets.text.SourceFile.BadDataException;
import org.relz.datasets.text.TextWriter;
import org.relz.datasets.text.Warnings;
import org.relz.datasets.unpack.Unpacker;
import org.relz.frontend.files.ScratchFolder;

/**
 * Writes the text of a source: reads the files of its origin in order, and applies its steps. Once
 * the prefix is full, no further file is fetched.
 */
final class Assembler {
  private final DatasetStore store;
  private final Path cache;
  private final boolean pinned;
  private final boolean raw;
  private final Consumer<String> log;
  // For each download and jar that has been read, in order, the way to remove it from the cache.
  private final Deque<IORunnable> discards = new ArrayDeque<>();
  private final Warnings warnings = new Warnings();
  private boolean tookContent;

  /**
   * {@code pinned} says whether the text will be checked against a hash. With {@code raw}, no file
   * is decompressed because of its name, whatever the source says.
   */
  Assembler(DatasetStore store, boolean pinned, boolean raw, Consumer<String> log) {
    this.pinned = pinned;
    this.raw = raw;
    this.store = store;
    this.cache = store.cache();
    this.log = log;
  }

  void write(Source source, OutputStream out) throws IOException {
    try {
      PrefixOutput.write(
          out,
          source.prefix().orElse(Long.MAX_VALUE),
          prefix -> writeOrigin(source, new TextWriter(prefix, source.fasta(), warnings)));
    } catch (BadDataException e) {
      if (!discards.isEmpty()) {
        // The bad file is the one that was being read.
        discards.getLast().run();
      }
      throw e;
    }
  }

  /** Writes the finished text that a compressed file holds. No step of the source is applied. */
  void decompress(Path file, OutputStream out) throws IOException {
    new Unpacker(List.of(), false, new TextWriter(out, false, warnings), cache, log)
        .decompress(new SourceFile.OnDisk(file));
  }

  /** Tells whether a file was decompressed only because of its name. */
  boolean tookContent() {
    return tookContent;
  }

  /** Returns what the user should know about the text that was written. */
  List<String> warnings() {
    return warnings.list();
  }

  /** Forgets the downloads behind a text that failed its check, so that a retry starts afresh. */
  void discardDownloads() throws IOException {
    for (IORunnable discard : discards) {
      discard.run();
    }
  }

  private void writeOrigin(Source source, TextWriter writer) throws IOException {
    Origin origin = source.origin();
    if (origin instanceof Origin.Local local) {
      for (Path file : local.files()) {
        writeFile(new SourceFile.OnDisk(file), source, writer);
      }
    } else if (origin instanceof Origin.Urls remote) {
      for (URI url : remote.urls()) {
        discards.add(() -> discard(url));
        try (Download download = download(url)) {
          writeFile(download, source, writer);
        }
      }
    } else if (origin instanceof Origin.Maven maven) {
      List<Artifact> all = maven.artifacts();
      // Jars are fetched in batches of 4, 8, 16 and so on. A whole dataset then starts Maven only
      // a few times, and a short prefix fetches only a few jars.
      for (int from = 0, to; from < all.size(); from = to) {
        to = Math.min(all.size(), 2 * from + 4);
        for (Path jar :
            new MavenFetcher(cache.resolve("maven"), log).fetch(all.subList(from, to))) {
          discards.add(() -> Files.deleteIfExists(jar));
          writeFile(new SourceFile.OnDisk(jar), source, writer);
        }
      }
    } else if (origin instanceof Origin.Git git) {
      writeGit(git.files(), source, writer);
    } else if (origin instanceof Origin.Generated generated) {
      generated
          .recipe()
          .generator(name -> finishedText(generated.base().orElseThrow()))
          .writeTo(writer.start("the generated text"));
    } else if (origin instanceof Origin.Derived derived) {
      writeParent(derived.parent(), writer.start("the dataset " + derived.parent().name()));
    }
  }

  private void writeParent(Dataset parent, OutputStream out) throws IOException {
    if (store.prefersFinishedText(parent)) {
      Files.copy(finishedText(parent), out);
    } else {
      write(parent.source(), out);
    }
  }

  /** Here {@code include} chooses among the repository's files, and archives are taken whole. */
  private void writeGit(GitSource files, Source source, TextWriter writer) throws IOException {
    try (ScratchFolder scratch = new ScratchFolder(cache)) {
      GitReader.Receiver receiver =
          (path, name, content) -> {
            if (source.unpack()) {
              // Unpacker may read a file twice or out of order, which git's stream does not allow.
              Path copy = scratch.path().resolve("file");
              Files.copy(content, copy, StandardCopyOption.REPLACE_EXISTING);
              String fileName = path.substring(path.lastIndexOf('/') + 1);
              new Unpacker(List.of(), source.decompress(), writer, cache, log)
                  .unpack(new SourceFile.OnDisk(copy, name, fileName));
            } else {
              writer.write(name, content, TextWriter.Place.AS_GIVEN);
            }
          };
      new GitReader(files, source.include(), pinned, receiver, warnings::add)
          .read(cache.resolve("git"), log);
    }
  }

  private Path finishedText(Dataset dataset) throws IOException {
    DatasetFile base = store.fetchQuietly(dataset);
    base.warnings().forEach(warnings::add);
    return base.file();
  }

  private Download download(URI url) throws IOException {
    return new Download(cache.resolve("downloads"), TextLocations.CACHE_VERSION, url, pinned, log);
  }

  private void discard(URI url) throws IOException {
    try (Download download = download(url)) {
      download.discard();
    }
  }

  private void writeFile(SourceFile file, Source source, TextWriter writer) throws IOException {
    if (source.unpack()) {
      new Unpacker(source.include(), source.decompress(), writer, cache, log).unpack(file);
    } else if (!raw && source.takesContentOf(file.fileName())) {
      tookContent = true;
      new Unpacker(List.of(), false, writer, cache, log).decompress(file);
    } else {
      try (InputStream content = file.open()) {
        writer.write(file.name(), content, TextWriter.Place.AS_GIVEN);
      }
    }
  }
}
