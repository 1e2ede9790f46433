package org.relz.datasets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relz.datasets.download.Download;
import org.relz.datasets.download.MavenFetcher.Artifact;
import org.relz.datasets.generators.Family;
import org.relz.datasets.generators.Recipe;
import org.relz.datasets.git.GitSource;
import org.relz.datasets.git.Repository;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.Sizes;
import org.relz.frontend.input.TextFiles;
import org.relz.frontend.input.UsageException;
import org.relz.frontend.input.YamlMap;

/** The datasets of a {@code datasets.yml}. An entry may refer only to entries above it. */
public final class Catalog {
  private static final String FILE_NAME = "datasets.yml";
  private static final List<String> ORIGINS =
      List.of("path", "url", "maven", "git", "generate", "dataset");
  private static final Pattern RANGE =
      Pattern.compile("\\{(0|[1-9]\\d{0,3})\\.\\.([1-9]\\d{0,3})}");

  private final Path folder;
  private final List<Dataset> datasets = new ArrayList<>();

  /** Relative paths in the YAML start from {@code folder}. */
  private Catalog(String yaml, String file, Path folder) throws IOException {
    this.folder = folder;
    YamlMap root = YamlMap.parse(yaml, file, "datasets");
    for (YamlMap entry :
        root.maps(
            "datasets",
            "name",
            "role",
            "collection",
            "large",
            "suites",
            "source",
            "size",
            "sha256",
            "format",
            "credit",
            "experiments",
            "version-size",
            "published")) {
      datasets.add(dataset(entry));
    }
  }

  public static Catalog read(Path file) throws IOException {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    return new Catalog(TextFiles.read(file), file.toString(), folder);
  }

  /** Reads the given file, or else the one in the working folder, or else the built-in one. */
  public static Catalog find(Optional<Path> file) throws IOException {
    if (file.isPresent() || Files.exists(Path.of(FILE_NAME))) {
      return read(file.orElse(Path.of(FILE_NAME)));
    }
    try (InputStream in = requireNonNull(Catalog.class.getResourceAsStream("/" + FILE_NAME))) {
      String yaml = new String(in.readAllBytes(), UTF_8);
      return new Catalog(yaml, FILE_NAME, Path.of("").toAbsolutePath());
    }
  }

  public List<Dataset> all() {
    return List.copyOf(datasets);
  }

  /** Returns the datasets of a suite, in the catalog's order. */
  public List<Dataset> suite(String name) {
    List<String> suites = datasets.stream().flatMap(d -> d.suites().stream()).distinct().toList();
    String suite = Names.choose("suite", name, suites, Function.identity());
    return datasets.stream().filter(dataset -> dataset.suites().contains(suite)).toList();
  }

  /**
   * Returns the datasets of these names or paths. The steps {@code raw}, {@code unpack} and {@code
   * fasta} are applied to the paths, and not to the catalog's datasets.
   */
  public List<Dataset> resolve(
      List<String> namesOrPaths, boolean raw, boolean unpack, boolean fasta) {
    Map<String, Dataset> chosen = new LinkedHashMap<>();
    for (String word : namesOrPaths) {
      Dataset dataset = resolve(word);
      if (!datasets.contains(dataset)) {
        dataset = Dataset.ofPath(Path.of(word), raw, unpack, fasta);
      }
      Dataset other = chosen.put(dataset.name(), dataset);
      if (other != null && !other.equals(dataset)) {
        throw new UsageException("two datasets are called '" + dataset.name() + "'; rename one");
      }
    }
    return List.copyOf(chosen.values());
  }

  /** Returns the dataset of that name, or else the file or folder at that path. */
  public Dataset resolve(String nameOrPath) {
    boolean listed = datasets.stream().anyMatch(dataset -> dataset.name().equals(nameOrPath));
    return listed || nameOrPath.isEmpty() || !Files.exists(Path.of(nameOrPath))
        ? Names.choose("dataset or file", nameOrPath, datasets, Dataset::name)
        : Dataset.ofPath(Path.of(nameOrPath));
  }

