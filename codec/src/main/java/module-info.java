/** Entropy, integer codes, encoded sizes and the .relz container. */
@org.jspecify.annotations.NullMarked
module org.relz.codec {
  requires static org.jspecify;
  requires transitive org.relz.parsers;
  requires org.tukaani.xz;
  requires com.github.luben.zstd_jni;
  requires me.lemire.integercompression;

  exports org.relz.codec;

  provides org.relz.codec.Compressor with
      org.relz.codec.container.HybridCompressor,
      org.relz.codec.container.PaperCompressor;
}
