package org.relz.cli.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import org.relz.cli.io.Arguments;
import org.relz.cli.io.Console;
import org.relz.cli.io.Input;
import org.relz.codec.Container;
import org.relz.codec.ContainerReader;
import org.relz.codec.CorruptDataException;
import org.relz.codec.Member;
import org.relz.codec.NamedText;
import org.relz.frontend.input.CompressionFormat;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.TempFile;

/** Turns the inputs of {@code create} and {@code append} into texts with the names of members. */
final class NewMembers implements Closeable {
  private static final Pattern FASTA_SUFFIX = Pattern.compile("(?i)(?<=[^/])\\.(fa|fasta|fna)\\z");
  private static final Pattern LARGE_WINDOW = Pattern.compile("(?is).*\\.(xz|zst)");

  /** A text that is opened only when its turn comes, so that few files are open at once. */
  private record LaterText(OptionalLong length, IOSupplier<InputStream> opener) implements Text {
    @Override
    public InputStream open() throws IOException {
      return opener.get();
    }
  }

  final List<Text> texts = new ArrayList<>();

  /** The files that the texts come from. */
  final List<Path> sources = new ArrayList<>();

  private final MemberOptions given;
  private final Console console;
  private final ParseOptions options;
  private final Map<String, Path> fileOfName = new HashMap<>();
  private boolean hasLargeWindow;
  // The inputs that are containers. Their texts are joined in a temporary file.
  private final List<Path> containers = new ArrayList<>();
  private long containerBytes;
  private @Nullable TempFile unpacked;

  /** Finds the inputs and checks them, without reading their contents. */
  NewMembers(MemberOptions given, Console console, ParseOptions options) throws IOException {
    this.given = given;
    this.console = console;
    this.options = given.level.applyTo(options);
    for (String input : given.inputs(console)) {
      Path path = Input.path(input);
      if (isArchive(path)) {
        throw new UsageException(given.archive + " cannot be added to itself");
      } else if (Files.isDirectory(path)) {
        addFolder(path);
      } else if (Input.isStandard(input) || input.matches("/(dev|proc/self)/fd/\\d+")) {
        addUnnamed(input);
      } else {
        addFile(
            path, FileNames.below(Objects.requireNonNull(path.toAbsolutePath().getParent()), path));
      }
    }
  }

  private boolean isArchive(Path path) throws IOException {
    Path archive = Path.of(given.archive);
    return Files.exists(path) && Files.isRegularFile(archive) && Files.isSameFile(path, archive);
  }

  private void addUnnamed(String input) {
    sources.add(Input.path(input));
    Text text =
        new LaterText(
            OptionalLong.empty(), () -> given.content.open(input, console, options).open());
    String name = Input.isStandard(input) ? given.nameOfStandardInput : null;
    texts.add(name == null ? text : new NamedText(Arguments.asBytes(name), "", text));
  }

  private void addFolder(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> tree = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      files = tree.filter(path -> !Files.isDirectory(path)).sorted().toList();
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    int before = sources.size();
    for (Path file : files) {
      if (isArchive(file)
          || String.valueOf(file.getFileName()).matches("\\.relz-\\w+\\.(part|lock)")) {
        continue;
      }
      if (!Files.isRegularFile(file)) {
        throw new IOException(file + " is not a regular file, nor a link to one; name the others");
      }
      addFile(file, FileNames.below(folder, file));
    }
    if (sources.size() == before) {
      throw new IOException("the folder " + folder + " has no files");
    }
  }

  private void addFile(Path file, String fileName) throws IOException {
    sources.add(file);
    if (!given.content.raw && fileName.endsWith(Archiver.SUFFIX)) {
      addContainer(file, fileName.substring(0, fileName.length() - Archiver.SUFFIX.length()));
      return;
    }
    Text bytes = Text.of(file);
    boolean decompresses = given.content.decompresses(fileName);
    hasLargeWindow |= decompresses && LARGE_WINDOW.matcher(fileName).matches();
    Text text =
        new LaterText(
            decompresses ? OptionalLong.empty() : bytes.length(),
            () -> given.content.of(file.toString(), bytes, console, shareOfMemory(2)).open());
    addRestoredAs(decompresses ? CompressionFormat.withoutSuffix(fileName) : fileName, file, text);
  }

  private void addRestoredAs(String fileName, Path source, Text text) throws IOException {
    String name = FASTA_SUFFIX.matcher(CompressionFormat.withoutSuffix(fileName)).replaceFirst("");
    add(new NamedText(name, fileName.substring(name.length()), text), source);
  }

  private void add(NamedText text, Path source) throws IOException {
    Path other = fileOfName.put(text.name(), source);
    if (other != null) {
      throw new IOException(
          "%s and %s would both give the member %s; rename one, or give the folder above them"
              .formatted(other, source, text.name()));
    }
    texts.add(text);
  }

  /** Members that have only their numbers are named after the container's file. */
  private void addContainer(Path file, String fileName) throws IOException {
    containers.add(file);
    List<Member> members = membersOf(file, options);
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      long start = containerBytes;
      containerBytes += member.length();
      Text text =
          new LaterText(OptionalLong.of(member.length()), () -> slice(start, member.length()));
      if (!member.name().equals(Integer.toString(i + 1)) || !member.suffix().isEmpty()) {
        add(new NamedText(member.name(), member.suffix(), text), file);
      } else {
        addRestoredAs(members.size() == 1 ? fileName : fileName + "." + member.name(), file, text);
      }
    }
  }

  static List<Member> membersOf(Path container, ParseOptions options) throws IOException {
    try (ContainerReader reader = ContainerReader.open(container, options)) {
      return reader.members();
    } catch (CorruptDataException e) {
      throw new IOException(container + ": " + e.getMessage(), e);
    }
  }

  private InputStream slice(long start, long length) throws IOException {
    InputStream in = Objects.requireNonNull(unpacked).open();
    in.skipNBytes(start);
    return BoundedInputStream.builder().setInputStream(in).setMaxCount(length).get();
  }

  /**
   * Makes the texts ready to be read, and returns the options with which to compress them.
   * Containers are restored now, since decoding beside compressing would need the budget twice.
   */
  ParseOptions prepare() throws IOException {
    for (Path container : containers) {
      unpacked = unpacked == null ? new TempFile(options.tempDirectory()) : unpacked;
      try (InputStream in = Text.of(container).open()) {
        Container.hybrid().decompress(in, unpacked, options);
      } catch (CorruptDataException e) {
        throw new IOException(container + ": " + e.getMessage(), e);
      }
    }
    if (unpacked != null && unpacked.channel().size() != containerBytes) {
      throw new IOException("an input container changed while it was read");
    }
    // The window of a decompressor may take half of its share, and so a quarter of the budget.
    return hasLargeWindow ? shareOfMemory(3) : options;
  }

  private ParseOptions shareOfMemory(int quarters) {
    OptionalLong memory = options.memory();
    return memory.isEmpty() ? options : options.withMemory(memory.getAsLong() / 4 * quarters);
  }

  @Override
  public void close() throws IOException {
    if (unpacked != null) {
      unpacked.close();
    }
  }
}
