/**
 * Reads the YAML files that users write, with errors that name the file, the line and the key. Read
 * {@link org.relz.experiments.input.YamlMap} first. This package may use the module {@code
 * frontend}, and no other package of the harness.
 */
package org.relz.experiments.input;
