package org.relz.cli.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relz.cli.io.Arguments;
import org.relz.cli.io.Console;
import org.relz.cli.io.Input;
import org.relz.cli.io.Output;
import org.relz.cli.io.OutputOptions;
import org.relz.cli.io.RangeOptions;
import org.relz.codec.ContainerReader;
import org.relz.codec.Member;
import org.relz.frontend.command.ResourceOptions;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.ParseOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Take FASTA records, members or a range of bytes out of a .relz container.")
public final class ExtractCommand implements Callable<Integer> {

  @Parameters(index = "0", paramLabel = "IN", description = "The container.")
  String input = "";

  @Parameters(
      index = "1..*",
      paramLabel = "NAME[@MEMBER][:FROM-TO]",
      description =
          "A FASTA record, or its bases FROM to TO counted from 1, as for samtools faidx.")
  List<String> regions = new ArrayList<>();

  @Option(
      names = {"-r", "--region-file"},
      paramLabel = "FILE",
      description = "A file with one NAME[:FROM-TO] on each line, or - for standard input.")
  @Nullable String regionFile;

  @Option(
      names = "--bed",
      paramLabel = "FILE",
      description = "A BED file of regions, or - for standard input.")
  @Nullable String bedFile;

  @Option(
      names = {"-i", "--reverse-complement"},
      description = "Print the reverse complement of each region.")
  boolean reverse;

  @Option(names = "-n", paramLabel = "N", description = "The bases on a line; 60 by default.")
  @Nullable Integer width;

  @Option(
      names = "--member",
      paramLabel = "MEMBER",
      description = "Print a member's content. May be repeated.")
  List<String> members = new ArrayList<>();

  @Option(names = "--all", description = "Restore every member as a file, with --to.")
  boolean all;

  @Option(names = "--to", paramLabel = "FOLDER", description = "The folder for --all.")
  @Nullable Path folder;

  @Mixin RangeOptions range = new RangeOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin ResourceOptions resources = new ResourceOptions();

  private final Console console;

  public ExtractCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    boolean byBytes = range.isGiven();
    if (Stream.of(byName(), byBytes, !members.isEmpty(), all).filter(given -> given).count() != 1) {
      throw new UsageException(
          "give either the names of records, or --member, or --all, or --offset and --length");
    }
    if (all != (folder != null) || (all && output.name != null)) {
      throw new UsageException("--all and --to FOLDER go together, and take no -o");
    }
    if (!byName() && (reverse || width != null)) {
      throw new UsageException("-i and -n are for the regions of records");
    }
    if (width != null && width < 1) {
      throw new UsageException("-n must be at least 1");
    }
    String[] inputs = Input.names(input, regionFile, bedFile);
    return ContainerInput.read(
        input, resources, console, (reader, options) -> extract(reader, options, inputs));
  }

  private boolean byName() {
    return !regions.isEmpty() || regionFile != null || bedFile != null;
  }

  private void extract(ContainerReader reader, ParseOptions options, String[] inputs)
      throws IOException {
    if (folder != null) {
      MemberRestorer.restore(Input.path(input), reader.members(), folder, output.force, options);
      return;
    }
    try (Output target = output.openOrStandard(console, inputs)) {
      ContainerInput.print(
          target.stream(),
          out -> {
            if (byName()) {
              printRegions(reader, out);
            } else if (members.isEmpty()) {
              reader.copy(range.from(), range.countIn(input, reader.length()), out);
            } else {
              printMembers(reader, out);
            }
          });
      target.commit();
    }
  }

  private void printMembers(ContainerReader reader, OutputStream out) throws IOException {
    Map<String, Member> byName = new HashMap<>();
    reader.members().forEach(member -> byName.put(member.name(), member));
    List<Member> wanted = new ArrayList<>();
    for (String name : members) {
      Member member = byName.get(Arguments.asBytes(name));
      if (member == null) {
        throw new IOException(
            "no member is named " + name + "; 'relz list --members' shows the names");
      }
      reader.announce(member.offset(), member.length());
      wanted.add(member);
    }
    for (Member member : wanted) {
      reader.copy(member, out);
    }
  }

  private void printRegions(ContainerReader reader, OutputStream out) throws IOException {
    RegionFile typed = regionFile == null ? null : RegionFile.read(regionFile, console);
    RegionFile bed = bedFile == null ? null : RegionFile.read(bedFile, console);
    List<String> arguments = regions.stream().map(Arguments::asBytes).toList();
    List<String> lines = new ArrayList<>(arguments);
    Stream.of(typed, bed).filter(Objects::nonNull).forEach(file -> lines.addAll(file.lines()));
    reader.announceNames(lines);
    List<String> wanted = new ArrayList<>();
    if (typed != null) {
      wanted.addAll(typed.regions(reader, console));
    }
    if (bed != null) {
      wanted.addAll(bed.bedRegions(reader, console));
    }
    wanted.addAll(arguments);
    new RegionPrinter(reader, width == null ? 60 : width, reverse, console).print(wanted, out);
  }
}
