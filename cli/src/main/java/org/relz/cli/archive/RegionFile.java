package org.relz.cli.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.relz.cli.io.Console;
import org.relz.cli.io.Input;
import org.relz.codec.ContainerReader;
import org.relz.frontend.input.TextFiles;
import org.relz.frontend.input.TypedText;

/** Reads a file with a {@link Region} on each line, as {@code samtools faidx -r} takes it. */
final class RegionFile {
  private RegionFile() {}

  /**
   * Returns the regions as they are written, after checking all of them. Empty lines are skipped,
   * and so are lines that start with '#' and name no record.
   */
  static List<String> read(String file, ContainerReader reader, Console console)
      throws IOException {
    List<String> lines;
    try (InputStream in = Input.text(file, console).open()) {
      lines = TextFiles.decodeNames(in.readAllBytes(), file).lines().toList();
    }
    // A container that is not FASTA, or is damaged, is no fault of a line.
    reader.record("");
    List<String> regions = new ArrayList<>();
    for (int number = 1; number <= lines.size(); number++) {
      String line = lines.get(number - 1);
      // A name may end in a no-break space of its own.
      String text = reader.record(line).isPresent() ? line : TypedText.strip(line);
      if (text.isEmpty()) {
        continue;
      }
      try {
        Region.parse(text, reader);
        regions.add(text);
      } catch (IOException e) {
        if (!text.startsWith("#")) {
          String cause =
              text.matches(".*\\s.*")
                  ? "a region has no blanks; write NAME:FROM-TO, not the columns of a BED file"
                  : e.getMessage();
          throw new IOException(file + ", line " + number + ": " + cause, e);
        }
      }
    }
    if (regions.isEmpty()) {
      console.note("warning: " + file + " names no region");
    }
    return regions;
  }
}
