package org.relz.frontend.algorithms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;

/** Loads jars whose classes are compiled here, so that none of them is on the class path. */
class PluginTest {
  // Literals uses nothing that the first release lacked.
  private static final String SOURCE =
      """
      package demo;
      import java.io.*;
      import org.relz.parsers.*;
      public class P {
        public static class Literals implements Parser {
          public String name() { return "literals"; }
          public ParseResult parse(Text text, ParseOptions options, PhraseSink sink)
              throws IOException {
            byte[] bytes = text.open().readAllBytes();
            for (byte b : bytes) sink.accept(b & 0xff, 0);
            return ParseResult.of(bytes.length, bytes.length);
          }
        }
        public static class Twin extends Literals {}
        public static class Lz extends Literals { public String name() { return "lz"; } }
        public static class Comma extends Literals { public String name() { return "a,b"; } }
        public static class Hidden extends Literals { private Hidden() {} }
        public static class Throws extends Literals {
          public Throws() { throw new IllegalStateException("no\\nlicence"); }
        }
        public static class Static extends Literals { static int x = Integer.parseInt("one"); }
        public static class Undescribed extends Literals {
          public AlgorithmInfo algorithmInfo() { return null; }
        }
        public static class Undecided extends Literals {
          public boolean usesReference() { throw new UnsupportedOperationException("later"); }
        }
        public static class Stranger {}
        public static class Crashes extends Literals {
          public ParseResult parse(Text text, ParseOptions options, PhraseSink sink)
              throws IOException {
            switch ((int) options.seed()) {
              case 1: throw new IllegalStateException("two\\nlines");
              case 2: throw new IOException("lost");
              case 3: return parse(text, options, sink);
              case 4: new Stranger(); return null;
              case 5: return null;
              default: throw new LimitExceededException("too long", 99);
            }
          }
        }
      }
      """;
  private static final Text TEXT = Text.of(new byte[] {7, -1});

  @TempDir static Path folder;

  @BeforeAll
  static void compile() throws IOException {
    Path source = Files.writeString(folder.resolve("P.java"), SOURCE);
    String classPath = System.getProperty("java.class.path");
    String[] args = {"-proc:none", "-cp", classPath, "-d", folder.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, args)).isZero();
  }

  private static byte[] compiled(String name) throws IOException {
    return Files.readAllBytes(folder.resolve("demo/P$" + name + ".class"));
  }

  /** Returns a jar that names one provider, and holds the classes of a space-separated list. */
  private static Path jar(String provider, String classes) throws IOException {
    Map<String, byte[]> contents = new LinkedHashMap<>();
    for (String name : classes.split(" ", -1)) {
      contents.put(name, compiled(name));
    }
    return jar(provider, contents);
  }

  private static Path jar(String provider, Map<String, byte[]> classes) throws IOException {
    Path jar = Files.createTempFile(folder, "plug in", ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> each : classes.entrySet()) {
        out.putNextEntry(new JarEntry("demo/P$" + each.getKey() + ".class"));
        out.write(each.getValue());
      }
      if (!provider.isEmpty()) {
        out.putNextEntry(new JarEntry("META-INF/services/" + Parser.class.getName()));
        out.write(("demo.P$" + provider + "\n").getBytes(UTF_8));
      }
    }
    return jar;
  }

  private static Parser guarded(Path jar) throws IOException {
    Algorithms algorithms = Algorithms.load(List.of(jar));
    return algorithms.guarded(algorithms.parser("literals"));
  }

  private static void assertRefused(Path jar, String cause, Path... earlier) {
    List<Path> jars = Stream.concat(Stream.of(earlier), Stream.of(jar)).toList();
    assertThatThrownBy(() -> Algorithms.load(jars))
        .isInstanceOf(PluginException.class)
        .hasMessageStartingWith("plug-in " + jar + ": ")
        .hasMessageContaining(cause)
        .hasMessageNotContaining("\n");
  }

  @Test
  void aParserWrittenForTheFirstReleaseRunsAfterTheBuiltInOnes() throws IOException {
    Path jar = jar("Literals", "Literals");
    Algorithms algorithms = Algorithms.load(List.of(jar, jar));
    Parser parser = algorithms.parser("literals");
    assertThat(algorithms.parsers()).endsWith(parser).hasSize(Parsers.all().size() + 1);
    assertThat(algorithms.pluginOf(parser).map(Plugin::jar)).contains(jar);
    assertThat(algorithms.pluginOf(algorithms.parser("lz"))).isEmpty();
    assertThat(parser.algorithmInfo().options()).isEmpty();

    List<Long> symbols = new ArrayList<>();
    algorithms.guarded(parser).parse(TEXT, ParseOptions.defaults(), (s, length) -> symbols.add(s));
    assertThat(symbols).containsExactly(7L, 255L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | Literals | no parser and no compressor",
        "Lz | Lz Literals | name 'lz' is taken by relz itself",
        "Absent | Literals | demo.P$Absent not found",
        "Twin | Twin | demo.P$Literals is missing",
        "Hidden | Hidden Literals | add a public constructor",
        "Throws | Throws Literals | no licence",
        "Static | Static Literals | For input string: \"one\"",
        "Comma | Comma Literals | has the name 'a,b'",
        "Undescribed | Undescribed Literals | algorithmInfo() returned null",
        "Undecided | Undecided Literals | later",
        "Stranger | Stranger | not a subtype"
      })
  void aBrokenJarIsRefusedInOneLine(String provider, String classes, String cause)
      throws IOException {
    assertRefused(jar(provider, classes), cause);
  }

  @Test
  void twoJarsMayNotShareAName() throws IOException {
    Path first = jar("Literals", "Literals");
    assertRefused(jar("Twin", "Twin Literals"), "'literals' is taken by " + first, first);
  }

  @Test
  void aClassForALaterJavaIsRefusedWithTheFlagToCompileWith() throws IOException {
    byte[] bytes = compiled("Literals");
    int majorVersion = 7;
    bytes[majorVersion] = 127;
    assertRefused(jar("Literals", Map.of("Literals", bytes)), "--release 17");
  }

  @Test
  void whatIsNoJarIsRefused() {
    assertRefused(folder.resolve("P.java"), "not a jar");
    assertRefused(folder, "not a file");
    assertRefused(folder.resolve("absent.jar"), "no such file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | IllegalStateException: two lines (P.java:",
        "2 | IOException: lost",
        "3 | StackOverflowError",
        "4 | NoClassDefFoundError: demo/P$Stranger",
        "5 | returned null"
      })
  void aParserThatFailsIsNamedWithItsJar(long seed, String cause) throws IOException {
    Path jar = jar("Crashes", "Crashes Literals");
    ParseOptions options = ParseOptions.defaults().withSeed(seed);
    assertThatThrownBy(() -> guarded(jar).parse(TEXT, options, PhraseSink.discard()))
        .hasMessageStartingWith("plug-in " + jar + ": the parser literals ")
        .hasMessageContaining(cause);
  }

  @Test
  void aFullDiskOrALimitIsNotBlamedOnThePlugIn() throws IOException {
    ParseOptions options = ParseOptions.defaults().withSeed(6);
    IOException full = new IOException("No space left");
    PhraseSink disk =
        (source, length) -> {
          throw full;
        };
    assertThatThrownBy(() -> guarded(jar("Literals", "Literals")).parse(TEXT, options, disk))
        .isSameAs(full);
    assertThatThrownBy(() -> guarded(jar("Crashes", "Crashes Literals")).parse(TEXT, options, disk))
        .isInstanceOf(LimitExceededException.class);
  }
}
