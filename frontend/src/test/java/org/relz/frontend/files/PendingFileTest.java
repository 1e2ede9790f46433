package org.relz.frontend.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PendingFileTest {
  /** A folder in a zip file cannot be synced, as one on CIFS cannot. */
  @Test
  void aFileIsCommittedWhereItsFolderCannotBeSynced(@TempDir Path temp) throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(temp.resolve("a.zip"), Map.of("create", "true"))) {
      Path target = Files.createDirectory(zip.getPath("/folder")).resolve("out");
      try (PendingFile file = new PendingFile(target)) {
        file.stream().write(7);
        file.commitDurably(false);
      }
      assertThat(Files.readAllBytes(target)).containsExactly(7);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void onlyAFileSystemWithoutTheCallIsExcusedFromSyncing(@TempDir Path temp) throws IOException {
    PendingFile.syncFolder(Path.of("/proc"));
    Path broken = Files.createFile(temp.resolve("file")).resolve("folder");
    assertThatIOException()
        .isThrownBy(() -> PendingFile.syncFolder(broken))
        .withMessageStartingWith("cannot sync the folder " + broken);
  }
}
