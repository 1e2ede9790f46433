package org.relz.datasets.download;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.relz.frontend.files.Child;
import org.relz.frontend.files.ScratchFolder;
import org.relz.frontend.input.UsageException;

/** Gets jars by running Maven, so that the user's mirrors, proxies and credentials apply. */
public final class MavenFetcher {
  /** A jar in a Maven repository. The classifier may be empty. */
  public record Artifact(String group, String id, String version, String classifier) {
    private static final String PART = "(\\w[\\w.+-]*)";
    private static final Pattern COORDINATES =
        Pattern.compile(PART + ":" + PART + ":" + PART + "(?::" + PART + ")?");

    public static Artifact parse(String text) {
      Matcher parts = COORDINATES.matcher(text);
      if (!parts.matches()) {
        throw new UsageException("'" + text + "' is not group:artifact:version[:classifier]");
      }
      return new Artifact(
          parts.group(1), parts.group(2), parts.group(3), Objects.toString(parts.group(4), ""));
    }

    String fileName() {
      return String.join("_", group, id, version, classifier) + ".jar";
    }
  }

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
    ProcessBuilder copy = new ProcessBuilder(maven, "-B", "-q", "dependency:copy");
    Child.Ending ending =
        Child.run(
            copy.directory(project.toFile()).redirectErrorStream(true),
            "this dataset comes through Maven; install it and put mvn on the PATH");
    if (ending.status() != 0) {
      String output = ending.output();
      String error =
          output.lines().filter(line -> line.contains("ERROR")).findFirst().orElse(output);
      throw new IOException(
          "Maven could not fetch the data: " + error.replaceFirst(".* on project fetch: ", ""));
    }
  }
}
