package org.relz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Names of records and of files are bytes. {@link Cli#data} has one char for each byte. */
@EnabledOnOs(OS.LINUX)
class ByteNamesTest extends ProcessTestBase {
  @Test
  void recordNamesThatAreNotUtf8StayApart() throws Exception {
    Cli run =
        shell(
            """
            printf '>x\\xe9\\nAAAA\\n>x\\xe8\\nCC\\n' | relz compress >l.relz
            relz list l.relz
            printf 'x\\xe9:2-3\\n' | relz extract l.relz -r - $'x\\xe8'
            LC_ALL=C java -jar "$JAR" extract l.relz --memory 256MiB $'x\\xe8'
            """);
    assertThat(run.data()).isEqualTo("xé\t4\nxè\t2\n>xé:2-3\nAA\n>xè\nCC\n>xè\nCC\n");
  }

  @Test
  void aFileNameThatJavaCannotOpenIsRefusedWithThatCause() throws Exception {
    shell("relz compress text -o $'caf\\xe9.relz'")
        .assertFails(1, "caf\\xe9.relz: the name is not valid UTF-8");
    assertThat(shell("ls").out()).isEqualTo("text\n");
    // Java could not remove these files either, so the scripts do.
    shell("cp text $'\\xe9'; trap \"rm $'\\xe9'\" EXIT; relz compress $'\\xe9'")
        .assertFails(1, "not valid UTF-8");
    shell(
            "top=$PWD; mkdir $'\\xe9'; trap 'rm -r \"$top\"/?' EXIT; cp text ?; cd ?; relz parse text")
        .assertFails(1, "the current folder's name is not valid UTF-8");
  }

  @Test
  void accentsWorkInALocaleThatIsNotInstalled() throws Exception {
    Cli run =
        shell(
            """
            unset LC_ALL LC_CTYPE
            name=$'v\\xc3\\xb6gel.txt'
            cp text "$name"
            LANG=xx_XX.UTF-8 relz compress --rm "$name"
            rm "$name.relz"
            ls
            """);
    assertThat(run.out()).isEqualTo("text\n");
  }
}
