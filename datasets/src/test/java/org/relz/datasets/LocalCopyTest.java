package org.relz.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.frontend.files.Sha256;

class LocalCopyTest {
  private static final String TEXT = "first second ";

  @TempDir Path folder;
  private Fixture data;
  private Catalog catalog;

  @BeforeEach
  void start() throws IOException {
    data = new Fixture(folder);
    catalog = catalog("a".repeat(40));
  }

  /** The origins do not exist, so a text can come only from a copy or from the cache. */
  private Catalog catalog(String commit) throws IOException {
    String yaml =
        """
        datasets:
        - {name: x, source: {%s}, size: %d, sha256: %s}
        - {name: start, source: {dataset: x, prefix: 5}}
        - {name: free, source: {path: nowhere}}
        """
            .formatted(
                TestRepository.origin("nowhere", commit, "paths: a, history: true"),
                TEXT.length(),
                Sha256.of(TEXT));
    return Catalog.read(data.write("d.yml", Fixture.bytes(yaml)));
  }

  private Path fetch(String name, String... options) throws IOException {
    return new DatasetStore(data.cache(), LocalCopy.parse(List.of(options), catalog), data.log::add)
        .fetch(catalog.resolve(name))
        .file();
  }

  @Test
  void aPlainFileIsUsedInPlaceAndHashedAgainOnlyAfterAChange() throws IOException {
    Path copy = data.write("copy", Fixture.bytes(TEXT));
    assertThat(fetch("x", "x=" + copy)).isEqualTo(copy);
    assertThat(fetch("start", "x=" + copy)).hasContent("first");
    assertThat(data.log).containsOnlyOnce("checking " + copy);

    FileTime modified = Files.getLastModifiedTime(copy);
    Files.writeString(copy, TEXT.toUpperCase(Locale.ROOT));
    Files.setLastModifiedTime(copy, modified);
    assertThatThrownBy(() -> fetch("x", "x=" + copy))
        .hasMessageContaining("x from " + copy + " has the SHA-256");
  }

  @Test
  void aFileOfAnotherSizeIsRefusedUnread() throws IOException {
    Path copy = data.write("copy", Fixture.bytes("short"));
    assertThatThrownBy(() -> fetch("x", "x=" + copy)).hasMessageContaining("has 5 bytes, not 13");
    assertThat(data.log).isEmpty();
  }

  @Test
  void aCloneFillsTheCacheForLaterRuns() throws IOException {
    TestRepository clone =
        new TestRepository(folder.resolve("clone"))
            .commit(List.of(), "a=first ")
            .commit(List.of(1), "a=second ")
            .create();
    catalog = catalog(clone.hash(2));
    assertThat(fetch("x", "x=" + clone.folder)).hasContent(TEXT);
    assertThat(fetch("x")).hasContent(TEXT);
    assertThat(fetch("start")).hasContent("first");
  }

  @Test
  void aCompressedTextIsCheckedAndCached() throws IOException {
    Path wrong = data.write("wrong.gz", Fixture.gzip(Fixture.bytes("other")));
    assertThatThrownBy(() -> fetch("x", "x=" + wrong)).hasMessageContaining("has 5 bytes, not 13");
    Path copy = data.write("copy.zip", Fixture.zip("UTF-8", "text=" + TEXT));
    assertThat(fetch("x", "x=" + copy)).hasContent(TEXT);
    assertThat(fetch("x")).hasContent(TEXT);
  }

  @Test
  void zstdsLongestWindowIsRead() throws IOException {
    // A frame that declares a window of 2 GiB and holds one block of stored bytes.
    String header = "(\265/\375\0\250" + (char) (TEXT.length() << 3 | 1) + "\0\0";
    assertThat(fetch("x", "x=" + data.write("copy.zst", Fixture.bytes(header + TEXT))))
        .hasContent(TEXT);
  }

  @Test
  void copiesOfAnUnpinnedDatasetAreKeptApartAndATarStaysATar() throws IOException {
    for (String content : List.of("1", "2")) {
      byte[] tar = Fixture.tar("a=" + content);
      assertThat(fetch("free", "free=" + data.write(content + ".gz", Fixture.gzip(tar))))
          .hasBinaryContent(tar);
    }
  }

  @Test
  void oneOptionMayHoldSeveralPairs() throws IOException {
    Path copy = data.write("a,b", Fixture.bytes(TEXT));
    assertThat(LocalCopy.parse(List.of("x=" + copy + ",free=" + copy), catalog))
        .containsOnlyKeys("x", "free")
        .containsValue(new LocalCopy(copy, LocalCopy.Kind.TEXT));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x | takes NAME=PATH",
        "x= | takes NAME=PATH",
        "y=. | unknown dataset 'y'",
        "x=.,x=. | names x twice",
        "free=. | is not a regular file",
        "x=no-such-copy | no-such-copy"
      })
  void aMistakeIsNamed(String option, String message) {
    assertThatThrownBy(() -> fetch("x", option)).hasMessageContaining(message);
  }
}
