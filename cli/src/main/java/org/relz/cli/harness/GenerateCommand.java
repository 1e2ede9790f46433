package org.relz.cli.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.cli.io.Output;
import org.relz.cli.io.OutputOptions;
import org.relz.datasets.generators.Family;
import org.relz.datasets.generators.Recipe;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.Sizes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write a generated text.",
    footer = {
      "%nFamilies and their options:",
      "  fibonacci, thue-morse   -n",
      "  run-rich                -n",
      "  lower-bound             -b   the string of the paper's section 5",
      "  example1                -b   the string of the paper's Example 1",
      "  random                  -n [--alphabet] [--seed]",
      "  mutated, fasta          --copies (--base | -n [--alphabet]) [--rate] [--seed]"
    })
public final class GenerateCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FAMILY", description = "See below.")
  String family = "";

  @Option(
      names = {"-n", "--length"},
      paramLabel = "SIZE",
      description = "The length; for mutated and fasta, that of a random base.")
  Optional<String> length = Optional.empty();

  @Option(
      names = {"-b", "--bits"},
      paramLabel = "B",
      description = "The paper's b.")
  Optional<Integer> bits = Optional.empty();

  @Option(
      names = "--alphabet",
      paramLabel = "SYMBOLS",
      description = "By default all bytes for random, and ACGT for the others.")
  Optional<String> alphabet = Optional.empty();

  @Option(names = "--base", paramLabel = "FILE", description = "The text to copy.")
  Optional<String> base = Optional.empty();

  @Option(names = "--copies", paramLabel = "N", description = "How many copies, the base included.")
  Optional<Long> copies = Optional.empty();

  @Option(
      names = "--rate",
      paramLabel = "P",
      description =
          "The share of positions in which a copy differs from the one before; 0.0001 by default.")
  Optional<Double> rate = Optional.empty();

  @Option(names = "--seed", paramLabel = "N", description = "1 by default.")
  Optional<Long> seed = Optional.empty();

  @Mixin OutputOptions output = new OutputOptions();

  private final Console console;

  public GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Family chosen = Names.choose("family", family, Family.values());
    Recipe recipe =
        new Recipe(chosen, length.map(Sizes::parse), bits, alphabet, base, copies, rate, seed);
    try (Output out = output.open(console, base.stream().toArray(String[]::new))) {
      recipe.generator(Path::of).writeTo(out.stream());
      out.commit();
    }
    return 0;
  }
}
