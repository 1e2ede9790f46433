/** Lempel-Ziv parsers. Only {@code org.relz.parsers} is public API. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The codec is built later, so javac cannot see it yet.
module org.relz.parsers {
  requires static org.jspecify;

  exports org.relz.parsers;
  exports org.relz.parsers.adaptive.copies to
      org.relz.codec;
  exports org.relz.parsers.adaptive.history to
      org.relz.codec;
  exports org.relz.parsers.cover to
      org.relz.codec;
  exports org.relz.parsers.io to
      org.relz.codec;
  exports org.relz.parsers.pfp to
      org.relz.codec;
  exports org.relz.parsers.run to
      org.relz.codec;
  exports org.relz.parsers.suffix to
      org.relz.codec;

  provides org.relz.parsers.Parser with
      org.relz.parsers.lz.ExactLz,
      org.relz.parsers.rlz.RlzPref,
      org.relz.parsers.relz.ReLz,
      org.relz.parsers.refine.RefinedReLz,
      org.relz.parsers.adaptive.AdaptiveReLz,
      org.relz.parsers.adaptive.FastReLz;
}
