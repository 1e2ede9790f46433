/**
 * A plug-in to copy: one parser with one option. It uses only {@code org.relz.parsers}. Read {@link
 * org.example.windowlz.WindowLz} first.
 */
package org.example.windowlz;
