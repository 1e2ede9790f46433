/**
 * What the harness needs from the file system: temporary folders, locks between processes, and
 * questions to the project's own git checkout. The classes are independent of each other; start
 * with {@link org.relz.experiments.files.ScratchFolder}, the most used. This package may use the
 * module {@code frontend}, and no other package of the harness.
 */
package org.relz.experiments.files;
