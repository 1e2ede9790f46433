package org.relz.cli.archive;

import java.util.ArrayList;
import java.util.List;
import org.relz.cli.io.Input;
import org.relz.cli.io.OutputOptions;
import org.relz.frontend.command.ResourceOptions;
import org.relz.frontend.input.UsageException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code compress} and {@code decompress} share: the options of gzip and zstd. */
final class ArchiveOptions {
  @Parameters(paramLabel = "FILE", description = "The inputs; - or none for standard input.")
  List<String> files = new ArrayList<>();

  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = {"-c", "--stdout"},
      description = "Write to standard output, like -o -.")
  boolean standardOutput;

  @Option(names = "--rm", description = "Remove each input once its output is safely on disk.")
  boolean remove;

  @Option(
      names = {"-k", "--keep"},
      description = "Keep the inputs, which is the default.")
  boolean keep;

  @Option(names = "--test", description = "Check containers, and write nothing.")
  boolean test;

  @Mixin ResourceOptions resources = new ResourceOptions();

  @Spec(Spec.Target.MIXEE)
  CommandSpec command = CommandSpec.create();

  List<String> inputs() {
    return files.isEmpty() ? List.of(Input.STANDARD) : files;
  }

  void check() {
    if (standardOutput && output.name != null) {
      throw new UsageException("give either -c or -o, not both");
    }
    if (test && (output.name != null || remove)) {
      throw new UsageException(
          "--test writes and removes nothing, so it takes neither -o nor --rm");
    }
    if (remove && keep) {
      throw new UsageException("give either --rm or --keep, not both");
    }
    if (files.size() > 1 && output.name != null && !output.isStandardOutput()) {
      throw new UsageException("-o takes one input; 'relz create' makes one container of several");
    }
  }
}
