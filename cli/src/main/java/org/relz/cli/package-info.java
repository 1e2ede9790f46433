/**
 * The entry point of the {@code relz} command. Read {@link org.relz.cli.Main} first: it lists the
 * commands, each of which is one class that picocli fills from the command line.
 *
 * <p>The commands are in {@code phrases}, {@code measures}, {@code archive} and {@code harness},
 * and share {@code io}. This package may use all of those and the frontend module, and none of them
 * may use it. Only {@code harness} may use the experiments.
 *
 * <p>A <i>budget</i> is the value of {@code --memory}. It holds only if the JVM starts with a
 * matching heap limit, which {@code LaunchFlags} arranges for {@code bin/relz}, and {@code
 * BoundedJvm} for {@code java -jar}.
 */
package org.relz.cli;
