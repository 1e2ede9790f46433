package org.relz.frontend.algorithms;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.relz.codec.Compressor;
import org.relz.frontend.files.Sha256;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.Parser;

/**
 * A user's jar of parsers and compressors. Each jar has a class loader of its own, so two plug-ins
 * may hold classes of the same name.
 *
 * @param sha256 the hash of the jar, by which the experiments notice that it has changed
 */
public record Plugin(Path jar, String sha256, List<Parser> parsers, List<Compressor> compressors) {
  // Names stand in CSV cells, in legends and in comma-separated lists on the command line.
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._+-]*");

  static Plugin load(Path jar) throws IOException {
    refuseIfNoJar(jar);
    // The loader stays open, because a parser loads its classes as it runs.
    ClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, Plugin.class.getClassLoader());
    try {
      Plugin plugin =
          new Plugin(
              jar,
              Sha256.of(jar),
              providers(Parser.class, loader),
              providers(Compressor.class, loader));
      plugin.check();
      return plugin;
    } catch (ServiceConfigurationError | LinkageError | AssertionError | RuntimeException e) {
      throw new PluginException(jar, "a class will not load: " + explain(e), e);
    }
  }

  private static void refuseIfNoJar(Path jar) throws IOException {
    if (!Files.isRegularFile(jar)) {
      throw new PluginException(jar, Files.exists(jar) ? "not a file; give a jar" : "no such file");
    }
    try {
      new ZipFile(jar.toFile()).close();
    } catch (ZipException e) {
      throw new PluginException(jar, "not a jar (" + e.getMessage() + ")", e);
    }
  }

  /**
   * Returns the providers in the jar. {@link ServiceLoader} also finds the built-in ones, through
   * the parent loader, so those are filtered out.
   */
  private static <T> List<T> providers(Class<T> service, ClassLoader loader) {
    return ServiceLoader.load(service, loader).stream()
        .filter(provider -> provider.type().getClassLoader() == loader)
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  private void check() throws PluginException {
    if (parsers.isEmpty() && compressors.isEmpty()) {
      throw new PluginException(
          jar,
          "it provides no parser and no compressor; name your class in META-INF/services/"
              + Parser.class.getName()
              + " or "
              + Compressor.class.getName());
    }
    for (Parser parser : parsers) {
      check(parser.getClass(), parser.name(), parser.algorithmInfo());
      // If this is going to throw, it does so here, where the error can name the jar.
      parser.usesReference();
    }
    for (Compressor compressor : compressors) {
      check(compressor.getClass(), compressor.name(), compressor.algorithmInfo());
    }
  }

  private void check(Class<?> type, @Nullable String name, @Nullable AlgorithmInfo info)
      throws PluginException {
    if (name == null || !NAME.matcher(name).matches()) {
      throw new PluginException(
          jar,
          type.getName()
              + " has the name '"
              + name
              + "'; start it with a letter or digit, and use only those and . _ + -");
    }
    if (info == null) {
      throw new PluginException(jar, type.getName() + ".algorithmInfo() returned null");
    }
  }

  private static String explain(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof UnsupportedClassVersionError) {
      return "it was compiled for a later Java than this one; compile it with --release 17";
    } else if (cause instanceof ClassNotFoundException) {
      return cause.getMessage() + " is missing; put the libraries that it needs into the jar";
    } else if (cause instanceof NoSuchMethodException) {
      return cause.getMessage() + " is missing; add a public constructor without arguments";
    } else if (cause instanceof ServiceConfigurationError) {
      return String.valueOf(cause.getMessage());
    }
    return failure instanceof ServiceConfigurationError
        ? failure.getMessage() + " (" + cause + ")"
        : cause.toString();
  }
}
