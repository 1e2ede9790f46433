package org.relz.spark;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.PhraseWriter;
import org.relz.parsers.relz.LevelOutput;
import org.relz.parsers.relz.MetaIndex;
import org.relz.parsers.relz.ReLz;
import org.relz.parsers.relz.Site;
import org.relz.parsers.rlz.RestParser;
import org.relz.parsers.run.Job;

/** Runs the RLZ step of every level on the executors, and keeps all phrases in the work folder. */
final class ClusterSite implements Site<PieceStore> {
  // A task of a later level gets a phrase for each this many bytes of the range size. A phrase
  // takes about as long as that many bytes of text do.
  private static final int BYTES_PER_PHRASE = 32;

  // The output is joined from at most this many files. HDFS limits the blocks of a file.
  private static final int MOST_PARTS = 1000;

  private final Executors executors;
  private final Heaps heaps;
  private final HadoopText text;
  private final WorkFolder folder;
  private final long rangeSize;
  private final Job job;
  private final PieceStore output;
  private final WorkLog log;
  private int finishedLevels;

  ClusterSite(JavaSparkContext spark, HadoopText text, WorkFolder folder, long rangeSize, Job job) {
    this.executors = new Executors(spark);
    this.heaps = Heaps.of(spark);
    this.text = text;
    this.folder = folder;
    this.rangeSize = rangeSize;
    this.job = job;
    this.output = job.own(new PieceStore(folder));
    this.log = new WorkLog(executors);
  }

  WorkLog log() {
    return log;
  }

  /**
   * Parses the text, and gives the phrase file its name. After a failure the work folder stays, if
   * it has a level that another run can reuse.
   */
  ParseResult parse(PhraseFormat format, boolean force) throws IOException {
    ParseResult result;
    try {
      result = ReLz.parseAt(this, text, job);
      if (result.levels().size() > finishedLevels) {
        log.end("level " + result.levels().size());
      }
      folder.commit(assemble(format), force);
      log.end("output");
    } catch (Exception | OutOfMemoryError e) {
      boolean isLost = folder.isLost();
      if (isLost || Checkpoint.latest(folder).isEmpty()) {
        folder.delete();
      }
      if (isLost) {
        throw new IOException(
            "a later job with the output "
                + folder.output()
                + " has taken over, or the hidden folder was deleted; give each job its own output",
            e);
      } else if (e instanceof OutOfMemoryError) {
        throw new IOException("the driver is out of memory; give a larger --driver-memory", e);
      } else if (e instanceof SparkException) {
        // Scala throws this checked exception without declaring it.
        throw new IOException(
            "the Spark job failed: " + requireNonNullElse(e.getCause(), e).getMessage(), e);
      }
      throw e;
    }
    Checkpoint.deleteAll(folder);
    folder.delete();
    return result;
  }

  @Override
  public PieceStore newStore() {
    return job.own(new PieceStore(folder));
  }

  @Override
  public RestParser textParser(PieceStore into) {
    return (index, unread) -> {
      List<Long> starts =
          LongStream.iterate(
                  index.size(),
                  start -> start < text.size(),
                  start -> start + Math.min(rangeSize, text.size()))
              .boxed()
              .toList();
      job.listener().stage("broadcasting the index", -1);
      into.addAll(
          executors.sharing(index, shared -> parse(new LevelInput.OfText(text, shared), starts)));
      return ParseResult.of(into.textLength(), into.count());
    };
  }

