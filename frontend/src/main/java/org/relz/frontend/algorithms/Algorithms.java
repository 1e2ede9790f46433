package org.relz.frontend.algorithms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relz.codec.Compressor;
import org.relz.frontend.input.Names;
import org.relz.parsers.AlgorithmInfo.Space;
import org.relz.parsers.Parser;

/** The parsers and compressors that a user can choose: the program's own, and those of plug-ins. */
public final class Algorithms {
  private static final String BASELINES = "org.relz.baselines.";
  // Parsers do not declare their speed, and this one is far the fastest in compressed space.
  private static final String FASTEST_COMPRESSED = "pfp-lz";

  private final List<Plugin> plugins;

  private Algorithms(List<Plugin> plugins) {
    this.plugins = List.copyOf(plugins);
  }

  /** Returns the algorithms on the class path. */
  public static Algorithms builtIn() {
    return new Algorithms(List.of());
  }

  /**
   * Returns the algorithms on the class path and in the jars. A jar that is given twice counts
   * once.
   *
   * @throws PluginException if a jar is no plug-in, or two algorithms have the same name
   */
  public static Algorithms load(List<Path> jars) throws IOException {
    List<Plugin> plugins = new ArrayList<>();
    for (Path jar : jars) {
      Plugin plugin = Plugin.load(jar);
      if (plugins.stream().noneMatch(earlier -> earlier.sha256().equals(plugin.sha256()))) {
        plugins.add(plugin);
      }
    }
    if (!plugins.isEmpty()) {
      refuseClashes("parser", BuiltInParsers.ALL, plugins, Plugin::parsers, Parser::name);
      refuseClashes(
          "compressor", BuiltInCompressors.ALL, plugins, Plugin::compressors, Compressor::name);
    }
    return new Algorithms(plugins);
  }

  private static <T> void refuseClashes(
      String kind,
      List<T> builtIn,
      List<Plugin> plugins,
      Function<Plugin, List<T>> provided,
      Function<T, String> nameOf)
      throws PluginException {
    Map<String, String> owners = new HashMap<>();
    builtIn.forEach(algorithm -> owners.put(nameOf.apply(algorithm), "relz itself"));
    for (Plugin plugin : plugins) {
      for (T algorithm : provided.apply(plugin)) {
        String name = nameOf.apply(algorithm);
        String owner = owners.putIfAbsent(name, plugin.jar().toString());
        if (owner != null) {
          throw new PluginException(
              plugin.jar(),
              "the " + kind + " name '" + name + "' is taken by " + owner + "; choose another");
        }
      }
    }
  }

  public List<Plugin> plugins() {
    return plugins;
  }

  /** Returns our parsers, then the baselines, then those of the plug-ins. */
  public List<Parser> parsers() {
    return withPlugins(BuiltInParsers.ALL, Plugin::parsers);
  }

  /** Returns our compressors, then the baselines, then those of the plug-ins. */
  public List<Compressor> compressors() {
    return withPlugins(BuiltInCompressors.ALL, Plugin::compressors);
  }

  /** Returns the parser of that name, or lists the names in a usage error. */
  public Parser parser(String name) {
    return Names.choose("algorithm", name, parsers(), Parser::name);
  }

  /**
   * Returns the parser to find z with: the fastest exact one that uses memory in the given way. It
   * is never a plug-in's, whose claim to be exact is unproven.
   */
  public static Parser exactParser(Space space) {
    // Of parsers that are otherwise equal this takes the first, and ours come before baselines.
    return BuiltInParsers.ALL.stream()
        .filter(parser -> parser.algorithmInfo().exact() && parser.algorithmInfo().space() == space)
        .min(Comparator.comparing(parser -> !parser.name().equals(FASTEST_COMPRESSED)))
        .orElseThrow(() -> new IllegalStateException("no exact parser has the space " + space));
  }

  /** Tells whether the class of a parser or compressor is one of the rivals that we implement. */
  public static <T> boolean isBaseline(Class<T> algorithm) {
    return algorithm.getName().startsWith(BASELINES);
  }

  /**
   * Returns a plug-in's parser in a wrapper that reports whatever it throws as a {@link
   * PluginException}. A built-in parser is returned as it is.
   */
  public Parser guarded(Parser parser) {
    Optional<Plugin> plugin = pluginOf(parser);
    return plugin.isPresent() ? new GuardedParser(plugin.get(), parser) : parser;
  }

  /** Returns the compressor of that name, or lists the names in a usage error. */
  public Compressor compressor(String name) {
    return Names.choose("compressor", name, compressors(), Compressor::name);
  }

  /** Returns the plug-in that provides a parser, or nothing for a parser on the class path. */
  public Optional<Plugin> pluginOf(Parser parser) {
    return plugins.stream().filter(plugin -> plugin.parsers().contains(parser)).findFirst();
  }

  /** Returns the plug-in that provides a compressor, or nothing for one on the class path. */
  public Optional<Plugin> pluginOf(Compressor compressor) {
    return plugins.stream().filter(plugin -> plugin.compressors().contains(compressor)).findFirst();
  }

  private <T> List<T> withPlugins(List<T> builtIn, Function<Plugin, List<T>> provided) {
    return Stream.concat(builtIn.stream(), plugins.stream().map(provided).flatMap(List::stream))
        .toList();
  }

  /** The order of jars on the class path depends on the build, so ours are sorted to the front. */
  private static <T> List<T> onClassPath(Class<T> service) {
    List<T> found = new ArrayList<>();
    ServiceLoader.load(service, Algorithms.class.getClassLoader()).forEach(found::add);
    found.sort(Comparator.comparing(each -> isBaseline(each.getClass())));
    return List.copyOf(found);
  }

  // Two holders, so that a command which parses does not spend its start-up on the compressors.
  private static final class BuiltInParsers {
    static final List<Parser> ALL = onClassPath(Parser.class);
  }

  private static final class BuiltInCompressors {
    static final List<Compressor> ALL = onClassPath(Compressor.class);
  }
}
