package org.relz.cli.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relz.cli.io.Console;
import org.relz.cli.io.Input;
import org.relz.codec.ContainerReader;
import org.relz.frontend.input.TypedText;

/** A file with a {@link Region} on each line. */
record RegionFile(String file, List<String> lines) {
  /** Turns a line into a region as it is typed, or into an empty string if it has none. */
  private interface Syntax {
    String regionOf(String line, boolean beforeFirstRegion) throws IOException;
  }

  // What stands between the columns of BED, as it is or as a spreadsheet saves it.
  private static final List<String> SEPARATORS = List.of("\t", " +", ",", ";");

  static RegionFile read(String file, Console console) throws IOException {
    return new RegionFile(file, Input.lines(file, console));
  }

  /**
   * Returns the regions, written as {@code samtools faidx -r} takes them. Empty lines are skipped,
   * and so are lines that start with '#' and name no record.
   */
  List<String> regions(ContainerReader reader, Console console) throws IOException {
    return check(reader, console, (line, first) -> typedRegion(line, reader));
  }

  private static String typedRegion(String line, ContainerReader reader) throws IOException {
    // A name may end in a no-break space of its own.
    String text = reader.record(line).isPresent() ? line : TypedText.strip(line);
    try {
      if (!text.isEmpty()) {
        Region.parse(text, reader);
      }
      return text;
    } catch (IOException e) {
      if (text.startsWith("#")) {
        return "";
      }
      throw text.matches(".*\\s.*")
          ? new IOException("a region has no blanks; write NAME:FROM-TO, or give BED to --bed", e)
          : e;
    }
  }

  /**
   * Returns the regions in the first three columns of BED, whose start counts from 0. Comments, the
   * lines of genome browsers, and a title or header above the first region are skipped.
   */
  List<String> bedRegions(ContainerReader reader, Console console) throws IOException {
    return check(reader, console, (line, first) -> bedRegion(TypedText.strip(line), first, reader));
  }

  private static String bedRegion(String line, boolean beforeFirstRegion, ContainerReader reader)
      throws IOException {
    if (line.matches("[\\h,;\"]*|#.*|(track|browser)\\h+\\D.*")) {
      return "";
    }
    Optional<List<String>> columns = bedColumns(line);
    if (columns.isEmpty()) {
      String firstWord = line.replace("\"", "").split("[\\h,;:]", 2)[0];
      if (beforeFirstRegion && reader.record(firstWord).isEmpty()) {
        return "";
      }
      throw new IOException("a line of BED starts with a name and two numbers of digits alone");
    }
    long start = Long.parseLong(columns.get().get(1));
    long end = Long.parseLong(columns.get().get(2));
    if (end <= start) {
      throw new IOException("the end must be greater than the start, which counts from 0");
    }
    String range = ":" + (start + 1) + "-" + end;
    String name = columns.get().get(0);
    String region =
        reader.record(name + range).isPresent() ? "{" + name + "}" + range : name + range;
    Region.parse(region, reader);
    return region;
  }

  /**
   * Splits a line at the separator that gives a name and two numbers. Later columns may hold other
   * separators, so the shortest name wins.
   */
  private static Optional<List<String>> bedColumns(String line) {
    return SEPARATORS.stream()
        .map(
            separator ->
                Stream.of(line.split(separator, -1))
                    .map(cell -> TypedText.strip(cell).replaceAll("^\"(.*)\"$", "$1"))
                    .toList())
        .filter(
            cells ->
                cells.size() >= 3
                    && cells.subList(1, 3).stream().allMatch(cell -> cell.matches("\\d{1,18}")))
        .min(Comparator.comparingInt(cells -> cells.get(0).length()));
  }

  private List<String> check(ContainerReader reader, Console console, Syntax syntax)
      throws IOException {
    // A container that is not FASTA, or is damaged, is no fault of a line.
    reader.record("\n");
    List<String> regions = new ArrayList<>();
    for (int number = 1; number <= lines.size(); number++) {
      try {
        String region = syntax.regionOf(lines.get(number - 1), regions.isEmpty());
        if (!region.isEmpty()) {
          regions.add(region);
        }
      } catch (IOException e) {
        throw new IOException(file + ", line " + number + ": " + e.getMessage(), e);
      }
    }
    if (regions.isEmpty()) {
      console.note("warning: " + file + " names no region");
    }
    return regions;
  }
}
