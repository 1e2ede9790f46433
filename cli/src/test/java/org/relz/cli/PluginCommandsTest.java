package org.relz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.parsers.Parser;

/** {@code algorithms}, {@code --plugin} and {@code -P}, with a jar that is compiled here. */
class PluginCommandsTest extends ProcessTestBase {
  private static final String SOURCE =
      """
      import java.io.*;
      import org.relz.parsers.*;
      public class Strided implements Parser {
        static final AlgorithmOption<Integer> STEP =
            AlgorithmOption.integer("step", 1, 0, 9, "bytes for each phrase");
        public String name() { return "strided"; }
        public AlgorithmInfo algorithmInfo() {
          return AlgorithmInfo.of("only \\"counts\\"").asStreaming().withOptions(STEP);
        }
        public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) {
          long n = text.length().getAsLong();
          return ParseResult.of(n, n / options.option(STEP));
        }
      }
      """;

  @TempDir static Path build;

  @BeforeAll
  static void buildJar() throws IOException {
    Path classes = build.resolve("classes");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve(Parser.class.getName()), "Strided\n");
    Path source = Files.writeString(build.resolve("Strided.java"), SOURCE);
    String classPath = System.getProperty("java.class.path");
    tool("javac", "-proc:none", "-cp", classPath, "-d", classes.toString(), source.toString());
    tool("jar", "cf", build.resolve("my.jar").toString(), "-C", classes.toString(), ".");
  }

  private static void tool(String name, String... args) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  @BeforeEach
  void copyJar() throws IOException {
    Files.copy(build.resolve("my.jar"), file("my.jar"));
  }

  private Cli run(String line) {
    return Cli.run(file(""), line);
  }

  @Test
  void algorithmsPrintsWhatEachDeclares() {
    assertThat(run("algorithms --plugin @my.jar").out())
        .containsSubsequence(
            "Parsers:\n  lz ",
            "exact; memory: ",
            "uses a reference",
            "strided",
            "only \"counts\"",
            "-P step=1 (an integer from 0 to 9)",
            "bytes for each phrase",
            "from " + file("my.jar"),
            "Compressors:\n  hybrid ");
    JsonArray parsers =
        JsonParser.parseString(run("algorithms --plugin @my.jar --json").out())
            .getAsJsonObject()
            .getAsJsonArray("parsers");
    assertThat(parsers.get(parsers.size() - 1).toString())
        .startsWith(
            """
            {"name":"strided","summary":"only \\"counts\\"","exact":false,\
            "bidirectional":false,"uses_reference":false,\
            "streaming":true,"space":"unstated","memory":"","options":[{"name":"step",\
            "type":"an integer from 0 to 9","default":1,"summary":"bytes for each phrase"}],\
            "plugin":\
            """);
  }

  @Test
  void theJsonHasTheDefaultOfAnOptionThatWasNotSet() {
    assertThat(run("parse @text --plugin @my.jar -a strided --json").out())
        .contains("\"options\":{\"step\":1}");
    assertThat(run("parse @text --plugin @my.jar").err()).contains("only if -a names it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-P step | name=value",
        "-P step=10 | an integer from 0 to 9",
        "-P stride=2 | choose from: step",
        "-P step=2 -P step=3 | set twice"
      })
  void aBadOptionIsAUsageError(String options, String cause) {
    run("parse @text --plugin @my.jar -a strided " + options).assertFails(2, cause);
  }

  @Test
  void aPlugInThatThrowsIsNamedInOneLineAndLeavesNoOutput() {
    Cli parse = run("parse @text --plugin @my.jar -a strided -P step=0 -o @p");
    assertThat(parse.status()).isEqualTo(1);
    assertThat(parse.err().lines())
        .singleElement()
        .asString()
        .contains("my.jar: the parser strided failed", "by zero", "(Strided.java:12)");
    assertThat(file("p")).doesNotExist();
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(strings = {"relz", "java -jar \"$JAR\""})
  void thePlugInAndItsOptionReachTheJvmOfABudget(String launcher) throws Exception {
    Cli parse =
        shell(launcher + " parse text --plugin my.jar -a strided -P step=3 --memory 256MiB --json");
    assertThat(parse.out()).contains("\"phrases\":201", "\"options\":{\"step\":3}");
  }
}
