package org.relz.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkFolderTest {
  /** The local disk, on which each rename does what the next word of {@code renames} says. */
  public static final class Unreliable extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("unreliable:///");
    }

    /** Gives default permissions, since Hadoop reads the true ones only under the scheme file. */
    @Override
    public FileStatus getFileStatus(org.apache.hadoop.fs.Path path) throws IOException {
      FileStatus status = super.getFileStatus(path);
      return new FileStatus(
          status.getLen(), status.isDirectory(), 1, 1, status.getModificationTime(), path);
    }

    @Override
    public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to)
        throws IOException {
      String[] script = getConf().get("renames").split(" ", 2);
      getConf().set("renames", script[script.length - 1]);
      return switch (script[0]) {
        case "works" -> super.rename(from, to);
        case "fails" -> false;
        case "dies" -> throw new VirtualMachineError("killed") {};
        default -> throw new IOException("the connection is lost");
      };
    }
  }

  private static WorkFolder withFinishedFile(Path input, Path output, String renames)
      throws IOException {
    Configuration configuration = new Configuration(false);
    configuration.set("fs.unreliable.impl", Unreliable.class.getName());
    configuration.setBoolean("fs.unreliable.impl.disable.cache", true);
    configuration.set("renames", renames);
    WorkFolder folder =
        WorkFolder.beside(
            "unreliable:" + output, HadoopPaths.of("file:" + input), true, configuration);
    folder.create("new").close();
    return folder;
  }

  @Test
  void theNextJobClearsUpAfterOneThatDiedBetweenItsRenames(@TempDir Path root) throws IOException {
    Path input = Files.writeString(root.resolve("text"), "text");
    Path output = Files.writeString(root.resolve("phrases"), "old");
    WorkFolder first = withFinishedFile(input, output, "works dies");
    assertThat(catchThrowable(() -> first.commit("new", true))).hasMessage("killed");

    WorkFolder next = withFinishedFile(input, output, "works");
    next.commit("new", true);
    next.delete();
    assertThat(root.toFile().list()).containsExactlyInAnyOrder("text", "phrases");
  }

  @ParameterizedTest
  @CsvSource({
    "fails, true",
    "works fails works, true",
    "works throws works, true",
    "works fails fails, false",
    "works fails throws, false",
    "works throws fails, false"
  })
  void theOldOutputOutlivesAnyFailedRename(String renames, boolean restored, @TempDir Path root)
      throws IOException {
    Path input = Files.writeString(root.resolve("text"), "text");
    Path output = Files.writeString(root.resolve("phrases"), "old");
    WorkFolder folder = withFinishedFile(input, output, renames);
    Throwable failure = catchThrowable(() -> folder.commit("new", true));
    folder.delete();

    List<Path> left;
    try (Stream<Path> files = Files.list(root)) {
      left = files.filter(file -> !file.equals(input)).toList();
    }
    assertThat(left).hasSize(1);
    assertThat(left.get(0)).hasContent("old");
    assertThat(left.get(0).equals(output)).isEqualTo(restored);
    assertThat(failure).isInstanceOf(IOException.class);
    if (!restored) {
      assertThat(failure).hasMessageEndingWith("kept as unreliable:" + left.get(0));
    }
  }
}
