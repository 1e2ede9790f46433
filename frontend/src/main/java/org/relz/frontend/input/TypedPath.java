package org.relz.frontend.input;

import java.nio.file.Path;

/** Paths that users write where no shell expands them: in a YAML file, or inside an option. */
public final class TypedPath {
  private TypedPath() {}

  /** Returns the path, where {@code ~/} is the home folder and a relative path starts at base. */
  public static Path resolve(Path base, String text) {
    return text.startsWith("~/")
        ? Path.of(System.getProperty("user.home"), text.substring(2))
        : base.resolve(text).normalize();
  }
}
