package org.relz.cli.archive;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.relz.cli.io.Console;
import org.relz.codec.ContainerReader;
import org.relz.parsers.io.BulkOutputStream;
import org.relz.parsers.io.ByteNames;

/**
 * Prints regions as FASTA records, as {@code samtools faidx} does.
 *
 * @param width the bases on a line
 * @param reverse whether to print reverse complements
 */
record RegionPrinter(ContainerReader reader, int width, boolean reverse, Console console) {
  // A reverse complement is made from the end of its region, this many bases at a time.
  private static final int STRETCH = 1 << 22;
  private static final byte[] COMPLEMENTS = complements();

  private interface Stretch {
    void accept(String record, long from, long to) throws IOException;
  }

  void print(List<String> regions, OutputStream out) throws IOException {
    for (String text : regions) {
      Region region;
      try {
        region = Region.parse(text, reader);
      } catch (IOException reportedInItsTurn) {
        break;
      }
      forEachStretch(region, reader::announceBases);
    }
    WrappedLines lines = new WrappedLines(out, width);
    for (String text : regions) {
      // As in samtools, the header is printed before the region is known to exist.
      out.write(ByteNames.encode(">" + text + (reverse ? "/rc\n" : "\n")));
      Region region = Region.parse(text, reader);
      long bases = region.record().length();
      if (region.from() >= Math.min(bases, region.to())) {
        console.note("warning: " + text + " has no bases; the record has " + bases);
      } else if (region.to() > bases && region.to() != Region.TO_THE_END) {
        console.note("warning: " + text + " is cut at the record's last base, " + bases);
      }
      forEachStretch(region, (record, from, to) -> copy(record, from, to, lines));
      lines.endLine();
    }
  }

  private void forEachStretch(Region region, Stretch action) throws IOException {
    long end = Math.min(region.record().length(), region.to());
    for (long to = end, from; to > region.from(); to = from) {
      from = reverse ? Math.max(region.from(), to - STRETCH) : region.from();
      action.accept(region.record().name(), from, to);
    }
  }

  private void copy(String record, long from, long to, OutputStream out) throws IOException {
    if (!reverse) {
      reader.copyBases(record, from, to, out);
      return;
    }
    ByteArrayOutputStream forward = new ByteArrayOutputStream((int) (to - from));
    reader.copyBases(record, from, to, forward);
    byte[] bases = forward.toByteArray();
    for (int low = 0, high = bases.length - 1; low <= high; low++, high--) {
      byte first = bases[low];
      bases[low] = COMPLEMENTS[bases[high]];
      bases[high] = COMPLEMENTS[first];
    }
    out.write(bases);
  }

  /** The complements of the IUPAC codes. Any other ASCII character is its own. */
  private static byte[] complements() {
    byte[] table = new byte[128];
    for (int symbol = 0; symbol < table.length; symbol++) {
      int code = "ACGTURYKMBVDHacgturykmbvdh".indexOf(symbol);
      table[symbol] = (byte) (code < 0 ? symbol : "TGCAAYRMKVBHDtgcaayrmkvbhd".charAt(code));
    }
    return table;
  }

  /** Breaks the bytes written to it into lines of one width. */
  private static final class WrappedLines extends BulkOutputStream {
    private final OutputStream out;
    private final int width;
    private int column;

    WrappedLines(OutputStream out, int width) {
      this.out = out;
      this.width = width;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      for (int done = 0, count; done < length; done += count) {
        count = Math.min(length - done, width - column);
        out.write(bytes, offset + done, count);
        column += count;
        if (column == width) {
          endLine();
        }
      }
    }

    /** Ends the current line, unless it is empty. */
    void endLine() throws IOException {
      if (column > 0) {
        out.write('\n');
        column = 0;
      }
    }
  }
}
