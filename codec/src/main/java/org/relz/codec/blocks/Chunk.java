package org.relz.codec.blocks;

import org.relz.parsers.cover.Intervals;

/**
 * The stretch of the sequence that is searched at a time: {@code bytes[0, length)}, at the position
 * {@code start}.
 *
 * @param copies its long copies, which may reach beyond it at both ends
 */
@SuppressWarnings("ArrayRecordComponent") // It is only read, and only during one call.
public record Chunk(byte[] bytes, long start, int length, Intervals copies) {
  long end() {
    return start + length;
  }
}
