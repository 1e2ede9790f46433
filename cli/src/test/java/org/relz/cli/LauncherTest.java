package org.relz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Runs a copy of {@code bin/relz} with stand-ins for java that print their arguments. */
@EnabledOnOs(OS.LINUX)
class LauncherTest extends ProcessTestBase {
  private static final String SETUP =
      """
      mkdir -p home/bin home/lib jdk/bin
      touch home/lib/relz.jar
      sed "s|/sys/fs/cgroup|./groups|; s|/proc/self/cgroup|./cgroup|" "$(command -v relz)" >home/bin/relz
      printf '#!/bin/sh\\necho "$@"\\n' | tee first >second
      chmod +x first second home/bin/relz
      ln -s ../../first jdk/bin/java
      export JAVA_HOME=$PWD/jdk
      """;

  @Test
  void eachJdkBehindALinkGetsItsOwnClassArchive() throws Exception {
    String script =
        """
        for java in first second second; do
          ln -sf ../../$java jdk/bin/java
          home/bin/relz >/dev/null
          ls home/lib/*.jsa | wc -l
        done
        """;
    assertThat(shell(SETUP + script).out()).isEqualTo("1\n2\n2\n");
  }

  @Test
  void eachJdkBehindAShimGetsItsOwnClassArchive() throws Exception {
    String script =
        """
        printf '#!/bin/sh\\necho "$VERSION" "$@"\\n' >first
        for version in 17 25 25; do
          VERSION=$version home/bin/relz >/dev/null
          ls home/lib/*.jsa | wc -l
        done
        """;
    assertThat(shell(SETUP + script).out()).isEqualTo("1\n2\n2\n");
  }

  @Test
  void theAheadOfTimeCacheIsMadeWithoutMachineCode() throws Exception {
    String script =
        """
        printf '#!/bin/sh\\necho "$@" >>calls\\n' >first
        home/bin/relz
        grep AOTCacheOutput calls
        """;
    assertThat(shell(SETUP + script).out())
        .containsSubsequence(
            "-XX:+UnlockDiagnosticVMOptions", "-XX:-AOTAdapterCaching", "-XX:-AOTStubCaching");
  }

  @Test
  void theLeastMemoryLimitOfTheControlGroupsCountsAsTheRam() throws Exception {
    String script =
        """
        limit() { home/bin/relz | grep -o -e '-XX:MaxRAM=[0-9]*' || echo none; }
        mkdir -p groups/a/b groups/memory
        echo 0::/a/b >cgroup
        echo max >groups/a/b/memory.max
        limit
        echo 300000000 >groups/a/memory.max
        echo 400000000 >groups/memory.max
        limit
        echo 4:cpu,memory:/not/mounted >cgroup
        echo 9223372036854771712 >groups/memory/memory.limit_in_bytes
        limit
        echo 500000000 >groups/memory/memory.limit_in_bytes
        limit
        """;
    assertThat(shell(SETUP + script).out().lines())
        .containsExactly("none", "-XX:MaxRAM=300000000", "none", "-XX:MaxRAM=500000000");
  }
}
