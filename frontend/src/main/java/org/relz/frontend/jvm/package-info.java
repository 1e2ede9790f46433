/**
 * Works out the flags of every JVM that the program starts. Read {@link org.relz.frontend.jvm.Jvm}
 * first. The package may use {@code input}.
 *
 * <p>The <i>tuned flags</i> are ours, and stand with their reasons in the resource {@code
 * jvm.options}. The <i>user's flags</i> come from {@code RELZ_JAVA_OPTS}, from the JVM's own
 * variables or from the command line, and always win. The <i>launcher</i> is the script {@code
 * bin/relz}.
 */
package org.relz.frontend.jvm;
