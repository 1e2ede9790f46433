package org.relz.codec.container;

import java.io.IOException;
import org.relz.parsers.io.Decoder;

/** A decoded block, ready to add its part of the text. */
interface DecodedBlock {
  void writeTo(Decoder text) throws IOException;
}
