package org.relz.datasets.unpack;

import static org.apache.commons.compress.archivers.tar.TarConstants.DEFAULT_RCDSIZE;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.jspecify.annotations.Nullable;

/**
 * A tar reader that checks the checksum of every header and insists on the mark at the archive's
 * end. Commons Compress does neither, and would take a damaged or shortened archive for a whole
 * one.
 */
final class CheckedTarStream extends TarArchiveInputStream {
  static final int RECORD = DEFAULT_RCDSIZE;

  // A GNU sparse file lists its holes in a map, which may go on in extra records after the header.
  // Those records have no checksum. These are the offsets, in the header and in an extra record, of
  // the byte that says whether another extra record follows.
  private static final int MAP_FOLLOWS_HEADER = 482;
  private static final int MAP_FOLLOWS_MAP = 504;

  private boolean ended;
  private boolean sparseMapFollows;

  CheckedTarStream(InputStream in) {
    super(in, RECORD, RECORD, "UTF-8");
  }

  /** Tells whether a record has a header's checksum, the only sign of a tar in the v7 format. */
  static boolean isHeader(byte[] record) {
    try {
      return record.length == RECORD
          && record[TarConstants.CHKSUM_OFFSET] != 0
          && TarUtils.verifyCheckSum(record);
    } catch (IllegalArgumentException notOctal) {
      return false;
    }
  }

  @Override
  protected byte @Nullable [] readRecord() throws IOException {
    byte[] record = super.readRecord();
    if (ended) {
      refuseHeader(record);
    } else if (record == null) {
      throw new EOFException("it is cut short, or is not a tar archive");
    } else if (sparseMapFollows) {
      sparseMapFollows = record[MAP_FOLLOWS_MAP] != 0;
    } else if (isEOFRecord(record)) {
      ended = true;
    } else if (isHeader(record)) {
      sparseMapFollows =
          record[TarConstants.LF_OFFSET] == TarConstants.LF_GNUTYPE_SPARSE
              && record[MAP_FOLLOWS_HEADER] != 0;
    } else {
      throw new IOException("a tar header does not match its checksum");
    }
    return record;
  }

  /** Reads what follows the end mark, which is padding unless two archives were concatenated. */
  void readToEnd() throws IOException {
    for (byte[] record = in.readNBytes(RECORD); record.length > 0; record = in.readNBytes(RECORD)) {
      refuseHeader(record);
    }
  }

  private static void refuseHeader(byte @Nullable [] record) throws IOException {
    if (record != null && isHeader(record)) {
      throw new IOException("more files follow the end mark of the tar archive");
    }
  }
}
