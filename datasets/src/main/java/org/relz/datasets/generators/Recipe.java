package org.relz.datasets.generators;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.IOFunction;
import org.relz.datasets.text.PrefixOutput;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.UsageException;

/** A family and its parameters, as the command line and {@code datasets.yml} give them. */
public record Recipe(
    Family family,
    Optional<Long> length,
    Optional<Integer> bits,
    Optional<String> alphabet,
    Optional<String> base,
    Optional<Long> copies,
    Optional<Double> rate,
    Optional<Long> seed) {

  /** Refuses parameters that are missing, out of range or of no use to the family. */
  public Recipe {
    check(family, "length", length, family.takes("length") && base.isEmpty());
    check(family, "bits", bits, family.takes("bits"));
    check(family, "alphabet", alphabet, false);
    check(family, "base", base, false);
    check(family, "copies", copies, family.takes("copies"));
    check(family, "rate", rate, false);
    check(family, "seed", seed, false);
    require(
        base.isEmpty() || (length.isEmpty() && alphabet.isEmpty()),
        "a base has its own length and alphabet; give one or the other");
    require(copies.orElse(1L) >= 1, "copies must be at least 1");
    require(rate.orElse(0.0) >= 0 && rate.orElse(0.0) <= 1, "rate must be from 0 to 1");
    require(
        alphabet.orElse("a").matches("\\p{ASCII}+"),
        "the alphabet must be one or more ASCII characters");
    int b = bits.orElse(4);
    require(
        family != Family.LOWER_BOUND || (b >= 2 && b <= 30 && b % 2 == 0),
        "bits must be even, from 2 to 30");
    require(family != Family.EXAMPLE1 || (b >= 3 && b <= 20), "bits must be from 3 to 20");
  }

  public static Recipe ofBits(Family family, int bits) {
    return new Recipe(
        family,
        Optional.empty(),
        Optional.of(bits),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  public static Recipe fasta(long length, long copies, double rate) {
    return new Recipe(
        Family.FASTA,
        Optional.of(length),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.of(copies),
        Optional.of(rate),
        Optional.empty());
  }

  /** Refuses a parameter that the family does not take, or that is needed and missing. */
  private static void check(Family family, String name, Optional<?> value, boolean needed) {
    require(value.isEmpty() || family.takes(name), Names.of(family) + " takes no " + name);
    require(value.isPresent() || !needed, Names.of(family) + " needs a value for " + name);
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new UsageException(problem);
    }
  }

  /** {@code bases} finds the file of the base: the text of which mutated copies are made. */
  public Generator generator(IOFunction<String, Path> bases) throws IOException {
    return switch (family) {
      case FIBONACCI -> prefixOf(EndlessWords::fibonacci);
      case THUE_MORSE -> prefixOf(EndlessWords::thueMorse);
      case RUN_RICH -> prefixOf(EndlessWords::runRich);
      case LOWER_BOUND -> new LowerBoundString(bits.orElseThrow());
      case EXAMPLE1 -> new Example1(bits.orElseThrow());
      case RANDOM -> new RandomText(length.orElseThrow(), alphabet.orElse(""), seed.orElse(1L));
      case MUTATED, FASTA ->
          new MutatedCopies(
              () -> baseChunks(bases),
              copies.orElseThrow(),
              rate.orElse(1e-4),
              seed.orElse(1L),
              family == Family.FASTA);
    };
  }

  private Generator prefixOf(Generator word) {
    return out -> PrefixOutput.write(out, length.orElseThrow(), word::writeTo);
  }

  private List<byte[]> baseChunks(IOFunction<String, Path> bases) throws IOException {
    if (base.isEmpty()) {
      requireRoomFor(length.orElseThrow());
      RandomText text =
          new RandomText(length.orElseThrow(), alphabet.orElse("ACGT"), ~seed.orElse(1L));
      return text.chunks(MutatedCopies.CHUNK);
    }
    Path file = bases.apply(base.get());
    requireRoomFor(Files.size(file));
    List<byte[]> chunks = new ArrayList<>();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] chunk = in.readNBytes(MutatedCopies.CHUNK);
      while (chunk.length > 0) {
        chunks.add(chunk);
        chunk = in.readNBytes(MutatedCopies.CHUNK);
      }
    }
    return chunks;
  }

  private static void requireRoomFor(long baseLength) throws IOException {
    long room = Runtime.getRuntime().maxMemory() / 10 * 9;
    if (baseLength > room) {
      throw new IOException(
          "the base has " + baseLength + " bytes, and only " + room + " fit in memory");
    }
  }
}
