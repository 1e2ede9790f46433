package org.relz.codec.sources;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.relz.codec.BitWriter;
import org.relz.codec.EliasCode;
import org.relz.codec.PhraseEncoder;
import org.relz.parsers.PhraseSink;

/** A sink that counts the bits of a parse in every Elias code. */
public final class BitCounter implements PhraseSink {
  private final BitWriter gamma = new BitWriter(OutputStream.nullOutputStream());
  private final BitWriter delta = new BitWriter(OutputStream.nullOutputStream());
  private final PhraseSink inGamma = new PhraseEncoder(EliasCode.GAMMA, gamma);
  private final PhraseSink inDelta = new PhraseEncoder(EliasCode.DELTA, delta);

  @Override
  public void accept(long source, long length) throws IOException {
    inGamma.accept(source, length);
    inDelta.accept(source, length);
  }

  public Map<EliasCode, Long> bits() {
    return Map.of(EliasCode.GAMMA, gamma.bits(), EliasCode.DELTA, delta.bits());
  }
}
