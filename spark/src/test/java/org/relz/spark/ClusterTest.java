package org.relz.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PrivilegedExceptionAction;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;

/**
 * Runs against Hadoop's mini-cluster on loopback, with executors in processes of their own. It uses
 * Kryo, since only such executors deserialize the broadcast index.
 */
class ClusterTest {
  /** Once armed, kills the executor that next finishes a task, and notes that another was lost. */
  private static final class Killer extends SparkListener {
    final AtomicBoolean armed = new AtomicBoolean();
    final AtomicBoolean taskWasLost = new AtomicBoolean();

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      if (end.taskInfo().failed()) {
        taskWasLost.set(true);
      } else if (armed.getAndSet(false)) {
        // Its command line is too long for the system to give whole, but its folder has its number.
        ProcessHandle.current()
            .children()
            .filter(child -> folderOf(child).endsWith(end.taskInfo().executorId()))
            .forEach(ProcessHandle::destroyForcibly);
      }
    }

    private static Path folderOf(ProcessHandle process) {
      try {
        return Path.of("/proc/" + process.pid() + "/cwd").toRealPath();
      } catch (IOException ended) {
        return Path.of("");
      }
    }
  }

  private static UserGroupInformation user(String name) {
    return UserGroupInformation.createUserForTesting(name, new String[] {"lab"});
  }

  private static <T> T as(UserGroupInformation user, PrivilegedExceptionAction<T> action)
      throws Exception {
    return user.doAs(action);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void executorsOfAnotherUserParseEveryLevelOnHdfsEvenIfOneIsKilled(@TempDir Path folder)
      throws Exception {
    // A worker wants this folder, though the executors get their classes from the test's own path.
    Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
    Configuration configuration = new Configuration();
    configuration.set(MiniDFSCluster.HDFS_MINIDFS_BASEDIR, folder.resolve("hdfs").toString());
    try (MiniDFSCluster hdfs = new MiniDFSCluster.Builder(configuration).build();
        // Spark's executors run as the user who has started the context.
        JavaSparkContext spark =
            as(user("worker"), () -> Submission.start("local-cluster[2,1,512]", Submission.KRYO))) {
      parseOnHdfs(spark, hdfs.getFileSystem(), user("owner"));

      Path local = Files.createDirectory(folder.resolve("local"));
      Files.write(local.resolve("text"), new byte[10_000_000]);
      assertThat(Submission.run(spark, local, "-l 9MB").err())
          .contains("needs --executor-memory 632m");
      Submission.run(spark, local, "-f").assertSameAsRelz(8 << 20);
    }
  }

  private static void parseOnHdfs(
      JavaSparkContext spark, FileSystem files, UserGroupInformation owner) throws Exception {
    byte[] unit = Texts.make(3000, 4, 0, 1);
    byte[] text = new byte[3_000_000];
    Random random = new Random(1);
    for (int at = 0; at < text.length; at++) {
      text[at] = random.nextInt(9000) == 0 ? 9 : unit[at % unit.length];
    }
    var shared = files.makeQualified(HadoopPaths.of("/shared"));
    var input = HadoopPaths.of(shared + "/text");
    var output = HadoopPaths.of(shared + "/phrases");
    for (var file : List.of(input, output)) {
      try (OutputStream out = files.create(file)) {
        out.write(text);
      }
    }
    for (var path : List.of(shared, input, output)) {
      files.setOwner(path, "owner", "lab");
      files.setPermission(path, new FsPermission(path.equals(shared) ? "770" : "640"));
    }

    Killer killer = new Killer();
    spark.sc().addSparkListener(killer);
    ParseListener arming =
        new ParseListener() {
          @Override
          public void stage(String name, long total) {
            if (name.equals("RLZ of phrases, level 2")) {
              killer.armed.set(true);
            }
          }
        };
    ParseOptions options =
        ParseOptions.defaults().withReferenceSize(100).withMemory(20_000).withMaxDepth(4);
    ParseResult result =
        as(
            owner,
            () ->
                Submission.parse(
                    spark,
                    input.toString(),
                    output.toString(),
                    200_000,
                    options.withListener(arming)));

    assertThat(result.levels()).hasSizeGreaterThan(2);
    assertThat(killer.taskWasLost).isTrue();
    try (InputStream in = files.open(output)) {
      assertThat(Arrays.mismatch(in.readAllBytes(), Submission.phrasesOf(Text.of(text), options)))
          .isEqualTo(-1);
    }
    assertThat(files.listStatus(shared))
        .extracting(
            file -> file.getPath().getName() + " " + file.getOwner() + " " + file.getPermission())
        .containsExactly("phrases owner rw-r-----", "text owner rw-r-----");
  }
}
