package org.relz.codec;

/**
 * One of the files whose contents, joined, are the text of a container.
 *
 * @param name unique in the container. Its bytes are read as those of a {@link
 *     ContainerReader.FastaRecord}'s name are.
 * @param suffix what follows the name in the name of the restored file, such as {@code .fa}
 * @param offset where the content starts in the text
 * @param length the bytes of the content
 */
public record Member(String name, String suffix, long offset, long length) {}
