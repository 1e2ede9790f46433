package org.relz.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.crypto.key.KeyProvider;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.AclEntry;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.util.Shell;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;

/** Encryption zones and access control lists, on Hadoop's mini-cluster and on the local disk. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@EnabledOnOs(OS.LINUX)
class ProtectedFilesTest {
  private final Configuration configuration = new Configuration();
  private MiniDFSCluster hdfs;
  private DistributedFileSystem files;
  private int folders;

  @BeforeAll
  void start(@TempDir java.nio.file.Path root) throws IOException {
    configuration.set(MiniDFSCluster.HDFS_MINIDFS_BASEDIR, root.resolve("data").toString());
    configuration.set("hadoop.security.key.provider.path", "jceks://file" + root.resolve("keys"));
    hdfs = new MiniDFSCluster.Builder(configuration).build();
    files = hdfs.getFileSystem();
  }

  @AfterAll
  void stop() {
    hdfs.close();
  }

  private Path newFolder() throws IOException {
    Path folder = files.makeQualified(new Path("/" + folders++));
    files.mkdirs(folder);
    return folder;
  }

  @Test
  void aJobFinishesInAnEncryptionZone() throws Exception {
    KeyProvider keys = hdfs.getNameNode().getNamesystem().getProvider();
    keys.createKey("key", new KeyProvider.Options(configuration));
    keys.flush();
    Path zone = newFolder();
    files.createEncryptionZone(zone, "key");
    byte[] text = Texts.make(3000, 4, 0, 1);
    try (OutputStream out = files.create(new Path(zone, "text"))) {
      out.write(text);
    }

    ParseOptions options = ParseOptions.defaults().withReferenceSize(100);
    try (JavaSparkContext spark = Submission.start("local[2]", Submission.JAVA)) {
      Submission.parse(spark, zone + "/text", zone + "/phrases", 1500, options);
    }
    assertThat(files.getFileStatus(new Path(zone, "phrases")).isEncrypted()).isTrue();
    try (InputStream in = files.open(new Path(zone, "phrases"))) {
      assertThat(in).hasBinaryContent(Submission.phrasesOf(Text.of(text), options));
    }
  }

  /** Writes an empty output beside an input, and returns the modes of the work folder and of it. */
  private List<String> modesBeside(Path input) throws IOException {
    Path output = new Path(input.getParent(), "phrases");
    WorkFolder work = WorkFolder.beside(output.toString(), input, false, configuration);
    work.commit(work.join(List.of()), false);
    return List.of(modeOf(work.folder()), modeOf(output));
  }

  private String modeOf(Path file) throws IOException {
    FsPermission mode = file.getFileSystem(configuration).getFileStatus(file).getPermission();
    return Integer.toOctalString(mode.toShort());
  }

  @ParameterizedTest
  @CsvSource({
    "600, user:ann:rw-, '', 700, 600",
    "640, user:ann:r--, '', 770, 640",
    "640, user:ann:---, '', 700, 600",
    "644, user:ann:---, '', 700, 600",
    "644, group:guests:---, '', 770, 640",
    "644, user:ann:r--, '', 770, 644",
    "640, user:ann:r--, default:user:bob:rwx, 700, 600",
    "640, user:ann:r--, default:user:ann:rwx, 770, 660"
  })
  void onHdfsNoAccessControlListLetsOthersReadWhatTheyCouldNot(
      String mode, String ofInput, String ofFolder, String workMode, String outputMode)
      throws IOException {
    Path folder = newFolder();
    files.setPermission(folder, new FsPermission("770"));
    Path input = new Path(folder, "text");
    files.create(input).close();
    files.setPermission(input, new FsPermission(mode));
    files.modifyAclEntries(input, AclEntry.parseAclSpec(ofInput, true));
    if (!ofFolder.isEmpty()) {
      files.modifyAclEntries(folder, AclEntry.parseAclSpec(ofFolder, true));
    }
    assertThat(modesBeside(input)).containsExactly(workMode, outputMode);
  }

  @ParameterizedTest
  @CsvSource({
    "rw-------, text, u:2000:rw",
    "rw-r--r--, text, u:2000:-",
    "rw-r-----, ., d:u:2000:r"
  })
  void norDoesOneOnTheLocalDisk(
      String mode, String file, String entry, @TempDir java.nio.file.Path folder)
      throws IOException {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwx---"));
    var text = Files.createFile(folder.resolve("text"));
    Files.setPosixFilePermissions(text, PosixFilePermissions.fromString(mode));
    Shell.execCommand("setfacl", "-m", entry, folder.resolve(file).toString());
    assertThat(modesBeside(new Path("file:" + text))).containsExactly("700", "600");
  }
}
