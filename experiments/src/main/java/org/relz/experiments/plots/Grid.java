package org.relz.experiments.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relz.experiments.plots.Figure.Panel;

/**
 * The places of a figure's panels on one canvas. Lengths are in the units of the canvas.
 *
 * @param rows the panels from left to right, with gaps where a dataset has fewer than its neighbour
 * @param rowHeight the height of a row without its band for time-outs
 */
record Grid(List<List<Optional<Panel>>> rows, int width, int rowHeight) {
  /** One column of a two-column page, which is 228 points wide. */
  static final int COLUMN = 380;

  private static final int PAGE = 790;
  private static final int SCREEN = 1120;
  private static final int MOST_ACROSS = 3;
  private static final int MOST_ROWS_IN_PRINT = 6;

  /** Puts the panels of a dataset side by side. */
  static Grid forScreen(Figure figure) {
    int most = longest(figure.groups());
    int across = most == 3 || most > 4 ? MOST_ACROSS : 2;
    List<List<Optional<Panel>>> rows = new ArrayList<>();
    for (List<Panel> group : most == 1 ? List.of(figure.panels()) : figure.groups()) {
      rows.addAll(sideBySide(group, across));
    }
    return new Grid(rows, SCREEN, 330);
  }

  /**
   * Returns a grid for each float. Up to three panels stand above each other in one column. More
   * span the page, with three datasets side by side.
   */
  static List<Grid> forPrint(Figure figure) {
    if (figure.panels().size() <= MOST_ACROSS) {
      return List.of(new Grid(sideBySide(figure.panels(), 1), COLUMN, 200));
    }
    List<List<List<Optional<Panel>>>> floats = new ArrayList<>();
    for (List<List<Panel>> datasets : chunks(figure.groups(), MOST_ACROSS)) {
      List<List<Optional<Panel>>> rows =
          figure.groups().size() == 1
              ? sideBySide(figure.panels(), MOST_ACROSS)
              : asColumns(datasets);
      if (floats.isEmpty()
          || floats.get(floats.size() - 1).size() + rows.size() > MOST_ROWS_IN_PRINT) {
        floats.add(new ArrayList<>());
      }
      floats.get(floats.size() - 1).addAll(rows);
    }
    return floats.stream().map(rows -> new Grid(rows, PAGE, rows.size() <= 4 ? 180 : 156)).toList();
  }

  int columns() {
    return longest(rows);
  }

  private static List<List<Optional<Panel>>> sideBySide(List<Panel> panels, int across) {
    return chunks(panels.stream().map(Optional::of).toList(), across);
  }

  private static List<List<Optional<Panel>>> asColumns(List<List<Panel>> groups) {
    return IntStream.range(0, longest(groups))
        .mapToObj(
            row -> groups.stream().map(group -> group.stream().skip(row).findFirst()).toList())
        .toList();
  }

  private static <T> List<List<T>> chunks(List<T> all, int size) {
    return IntStream.iterate(0, from -> from < all.size(), from -> from + size)
        .mapToObj(from -> all.subList(from, Math.min(all.size(), from + size)))
        .toList();
  }

  private static <T> int longest(List<List<T>> lists) {
    return lists.stream().mapToInt(List::size).max().orElse(1);
  }
}