  private Dataset dataset(YamlMap entry) throws IOException {
    String name = entry.text("name");
    if (datasets.stream().anyMatch(dataset -> dataset.name().equals(name))) {
      throw entry.error("name", "'" + name + "' is used twice");
    }
    Source source = source(entry);
    return new Dataset(
        name,
        entry.remark("role").orElse(""),
        entry.remark("collection"),
        entry.flag("large"),
        entry.isBlank("suites")
            ? List.of()
            : entry.list(
                "suites", word -> matching(word, "\\w[\\w.-]*", "letters, digits and hyphens")),
        source,
        entry.optional("size", Sizes::parse),
        entry.optional(
            "sha256",
            hash ->
                matching(hash.toLowerCase(Locale.ROOT), "[0-9a-f]{64}", "64 hexadecimal digits")),
        isFasta(entry, source),
        entry.remark("credit").map(Catalog::oneLine).orElse(""),
        entry.list("experiments", String::strip),
        entry.optional("version-size", Sizes::parse),
        entry.has("published") ? published(entry) : PublishedValues.NONE);
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  private static PublishedValues published(YamlMap entry) throws IOException {
    List<String> keys =
        PublishedValues.MEASURES.stream().map(column -> column.replace('_', '-')).toList();
    YamlMap map =
        entry.map(
            "published", Stream.concat(keys.stream(), Stream.of("source")).toArray(String[]::new));
    Map<String, Long> values = new TreeMap<>();
    for (String key : keys) {
      map.optional(
              key, count -> Long.valueOf(matching(count, "\\d{1,18}", "a count in digits alone")))
          .ifPresent(count -> values.put(key.replace('-', '_'), count));
    }
    if (values.isEmpty()) {
      throw entry.error("published", "give one or more of " + String.join(", ", keys));
    }
    return new PublishedValues(values, oneLine(map.text("source")));
  }

  private static boolean isFasta(YamlMap entry, Source source) throws IOException {
    boolean fasta =
        entry
            .optional("format", word -> matching(word, "(?i)fasta|plain", "fasta or plain"))
            .filter("fasta"::equalsIgnoreCase)
            .isPresent();
    if (fasta && source.fasta()) {
      throw entry.error(
          "format", "the step fasta: true drops the headers, so the text is not FASTA");
    }
    return fasta;
  }

  private Source source(YamlMap entry) throws IOException {
    YamlMap source =
        entry.map(
            "source",
            "path",
            "url",
            "maven",
            "git",
            "generate",
            "dataset",
            "raw",
            "unpack",
            "include",
            "decompress",
            "fasta",
            "prefix");
    List<String> origins = ORIGINS.stream().filter(source::has).toList();
    if (origins.size() != 1) {
      throw entry.error("source", "give exactly one of " + String.join(", ", ORIGINS));
    }
    if (source.flag("unpack") && (source.has("generate") || source.has("dataset"))) {
      throw source.error("unpack", "only a path, url, maven or git source can be unpacked");
    }
    if (source.flag("raw") && source.flag("unpack")) {
      throw source.error("raw", "it keeps files as they are, so it cannot go with unpack: true");
    }
    if (source.has("include") && !source.flag("unpack") && !source.has("git")) {
      throw source.error("include", "it chooses among archived files, so it needs unpack: true");
    }
    if (source.flag("decompress") && !source.flag("unpack")) {
      throw source.error("decompress", "it applies to archived files, so it needs unpack: true");
    }
    return new Source(
        origin(source, origins.get(0)),
        source.flag("raw"),
        source.flag("unpack"),
        source.list("include", String::strip),
        source.flag("decompress"),
        source.flag("fasta"),
        source.optional("prefix", Sizes::parse));
  }

  private Origin origin(YamlMap source, String kind) throws IOException {
    return switch (kind) {
      case "path" -> new Origin.Local(source.list(kind, this::path));
      case "url" ->
          new Origin.Urls(source.list(kind, Catalog::urls).stream().flatMap(List::stream).toList());
      case "maven" -> new Origin.Maven(source.list(kind, Artifact::parse));
      case "git" -> git(source);
      case "generate" -> generated(source);
      default -> new Origin.Derived(source.get(kind, this::earlier));
    };
  }

  private Origin git(YamlMap source) throws IOException {
    YamlMap git = source.map("git", "repository", "commit", "paths", "history");
    Repository repository = git.get("repository", text -> Repository.parse(text, this::path));
    String commit = git.get("commit", GitSource::parseCommit);
    List<String> paths = git.list("paths", GitSource::parsePath);
    if (paths.isEmpty()) {
      throw git.error("paths", "give one or more files or folders, or . for the whole repository");
    }
    return new Origin.Git(new GitSource(repository, commit, paths, git.flag("history")));
  }

  private Origin generated(YamlMap source) throws IOException {
    YamlMap map =
        source.map(
            "generate", "family", "length", "bits", "alphabet", "base", "copies", "rate", "seed");
    try {
      Recipe recipe =
          new Recipe(
              map.get("family", name -> Names.choose("family", name, Family.values())),
              map.optional("length", Sizes::parse),
              map.optional("bits", Integer::valueOf),
              map.optional("alphabet", Function.identity()),
              map.optional("base", Function.identity()),
              map.optional("copies", Long::valueOf),
              map.optional("rate", Double::valueOf),
              map.optional("seed", Long::valueOf));
      return new Origin.Generated(recipe, map.optional("base", this::earlier));
    } catch (UsageException e) {
      throw source.error("generate", String.valueOf(e.getMessage()));
    }
  }

  /** Reads a URL, in which a range such as <code>{1..9}</code> stands for each of its numbers. */
  private static List<URI> urls(String text) {
    Matcher range = RANGE.matcher(text);
    if (!range.find()) {
      return List.of(url(text));
    }
    int first = Integer.parseInt(range.group(1));
    int last = Integer.parseInt(range.group(2));
    if (first > last) {
      throw new UsageException("the range " + range.group() + " must go upwards");
    }
    return IntStream.rangeClosed(first, last)
        .mapToObj(number -> url(text.replace(range.group(), Integer.toString(number))))
        .toList();
  }

  private static URI url(String text) {
    try {
      if (!text.matches("https?://.+")) {
        throw new UsageException("'" + text + "' is not an http or https URL");
      }
      return URI.create(text);
    } catch (IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage());
      throw new UsageException(message.replace(text, Download.withoutPassword(text)));
    }
  }

  private Path path(String text) {
    return path(folder, text);
  }

  /** Reads a path that no shell has expanded: {@code ~/} is the home folder. */
  static Path path(Path base, String text) {
    return text.startsWith("~/")
        ? Path.of(System.getProperty("user.home"), text.substring(2))
        : base.resolve(text).normalize();
  }

  private Dataset earlier(String name) {
    return Names.choose("earlier dataset", name, datasets, Dataset::name);
  }

  private static String matching(String text, String pattern, String expected) {
    if (!text.matches(pattern)) {
      throw new UsageException("'" + text + "' is not " + expected);
    }
    return text;
  }
}
