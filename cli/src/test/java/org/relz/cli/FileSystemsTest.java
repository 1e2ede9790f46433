package org.relz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class FileSystemsTest extends ProcessTestBase {
  private static final Cli TRUNCATED =
      new Cli(1, "", "relz: big became shorter while it was read\n");

  /** Cutting off one byte causes no fault, because the rest of a mapped page reads as zeros. */
  @ParameterizedTest
  @CsvSource({
    "compress big --method paper, 0",
    "compress big --method paper, -1",
    "parse big -a em-lz, 0"
  })
  void anInputTruncatedWhileMappedIsAnErrorAndLeavesNoOutput(String command, String size)
      throws Exception {
    prepare("generate mutated -n 200000 --copies 10 --rate 0.01 -o @big");
    Cli run =
        shell(
            """
            mkdir outputs
            relz %s -o outputs/out &
            await $! grep -qs '/big$' /proc/$!/maps
            truncate -s %s big
            wait $!
            """
                .formatted(command, size));
    assertThat(run).isEqualTo(TRUNCATED);
    assertThat(file("outputs")).isEmptyDirectory();
  }

  @Test
  void aTextTruncatedWhileItIsVerifiedIsNotBlamedOnThePhrases() throws Exception {
    prepare("generate fibonacci -n 200000 -o @big", "parse @big -o @phrases");
    Cli run =
        shell(
            """
            mkfifo later
            relz verify big later --format u64 &
            exec 3>later
            await $! grep -qs '/big$' /proc/$!/maps
            truncate -s 0 big
            cat phrases >&3
            exec 3>&-
            wait $!
            """);
    assertThat(run).isEqualTo(TRUNCATED);
  }

  @Test
  void aFileSystemThatReportsNoSizeHasRoom() throws Exception {
    // The mount is in a namespace of its own, and goes away with the process.
    String onRamfs = "mkdir -p ram; unshare -rm sh -ec 'mount -t ramfs none ram; %s'";
    assumeTrue(shell(onRamfs.formatted("true")).status() == 0, "this system allows no mount");
    prepare("compress @text -o @packed", "parse @text -o @phrases");
    Cli run =
        shell(
            onRamfs.formatted(
                "relz decompress packed -o ram/out; cat ram/out; relz decode phrases -o - --temp-dir ram"));
    assertThat(run.out()).isEqualTo(TEXT + TEXT);
  }
}
