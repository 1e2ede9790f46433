package org.relz.experiments.datasets.unpack;

import com.github.luben.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.zip.CRC32;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.relz.experiments.datasets.text.BulkInputStream;
import org.relz.experiments.datasets.text.FetchException;

/**
 * Decompresses streams, which must support {@code mark}. A format's checksums are checked only when
 * its stream is read to the end.
 */
public final class Decompressor {
  static final int BUFFER = 1 << 16;

  private static final int LONGEST_GZIP_HEADER = 1 << 18;

  // Repetitive collections are often packed with zstd --long=31, whose window of 2 GiB a decoder
  // refuses by default.
  private static final int LARGEST_ZSTD_WINDOW_LOG = 31;

  private Decompressor() {}

  /** Returns the content of a stream, or nothing if its first bytes are not of a known format. */
  static Optional<InputStream> open(InputStream in) throws IOException {
    String format;
    try {
      format = CompressorStreamFactory.detect(in);
    } catch (CompressorException notCompressed) {
      return Optional.empty();
    }
    return switch (format) {
      // The signature of bare deflate is short enough to occur in plain text.
      case CompressorStreamFactory.DEFLATE -> Optional.empty();
      case CompressorStreamFactory.GZIP -> Optional.of(gzip(in));
      case CompressorStreamFactory.BZIP2 ->
          Optional.of(new Members(in, BZip2CompressorInputStream::new));
      case CompressorStreamFactory.ZSTANDARD ->
          Optional.of(new ZstdInputStream(in).setLongMax(LARGEST_ZSTD_WINDOW_LOG));
      default ->
          Optional.of(new CompressorStreamFactory(true).createCompressorInputStream(format, in));
    };
  }

  /** Returns the content of a stream, decompressed if need be, in a stream that supports mark. */
  static InputStream content(InputStream in) throws IOException {
    InputStream buffered = new BufferedInputStream(in, BUFFER);
    return new BufferedInputStream(open(buffered).orElse(buffered), BUFFER);
  }

  /** Returns the next bytes of a stream, and leaves them to be read again. */
  static byte[] peek(InputStream in, int length) throws IOException {
    in.mark(length);
    byte[] start = in.readNBytes(length);
    in.reset();
    return start;
  }

  public static InputStream gzip(InputStream in) throws IOException {
    return new Members(in, Decompressor::gzipMember);
  }

  /** Commons Compress passes over the optional checksum of the header, so it is checked here. */
  private static InputStream gzipMember(InputStream in) throws IOException {
    in.mark(LONGEST_GZIP_HEADER);
    GzipCompressorInputStream member = new GzipCompressorInputStream(in);
    if (member.getMetaData().getHeaderCRC()) {
      in.reset();
      CRC32 crc = new CRC32();
      crc.update(in.readNBytes((int) member.getCompressedCount() - 2));
      if ((crc.getValue() & 0xffff) != (in.read() | in.read() << 8)) {
        throw new IOException("the gzip header does not match its checksum");
      }
    }
    return member;
  }

  /**
   * Reads a gzip or bzip2 file that may consist of several compressed streams, called members. Zero
   * bytes may follow the last member, since tape archives are padded with them.
   */
  private static final class Members extends BulkInputStream {
    private final InputStream in;
    private final IOFunction<InputStream, InputStream> openMember;
    private InputStream member;

    Members(InputStream in, IOFunction<InputStream, InputStream> openMember) throws IOException {
      this.in = CloseShieldInputStream.wrap(in);
      this.openMember = openMember;
      this.member = openMember.apply(this.in);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count;
      while ((count = member.read(bytes, offset, length)) < 0) {
        byte[] next = peek(in, 1);
        if (next.length == 0 || next[0] == 0) {
          skipPadding();
          return -1;
        }
        member = nextMember();
      }
      return count;
    }

    private InputStream nextMember() throws IOException {
      try {
        return openMember.apply(in);
      } catch (FetchException e) {
        throw e;
      } catch (IOException e) {
        throw new IOException("damaged or other data follows the compressed data", e);
      }
    }

    private void skipPadding() throws IOException {
      for (int value; (value = in.read()) >= 0; ) {
        if (value != 0) {
          throw new IOException("other data follows the compressed data");
        }
      }
    }

    @Override
    public void close() throws IOException {
      member.close();
    }
  }
}
