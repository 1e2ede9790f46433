package org.relz.parsers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The paper's definitions, written the slow and obvious way. */
public final class Definitions {
  private Definitions() {}

  public static <T> List<List<T>> lz(List<T> text) {
    List<List<T>> phrases = new ArrayList<>();
    for (int at = 0; at < text.size(); ) {
      int longest = 1;
      for (int source = 0; source < at; source++) {
        longest =
            Math.max(
                longest,
                commonPrefix(text.subList(source, text.size()), text.subList(at, text.size())));
      }
      phrases.add(text.subList(at, at + longest));
      at += longest;
    }
    return phrases;
  }

  public static <T> List<List<T>> rlz(List<T> text, List<T> reference) {
    List<List<T>> phrases = new ArrayList<>();
    for (int at = 0; at < text.size(); ) {
      int longest = 1;
      for (int source = 0; source < reference.size(); source++) {
        longest =
            Math.max(
                longest,
                commonPrefix(
                    reference.subList(source, reference.size()), text.subList(at, text.size())));
      }
      phrases.add(text.subList(at, at + longest));
      at += longest;
    }
    return phrases;
  }

  public static <T> List<List<T>> rlzPref(List<T> text, int ell) {
    List<T> prefix = text.subList(0, Math.min(ell, text.size()));
    List<List<T>> phrases = lz(prefix);
    phrases.addAll(rlz(text.subList(prefix.size(), text.size()), prefix));
    return phrases;
  }

  public static <T> List<List<T>> relz(List<T> text, int ell) {
    return lz(rlzPref(text, ell)).stream()
        .map(metasymbols -> metasymbols.stream().flatMap(List::stream).toList())
        .toList();
  }

  public static List<Byte> symbols(byte[] text) {
    return IntStream.range(0, text.length).mapToObj(i -> text[i]).toList();
  }

  public static List<Long> lengths(List<? extends List<?>> phrases) {
    return phrases.stream().map(phrase -> (long) phrase.size()).toList();
  }

  private static <T> int commonPrefix(List<T> a, List<T> b) {
    int length = 0;
    while (length < a.size() && length < b.size() && a.get(length).equals(b.get(length))) {
      length++;
    }
    return length;
  }
}
