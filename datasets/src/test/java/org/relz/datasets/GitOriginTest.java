package org.relz.datasets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.frontend.files.Sha256;

class GitOriginTest {
  private static final String HISTORY = "paths: ., history: true";

  @TempDir Path folder;
  private Fixture data;
  private TestRepository repository;

  @BeforeEach
  void start() {
    data = new Fixture(folder);
    repository = new TestRepository(folder.resolve("a b+c.git"));
  }

  @Test
  void pathsAreTakenInTheirOrderAtThePinnedCommit() throws IOException {
    repository
        .commit(List.of(), "d/b=2", "d/a.txt=1", "d/e/line\nbreak=3", "d/empty=", "d2=no", "z=0")
        .commit(List.of(1), "z=later")
        .create();
    assertThat(data.text(repository.origin(1, "paths: [z, ./d/, d/b]"))).isEqualTo("0123");
    assertThat(data.text(repository.origin(1, "paths: .") + ", include: .txt")).isEqualTo("1");
    assertThat(data.text(repository.origin(2, "paths: z") + ", prefix: 3")).isEqualTo("lat");
    assertThat(
            data.text(
                TestRepository.origin(repository.folder.toUri(), repository.hash(1), "paths: z")))
        .isEqualTo("0");
  }

  @Test
  void aHistoryIsEveryWrittenVersionOldestFirst() throws IOException {
    Random random = new Random(1);
    Map<String, String> expected = new HashMap<>(Map.of("d/a", "", "d", "", ".", ""));
    for (int commit = 1; commit <= 40; commit++) {
      Map<String, String> changes = new TreeMap<>();
      for (String file : List.of("d/a", "d/b", "e")) {
        String version = file + commit + ";";
        int choice = random.nextInt(4);
        if (choice == 0) {
          changes.put(file, "-" + file);
        } else if (choice == 1) {
          changes.put(file, file + "=" + version);
          expected.replaceAll(
              (path, text) -> path.equals(".") || file.startsWith(path) ? text + version : text);
        }
      }
      // The clocks are wrong, so that dates alone would give another order.
      repository.commitAt(
          random.nextInt(1000),
          commit == 1 ? List.of() : List.of(commit - 1),
          changes.values().toArray(String[]::new));
    }
    repository.create();
    for (Map.Entry<String, String> path : expected.entrySet()) {
      assertThat(data.text(repository.origin(40, "history: true, paths: " + path.getKey())))
          .isEqualTo(path.getValue());
    }
  }

  @Test
  void aMergeAddsOnlyAVersionThatNeitherSideHad() throws IOException {
    repository
        .commit(List.of(), "a=a1 ", "b=b1 ")
        .commit(List.of(1), "a=a2 ")
        .commit(List.of(1), "a=a3 ", "b=b3 ")
        .commit(List.of(2, 3), "a=a4 ", "b=b3 ")
        .commit(List.of(4), "-a", "c=a4 ")
        .create();
    assertThat(data.text(repository.origin(4, HISTORY))).isEqualTo("a1 b1 a2 a3 b3 a4 ");
    // The last commit renames a to c.
    assertThat(data.text(repository.origin(5, "paths: a, history: true")))
        .isEqualTo("a1 a2 a3 a4 ");
    assertThat(data.text(repository.origin(5, "paths: c, history: true"))).isEqualTo("a4 ");
  }

  @Test
  void linksGiveTheirTargetsAndWhatIsLeftOutIsNamed() throws IOException {
    repository
        .commit(
            List.of(),
            "d/a->../x",
            "d/b->/etc/hostname",
            "d/c@",
            "d/d=version https://git-lfs.",
            "x=X")
        .create();
    String origin = repository.origin(1, "paths: d");
    assertThatThrownBy(() -> data.text(origin)).hasMessageContaining("Git LFS pointer");
    String withPointer = "Xversion https://git-lfs.";
    assertThat(data.pinnedText(origin, Sha256.of(withPointer))).isEqualTo(withPointer);
    assertThat(String.join("\n", data.log)).contains("the link d/b", "the submodule d/c");
    data.log.clear();
    assertThat(data.text(repository.origin(1, "paths: [d/a, d/c, x], history: true")))
        .isEqualTo("X");
    assertThat(String.join("\n", data.log)).contains("the link d/a", "the submodule d/c");
  }

  @Test
  void theStepsApplyToTheFiles() throws IOException {
    String packed = new String(Fixture.gzip(Fixture.bytes(">x\nAC\nGT\n")), ISO_8859_1);
    repository
        .commit(List.of(), "a.fa.gz=" + packed, "b.fa.gz=" + packed, "README=1", "bad.gz=text")
        .create();
    assertThat(
            data.text(
                repository.origin(1, "paths: .") + ", include: .fa.gz, unpack: true, fasta: true"))
        .isEqualTo("ACGTACGT");
    assertThatThrownBy(() -> data.text(repository.origin(1, "paths: bad.gz") + ", unpack: true"))
        .hasMessageContaining("cannot unpack bad.gz at ");
  }

