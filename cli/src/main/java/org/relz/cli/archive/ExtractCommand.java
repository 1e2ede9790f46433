package org.relz.cli.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.relz.cli.io.Arguments;
import org.relz.cli.io.Console;
import org.relz.cli.io.Input;
import org.relz.codec.ContainerReader;
import org.relz.frontend.command.ResourceOptions;
import org.relz.frontend.input.Sizes;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.io.ByteNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print FASTA records or a range of bytes from a .relz container.")
public final class ExtractCommand implements Callable<Integer> {
  // The bases on a line, as samtools faidx prints them.
  private static final int LINE_WIDTH = 60;

  @Parameters(index = "0", paramLabel = "IN", description = "The container.")
  String input = "";

  @Parameters(
      index = "1..*",
      paramLabel = "NAME[:FROM-TO]",
      description =
          "A FASTA record, or its bases FROM to TO counted from 1, as for samtools faidx.")
  List<String> regions = new ArrayList<>();

  @Option(
      names = {"-r", "--region-file"},
      paramLabel = "FILE",
      description = "A file with one NAME[:FROM-TO] on each line, or - for standard input.")
  @Nullable String regionFile;

  @Option(names = "--offset", paramLabel = "N", description = "The first byte, counted from 0.")
  @Nullable String offset;

  @Option(
      names = "--length",
      paramLabel = "N",
      description = "How many bytes; by default the rest.")
  @Nullable String length;

  @Mixin ResourceOptions resources = new ResourceOptions();

  private final Console console;

  public ExtractCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    boolean byName = !regions.isEmpty() || regionFile != null;
    if (byName == (offset != null || length != null)) {
      throw new UsageException("give either the names of records, or --offset and --length");
    }
    if (regionFile != null && Input.isStandard(regionFile) && Input.isStandard(input)) {
      throw new UsageException("only one of the inputs can be standard input");
    }
    return ContainerInput.read(
        input, resources, console, byName ? this::printRegions : this::printBytes);
  }

  private void printBytes(ContainerReader reader, OutputStream out) throws IOException {
    long from = offset == null ? 0 : Sizes.parse(offset);
    long rest = reader.length() - from;
    long count = length == null ? rest : Sizes.parse(length);
    if (rest < 0 || count > rest) {
      throw new IOException(
          "the range ends past the text of " + input + ", which has " + reader.length() + " bytes");
    }
    reader.copy(from, count, out);
  }

  private void printRegions(ContainerReader reader, OutputStream out) throws IOException {
    WrappedLines lines = new WrappedLines(out, LINE_WIDTH);
    List<String> wanted = new ArrayList<>();
    if (regionFile != null) {
      wanted.addAll(RegionFile.read(regionFile, reader, console));
    }
    regions.forEach(region -> wanted.add(Arguments.asBytes(region)));
    for (String text : wanted) {
      // As in samtools, the header is printed before the region is known to exist.
      out.write('>');
      out.write(ByteNames.encode(text));
      out.write('\n');
      Region region = Region.parse(text, reader);
      long bases = region.record().length();
      long to = Math.min(bases, region.to());
      long from = Math.min(to, region.from());
      if (from == to) {
        console.note("warning: " + text + " has no bases; the record has " + bases);
      } else if (region.to() > bases && region.to() != Region.TO_THE_END) {
        console.note("warning: " + text + " is cut at the record's last base, " + bases);
      }
      reader.copyBases(region.record().name(), from, to, lines);
      lines.endLine();
    }
  }
}
