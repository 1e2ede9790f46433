package org.relz.cli.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  // The name, start and end of a line of BED, as it is or as a spreadsheet saves it.
  private static final Pattern BED_LINE =
      Pattern.compile(
          "\"?(\\S+?)\"?\\h*[\\h,;]\\h*\"?(\\d{1,18})\"?\\h*[\\h,;]\\h*\"?(\\d{1,18})\"?([\\h,;].*)?");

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
    Matcher columns = BED_LINE.matcher(line);
    if (!columns.matches()) {
      String firstWord = line.replace("\"", "").split("[\\h,;:]", 2)[0];
      if (beforeFirstRegion && reader.record(firstWord).isEmpty()) {
        return "";
      }
      throw new IOException("a line of BED starts with a name and two whole numbers");
    }
    // With tabs between the columns, a comma is part of a number.
    if (line.indexOf('\t') >= 0
        && line.substring(columns.end(1)).matches("\"?\t(\\S*\t)?\\S*\\d,\\d.*")) {
      throw new IOException("a number in BED has digits alone");
    }
    long start = Long.parseLong(columns.group(2));
    long end = Long.parseLong(columns.group(3));
    if (end <= start) {
      throw new IOException("the end must be greater than the start, which counts from 0");
    }
    String range = ":" + (start + 1) + "-" + end;
    String name = columns.group(1);
    String region =
        reader.record(name + range).isPresent() ? "{" + name + "}" + range : name + range;
    Region.parse(region, reader);
    return region;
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
