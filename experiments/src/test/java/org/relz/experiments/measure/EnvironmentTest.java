package org.relz.experiments.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvironmentTest {
  @ParameterizedTest
  @CsvSource({
    "OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1, 17",
    "OpenJDK 64-Bit Server VM 25+36-LTS -Xmx4g, 25",
    "OpenJDK 64-Bit Server VM 26-ea+3, 26",
    "Java HotSpot(TM) 64-Bit Server VM 21.0.1+12-LTS-29, 21",
    "Eclipse OpenJ9 VM 17.0.8+7, 17"
  })
  void aKindOfMachineNamesTheJavaRelease(String jdk, int release) {
    assertThat(Environment.machine("Some CPU", "8", jdk))
        .isEqualTo("Some CPU, 8 cores, Java " + release);
  }

  @Test
  void thisMachineHasTheReleaseThatIsRunning() throws IOException {
    assertThat(Environment.current().machine()).endsWith(", Java " + Runtime.version().feature());
  }
}
