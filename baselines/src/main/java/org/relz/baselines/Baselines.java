package org.relz.baselines;

import java.util.List;
import org.relz.baselines.compressors.LibraryCompressor;
import org.relz.baselines.compressors.RlzStore;
import org.relz.baselines.emlz.EmLz;
import org.relz.baselines.kkp.Kkp3;
import org.relz.baselines.lzend.LzEnd;
import org.relz.baselines.orlbwt.OnlineRlbwtLz;
import org.relz.baselines.pfp.PfpLz;
import org.relz.codec.Compressor;
import org.relz.parsers.Parser;

/** The rivals that the paper compares ReLZ with. */
public final class Baselines {
  private Baselines() {}

  public static List<Parser> parsers() {
    return List.of(new LzEnd(), new EmLz(), new OnlineRlbwtLz(), new Kkp3(), new PfpLz());
  }

  public static List<Compressor> compressors() {
    return List.of(
        LibraryCompressor.xz(),
        LibraryCompressor.brotli(),
        LibraryCompressor.zstd(),
        new RlzStore());
  }
}
