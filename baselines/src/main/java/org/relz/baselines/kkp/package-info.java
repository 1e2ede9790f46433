/**
 * {@code kkp3}: the paper's baseline for exact LZ, kept plain so that it can be read beside the
 * paper of Kärkkäinen, Kempa and Puglisi. Start with {@link org.relz.baselines.kkp.Kkp3}, its one
 * file. The package may use the library's public classes and its packages {@code io}, {@code run}
 * and {@code suffix}.
 */
package org.relz.baselines.kkp;
