package org.relz.datasets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relz.datasets.Fixture.bytes;
import static org.relz.datasets.Fixture.gzip;
import static org.relz.datasets.Fixture.letters;
import static org.relz.datasets.Fixture.tar;
import static org.relz.datasets.Fixture.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.archivers.ar.ArArchiveEntry;
import org.apache.commons.compress.archivers.ar.ArArchiveOutputStream;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZMethod;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnpackTest {
  private static final String FIRST = letters(40, 1);
  private static final String SECOND = letters(40, 2);

  private Fixture data;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    data = new Fixture(folder);
  }

  private static byte[] compress(String format, byte[] content) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory()
            .createCompressorOutputStream(format.replace("bz2", "bzip2"), file)) {
      out.write(content);
    }
    return file.toByteArray();
  }

  private static byte[] flipped(byte[] file, int position) {
    byte[] copy = file.clone();
    copy[position] ^= (byte) (1 << (position % 8));
    return copy;
  }

  private static byte[] join(byte[] first, byte[] second) {
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "gz", "bz2", "xz"})
  void aFlippedBitIsAnErrorOrChangesNothing(String format) throws IOException {
    String[] entries = {"a=" + FIRST, "b=" + SECOND};
    // A long padding keeps read-ahead from reaching the checksum by chance.
    byte[] archive =
        format.equals("zip")
            ? zip("UTF-8", entries)
            : compress(format, join(tar(entries), new byte[200_000]));
    assertThat(data.unpacked("t." + format, archive, "")).isEqualTo(FIRST + SECOND);
    int step = format.equals("zip") ? 1 : 5;
    for (int position = 0; position < archive.length; position += step) {
      try {
        String text = data.unpacked("t." + format, flipped(archive, position), "");
        assertThat(text).as("byte %d", position).isEqualTo(FIRST + SECOND);
      } catch (IOException e) {
        assertThat(e).hasMessageContainingAll("cannot unpack", "t." + format);
      }
    }
  }

  @Test
  void a7zGivesItsFilesInItsOwnOrderAndIsChecked() throws IOException {
    String longText = letters(70_000, 3);
    SeekableInMemoryByteChannel file = new SeekableInMemoryByteChannel();
    try (SevenZOutputFile out = new SevenZOutputFile(file)) {
      out.setContentCompression(SevenZMethod.COPY);
      for (String name : List.of("b.txt", "a.txt", "c.md", "link.txt")) {
        SevenZArchiveEntry entry = new SevenZArchiveEntry();
        entry.setName(name);
        entry.setHasWindowsAttributes(name.equals("link.txt"));
        entry.setWindowsAttributes(UnixStat.LINK_FLAG << 16);
        out.putArchiveEntry(entry);
        out.write(bytes(name.equals("b.txt") ? longText : SECOND));
        out.closeArchiveEntry();
      }
    }
    byte[] archive = Arrays.copyOf(file.array(), (int) file.size());
    assertThat(data.unpacked("t", archive, "include: .txt")).isEqualTo(longText + SECOND);
    assertThat(data.log).anyMatch(line -> line.contains("the link link.txt"));
    // The first file's bytes follow a header of 32.
    for (String steps : List.of("", "prefix: 1")) {
      assertThatThrownBy(() -> data.unpacked("t", flipped(archive, 70_000), steps))
          .hasMessageContainingAll("cannot unpack", "Checksum");
    }
    assertThatThrownBy(() -> data.unpacked("t.7z", bytes("<html>"), ""))
        .hasMessageContaining("not compressed as its name says");
  }

  @Test
  void aDebianPackageGivesItsFilesAndDecompressLeavesATarAmongThemClosed() throws IOException {
    byte[] sources = tar("a=" + FIRST);
    byte[] files =
        compress(
            "xz",
            tar("./readme=" + SECOND, "./src.tar.gz=" + new String(gzip(sources), ISO_8859_1)));
    ByteArrayOutputStream deb = new ByteArrayOutputStream();
    try (ArArchiveOutputStream out = new ArArchiveOutputStream(deb)) {
      for (String name : List.of("debian-binary", "data.tar.xz")) {
        byte[] content = name.equals("data.tar.xz") ? files : bytes("2.0\n");
        out.putArchiveEntry(new ArArchiveEntry(name, content.length));
        out.write(content);
        out.closeArchiveEntry();
      }
    }
    assertThat(data.unpacked("t", deb.toByteArray(), "include: readme")).isEqualTo(SECOND);
    assertThat(data.unpacked("t", deb.toByteArray(), "decompress: true"))
        .isEqualTo(SECOND + new String(sources, ISO_8859_1));
    assertThatThrownBy(
            () -> data.unpacked("t", Arrays.copyOf(deb.toByteArray(), deb.size() - 9), ""))
        .hasMessageContaining("cannot unpack");
  }

  @Test
  void aPrefixIsCheckedByTheChecksumBehindIt() throws IOException {
    String text = letters(300_000, 3);
    byte[] gz = gzip(tar("a=" + text));
    assertThatThrownBy(() -> data.unpacked("t", flipped(gz, gz.length - 8), "prefix: 10"))
        .hasMessageContaining("CRC32");
    byte[] zip = zip("UTF-8", "a=" + text);
    int crcInDirectory = zip.length - 22 - 47 + 16;
    assertThatThrownBy(() -> data.unpacked("t", flipped(zip, crcInDirectory), "prefix: 10"))
        .hasMessageContaining("a does not match its checksum");
  }

  @Test
  void theChecksumOfAGzipHeaderIsChecked() throws IOException {
    GzipParameters parameters = new GzipParameters();
    parameters.setHeaderCRC(true);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new GzipCompressorOutputStream(file, parameters)) {
      out.write(bytes(FIRST));
    }
    assertThat(data.unpacked("t", file.toByteArray(), "")).isEqualTo(FIRST);
    assertThatThrownBy(() -> data.unpacked("t", flipped(file.toByteArray(), 4), ""))
        .hasMessageContaining("header does not match");
  }

  @Test
  void aDamagedShortenedOrDoubledTarIsRefused() throws IOException {
    byte[] tar = tar("a=" + FIRST, "b=" + SECOND);
    assertThatThrownBy(() -> data.unpacked("t", flipped(tar, 1024), ""))
        .hasMessageContaining("header does not match");
    for (int length : new int[] {1024, 1100}) {
      assertThatThrownBy(() -> data.unpacked("t", Arrays.copyOf(tar, length), ""))
          .hasMessageContaining("cut short");
    }
    assertThatThrownBy(() -> data.unpacked("t", join(tar, tar), ""))
        .hasMessageContaining("more files follow");
  }

  @Test
  void aHardLinkGivesTheSameTextAsTheExtractedFolder() throws IOException {
    String content = letters(5000, 4);
    Path file = data.write("extracted/a", bytes(content));
    Files.createLink(file.resolveSibling("b.txt"), file);
    byte[] archive = gzip(tar("./a=" + content, "./a=>./a", "./b.txt=>./a"));
    assertThat(data.unpacked("t", archive, ""))
        .hasSize(10_000)
        .isEqualTo(data.text("path: extracted"));
    assertThat(data.unpacked("t", archive, "include: .txt")).isEqualTo(content);
    assertThatThrownBy(() -> data.unpacked("t", tar("b=>a"), ""))
        .hasMessageContaining("b is a hard link to a");
  }

  @Test
  void symbolicLinksGiveTheSameTextAsTheExtractedFolder() throws IOException {
    String[] entries = {"a->d/z", "b->d", "c->b/y", "d/x=1", "d/y->../e", "d/z=2", "e=3", "f->no"};
    Path root = data.write("extracted/e", new byte[0]).getParent();
    Files.createDirectory(root.resolve("d"));
    for (String entry : entries) {
      String[] parts = entry.split("->|=", 2);
      if (entry.contains("->")) {
        Files.createSymbolicLink(root.resolve(parts[0]), Path.of(parts[1]));
      } else {
        Files.writeString(root.resolve(parts[0]), parts[1]);
      }
    }
    String expected = data.text("path: extracted");
    assertThat(expected).isEqualTo("213231323");
    assertThat(data.unpacked("t", tar(entries), "")).isEqualTo(expected);
    assertThat(data.unpacked("t", zip("UTF-8", entries), "")).isEqualTo(expected);
  }

  @Test
  void aLinkOutOfTheArchiveOrInACircleIsLeftOutWithAWarning() throws IOException {
    Path outside = data.write("outside", bytes("other"));
    byte[] archive = tar("a=1", "b->../outside", "c->" + outside, "d->d", "e/up->..");
    assertThat(data.unpacked("t", archive, "")).isEqualTo("1");
    assertThat(data.log).filteredOn(line -> line.startsWith("warning: the link")).hasSize(4);
  }

  @Test
  void aTarInTheV7FormatIsItsFiles() throws IOException {
    byte[] archive = tar("a=" + FIRST, "b=" + SECOND);
    for (int start : new int[] {0, 1024}) {
      // The format has nothing after the link's name, and no type letter for a plain file.
      Arrays.fill(archive, start + 156, start + 512, (byte) 0);
      Arrays.fill(archive, start + 148, start + 156, (byte) ' ');
      long sum = TarUtils.computeCheckSum(Arrays.copyOfRange(archive, start, start + 512));
      TarUtils.formatCheckSumOctalBytes(sum, archive, start + 148, 8);
    }
    assertThat(data.unpacked("t", archive, "")).isEqualTo(FIRST + SECOND);
    assertThat(data.unpacked("t", gzip(archive), "")).isEqualTo(FIRST + SECOND);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2"})
  void zerosMayFollowCompressedDataButNothingElse(String format) throws IOException {
    byte[] members = join(compress(format, bytes(FIRST)), compress(format, bytes(SECOND)));
    byte[] padded = join(members, new byte[1001]);
    assertThat(data.unpacked("t", padded, "")).isEqualTo(FIRST + SECOND);
    for (byte[] file : new byte[][] {join(padded, members), join(members, bytes("more"))}) {
      assertThatThrownBy(() -> data.unpacked("t", file, "")).hasMessageContaining("data follows");
    }
  }

  @Test
  void namesInAZipMayBeInCodePage437() throws IOException {
    for (String charset : new String[] {"IBM437", "UTF-8"}) {
      byte[] archive = zip(charset, "ü.é=3", "é.é=2", "b=no", "a.é=1");
      assertThat(data.unpacked("t", archive, "include: .é")).isEqualTo("123");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.gz", "t.zip", "t.tar", "t.xz"})
  void anErrorPageUnderAnArchivesNameIsRefused(String name) {
    assertThatThrownBy(() -> data.unpacked(name, bytes("<html>Please log in</html>"), ""))
        .hasMessageContainingAll("cannot unpack", name);
  }

  @Test
  void aCompressedFileThatStaysPackedIsNamedAtEveryUse() throws IOException {
    data.write("folder/a", bytes(FIRST));
    data.write("folder/b", compress("xz", bytes(SECOND)));
    data.text("path: folder");
    data.text("path: folder");
    assertThat(data.log).filteredOn(line -> line.contains("b looks like xz data")).hasSize(2);
    data.unpacked("t", gzip(gzip(bytes(FIRST))), "");
    assertThat(data.log).last().asString().contains("looks like gzip data", "packed twice");
  }
}