  @Test
  void pathsThatLookLikeOptionsOrPatternsAreNames() throws IOException {
    repository.commit(List.of(), "--all=1", ":(exclude)a=2", "*=3", "a=no").create();
    for (String history : List.of("false", "true")) {
      assertThat(
              data.text(
                  repository.origin(
                      1, "paths: ['*', '--all', ':(exclude)a'], history: " + history)))
          .isEqualTo("312");
    }
    assertThat(data.text(repository.origin(1, "paths: ':(exclude)a', history: true")))
        .isEqualTo("2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "repository: 'ext::true', commit: HASH, paths: a | repository: 'ext::true' is not a folder, nor a URL",
        "repository: 'fd::1', commit: HASH, paths: a | repository:",
        "repository: 'ssh://-oX/r', commit: HASH, paths: a | repository:",
        "repository: 'ssh://-u@localhost/r', commit: HASH, paths: a | repository:",
        "repository: 'git@localhost:r', commit: HASH, paths: a | ssh://user@host/path",
        "repository: 'https://localhost/%0ar', commit: HASH, paths: a | repository:",
        "repository: 'https://u:secret@localhost/r', commit: HASH, paths: a | holds a password",
        "repository: r, commit: --all, paths: a | commit: '--all' is not a full commit hash",
        "repository: r, commit: main, paths: a | commit:",
        "repository: r, commit: HASH, paths: \"a\\nb\" | paths: the value holds a line break",
        "repository: r, commit: HASH, paths: ../a | paths: '../a' holds '..'",
        "repository: r, commit: HASH, paths: [] | paths: give one or more"
      })
  void anUnsafeOrUnpinnedValueIsRefusedAsTheCatalogIsRead(String keys, String message) {
    assertThatThrownBy(() -> data.dataset("git: {" + keys.replace("HASH", "a".repeat(40)) + "}"))
        .hasMessageContaining(message)
        .hasMessageNotContaining("secret");
  }

  @Test
  void whatIsMissingIsNamed() throws IOException {
    repository.commit(List.of(), "a=1").create();
    String hash = repository.hash(1);
    Map<String, String> errors =
        Map.of(
            TestRepository.origin(repository.folder, "2".repeat(40), "paths: a"),
            "has no commit 2222",
            TestRepository.origin("--version", hash, "paths: a"),
            "--version is not a git repository",
            TestRepository.origin(repository.folder.resolve("refs"), hash, "paths: a"),
            "is not a git repository",
            repository.origin(1, "paths: [a, b]"),
            "has no file or folder 'b' at commit",
            repository.origin(1, "paths: [a, '*.c'], history: true"),
            "paths take no wildcards",
            repository.origin(1, "paths: a") + ", include: .c",
            "no regular file in a that ends in .c");
    errors.forEach(
        (source, message) ->
            assertThatThrownBy(() -> data.text(source)).hasMessageContaining(message));
    assertThat(data.cache()).isEmptyDirectory();
  }

  @Test
  void anIncompleteCloneNeverGivesAShorterText() throws IOException {
    repository.commit(List.of(), "a=1").commit(List.of(1), "a=2").create();
    String url = repository.folder.toUri().toString();
    repository.git("config", "uploadpack.allowFilter", "true");
    repository.git("clone", "--depth=1", "--branch=c2", url, "../shallow");
    repository.git("clone", "--bare", "--filter=blob:none", url, "../partial");
    Files.writeString(folder.resolve("shallow/a"), "not committed");
    String hash = repository.hash(2);
    assertThat(data.text(TestRepository.origin("shallow", hash, "paths: a"))).isEqualTo("2");
    assertThatThrownBy(() -> data.text(TestRepository.origin("shallow", hash, HISTORY)))
        .hasMessageContaining("git fetch --unshallow");
    assertThatThrownBy(() -> data.text(TestRepository.origin("partial", hash, "paths: a")))
        .hasMessageContaining("the clone is partial or damaged");
  }

  @Test
  void aClonesOwnSettingsChangeNothingAndRunNothing() throws IOException {
    repository.commit(List.of(), "a=1").commit(List.of(1), "a=2").create();
    Path ran = folder.resolve("ran");
    repository.git("read-tree", "c2");
    repository.git("replace", "--graft", repository.hash(2));
    repository.git("config", "core.bare", "false");
    repository.git("config", "core.fsmonitor", "touch '" + ran + "'");
    assertThat(data.text(repository.origin(2, HISTORY))).isEqualTo("12");
    assertThat(ran).doesNotExist();
  }

  @Test
  void aRepositoryMayUseSha256() throws IOException {
    repository.commit(List.of(), "a=1").commit(List.of(1), "a=2").create("--object-format=sha256");
    assertThat(data.text(repository.origin(2, HISTORY))).isEqualTo("12");
  }
}
