package org.relz.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** FASTA texts for tests, from tidy to wild. */
final class FastaTexts {
  private FastaTexts() {}

  static String bases(int length, String alphabet, Random random) {
    StringBuilder bases = new StringBuilder();
    while (bases.length() < length) {
      bases.append(alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return bases.toString();
  }

  static String reverseComplement(String bases) {
    StringBuilder other = new StringBuilder();
    for (int at = bases.length() - 1; at >= 0; at--) {
      int base = "ACGT".indexOf(bases.charAt(at));
      other.append(base < 0 ? bases.charAt(at) : "TGCA".charAt(base));
    }
    return other.toString();
  }

  static String record(String header, String bases, int width, String ending) {
    StringBuilder text = new StringBuilder(">" + header + ending);
    for (int at = 0; at < bases.length(); at += width) {
      text.append(bases, at, Math.min(bases.length(), at + width)).append(ending);
    }
    return text.toString();
  }

  /** The text of the stored container of version 2. It must never change. */
  static byte[] sample() {
    String genome = bases(600, "ACGT", new Random(1));
    return bytes(
        record("one first", genome + "N".repeat(100), 60, "\n")
            + record("two", genome.toLowerCase(Locale.ROOT), 70, "\r\n")
            + record("three", reverseComplement(genome), 80, "\n")
            + "AC GT\n\nAC");
  }

  /** The text of the stored container with comments. It must never change. */
  static byte[] withComments() {
    String line = "ACGTTGCATG".repeat(6) + "\n";
    String comment = ";" + line.substring(1);
    return bytes(
        ">a\n" + line.repeat(10) + ";note\n>b\n" + line.repeat(5) + comment + line.repeat(5));
  }

  /** The text of the stored container of version 3. It must never change. */
  static byte[] rnaWithBlanks() {
    String genome = "GGAUCCAUUGCAAGCUUACGGAUUC";
    StringBuilder text = new StringBuilder(record("one", genome.repeat(9) + "T", 60, " \n"));
    for (int copy = 0; copy < 90; copy++) {
      int from = copy * copy % 7 / 4 * 3;
      text.append(record("r" + copy, genome.substring(from, from + 22), 70, "\t\t\r\n"));
    }
    return bytes(text + "ac gu");
  }

  /** Returns related records on both strands, with every irregularity that FASTA files have. */
  static byte[] wild(long seed, int longest) {
    Random random = new Random(seed);
    String alphabet =
        List.of("ACDEFGHIKLMNPQRSTVWY*", "ACGU", "AC--G.-T-", "ACGT", "ACGT")
            .get(random.nextInt(5));
    String bases = bases(random.nextInt(longest), alphabet, random);
    StringBuilder text = new StringBuilder(">first\n");
    for (int count = random.nextInt(12); count > 0; count--) {
      int cut = random.nextInt(bases.length() + 1);
      String insert = bases(1 + random.nextInt(3), "ACGTNRY-", random).repeat(random.nextInt(90));
      bases = bases.substring(0, cut) + insert + bases.substring(cut);
      bases = random.nextBoolean() ? reverseComplement(bases) : bases;
      String cased = bases.substring(0, cut).toLowerCase(Locale.ROOT) + bases.substring(cut);
      String header = (random.nextInt(9) == 0 ? " " : "") + "r" + random.nextInt(20) + " note";
      int width = random.nextBoolean() ? 1 + random.nextInt(100) : Integer.MAX_VALUE / 2;
      text.append(
          record(
              header,
              random.nextBoolean() ? cased : bases,
              width,
              List.of("\r\n", " \n", "\t\t\r\n", " \t\n", "\n", "\n", "\n")
                  .get(random.nextInt(7))));
      if (random.nextInt(4) == 0) {
        // A comment, which may be just as long as a line of bases.
        int lineStart = text.indexOf("\n", random.nextInt(text.length())) + 1;
        text.insert(
            lineStart,
            bases(1, ";#", random) + bases(Math.min(100, width) - 1, "ACGT", random) + "\n");
      }
      if (random.nextInt(3) == 0) {
        text.insert(7 + random.nextInt(text.length() - 6), bases(1, "\n\n\r >@;_\0", random));
      }
    }
    return bytes(text.substring(0, Math.max(1, text.length() - random.nextInt(3))));
  }

  static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      joined.writeBytes(part);
    }
    return joined.toByteArray();
  }
}
