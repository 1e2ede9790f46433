package org.relz.datasets.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relz.frontend.input.UsageException;

/** Where a git repository is: in a folder on this machine, or on a server. */
public sealed interface Repository {
  /** A working copy or a bare repository, which is read in place and never changed. */
  record Local(Path folder) implements Repository {
    /** Returns the git directory. Unlike git, this never searches the folders above. */
    Path gitDirectory() {
      Path dotGit = folder.resolve(".git");
      return (Files.exists(dotGit) ? dotGit : folder).toAbsolutePath();
    }

    @Override
    public String toString() {
      return folder.toString();
    }
  }

  /**
   * The URL of a server. The scheme is one of four, which rules out {@code ext::} and the other
   * helpers that run a command. The user and the host start with a letter or a digit, so that ssh
   * cannot take them for options.
   */
  record Remote(String url) implements Repository {
    private static final Pattern URL =
        Pattern.compile(
            "(https?|ssh|git)://(\\w[\\w.-]*@)?(\\w[\\w.-]*|\\[[\\p{XDigit}:.]+])(:\\d{1,5})?"
                + "(/[\\w.~+@/%-]*)?");

    public Remote {
      if (url.matches("(?s)[^/]*//[^/]*:[^/]*@.*")) {
        throw new UsageException(
            "the URL holds a password, which messages would show;"
                + " keep it in one of git's credential helpers");
      }
      if (!URL.matcher(url).matches() || url.matches("(?i).*%[01][0-9a-f].*")) {
        throw new UsageException(
            "'"
                + url
                + "' is not a folder, nor a URL of the form https://host/path,"
                + " ssh://user@host/path, git://host/path or file:///path");
      }
    }

    @Override
    public String toString() {
      return url;
    }
  }

  /**
   * Reads a repository as a user writes it. As in git, a colon before the first slash marks a URL.
   *
   * @param toPath turns a folder's name, which may be relative, into a path
   */
  static Repository parse(String text, Function<String, Path> toPath) {
    GitSource.refuseControlCharacters(text);
    Matcher fileUrl = Pattern.compile("(?i)file:(?://(?:localhost)?)?(/(?!/).*)").matcher(text);
    if (fileUrl.matches()) {
      // URLDecoder is made for forms, in which a plus sign stands for a space.
      return new Local(Path.of(URLDecoder.decode(fileUrl.group(1).replace("+", "%2B"), UTF_8)));
    }
    return text.matches("[^/]*:.*") ? new Remote(text) : new Local(toPath.apply(text));
  }
}