  @Override
  public void parsePhrases(MetaIndex index, PieceStore input, PieceStore into) throws IOException {
    Pieces rest = input.pieces().from(index.end());
    Optional<String> lacking = heaps.lackingFor(index.memory());
    if (rest.list().isEmpty()) {
      return;
    } else if (lacking.isPresent()) {
      job.listener()
          .notice(
              "level %d runs on the driver alone; to spread it, give %s"
                  .formatted(
                      finishedLevels + 1,
                      job.options().memory().isPresent() ? lacking.get() : "--memory"));
      into.startAt(index.end());
      index.parseRest(input.reader(), into, job.listener());
      return;
    }
    long perRange = Math.min(rangeSize / BYTES_PER_PHRASE, rest.count() / executors.fewTasks());
    List<Long> starts =
        rest.groupsOf(perRange).stream().map(range -> range.list().get(0).start()).toList();
    job.listener().stage("broadcasting the index", -1);
    into.addAll(
        executors.sharing(index, shared -> parse(new LevelInput.OfPhrases(rest, shared), starts)));
  }

  private List<Piece> parse(LevelInput input, List<Long> starts) throws IOException {
    List<Long> bounds = Stream.concat(starts.stream(), Stream.of(text.size())).toList();
    String subfolder = folder.makeSubfolder(subfolderOf(finishedLevels + 1));
    return new ClusterRlz(input, folder, subfolder, bounds).parse(executors, job.listener());
  }

  private static String subfolderOf(int level) {
    return "level-" + level;
  }

  @Override
  public PhraseSink output() {
    return output;
  }

  @Override
  public void emit(PieceStore phrases) throws IOException {
    output.addAll(phrases.pieces().list());
  }

  @Override
  public void finished(LevelOutput<PieceStore> level) throws IOException {
    Checkpoint.of(identity(), level, output).save(folder);
    finishedLevels = level.level();
    folder.delete(subfolderOf(finishedLevels - 1));
    log.end("level " + finishedLevels);
  }

  @Override
  public Optional<LevelOutput<PieceStore>> resume() throws IOException {
    Optional<Checkpoint> saved = Checkpoint.latest(folder);
    if (saved.isEmpty() || !identity().equals(saved.get().job())) {
      if (saved.isPresent()) {
        job.listener()
            .notice("starting anew, since the unfinished job had another input or other options");
      }
      Checkpoint.deleteAll(folder);
      for (String name : folder.names()) {
        folder.delete(name);
      }
      return Optional.empty();
    }
    finishedLevels = saved.get().levels().size();
    job.listener().notice("resuming after level " + finishedLevels);
    output.addAll(saved.get().output());
    return Optional.of(saved.get().restore(this::newStore));
  }

  private String identity() {
    ParseOptions options = job.options();
    return "%s, %d bytes, modified %d; ℓ %d, budget %d, depth %d"
        .formatted(
            text.path(),
            text.size(),
            text.modified(),
            options.referenceSize().orElse(-1),
            job.memory(),
            options.maxDepth());
  }

  /** Has the executors write the output in parts, joins those, and returns the name of the file. */
  private String assemble(PhraseFormat format) throws IOException {
    job.listener().stage("writing the output", -1);
    Pieces all = output.pieces();
    // A checksum covers the whole file, so one task writes all of a checked one.
    List<Pieces> groups =
        format == PhraseFormat.CHECKED
            ? List.of(all)
            : all.groupsOf(all.count() / Math.min(MOST_PARTS, executors.fewTasks()) + 1);
    List<Integer> numbers = IntStream.range(0, groups.size()).boxed().toList();
    return folder.join(
        executors.map(numbers, numbers.size(), number -> write(groups.get(number), format)));
  }

  private static String write(Pieces phrases, PhraseFormat format) throws IOException {
    String name = WorkFolder.newName();
    try (InputStream in = phrases.open();
        OutputStream out = phrases.folder().create(name)) {
      PhraseWriter writer = new PhraseWriter(out, format);
      long count = 0;
      for (PhraseReader reader = new PhraseReader(in, PhraseFormat.VBYTE); reader.next(); count++) {
        writer.accept(reader.source(), reader.length());
      }
      if (count != phrases.count()) {
        throw new IOException("a file that a task wrote is cut short");
      }
      writer.finish();
    }
    return name;
  }
}
