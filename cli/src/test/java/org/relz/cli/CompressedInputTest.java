package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.gzip.ExtraField;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.frontend.files.Sha256;

class CompressedInputTest extends ProcessTestBase {
  private String run(String line) {
    return Cli.run(file(""), line).out().replaceAll("seconds=\\S+", "");
  }

  /** Writes the text as two compressed streams, as parallel compressors do. */
  private void pack(String name, String format) throws IOException {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    for (String half : new String[] {TEXT.substring(0, 300), TEXT.substring(300)}) {
      try (OutputStream out =
          new CompressorStreamFactory().createCompressorOutputStream(format, both)) {
        out.write(half.getBytes(UTF_8));
      }
    }
    Files.write(file(name), both.toByteArray());
  }

  @ParameterizedTest
  @CsvSource({"t.gz, gz", "t.bgz, gz", "t.xz, xz", "t.bz2, bzip2", "t.zst, zstd", "T.GZ, gz"})
  void everyCommandGivesWhatItGivesForThePlainFile(String name, String format) throws IOException {
    pack(name, format);
    prepare("parse @text -o @p", "parse @text --reference-file @text -o @relative");
    for (String line :
        new String[] {
          "parse @text",
          "parse @text -a relz -l 10%",
          "measures @text",
          "entropy @text",
          "verify @text @p",
          "bits @text @p",
          "parse @p --reference-file @text",
          "decode @relative --reference-file @text -o -"
        }) {
      assertThat(run(line.replace("@text", "@" + name))).as(line).isEqualTo(run(line));
    }
  }

  @Test
  void rawAndCompressTakeTheBytes() throws IOException {
    pack("t.gz", "gz");
    assertThat(run("measures --raw @t.gz")).startsWith("n=" + Files.size(file("t.gz")) + " ");
    prepare("compress @t.gz -o @packed", "decompress @packed -o @back");
    assertThat(file("back")).hasSameBinaryContentAs(file("t.gz"));
  }

  @ParameterizedTest
  @CsvSource({"t.gz, gz", "t.xz, xz", "t.bz2, bzip2", "t.zst, zstd"})
  void aCutOrMisnamedFileIsAnError(String name, String format) throws IOException {
    pack(name, format);
    byte[] whole = Files.readAllBytes(file(name));
    Files.write(file(name), Arrays.copyOf(whole, whole.length - 5));
    Cli.run(file(""), "parse @" + name).assertFails(1, "cannot decompress");
    Files.writeString(file(name), TEXT);
    Cli.run(file(""), "entropy @" + name).assertFails(1, "--raw");
  }

  @ParameterizedTest
  @ValueSource(strings = {"measures t.gz", "datasets fetch --dataset t.gz --unpack"})
  @Tag("harness")
  void bgzfMustHaveItsLastBlock(String command) throws Exception {
    ByteArrayOutputStream blocks = new ByteArrayOutputStream();
    GzipParameters bgzf = new GzipParameters();
    bgzf.setExtraField(new ExtraField().addSubField("BC", new byte[2]));
    try (OutputStream out = new GzipCompressorOutputStream(blocks, bgzf)) {
      out.write(TEXT.getBytes(UTF_8));
    }
    Files.write(file("t.gz"), blocks.toByteArray());
    shell("relz " + command).assertFails(1, "cut short");
    new GzipCompressorOutputStream(blocks, bgzf).close();
    Files.write(file("t.gz"), blocks.toByteArray());
    assertThat(shell("relz " + command).out()).contains("603");
  }

  @Test
  @Tag("harness")
  void aDatasetIsTheContentUnlessItIsRawOrPinsTheBytes() throws Exception {
    pack("t.gz", "gz");
    String bytes = Sha256.of(file("t.gz"));
    Files.writeString(
        file("datasets.yml"),
        """
        datasets:
          - {name: content, source: {path: t.gz}}
          - {name: raw, source: {path: t.gz, raw: true}}
          - {name: pinned, source: {path: t.gz}, sha256: "%s"}
        """
            .formatted(bytes));
    String script =
        """
        relz datasets fetch content raw pinned t.gz | grep -oE '[0-9a-f]{64}'
        relz datasets fetch --dataset t.gz --raw | grep -oE '[0-9a-f]{64}'
        """;
    String content = Sha256.of(file("text"));
    assertThat(shell(script).out().lines()).containsExactly(content, bytes, bytes, content, bytes);
  }
}
