package org.relz.frontend.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.FlowStyle;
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
  // A no-break space and a curly quote are easily overlooked, so every error names the first one.
  private static final Pattern LIKE_PUNCTUATION = Pattern.compile("[\u00A0“„‘]");

  private record Document(String file, String yaml) {
    IOException error(Optional<Mark> at, String problem) {
      String message = file + ", line " + (at.map(Mark::getLine).orElse(0) + 1) + problem;
      Matcher letter = LIKE_PUNCTUATION.matcher(yaml);
      if (letter.find()) {
        int code = yaml.charAt(letter.start());
        message +=
            "; line %s has a %s (U+%04X), which YAML reads as a letter"
                .formatted(
                    yaml.substring(0, letter.end()).lines().count(),
                    Character.getName(code).toLowerCase(Locale.ROOT),
                    code);
      }
      return new IOException(message);
    }
  }

  private final Document document;
  private final Node node;
  private final Map<String, NodeTuple> entries = new LinkedHashMap<>();

  private YamlMap(Document document, Node node, String name, List<String> keys) throws IOException {
    this.document = document;
    this.node = node;
    if (!(node instanceof MappingNode mapping)) {
      throw error(node, name, "expected the keys " + String.join(", ", keys));
    }
    for (NodeTuple entry : mapping.getValue()) {
      String key = scalarNode(entry.getKeyNode(), name).getValue();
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
    Document document = new Document(file, yaml);
    LoadSettings settings = LoadSettings.builder().build();
    try {
      Node root =
          new Compose(settings)
              .composeString(yaml)
              .orElseThrow(() -> new IOException(file + " is empty; expected the key " + keys[0]));
      return new YamlMap(document, root, "top level", List.of(keys));
    } catch (MarkedYamlEngineException e) {
      throw document.error(e.getProblemMark(), ": " + e.getProblem().replace('\n', ' '));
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

  /** Tells whether a key is missing, or has nothing after it. */
  public boolean isBlank(String key) throws IOException {
    return !has(key)
        || (value(key) instanceof ScalarNode scalar
            && TypedText.strip(scalar.getValue()).isEmpty());
  }

  /** Reads free text, which may be left blank, unlike a value that changes what is done. */
  public Optional<String> remark(String key) throws IOException {
    return isBlank(key) ? Optional.empty() : optional(key, String::strip);
  }

  /** Reads a boolean as YAML's core schema spells it. A missing key is false. */
  public boolean flag(String key) throws IOException {
    return optional(key, YamlMap::parseBoolean).orElse(false);
  }

  private static boolean parseBoolean(String word) {
    return switch (word) {
      case "true", "True", "TRUE" -> true;
      case "false", "False", "FALSE" -> false;
      default -> throw new UsageException("unknown value '" + word + "'; choose from: true, false");
    };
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
    return new YamlMap(document, value(key), key, List.of(keys));
  }

  /** Reads a mapping whose keys the user chooses, each with a single value. */
  public Map<String, String> pairs(String key) throws IOException {
    Map<String, String> pairs = new LinkedHashMap<>();
    if (!has(key)) {
      return pairs;
    }
    if (!(value(key) instanceof MappingNode mapping)) {
      throw error(key, "expected names with their values, like {level: 9}");
    }
    for (NodeTuple entry : mapping.getValue()) {
      String name = scalar(entry.getKeyNode(), key);
      if (pairs.put(name, scalar(entry.getValueNode(), key)) != null) {
        throw error(entry.getKeyNode(), key, name + " appears twice");
      }
    }
    return pairs;
  }

  public List<YamlMap> maps(String key, String... keys) throws IOException {
    List<YamlMap> maps = new ArrayList<>();
    for (Node item : items(key)) {
      maps.add(new YamlMap(document, item, key, List.of(keys)));
    }
    return maps;
  }

  /** Returns an error at the line of a key, or of this mapping if the key is missing. */
  public IOException error(String key, String problem) {
    NodeTuple entry = entries.get(key);
    return error(entry == null ? node : entry.getKeyNode(), key, problem);
  }

  private IOException error(Node at, String key, String problem) {
    return document.error(at.getStartMark(), ", " + key + ": " + problem);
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

  /** Returns a single value. Spaces of any kind at its ends are dropped unless it is in quotes. */
  private String scalar(Node at, String key) throws IOException {
    ScalarNode scalar = scalarNode(at, key);
    if (!scalar.isPlain()) {
      return scalar.getValue();
    }
    String text = TypedText.strip(scalar.getValue());
    // A # after a no-break space was meant as a comment, but YAML reads it as part of the value.
    if (text.isEmpty() || scalar.getValue().contains("\u00A0#")) {
      throw error(at, key, "expected a single value");
    }
    return text;
  }

  private ScalarNode scalarNode(Node at, String key) throws IOException {
    if (at instanceof ScalarNode scalar && !scalar.getValue().isEmpty()) {
      return scalar;
    }
    boolean braces = at instanceof MappingNode mapping && mapping.getFlowStyle() == FlowStyle.FLOW;
    throw error(at, key, "expected a single value" + (braces ? "; put braces in quotes" : ""));
  }
}
