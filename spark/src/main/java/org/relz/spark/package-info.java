/**
 * ReLZ with every level on Apache Spark. Read {@link org.relz.spark.SparkMain} first, and then
 * {@code ClusterSite}, which joins ReLZ to the cluster, and {@code ClusterRlz}, which holds the
 * method. The package may use the parsers and the frontend module, but neither the {@code relz}
 * command nor the experiments.
 *
 * <p>The <i>driver</i> is the JVM that runs {@code main}, and the <i>executors</i> are the JVMs
 * that run Spark's tasks. A <i>level</i> parses the text, or the phrases of the level before. What
 * follows its reference is cut into <i>ranges</i>. The <i>true parse</i> is the one that a single
 * pass over the text would give.
 *
 * <p>A task parses its range <i>speculatively</i>, as if a phrase began at the range's first byte.
 * Greedy RLZ depends only on where a phrase starts, so once two parses start a phrase at the same
 * position they agree from there on. A <i>bridge</i> is the phrases from the end of one range's
 * last whole phrase up to such a position in a later range. A <i>piece</i> is a file that holds the
 * phrases of one range or one bridge, or the end of such a file.
 *
 * <p>The driver saves each level's list of pieces, so that a later run can resume. Once the phrases
 * fit in the budget, the driver parses them with exact LZ, and the executors write the output in
 * parts. HDFS joins those in place; in an encryption zone and elsewhere, the driver copies them.
 */
package org.relz.spark;
