package org.plumbline.io.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.io.table.Fields;
import org.plumbline.io.wellknown.WkbReader;
import org.plumbline.io.wellknown.WktGeometry;

/**
 * Where the geometries are in a CSV file, as its start shows.
 *
 * @param titles the number of lines above the header
 * @param isPadded whether a space follows each separator of the header, and so is part of no value
 */
public record CsvLayout(int titles, char separator, boolean isPadded, int column) {
  private static final int MOST_TITLES = 20;
  private static final int LINES_TRIED = 100;

  /** Such a column may also be empty at first. */
  private static final Pattern NAME =
      Pattern.compile("(?i)wkt|wkb|(the_|wk[tb]_)?geom(etry)?(_wk[tb])?|st_as(e?wkt|text)");

  /** Empty if it has no header with a column of geometries. */
  public static Optional<CsvLayout> of(String start) {
    List<String> lines = start.lines().limit(LINES_TRIED).toList();
    Optional<CsvLayout> found = Optional.empty();
    for (int i = 0; i < Math.min(lines.size(), MOST_TITLES) && found.isEmpty(); i++) {
      if (lines.get(i).matches("\\s*[-+.\\d][-+.\\deE\\s,;]*")) {
        break;
      }
      found = headed(i, lines.get(i), records(lines.subList(i + 1, lines.size())));
    }
    return found;
  }

  /** A record goes on to the next line while a quote is open. */
  private static List<String> records(List<String> lines) {
    List<String> records = new ArrayList<>();
    boolean isOpen = false;
    for (String line : lines) {
      if (isOpen) {
        records.set(records.size() - 1, records.get(records.size() - 1) + " " + line);
      } else if (!line.isBlank()) {
        records.add(line);
      }
      isOpen ^= line.chars().filter(c -> c == '"').count() % 2 == 1;
    }
    return records;
  }

  /** Whether the start of a table has a header with names of x and y. */
  public static boolean namesCoordinates(String start) {
    return start.lines().limit(MOST_TITLES).anyMatch(Fields::namesCoordinates);
  }

  private static Optional<CsvLayout> headed(int titles, String line, List<String> below) {
    char separator =
        Fields.separatorOf(line) != ' ' ? Fields.separatorOf(line) : line.contains("|") ? '|' : ',';
    List<String> names = Fields.split(line, separator);
    if (line.isBlank() || line.startsWith("#") || names.stream().anyMatch(CsvLayout::isGeometry)) {
      return Optional.empty();
    }
    boolean isPadded =
        names.size() > 1 && line.split(Pattern.quote(separator + " "), -1).length == names.size();
    List<List<String>> rows = below.stream().map(row -> Fields.split(row, separator)).toList();
    return IntStream.range(0, names.size())
        .filter(
            column -> {
              List<String> cells =
                  rows.stream()
                      .filter(row -> column < row.size() && !row.get(column).isEmpty())
                      .map(row -> row.get(column))
                      .toList();
              boolean isNamed = NAME.matcher(names.get(column)).matches();
              // A title is followed by the header, and not by a geometry.
              return isNamed
                  ? cells.isEmpty() || cells.stream().anyMatch(CsvLayout::isGeometry)
                  : !cells.isEmpty()
                      && isGeometry(cells.get(0))
                      && (names.size() > 1 || !line.contains(" "));
            })
        .mapToObj(column -> new CsvLayout(titles, separator, isPadded, column))
        .findFirst();
  }

  /** The quote of a cell that goes on past the start of the file is still there. */
  private static boolean isGeometry(String cell) {
    String text = cell.startsWith("\"") ? cell.substring(1) : cell;
    return text.length() > 8 && (WktGeometry.starts(text) || WkbReader.startsInHex(text));
  }
}
