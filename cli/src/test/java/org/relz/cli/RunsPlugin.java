package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;

/**
 * A plug-in for tests, compiled at run time so that it is not on the class path. Its parser {@code
 * runs} copies at most {@code n} bytes of a run at a time, and has a {@code fault} on demand. Each
 * parse adds a byte to the file {@link #calls}.
 */
final class RunsPlugin {
  private static final String SOURCE =
      """
      import java.nio.file.*;
      import java.util.List;
      import org.relz.parsers.*;

      public class Runs implements Parser {
        static final AlgorithmOption<Integer> N = AlgorithmOption.integer("n", 4, 1, 99, "");
        static final AlgorithmOption<String> FAULT = AlgorithmOption.choice(
            "fault", "none", List.of("none", "throws", "hangs", "wrong", "endless"), "");

        public String name() { return "runs"; }
        public boolean usesReference() { return true; }
        public AlgorithmInfo algorithmInfo() {
          return AlgorithmInfo.of("").withLegendNote("mine").withOptions(N, FAULT);
        }

        public ParseResult parse(Text text, ParseOptions options, PhraseSink sink)
            throws java.io.IOException {
          Files.write(Path.of(java.net.URI.create("CALLS")), new byte[1], StandardOpenOption.APPEND);
          byte[] bytes = text.open().readAllBytes();
          String fault = bytes[0] == '!' ? "wrong" : options.option(FAULT);
          if (fault.equals("throws")) throw new IllegalStateException("on purpose");
          while (fault.equals("hangs")) java.util.concurrent.locks.LockSupport.park();
          while (fault.equals("endless")) sink.accept(0, 0);
          int phrases = 0;
          for (int i = 0; i < bytes.length; phrases++) {
            int length = 0;
            while (i > 0 && i + length < bytes.length && length < options.option(N)
                && bytes[i + length] == bytes[i - 1]) length++;
            sink.accept(length > 0 ? i - 1 : fault.equals("wrong") ? 0 : bytes[i], length);
            i += Math.max(1, length);
          }
          return ParseResult.of(bytes.length, phrases);
        }
      }
      """;

  final Path calls;
  private final byte[] compiled;

  RunsPlugin(Path folder) throws IOException {
    calls = Files.createFile(folder.resolve("calls"));
    Path source =
        Files.writeString(
            folder.resolve("Runs.java"), SOURCE.replace("CALLS", calls.toUri().toString()));
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
        .isZero();
    compiled = Files.readAllBytes(folder.resolve("Runs.class"));
  }

  /** Writes the jar. Jars of different versions have the same class and different hashes. */
  void writeJar(Path jar, int version) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("Runs.class"));
      out.write(compiled);
      out.putNextEntry(new JarEntry("META-INF/services/org.relz.parsers.Parser"));
      out.write(("Runs # version " + version).getBytes(UTF_8));
    }
  }
}
