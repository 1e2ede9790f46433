package org.relz.datasets.generators;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.relz.codec.EliasCode;
import org.relz.codec.Sources;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parsers;
import org.relz.parsers.Recorder;
import org.relz.parsers.Text;

class Example1Test {
  /** Returns how many times the bits of rightmost sources those in the prefix cost. */
  private static double excess(int b) throws IOException {
    Example1 example = new Example1(b);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    example.writeTo(bytes);
    Text text = Text.of(bytes.toByteArray());
    ParseOptions options = ParseOptions.defaults().withReferenceSize(example.referenceSize());
    Recorder parse = new Recorder();
    Parsers.relz().parse(text, options, parse);
    long own = Sources.OWN.encodedBits(text, parse.reader(), options).get(EliasCode.DELTA);
    long rightmost =
        Sources.RIGHTMOST.encodedBits(text, parse.reader(), options).get(EliasCode.DELTA);
    return (double) own / rightmost;
  }

  @Test
  void sourcesInThePrefixCostMoreThanRightmostOnesAndIncreasinglySo() throws IOException {
    double before = 1;
    for (int b = 3; b <= 8; b++) {
      double now = excess(b);
      assertThat(now).isGreaterThan(before);
      before = now;
    }
  }
}
