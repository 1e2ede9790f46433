/** Lempel-Ziv parsers. Only the exported package is public API. */
@org.jspecify.annotations.NullMarked
module org.relz.parsers {
  requires static org.jspecify;

  exports org.relz.parsers;
}
