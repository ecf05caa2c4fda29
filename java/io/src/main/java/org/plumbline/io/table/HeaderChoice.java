package org.plumbline.io.table;

import static org.plumbline.io.terminal.Failure.quote;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What a header that names coordinates means for a table of points.
 *
 * @param columns those to read, which are all if the table is to be taken as it stands
 * @param note what the user should know of the choice, or empty
 */
record HeaderChoice(Columns columns, String note) {
  /** A table of three columns keeps its order, unless that would make a coordinate of a label. */
  static HeaderChoice of(List<String> header, List<String> row, Predicate<String> isNumeric) {
    CoordinateNames names = CoordinateNames.in(header);
    int[] chosen = names.columns();
    List<Integer> others =
        IntStream.range(0, Math.min(header.size(), row.size()))
            .filter(i -> !header.get(i).isEmpty() || !row.get(i).isEmpty())
            .filter(i -> IntStream.of(chosen).noneMatch(column -> column == i))
            .boxed()
            .toList();
    if (others.isEmpty()) {
      return new HeaderChoice(Columns.of(), "");
    }
    int other = others.get(0);
    if (chosen.length + others.size() == 3
        && other > Math.max(names.x(), names.y())
        && isNumeric.test(row.get(other))
        && !CoordinateNames.isLabel(header.get(other))) {
      return new HeaderChoice(
          Columns.of(),
          String.format(
              "took the column %s as z; for points in the plane add --columns %s,%s",
              quote(header.get(other)), names.x() + 1, names.y() + 1));
    }
    boolean hadToChoose =
        names.isOneOfSeveral()
            || names.x() > names.y()
            || others.stream().map(row::get).anyMatch(isNumeric);
    List<String> taken = IntStream.of(chosen).mapToObj(i -> quote(header.get(i))).toList();
    return new HeaderChoice(
        Columns.of(IntStream.of(chosen).mapToObj(i -> "" + (i + 1)).toArray(String[]::new)),
        hadToChoose
            ? String.format(
                "took the columns %s as %s; --columns chooses others",
                String.join(", ", taken), chosen.length == 2 ? "x, y" : "x, y, z")
            : "");
  }
}
