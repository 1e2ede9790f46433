package org.relz.experiments.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A YAML mapping with known keys, whose every error names the file, the line and the key. */
public final class YamlMap {
  private final String file;
  private final Node node;
  private final Map<String, NodeTuple> entries = new LinkedHashMap<>();

  private YamlMap(String file, Node node, String name, List<String> keys) throws IOException {
    this.file = file;
    this.node = node;
    if (!(node instanceof MappingNode mapping)) {
      throw error(node, name, "expected the keys " + String.join(", ", keys));
    }
    for (NodeTuple entry : mapping.getValue()) {
      String key = scalar(entry.getKeyNode(), name);
      if (!keys.contains(key)) {
        throw error(
            entry.getKeyNode(), key, "unknown key; choose from: " + String.join(", ", keys));
      }
      if (entries.put(key, entry) != null) {
        throw error(entry.getKeyNode(), key, "the key appears twice");
      }
    }
  }

  /** Reads a document whose top level may have the given keys. */
  public static YamlMap parse(String yaml, String file, String... keys) throws IOException {
    try {
      Node root =
          new Compose(LoadSettings.builder().build())
              .composeString(yaml)
              .orElseThrow(() -> new IOException(file + " is empty; expected the key " + keys[0]));
      return new YamlMap(file, root, "top level", List.of(keys));
    } catch (MarkedYamlEngineException e) {
      String problem = e.getProblem().replace('\n', ' ');
      throw new IOException(file + ", line " + line(e.getProblemMark()) + ": " + problem, e);
    } catch (YamlEngineException e) {
      throw new IOException(file + " is not YAML: " + e.getMessage(), e);
    }
  }

  public boolean has(String key) {
    return entries.containsKey(key);
  }

  public String text(String key) throws IOException {
    return scalar(value(key), key);
  }

  /** Converts a value. An {@link IllegalArgumentException} becomes an error at its line. */
  public <T> T get(String key, Function<String, T> converter) throws IOException {
    return convert(value(key), key, converter);
  }

  public <T> Optional<T> optional(String key, Function<String, T> converter) throws IOException {
    return has(key) ? Optional.of(get(key, converter)) : Optional.empty();
  }

  public boolean flag(String key) throws IOException {
    return optional(
            key, word -> Names.choose("value", word, List.of(true, false), Object::toString))
        .orElse(false);
  }

  /** Converts a list. A single value is a list of one, and a missing key an empty list. */
  public <T> List<T> list(String key, Function<String, T> converter) throws IOException {
    List<T> values = new ArrayList<>();
    for (Node item : items(key)) {
      values.add(convert(item, key, converter));
    }
    return List.copyOf(values);
  }

  public YamlMap map(String key, String... keys) throws IOException {
    return new YamlMap(file, value(key), key, List.of(keys));
  }

  public List<YamlMap> maps(String key, String... keys) throws IOException {
    List<YamlMap> maps = new ArrayList<>();
    for (Node item : items(key)) {
      maps.add(new YamlMap(file, item, key, List.of(keys)));
    }
    return maps;
  }

  /** Returns an error at the line of a key, or of this mapping if the key is missing. */
  public IOException error(String key, String problem) {
    NodeTuple entry = entries.get(key);
    return error(entry == null ? node : entry.getKeyNode(), key, problem);
  }

  private IOException error(Node at, String key, String problem) {
    return new IOException(
        file + ", line " + line(at.getStartMark()) + ", " + key + ": " + problem);
  }

  private List<Node> items(String key) throws IOException {
    if (!has(key)) {
      return List.of();
    }
    return value(key) instanceof SequenceNode sequence ? sequence.getValue() : List.of(value(key));
  }

  private Node value(String key) throws IOException {
    NodeTuple entry = entries.get(key);
    if (entry == null) {
      throw error(key, "the key is missing");
    }
    return entry.getValueNode();
  }

  private <T> T convert(Node at, String key, Function<String, T> converter) throws IOException {
    String text = scalar(at, key);
    try {
      return converter.apply(text);
    } catch (NumberFormatException e) {
      throw error(at, key, "'" + text + "' is not a number of the right kind");
    } catch (IllegalArgumentException e) {
      throw error(at, key, String.valueOf(e.getMessage()));
    }
  }

  private String scalar(Node at, String key) throws IOException {
    if (at instanceof ScalarNode scalar && !scalar.getValue().isEmpty()) {
      return scalar.getValue();
    }
    throw error(at, key, "expected a single value");
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }
}
