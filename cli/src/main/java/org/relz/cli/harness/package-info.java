/**
 * The commands that measure and compare algorithms: {@code experiment}, {@code plot}, {@code
 * bench}, {@code regression}, {@code programs} and {@code datasets}.
 *
 * <p>Read {@link org.relz.cli.harness.ExperimentCommand} first. This is the only package of the
 * command line that may use the module {@code experiments}. It also uses {@code org.relz.cli.io}
 * and the module {@code frontend}. The commands load the algorithms and list the experiments, and
 * hand both to the code that runs them.
 */
package org.relz.cli.harness;
