package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.frontend.command.Budget;

class CommandLineTest {
  private static final String TEXT = "abracadabra ".repeat(50) + "\0end";

  private Path folder;

  @BeforeEach
  void writeText(@TempDir Path temp) throws IOException {
    folder = Files.createDirectory(temp.resolve("with space"));
    Files.writeString(folder.resolve("text"), TEXT);
  }

  private Cli run(String line) {
    return Cli.run(folder, line);
  }

  @ParameterizedTest
  @ValueSource(strings = {"u64", "u40", "vbyte", "text"})
  void aParseVerifiesAndDecodes(String format) {
    assertThat(run("parse @text -a relz -l 10% -o @p --format " + format).out())
        .contains("n=604 ell=60 ");
    assertThat(run("verify @text @p --format " + format).out()).startsWith("ok n=604");
    run("decode @p -o @back --format " + format).out();
    assertThat(folder.resolve("back")).hasContent(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"random", "prune"})
  void aParseWithAnExternalReferenceDecodesToTheTextAlone(String strategy) {
    assertThat(run("parse @text -l 100 -o @p --json --reference " + strategy).out())
        .contains("\"n\":604", "\"external_reference\":100");
    assertThat(run("verify @text @p").out()).startsWith("ok n=604");
    assertThat(run("decode @p -o -").out()).isEqualTo(TEXT);
    run("verify @text @p -l 99").assertFails(1, "an external reference of 100 bytes");
    run("parse @text -l 100 -o @p --force --format u64 --reference " + strategy).out();
    assertThat(run("decode @p -o -").out()).isEqualTo(TEXT);
    run("verify @text @p -l 99").assertFails(1, "differ from the text");

    Cli piped = run("parse @text -l 100 -o - --format u64 --reference " + strategy);
    assertThat(piped.err()).contains("-l 100");
    assertThat(Cli.run(folder, "decode - -l 100 -o -", piped.bytes()).out()).isEqualTo(TEXT);

    run("parse @text -o @p --force").out();
    assertThat(run("decode @p -o -").out()).isEqualTo(TEXT);
  }

  @Test
  void anUnrelatedFileIsNeverTakenForTheNoteOfAReference() throws IOException {
    Files.writeString(folder.resolve("p.reference"), "ACGT");
    run("parse @text -o @p --force").assertFails(1, "choose another name");
    assertThat(folder.resolve("p.reference")).hasContent("ACGT");
  }

