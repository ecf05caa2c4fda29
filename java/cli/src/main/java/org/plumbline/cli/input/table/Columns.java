package org.plumbline.cli.input.table;

import static org.plumbline.cli.terminal.Failure.quote;

import java.util.Arrays;
import java.util.List;
import org.plumbline.cli.terminal.Failure;
import picocli.CommandLine.Option;

/** The {@code --columns} option: which fields of a row are wanted, in which order. */
public final class Columns {
  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "COLUMN",
      description = "Read only these columns: numbers from 1, or names from the header row.")
  private List<String> chosen = List.of();

  private boolean canBeGiven = true;

  static Columns of(String... chosen) {
    Columns columns = new Columns();
    columns.chosen = List.of(chosen);
    return columns;
  }

  public boolean isAll() {
    return chosen.isEmpty();
  }

  public int count() {
    return chosen.size();
  }

  /** All the columns of a file to which the option does not apply. */
  public static Columns fixed() {
    Columns columns = new Columns();
    columns.canBeGiven = false;
    return columns;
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
