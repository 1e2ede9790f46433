package org.relz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class PermissionsTest extends ProcessTestBase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "chmod 600 text; relz compress text -o out # 600",
        "chmod 640 packed; relz decompress - -o out <packed # 640",
        "chmod 755 phrases; umask 027; relz decode phrases -o out # 640",
        "chmod 600 text; touch out; relz generate mutated --base text --copies 2 -o out -f # 600",
        "umask 027; cat text | relz compress -o out # 640",
        "relz parse <(cat text) -o out # 644",
        "touch out; chmod 600 out; relz decompress packed -o out --force # 600"
      })
  void anOutputIsNoMoreReadableThanItsInputOrTheFileItReplaces(String script, String mode)
      throws Exception {
    prepare("compress @text -o @packed", "parse @text -o @phrases");
    assertThat(shell(script + " >/dev/null; stat -c %a out").out()).isEqualTo(mode + "\n");
  }

  @Test
  void theNoteOfAReferenceIsAsPrivateAsThePhrases() throws Exception {
    Cli run =
        shell(
            """
            chmod 600 text
            relz parse text --reference random -l 100 -o out >/dev/null
            stat -c %a out out.reference
            """);
    assertThat(run.out()).isEqualTo("600\n600\n");
  }

  @Test
  void anotherGroupGetsOnlyWhatEveryoneHad() throws Exception {
    assumeTrue(shell("chgrp 54321 text").status() == 0, "only root can choose any group");
    assertThat(shell("chmod 640 text; relz parse text -o out >/dev/null; stat -c %a out").out())
        .isEqualTo("600\n");
  }

  @Test
  void temporaryFilesArePrivateWhileTheCommandRuns() throws Exception {
    Cli run =
        shell(
            """
            mkfifo -m 600 in
            relz compress in -o out --method paper &
            relz=$!
            exec 3>in
            cat text >&3
            opened() { find /proc/$relz/fd -lname "$1" 2>/dev/null | grep .; }
            await $relz opened "$TMPDIR/*" >/dev/null
            stat -L -c %a $(opened "$TMPDIR/*") .relz-*.part | sort -u
            exec 3>&-
            wait $relz
            stat -c %a out
            """);
    assertThat(run.out()).isEqualTo("600\n600\n");
  }

  @Test
  void theCachedCopyOfAPrivateFolderIsPrivate() throws Exception {
    Cli run =
        shell(
            """
            mkdir data
            install -m 600 text data/text
            relz datasets fetch --dataset ./data >/dev/null
            find cache -type f -size +0 -exec grep -l abracadabra {} + | xargs stat -c %a
            """);
    assertThat(run.out()).isEqualTo("600\n");
  }
}