  @Test
  void aJobThatCannotFitIsRefusedWithTheBudgetThatItNeeds() throws IOException {
    long size = 100_000_000;
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("big").toFile(), "rw")) {
      file.setLength(size);
    }
    long needed = Budget.mebibytesFor(7 * size);
    run("parse @big -a lz --memory 256MiB -o @p")
        .assertFails(1, "it needs --memory " + needed + "MiB");
    assertThat(new Budget(needed << 20).working()).isBetween(7 * size, 7 * size + (8 << 20));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("text", "big");
  }

  @Test
  void pipesCarryOnlyData() {
    Cli parse = Cli.run(folder, "parse - -o - --json", TEXT.getBytes(UTF_8));
    assertThat(parse.err()).contains("\"n\":604");
    assertThat(Cli.run(folder, "decode - -o -", parse.bytes()).out()).isEqualTo(TEXT);
  }

  @Test
  void withNoOptionsASmallFileIsParsedExactly() {
    assertThat(run("parse @text --json").out())
        .matches("\\{\"algorithm\":\"lz\",\"n\":604,\"phrases\":14,\"seconds\":[0-9.]+,.*}\n");
  }

  @Test
  void onlyForceReplacesAFileAndNeverTheInput() throws IOException {
    Files.writeString(folder.resolve("old"), "keep");
    run("parse @text -o @old").assertFails(1, "--force");
    run("decode @text -o @old --force").assertFails(1, "read as --format u64");
    assertThat(folder.resolve("old")).hasContent("keep");
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("text"));
    run("parse @text -o @link --force").assertFails(2, "is the input");
    run("parse @text -o @old --force").out();
    assertThat(folder.resolve("old")).hasSize(14 * 16);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("text", "old", "link");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "parse @ | 1 | is a folder",
        "parse @missing | 1 | no such file",
        "parse @text -o @no/such | 1 | folder does not exist",
        "parse @text --temp-dir @missing | 1 | --temp-dir",
        "parse @text -a zip | 2 | choose from: lz, rlz-pref, relz",
        "parse @text -l 1,5g | 2 | not a size",
        "parse @text -l 101% | 2 | 100%",
        "parse - -l 10% | 2 | length of a pipe",
        "parse @text -t 0 | 2 | --threads",
        "parse @text --nonsense | 2 | --nonsense",
        "parse @text --memory 100MiB | 1 | at least 256MiB",
        "parse @text --max-depth 0 | 2 | --max-depth",
        "parse @text --reference best | 2 | prefix, random, prune",
        "decompress @text -o - | 1 | not a .relz container",
        "entropy @text -k 255 | 2 | from 0 to 254",
        "decode @text | 2 | -o OUT",
        "generate lower-bound -b 3 -o - | 2 | even",
        "generate fibonacci -n 5 --seed 1 -o - | 2 | takes no seed",
        "experiment nope | 2 | reference-sizes",
        "experiment reference-sizes --suite nope | 2 | standard",
        "experiment all --timeout soon | 2 | number of seconds",
        "regression --baseline @none | 1 | --update writes one",
        "regression --update --history | 2 | only one",
        "regression --compare @words @words | 1 | no benchmark in common",
        "bench -p parser=nope | 2 | choose from",
        "plot --out @ | 1 | no results"
      })
  void anErrorNamesItsCause(String line, int status, String cause) throws IOException {
    Files.writeString(folder.resolve("words"), "abra cadabra");
    run(line).assertFails(status, cause);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsAnError() {
    run("parse @text -o /dev/full").assertFails(1, "No space left");
  }

  @Test
  void gzipIsParsedAsItsBytesWithAWarning() throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("gz")))) {
      out.write(TEXT.getBytes(UTF_8));
    }
    Cli parse = run("parse @gz");
    assertThat(parse.out()).contains("n=" + Files.size(folder.resolve("gz")) + " ");
    assertThat(parse.err()).contains("looks like gzip");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hybrid", "paper"})
  void aContainerRestoresThroughFilesAndPipes(String method) throws IOException {
    run("compress @text -o @c --method " + method).out();
    run("decompress @c -o @back").out();
    assertThat(folder.resolve("back")).hasContent(TEXT);
    byte[] piped =
        Cli.run(folder, "compress - -o - --method " + method, TEXT.getBytes(UTF_8)).bytes();
    assertThat(Cli.run(folder, "decompress - -o -", piped).out()).isEqualTo(TEXT);
    Cli.run(folder, "decompress - -o @cut", Arrays.copyOf(piped, piped.length - 1))
        .assertFails(1, "cut short");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("text", "c", "back");
  }

  @Test
  void entropyAndBitsAreReportedAsJson() throws IOException {
    assertThat(Cli.run(folder, "entropy - -k 1 --json", "abab".getBytes(UTF_8)).out())
        .startsWith("{\"n\":4,\"H\":[1.0,0.0],");
    Files.writeString(folder.resolve("a"), "aaaa");
    Files.writeString(folder.resolve("p"), "97 0\n0 1\n0 2\n");
    assertThat(run("bits @a @p --format text --sources own,rightmost --json").out())
        .isEqualTo(
            "{\"n\":4,\"bits\":{\"own\":{\"gamma\":19,\"delta\":22},\"rightmost\":{\"gamma\":17,\"delta\":19}}}\n");
  }

  @Test
  void generateWritesItsFamily() {
    assertThat(run("generate fibonacci -n 8 -o -").out()).isEqualTo("abaababa");
    assertThat(run("generate mutated --base @text --copies 2 --rate 0 -o -").out())
        .isEqualTo(TEXT + TEXT);
  }
}
