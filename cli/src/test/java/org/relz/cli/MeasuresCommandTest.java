package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class MeasuresCommandTest extends ProcessTestBase {
  @Test
  void bananaHasItsTextbookMeasures() {
    // The parse is b a n ana, and the BWT is annb$aa.
    assertThat(Cli.run(file(""), "measures - --json", "banana".getBytes(UTF_8)).out())
        .startsWith(
            "{\"n\":6,\"sigma\":3,\"z\":4,\"r\":5,\"delta\":3.0,\"z_algorithm\":\"lz\",\"omitted\":{},");
    assertThat(Cli.run(file(""), "measures -").out())
        .isEqualTo("n=0 sigma=0 z=0 r=1 delta=0.000\n");
  }

  @Test
  void gzipDataUnderAnotherNameIsMeasuredAsItsBytesWithAWarning() throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file("gz")))) {
      out.write(TEXT.getBytes(UTF_8));
    }
    Cli run = Cli.run(file(""), "measures @gz");
    assertThat(run.out()).startsWith("n=" + Files.size(file("gz")) + " ");
    assertThat(run.err()).contains("looks like gzip");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aPipeOfZerosTooLongForASuffixArrayHasAllItsMeasures() throws Exception {
    assertThat(shell("head -c 25000000 /dev/zero | relz measures - --memory 256MiB --json").out())
        .startsWith(
            "{\"n\":25000000,\"sigma\":1,\"z\":2,\"r\":2,\"delta\":1.0,\"z_algorithm\":\"pfp-lz\",\"omitted\":{},");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aRepetitivePipeTooLongForASuffixArrayHasAllItsMeasures() throws Exception {
    // Further copies add no substring of the length that gives delta, and no run to the BWT.
    String copies = "relz generate mutated --length 5000 --rate 0 -o - --copies ";
    String ofFew = shell(copies + "4 | relz measures -").out();
    assertThat(shell(copies + "5000 | relz measures - --memory 256MiB").out())
        .contains(" r=", " delta=")
        .isEqualTo(ofFew.replace("n=20000 ", "n=25000000 "));
  }
}
