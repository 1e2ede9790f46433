package org.relz.parsers.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ByteNamesTest {
  @Property(seed = "1")
  void anyBytesComeBack(@ForAll byte[] bytes) {
    assertThat(ByteNames.encode(ByteNames.decode(bytes))).isEqualTo(bytes);
  }

  @Test
  void validUtf8IsReadAsItIs() {
    // The second half of U+10080 is the char that stands for the byte 80 when it is on its own.
    String name = "vögel \ufffd " + Character.toString(0x10080);
    assertThat(ByteNames.decode(name.getBytes(UTF_8))).isEqualTo(name);
    assertThat(ByteNames.readable(name + ByteNames.decode(new byte[] {-128})))
        .isEqualTo(name + "\\x80");
  }
}
