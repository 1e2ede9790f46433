package org.relz.codec.container;

/** The compression method, which decides what a container's blocks hold. */
enum Method {
  PAPER(1),
  HYBRID(2);

  private final byte code;

  Method(int code) {
    this.code = (byte) code;
  }

  /** Returns the byte that stands for this method in the header. */
  byte code() {
    return code;
  }
}
