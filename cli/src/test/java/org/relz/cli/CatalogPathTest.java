package org.relz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class CatalogPathTest extends ProcessTestBase {
  @Test
  void aWildcardInAPathIsAnErrorAndAMissingPathIsShown() throws Exception {
    String catalog = "datasets: [{name: mine, suites: [s], source: {path: '%s'}}]";
    Files.writeString(file("a.fa"), TEXT);
    Files.writeString(file("datasets.yml"), catalog.formatted("*.fa"));
    shell("relz datasets fetch --suite s").assertFails(1, "*.fa: a path takes no wildcards");
    Files.writeString(file("datasets.yml"), catalog.formatted("b.fa"));
    assertThat(shell("relz datasets fetch --suite s").err())
        .contains("nothing is at " + file("b.fa"));
  }
}
