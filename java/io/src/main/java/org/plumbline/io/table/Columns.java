package org.plumbline.io.table;

import static org.plumbline.io.terminal.Failure.quote;

import java.util.Arrays;
import java.util.List;
import org.plumbline.io.terminal.Failure;

/** Which fields of a row are wanted, in which order: numbers from 1, or names from the header. */
public final class Columns {
  private final List<String> chosen;
  private final boolean canBeGiven;

  private Columns(List<String> chosen, boolean canBeGiven) {
    this.chosen = chosen;
    this.canBeGiven = canBeGiven;
  }

  /** As {@code --columns} gives them. None means all. */
  public static Columns of(String... chosen) {
    return new Columns(List.of(chosen), true);
  }

  public boolean isAll() {
    return chosen.isEmpty();
  }

  public int count() {
    return chosen.size();
  }

  /** All the columns of a file to which the option does not apply. */
  public static Columns fixed() {
    return new Columns(List.of(), false);
  }

  boolean canBeGiven() {
    return canBeGiven;
  }

  boolean needsHeader() {
    return !chosen.stream().allMatch(Columns::isNumber);
  }

  /** Whether the fields of a line contain every name that was asked for. */
  boolean areNamedBy(List<String> fields) {
    return chosen.stream().allMatch(column -> isNumber(column) || find(column, fields) >= 0);
  }

  /** The 0-based positions, given the header's names (none if there is no header). */
  public int[] positions(List<String> names) {
    int[] positions = chosen.stream().mapToInt(column -> position(column, names)).toArray();
    if (Arrays.stream(positions).distinct().count() < positions.length) {
      throw new Failure("--columns names the same column twice");
    }
    return positions;
  }

  private static int position(String column, List<String> names) {
    if (isNumber(column)) {
      int number = Integer.parseInt(column.strip());
      if (number < 1) {
        throw new Failure("--columns counts from 1, so there is no column " + number);
      }
      return number - 1;
    }
    int position = find(column, names);
    if (position < 0) {
      throw new Failure(
          "no column is named "
              + quote(column)
              + (names.isEmpty()
                  ? ": there is no header row, so give --columns numbers from 1"
                  : "; the header has " + names.stream().limit(20).map(Failure::quote).toList()));
    }
    if (names.lastIndexOf(names.get(position)) != position) {
      throw new Failure("two columns are named " + quote(column) + "; give --columns a number");
    }
    return position;
  }

  /** The position of a name, in its exact case if it occurs so; -1 if it does not occur. */
  static int find(String name, List<String> names) {
    int position = names.indexOf(name.strip());
    for (int i = 0; position < 0 && i < names.size(); i++) {
      position = names.get(i).equalsIgnoreCase(name.strip()) ? i : -1;
    }
    return position;
  }

  private static boolean isNumber(String column) {
    return column.strip().matches("-?\\d{1,9}");
  }
}
