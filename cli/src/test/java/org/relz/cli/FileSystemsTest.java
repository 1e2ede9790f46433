package org.relz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
@Tag("harness")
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
    prepare("generate mutated -n 200000 --copies 2 -o @big", "parse @big -o @phrases");
    Cli run =
        shell(
            """
            mkfifo later
            relz verify big later --format u64 &
            exec 3>later
            head -c 100000 phrases >&3
            await $! grep -qs '/big$' /proc/$!/maps
            truncate -s 0 big
            tail -c +100001 phrases >&3 || true
            exec 3>&-
            wait $!
            """);
    assertThat(run).isEqualTo(TRUNCATED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"compress", "parse"})
  void theNextWriterRemovesWhatAKilledOneLeftAndSparesALiveOne(String command) throws Exception {
    Cli run =
        shell(
            """
            mkdir to; mkfifo in
            exec 3<>in
            cat text >&3
            relz %1$s in -o to/out &
            await $! compgen -G 'to/.relz-*.part' >/dev/null
            relz %1$s text -o to/out >/dev/null
            ls -A to | grep -c part
            kill -KILL $!; wait $! || true
            relz %1$s text -o to/out --force >/dev/null
            ls -A to
            """
                .formatted(command));
    assertThat(run.out()).isEqualTo("1\nout\n");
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
