/**
 * The origin {@code git}: the files of a repository at a pinned commit, or all their versions up to
 * it. Read {@link org.relz.datasets.git.GitReader} first. This package may use {@code
 * datasets.text}, {@code datasets.unpack}, {@code files} and the module {@code frontend}.
 *
 * <p>It runs the git program, so that the user's credentials, proxies and mirrors apply. Nothing is
 * checked out: contents are read from git's object store, where a file's content is called a
 * <i>blob</i>. So line endings and filters never change a byte.
 *
 * <p>A catalog may come from somebody else, so none of its values may become an option or a command
 * of git. A commit is checked to be hexadecimal. Paths reach git only on standard input, as literal
 * names. A folder reaches it only in the variable {@code GIT_DIR}. A URL is checked by {@code
 * Repository.Remote}, and follows {@code --}.
 */
package org.relz.datasets.git;
