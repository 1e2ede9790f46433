package org.relz.parsers;

import java.util.List;

/**
 * The shape of a parse. A literal has the <i>height</i> 0, and a copied byte has 1 more than its
 * source byte. A copy that overlaps itself reads source + (offset mod distance). In general, a byte
 * reads the nearest position outside its phrase that steps of the distance lead to, which also
 * holds for a copy from later text.
 *
 * @param length n, the bytes of text
 * @param maxHeight the greatest height of a byte of the text
 * @param meanHeight the mean over those bytes
 * @param lengths at the index k, how many copies have a length from 2^k to 2^(k+1) − 1
 * @param distances the same for the distance from a copy's source to its start
 */
public record ParseStatistics(
    long length,
    long phrases,
    long literals,
    long maxHeight,
    double meanHeight,
    List<Long> lengths,
    List<Long> distances) {}
