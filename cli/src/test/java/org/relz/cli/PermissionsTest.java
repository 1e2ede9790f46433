package org.relz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.Phrases;

@EnabledOnOs(OS.LINUX)
@Tag("harness")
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
            relz parse text --reference random -l 100 -o out --format u64 >/dev/null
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

  @ParameterizedTest
  @CsvSource({"640, 600", "604, 600", "664, 644"})
  void aGroupThatCannotBePassedOnLeavesWhatEveryoneHad(String mode, String kept) throws Exception {
    String withoutChown = "setpriv --bounding-set=-chown ";
    assumeTrue(
        shell("chgrp 54321 text && " + withoutChown + "true").status() == 0,
        "only root can choose any group, and give up that right");
    Cli run =
        shell(
            "chmod %s text; %s relz compress text; stat -c %%a text.relz"
                .formatted(mode, withoutChown));
    assertThat(run.out()).isEqualTo(kept + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        // An output that stands in for a file keeps that file's list.
        "share packed; relz append packed text; mv packed out # user:2000:rw- group::--- mask::rw- other::---",
        "share text; relz compress text; mv text.relz out # user:2000:rw- group::--- mask::rw- other::---",
        // Any other output is private, unless its folder gives it the list of its input.
        "share text; relz parse text -o out # group::--- other::---",
        "share packed; relz decompress - -o out <packed # group::--- other::---",
        "setfacl -m u:2000:- text; relz parse text -o out # group::--- other::---",
        "inherit; cat text >in; relz parse in -o out # user:2000:r-- group::--- mask::r-- other::---",
        // The list of a folder admits nobody whom the input keeps out.
        "chmod 640 text; inherit; relz parse text -o out # user:2000:r-- group::--- mask::--- other::---",
        "chmod 640 packed; inherit; relz append packed text; mv packed out # group::r-- other::---"
      })
  @Tag("harness")
  void theMaskOfAnAccessControlListDoesNotBecomeAccessForTheGroup(String script, String list)
      throws Exception {
    assumeTrue(shell("touch x; setfacl -m u:2000:r x").status() == 0, "lists are not supported");
    prepare("compress @text -o @packed");
    Cli run =
        shell(
            """
            share() { chmod 600 "$1"; setfacl -m u:2000:rw "$1"; }
            inherit() { setfacl -d -m u:2000:r,g::-,o::- .; }
            """
                + script
                + " >/dev/null; getfacl -cnE out | xargs");
    assertThat(run.out()).isEqualTo("user::rw- " + list + "\n");
  }

  @Test
  void theLibraryKeepsTheListOfAFileThatItReplaces() throws Exception {
    assumeTrue(shell("chmod 600 text; setfacl -m u:2000:rw text").status() == 0, "no lists");
    InputStream letter = new ByteArrayInputStream(new byte[] {'a', 0});
    Phrases.decode(
        new PhraseReader(letter, PhraseFormat.VBYTE), 0, file("text"), ParseOptions.defaults());
    assertThat(shell("cat text; getfacl -cnE text | xargs").out())
        .isEqualTo("auser::rw- user:2000:rw- group::--- mask::rw- other::---\n");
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
