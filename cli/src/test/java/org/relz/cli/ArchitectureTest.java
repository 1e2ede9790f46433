package org.relz.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relz.codec.Compressor;
import org.relz.parsers.Parser;

/** The layout that docs/development.md describes. It is tested here, since cli is built last. */
class ArchitectureTest {
  /** Each module may use only those before it. */
  private static final List<String> MODULES =
      List.of(
          "parsers",
          "codec",
          "contract",
          "baselines",
          "frontend",
          "datasets",
          "experiments",
          "cli");

  private static final Path ROOT = Path.of("..");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(
              MODULES.stream().map(name -> ROOT.resolve(name + "/target/classes")).toList());

  @Test
  void packagesHaveNoCyclesButThatThePublicOnesNameTheirImplementations() {
    slices()
        .matching("org.relz.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            resideInAPackage("org.relz.parsers"), resideInAPackage("org.relz.parsers.*.."))
        .ignoreDependency(
            resideInAPackage("org.relz.codec"), resideInAPackage("org.relz.codec.*.."))
        .check(CLASSES);
  }

  @Test
  void aModuleUsesOnlyThoseBeforeIt() {
    for (int i = 0; i + 1 < MODULES.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage("org.relz." + MODULES.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              MODULES.stream()
                  .skip(i + 1L)
                  .map(name -> "org.relz." + name + "..")
                  .toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void onlyTheHarnessCommandsUseExperiments() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.relz.experiments..", "org.relz.cli.harness..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.relz.experiments..")
        .check(CLASSES);
  }

  @Test
  void baselinesAreReachedOnlyAsPluginsAre() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.relz.baselines..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.relz.baselines..")
        .check(CLASSES);
  }

  @Test
  void frontEndsNameNoAlgorithmClass() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.relz.frontend..",
            "org.relz.datasets..",
            "org.relz.experiments..",
            "org.relz.cli..")
        .should()
        .dependOnClassesThat(describe("implement an algorithm", ArchitectureTest::isAlgorithm))
        .check(CLASSES);
  }

  private static boolean isAlgorithm(JavaClass type) {
    return type.getPackageName().matches("org\\.relz\\.(parsers|codec)\\..+")
        && (type.isAssignableTo(Parser.class) || type.isAssignableTo(Compressor.class));
  }

  /** Spark is built only with its profile, so this rule reads its sources. */
  @Test
  void sparkUsesNeitherExperimentsNorCli() throws IOException {
    assertThat(sources("spark"))
        .isNotEmpty()
        .allSatisfy(
            file ->
                assertThat(file).content().doesNotContain("org.relz.experiments", "org.relz.cli"));
    assertThat(ROOT.resolve("spark/pom.xml"))
        .content()
        .doesNotContain("relz-experiments", "relz-cli");
  }

  @Test
  void everyPackageHasAPageThatSaysWhatToReadFirst() throws IOException {
    assertThat(
            allSources().stream().map(file -> file.resolveSibling("package-info.java")).distinct())
        .isNotEmpty()
        .allSatisfy(page -> assertThat(page).content().containsPattern("(?i)first|start|begin"));
  }

  private static List<Path> allSources() throws IOException {
    List<Path> files = new ArrayList<>(sources("spark"));
    for (String module : MODULES) {
      files.addAll(sources(module));
    }
    return files;
  }

  private static List<Path> sources(String module) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve(module + "/src/main/java/org"))) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
