package org.relz.datasets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.file.PathUtils;
import org.relz.datasets.text.NetworkTimeout;

/**
 * A folder with source files and a cache. Archives are described by entries of the forms {@code
 * name=content}, {@code name->symbolic link's target} and {@code name=>hard link's target}.
 */
final class Fixture {
  final List<String> log = new CopyOnWriteArrayList<>();
  private final Path folder;

  Fixture(Path folder) {
    this.folder = folder;
  }

  Path cache() {
    return folder.resolve("cache");
  }

  /** Returns the dataset whose source has these YAML keys. */
  Dataset dataset(String source) throws IOException {
    return dataset(source, "");
  }

  private Dataset dataset(String source, String moreKeys) throws IOException {
    Path yaml = Files.createTempFile(folder, "datasets", ".yml");
    Files.writeString(yaml, "datasets: [{name: x, source: {" + source + "}, " + moreKeys + "}]");
    return Catalog.read(yaml).resolve("x");
  }

  String text(String source) throws IOException {
    return text(dataset(source));
  }

  private String text(Dataset dataset) throws IOException {
    return Files.readString(new DatasetStore(cache(), log::add).fetch(dataset).file(), ISO_8859_1);
  }

  String pinnedText(String source, String sha256) throws IOException {
    return text(dataset(source, "sha256: " + sha256));
  }

  /** Returns a text from a server that may stay silent for only a second. */
  String impatientText(String source) throws IOException {
    System.setProperty(NetworkTimeout.PROPERTY, "1");
    try {
      return text(source);
    } finally {
      System.clearProperty(NetworkTimeout.PROPERTY);
    }
  }

  /** Returns the text of one file under {@code unpack: true} and more keys, from an empty cache. */
  String unpacked(String name, byte[] content, String moreKeys) throws IOException {
    if (Files.exists(cache())) {
      PathUtils.deleteDirectory(cache());
    }
    write(name, content);
    return text("path: " + name + ", unpack: true, " + moreKeys);
  }

  Path write(String name, byte[] content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), content);
  }

  static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  static String letters(int length, long seed) {
    Random random = new Random(seed);
    char[] text = new char[length];
    for (int i = 0; i < length; i++) {
      text[i] = (char) ('a' + random.nextInt(26));
    }
    return new String(text);
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(file)) {
      out.write(content);
    }
    return file.toByteArray();
  }

  static byte[] tar(String... entries) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(file)) {
      for (String description : entries) {
        String[] parts = description.split("=>|->|=", 2);
        byte type =
            switch (description.substring(
                parts[0].length(), description.length() - parts[1].length())) {
              case "=>" -> TarConstants.LF_LINK;
              case "->" -> TarConstants.LF_SYMLINK;
              default -> TarConstants.LF_NORMAL;
            };
        byte[] content = bytes(type == TarConstants.LF_NORMAL ? parts[1] : "");
        TarArchiveEntry entry = new TarArchiveEntry(parts[0], type);
        entry.setModTime(0);
        entry.setLinkName(type == TarConstants.LF_NORMAL ? "" : parts[1]);
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    }
    return file.toByteArray();
  }

  /** The names are in the charset, and are not marked as being so. */
  static byte[] zip(String charset, String... entries) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
      zip.setEncoding(charset);
      zip.setUseLanguageEncodingFlag(false);
      for (String description : entries) {
        String[] parts = description.split("->|=", 2);
        ZipArchiveEntry entry = new ZipArchiveEntry(parts[0]);
        entry.setTime(1_000_000_000_000L);
        if (description.contains("->")) {
          entry.setUnixMode(UnixStat.LINK_FLAG | UnixStat.DEFAULT_LINK_PERM);
        }
        zip.putArchiveEntry(entry);
        zip.write(bytes(parts[1]));
        zip.closeArchiveEntry();
      }
    }
    return file.toByteArray();
  }
}
