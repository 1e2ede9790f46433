package org.relz.codec.container;

import java.io.IOException;
import org.relz.parsers.io.Decoder;

/** An unpacked block of version 1, which can append its phrases to the text. */
interface DecodedBlock {
  void writeTo(Decoder text) throws IOException;
}
