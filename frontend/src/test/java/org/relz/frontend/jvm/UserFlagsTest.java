package org.relz.frontend.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserFlagsTest {
  @ParameterizedTest
  @CsvSource({
    "-Xmx1g -XX:+UseSerialGC -XX:-UseG1GC, ''",
    "-XX:+UseZGC, -XX:+UseSerialGC -Xmn8m -Xms16m -XX:MinHeapFreeRatio=0",
    "-Xmx1g -Xmx12m, -Xmn8m -Xms16m",
    "-XX:NewRatio=3, -Xmn8m",
    "-XX:InitialRAMPercentage=50, -Xms16m",
    "-XX:MaxRAMFraction=2, -XX:MaxRAMPercentage=90",
    "-XX:+UseLargePages, -XX:+UseTransparentHugePages"
  })
  void onlyTheTunedFlagsThatConflictAreLeftOut(String given, String leftOut) throws IOException {
    List<String> missing = new ArrayList<>(Jvm.flags(UserFlags.of("", "-Dharmless")));
    missing.removeAll(Jvm.flags(UserFlags.of("", "-Dharmless " + given)));
    assertThat(String.join(" ", missing)).isEqualTo(leftOut);
  }

  @Test
  void inheritedTuningIsRepeatedAfterTheTunedFlagsButAnAgentIsNot() throws IOException {
    assertThat(Jvm.flags(UserFlags.of("-javaagent:a.jar -XX:MaxRAMPercentage=50", "-Dname='a b'")))
        .endsWith("-XX:MaxRAMPercentage=50", "-Dname=a b")
        .doesNotContain("-javaagent:a.jar");
  }

  @Test
  void aChildJvmMayLoadNativeLibraries() throws IOException {
    assertThat(Jvm.command(List.of(), "Main"))
        .containsSubsequence("--enable-native-access=ALL-UNNAMED", "Main");
  }

  @Test
  void aFileOfFlagsCountsAsItsContent(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("flags"), "# -Xmx1g\r\n-XX:+UseG1GC\r\n-Xms1g\r\n");
    UserFlags user = UserFlags.of("", "'@" + file + "'");
    assertThat(Jvm.flags(user)).doesNotContain("-XX:+UseSerialGC").endsWith("@" + file);
    assertThat(user.ruleOutHeapLimit(1L << 29)).isTrue();
    assertThat(user.ruleOutHeapLimit(1L << 30)).isFalse();
  }
}
