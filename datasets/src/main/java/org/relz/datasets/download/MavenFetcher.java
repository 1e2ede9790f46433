package org.relz.datasets.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.relz.frontend.files.ScratchFolder;

/** Gets jars by running Maven, so that the user's mirrors, proxies and credentials apply. */
public final class MavenFetcher {
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>org.relz</groupId><artifactId>fetch</artifactId><version>1</version>
        <packaging>pom</packaging>
        <build><plugins><plugin>
          <artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version>
          <configuration>
            <outputDirectory>.</outputDirectory><artifactItems>%s</artifactItems>
          </configuration>
        </plugin></plugins></build>
      </project>
      """;

  private final Path folder;
  private final Consumer<String> log;

  public MavenFetcher(Path folder, Consumer<String> log) {
    this.folder = folder;
    this.log = log;
  }

  /**
   * Returns the cached jars in the same order, after one run of Maven for those that are missing.
   */
  public List<Path> fetch(List<Artifact> artifacts) throws IOException {
    List<Artifact> missing =
        artifacts.stream().distinct().filter(artifact -> !Files.exists(jar(artifact))).toList();
    if (!missing.isEmpty()) {
      log.accept("fetching " + missing.size() + " jars through Maven");
      try (ScratchFolder scratch = new ScratchFolder(Files.createDirectories(folder))) {
        String items = missing.stream().map(MavenFetcher::item).collect(Collectors.joining());
        Files.writeString(scratch.path().resolve("pom.xml"), POM.formatted(items));
        runMaven(scratch.path());
        for (Artifact artifact : missing) {
          Files.move(
              scratch.path().resolve(artifact.fileName()),
              jar(artifact),
              StandardCopyOption.ATOMIC_MOVE);
        }
      }
    }
    return artifacts.stream().map(this::jar).toList();
  }

  private Path jar(Artifact artifact) {
    return folder.resolve(artifact.fileName());
  }

  /**
   * Nothing needs escaping for XML, because {@link Artifact#parse} admits no special characters.
   */
  private static String item(Artifact artifact) {
    return ("<artifactItem><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>"
            + "<classifier>%s</classifier><destFileName>%s</destFileName></artifactItem>")
        .formatted(
            artifact.group(),
            artifact.id(),
            artifact.version(),
            artifact.classifier(),
            artifact.fileName());
  }

  private static void runMaven(Path project) throws IOException {
    String maven = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    Process process;
    try {
      process =
          new ProcessBuilder(maven, "-B", "-q", "dependency:copy")
              .directory(project.toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      throw new IOException(
          "this dataset comes through Maven; install it and put mvn on the PATH", e);
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      String error =
          output.lines().filter(line -> line.contains("ERROR")).findFirst().orElse(output);
      throw new IOException(
          "Maven could not fetch the data: " + error.replaceFirst(".* on project fetch: ", ""));
    }
  }
}
