package org.relz.frontend.input;

import com.github.luben.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.zip.CRC32;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.ExtraField;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.relz.parsers.io.BulkInputStream;

/**
 * Decompresses streams, which must support {@code mark}. A format's checksums are checked only when
 * its stream is read to the end.
 */
public final class Decompressor {
  public static final int BUFFER = 1 << 16;

  public static final String NOT_AS_NAMED =
      "it is not compressed as its name says; it may be damaged, or be an error page";
  private static final int LONGEST_GZIP_HEADER = 1 << 18;

  // Repetitive collections are often packed with zstd --long=31, whose window of 2 GiB a decoder
  // refuses by default.
  private static final int LARGEST_ZSTD_WINDOW_LOG = 31;

  private Decompressor() {}

  /**
   * Returns the content of a file whose name says that it is compressed. The stream's errors name
   * the file, and closing the stream closes the file.
   *
   * @param memory the budget, of which the format's window may take half
   */
  public static InputStream contentOf(String name, InputStream file, OptionalLong memory)
      throws IOException {
    InputStream content;
    try {
      content =
          open(new BufferedInputStream(file, BUFFER), memory.orElse(Long.MAX_VALUE) / 2)
              .orElseThrow(() -> new IOException(NOT_AS_NAMED + "; --raw takes its bytes"));
    } catch (IOException e) {
      file.close();
      throw damaged(name, e);
    }
    return new ProxyInputStream(content) {
      @Override
      protected void handleIOException(IOException e) throws IOException {
        throw damaged(name, e);
      }

      @Override
      public void close() throws IOException {
        try (file) {
          super.close();
        }
      }
    };
  }

  private static IOException damaged(String name, IOException cause) {
    String reason = Objects.toString(cause.getMessage(), "it is cut short");
    return new IOException("cannot decompress " + name + ": " + reason, cause);
  }

  /** Returns the content of a stream, or nothing if its first bytes are not of a known format. */
  public static Optional<InputStream> open(InputStream in) throws IOException {
    return open(in, Long.MAX_VALUE);
  }

  private static Optional<InputStream> open(InputStream in, long window) throws IOException {
    int windowLog = Math.min(LARGEST_ZSTD_WINDOW_LOG, 63 - Long.numberOfLeadingZeros(window));
    int windowKib = (int) Math.min(Integer.MAX_VALUE, window >> 10);
    String format;
    try {
      format = CompressorStreamFactory.detect(in);
    } catch (CompressorException unknown) {
      // pzstd starts its files with a frame to skip, whose first byte may be any of 0x50 to 0x5f.
      if (!HexFormat.of().formatHex(peek(in, 4)).matches("5.2a4d18")) {
        return Optional.empty();
      }
      format = CompressorStreamFactory.ZSTANDARD;
    }
    return switch (format) {
      // The signature of bare deflate is short enough to occur in plain text.
      case CompressorStreamFactory.DEFLATE -> Optional.empty();
      case CompressorStreamFactory.GZIP -> Optional.of(gzip(in));
      case CompressorStreamFactory.BZIP2 ->
          Optional.of(new Members(in, BZip2CompressorInputStream::new));
      case CompressorStreamFactory.ZSTANDARD ->
          Optional.of(new ZstdInputStream(in).setLongMax(windowLog));
      default ->
          Optional.of(
              new CompressorStreamFactory(true, windowKib).createCompressorInputStream(format, in));
    };
  }

  /** Returns the content of a stream, decompressed if need be, in a stream that supports mark. */
  public static InputStream content(InputStream in) throws IOException {
    InputStream buffered = new BufferedInputStream(in, BUFFER);
    return new BufferedInputStream(open(buffered).orElse(buffered), BUFFER);
  }

  /** Returns the next bytes of a stream, and leaves them to be read again. */
  public static byte[] peek(InputStream in, int length) throws IOException {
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
    private final byte[] signature;
    private InputStream member;
    private boolean memberIsEmpty = true;

    Members(InputStream in, IOFunction<InputStream, InputStream> openMember) throws IOException {
      this.in = in;
      this.openMember = openMember;
      this.signature = peek(in, 2);
      this.member = openMember.apply(CloseShieldInputStream.wrap(in));
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count;
      while ((count = member.read(bytes, offset, length)) < 0) {
        if (!Arrays.equals(peek(in, 2), signature)) {
          skipPadding();
          checkEndOfBgzf();
          return -1;
        }
        member.close();
        member = openMember.apply(CloseShieldInputStream.wrap(in));
        memberIsEmpty = true;
      }
      memberIsEmpty &= count == 0;
      return count;
    }

    /** BGZF is gzip in small members, marked BC. It ends with an empty one, to show a cut. */
    private void checkEndOfBgzf() throws IOException {
      if (!memberIsEmpty && member instanceof GzipCompressorInputStream gzip) {
        ExtraField extra = gzip.getMetaData().getExtraField();
        if (extra != null && extra.findFirstSubField("BC") != null) {
          throw new IOException("it is cut short: the last block of BGZF is missing");
        }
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
