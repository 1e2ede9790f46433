package org.relz.experiments.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Status;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

@DisabledOnOs(OS.WINDOWS)
class TrialTest {
  @TempDir Path folder;

  private Measurement run(String entry) throws IOException {
    Path yaml =
        Files.writeString(
            folder.resolve("p.yml"),
            "programs:\n- {name: p, "
                + entry.replace("IN", "'{input}'").replace("OUT", "'{output}'")
                + "}");
    Path text = Files.writeString(folder.resolve("a $(text); here"), "aaaa");
    Path temp = Files.createDirectories(folder.resolve("temp $x"));
    Measurement outcome =
        Trial.run(
            ProgramReader.read(yaml, Algorithms.builtIn(), List.of("speed")).get(0),
            Text.of(text),
            ParseOptions.defaults().withTempDirectory(temp).withReferenceSize(3),
            Map.of("memory", "77"),
            List.of());
    assertThat(temp).isEmptyDirectory();
    return outcome;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "format: text, stdout: true, command: [printf, '97 0\\n0 {ell}%.0s', IN] | OK | 2",
        "format: text, stdout: true, command: [printf, '98 0\\n0 3%.0s', IN] | WRONG |",
        "format: text, command: [cat, IN] | WRONG |",
        "format: text, stdout: true, command: [printf, '1 3\\n97 0%.0s', IN] | WRONG |",
        "format: text, stdout: true, bidirectional: true, command: [printf, '1 3\\n97 0%.0s', IN] | OK | 2",
        "format: text, stdout: true, bidirectional: true, command: [printf, '2 2\\n0 2%.0s', IN] | WRONG |",
        "phrases: '^ *(\\d+) ', command: [wc, -c, IN] | UNCHECKED | 4",
        "phrases: 'z=(\\d+)', command: [echo, 'z=$((1+1))', IN] | WRONG |",
        "phrases: '(\\d+)', command: [./no-such-program, IN] | MISSING |",
        "phrases: '(\\d+)', command: [cmp, IN, /dev/null] | FAILED |",
        "phrases: '(\\d+)', command: [tail, -f, IN], timeout: 0.1 | TIMEOUT |"
      })
  void aParsersEveryEndingIsAnOutcome(String entry, Status status, Long phrases)
      throws IOException {
    Measurement outcome = run("kind: parser, " + entry);
    assertThat(outcome.status()).as(outcome.toString()).isEqualTo(status);
    assertThat(outcome.count("phrases"))
        .isEqualTo(phrases == null ? OptionalLong.empty() : OptionalLong.of(phrases));
  }

  @Test
  void anOptionHasItsDefaultAndOtherBracesStayAsTheyAre() throws IOException {
    String entry =
        "kind: parser, phrases: 'z=(\\d+)[{]', options: {max-height2: 5}, command: [echo, 'z={max-height2}{memory}{a-b}', IN]";
    assertThat(run(entry).count("phrases")).hasValue(577);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theTemporaryDiskCountsDeletedFilesButNotTheOutput() throws IOException {
    Files.writeString(
        folder.resolve("disk.sh"),
        """
        head -c 5000 /dev/zero >"$2"
        head -c 300 /dev/zero >"$TMPDIR/named"
        head -c 20 /dev/zero >gone; exec 3<gone 4<gone; rm gone
        sleep 1; echo z=1
        """);
    assertThat(
            run("kind: parser, phrases: 'z=(\\d+)', command: [sh, disk.sh, IN, OUT]")
                .count("temp_bytes"))
        .hasValue(320);
  }

  @Test
  void aScriptBesideTheYamlFileIsFound() throws IOException {
    Files.writeString(folder.resolve("count.sh"), "echo z=7");
    assertThat(
            run("kind: parser, phrases: 'z=(\\d+)', command: [sh, count.sh, IN]").count("phrases"))
        .hasValue(7);
  }

  @Test
  void aCompressorIsJudgedByItsRoundTrip() throws IOException {
    assertThat(
            run("kind: COMPRESSOR, command: [cp, IN, OUT], restore: [cp, IN, OUT]").count("bytes"))
        .hasValue(4);
    assertThat(
            run("kind: compressor, stdout: true, command: [head, -c, '3', IN], restore: [cat, IN]")
                .status())
        .isEqualTo(Status.WRONG);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "kind: compressor, command: [cat, IN] | restore: a compressor needs",
        "kind: parser, command: [cat, IN], experiments: [sped] | experiments: unknown experiment",
        "kind: parser, command: [cat, IN], against: [zl] | against: unknown program of ours",
        "kind: parser, command: [cat, IN] | phrases: a parser needs",
        "kind: parser, format: u64, command: [cat, IN], options: {h: 1} | options: no command has the placeholder {h}",
        "kind: parser, command: [cat, IN], options: {ell: 1} | options: 'ell' is no name",
        "kind: parser, command: [cat, IN], options: [h] | options: expected names with their values",
        "kind: parser, command: 'cat {input}' | command: expected a list",
        "kind: parser, command: [cat, '{file}'] | command: unknown placeholder",
        "kind: parser, command: [cat, IN], phrases: 'z=' | phrases: put the number in parentheses"
      })
  void aMistakeIsReportedWithItsLineAndKey(String entry, String message) {
    assertThatThrownBy(() -> run(entry)).hasMessageContaining("line 2, " + message);
  }
}
