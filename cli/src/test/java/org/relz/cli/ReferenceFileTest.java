package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("harness")
class ReferenceFileTest extends ProcessTestBase {
  @BeforeEach
  void parseAgainstAReference() throws IOException {
    Files.writeString(file("ref"), "cadabra abra");
    Files.writeString(file("other"), "cadabra abrA");
    prepare(
        "parse @text --reference-file @ref -o @p",
        "parse @text --reference-file @ref -o @bare --format u64");
  }

  private Cli run(String line) {
    return Cli.run(file(""), line);
  }

  @Test
  void theDefaultIsClassicRlz() throws IOException {
    Files.writeString(file("short"), "dabra!cad");
    Cli parse = run("parse @short --reference-file @ref -o - --format text --json");
    assertThat(parse.out()).isEqualTo("2 5\n33 0\n0 3\n");
    assertThat(parse.err())
        .contains("\"algorithm\":\"rlz-pref\",\"n\":9,\"phrases\":3", "_file_bytes\":12");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rlz-pref", "relz", "lz", "lz-end", "pfp-lz", "em-lz"})
  void thePhrasesVerifyAndDecode(String algorithm) {
    run("parse @text --reference-file @ref -o @p --force -a " + algorithm).out();
    Cli verify = run("verify @text @p --reference-file @ref");
    assertThat(verify.out()).startsWith("ok n=603");
    assertThat(verify.err()).isEmpty();
    run("decode @p --reference-file @ref -o @back").out();
    assertThat(file("back")).hasContent(TEXT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "decode @p -o @back | 1 | give that file with --reference-file",
        "decode @p -l 12 -o @back | 1 | give that file with --reference-file",
        "verify @text @p | 1 | a reference of 12 bytes",
        "decode @p --reference-file @other -o @back | 1 | is not the reference of",
        "verify @text @p --reference-file @text | 1 | is not the reference of",
        "stats @p --reference-file @other | 1 | is not the reference of",
        "stats @bare --reference-file @other | 1 | is not the reference of",
        "verify - - | 2 | standard input",
        "verify @ref @p --reference-file @ref | 1 | differ from the text",
        "bits @text @p | 1 | without --reference-file",
        "parse @text --reference-file @absent -o @back | 1 | no such file",
        "parse @text --reference-file @ | 1 | is a folder",
        "parse @text --reference-file @ref -l 5 | 2 | neither -l nor --reference",
        "parse @text --reference-file @ref --reference prune | 2 | neither -l nor --reference",
        "decode @p --reference-file @ref -l 5 -o @back | 2 | not both",
        "parse - --reference-file - | 2 | standard input",
        "verify @text - --reference-file /dev/stdin | 2 | standard input",
        "parse @text --reference-file @ref -o @ref --force | 2 | is the input",
        "decode @p --reference-file @ref -o @ref --force | 2 | is the input",
        "decode @bare -o @back | 1 | give that file with --reference-file",
        "decode @bare --reference-file @other -o @back | 1 | is not the reference of",
        "bits @text @bare | 1 | without --reference-file",
        "parse @text --reference-file @bare.reference -o @bare --force | 1 | choose another name"
      })
  void anErrorNamesItsCauseAndChangesNoFile(String line, int status, String cause) {
    run(line).assertFails(status, cause);
    assertThat(file("ref")).hasContent("cadabra abra");
    assertThat(file("bare.reference")).content().startsWith("file 12 sha256 ");
    assertThat(file("back")).doesNotExist();
  }

  @Test
  void withoutTheNoteAMissingOrWrongReferenceIsNoticedAsFarAsItCanBe() throws IOException {
    Files.delete(file("bare.reference"));
    run("decode @bare -o -").assertFails(1, "if it was made with --reference-file");
    run("verify @text @bare --reference-file @other").assertFails(1, "with the reference");
    assertThat(run("decode @bare --reference-file @other -o -").err()).contains("is not checked");
  }

  @Test
  void aLaterParseReplacesTheNote() {
    run("parse @text -l 100 --reference random -o @bare --format u64 --force").out();
    run("decode @bare --reference-file @ref -o -").assertFails(1, "leave out --reference-file");
    run("parse @text --reference-file @ref -o @bare --force").out();
    assertThat(file("bare.reference")).doesNotExist();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void phrasesKnowTheirReferenceUnderAnyNameAndInAPipe() throws Exception {
    String script =
        """
        relz parse text --reference prune -l 10% -o first >/dev/null
        mv first second
        relz decode second -o - | cmp - text
        relz verify text second >/dev/null
        relz parse text --reference random -l 100 -o - | relz decode - -o - | cmp - text
        cat p | relz decode - --reference-file other -o back 2>message || cat message
        """;
    assertThat(shell(script).out()).contains("is not the reference of");
    assertThat(file("back")).doesNotExist();
  }

  @Test
  void aCutFileIsRefusedThoughItEndsBetweenTwoPhrases() throws IOException {
    run("parse @text --format checked -o @whole").out();
    assertThat(run("decode @whole -o -").out()).isEqualTo(TEXT);
    byte[] whole = Files.readAllBytes(file("whole"));
    Files.write(file("cut"), Arrays.copyOf(whole, whole.length - 15));
    run("decode @cut -o @back").assertFails(1, "cut short");
    assertThat(file("back")).doesNotExist();
  }

  @Test
  void anEmptyReferenceGivesLiteralsAndAWarning() throws IOException {
    Files.write(file("ref"), new byte[0]);
    Cli parse = run("parse @text --reference-file @ref -o @q");
    assertThat(parse.out()).contains("phrases=603");
    assertThat(parse.err()).contains("is empty");
    assertThat(new String(run("decode @q --reference-file @ref -o -").bytes(), UTF_8))
        .isEqualTo(TEXT);
  }

  @ParameterizedTest
  @CsvSource({"100000000, it needs --memory", "3000000000, indexes at most"})
  void aReferenceTooLargeToIndexIsRefusedAtOnce(long size, String cause) throws IOException {
    try (RandomAccessFile big = new RandomAccessFile(file("big").toFile(), "rw")) {
      big.setLength(size);
    }
    Cli parse = run("parse @text --reference-file @big --memory 256MiB -o @q");
    parse.assertFails(1, cause);
    parse.assertFails(1, "-a relz-adaptive");
    assertThat(file("q")).doesNotExist();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theTextAndTheReferenceMayBePipes() throws Exception {
    String script =
        """
        cat text | relz parse - --reference-file <(cat ref) -o q >/dev/null
        cmp p q
        cat ref | relz decode q --reference-file - -o -
        """;
    assertThat(shell(script).out()).isEqualTo(TEXT);
  }
}
