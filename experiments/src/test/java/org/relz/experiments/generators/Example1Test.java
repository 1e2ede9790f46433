package org.relz.experiments.generators;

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
  /** Returns the bits per symbol that sources in the prefix cost more than rightmost ones. */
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
    return (double) (own - rightmost) / bytes.size();
  }

  @Test
  void sourcesInThePrefixCostMoreThanRightmostOnesAndIncreasinglySo() throws IOException {
    assertThat(excess(3)).isPositive();
    assertThat(excess(8)).isGreaterThan(excess(3));
  }
}
