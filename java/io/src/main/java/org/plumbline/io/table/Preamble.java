package org.plumbline.io.table;

import static org.plumbline.io.terminal.Failure.count;
import static org.plumbline.io.terminal.Failure.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Lines;

/**
 * The title and header lines above the data. The danger is to take a damaged first row for one of
 * them, so a line that resembles the data is refused, and one that is skipped is reported unless it
 * plainly names coordinates.
 */
final class Preamble {
  private static final int MAX_LINES = 20;

  /** A number, however damaged, or a usual way to write that one is missing. */
  private static final Pattern VALUE =
      Pattern.compile(
          "(?is)(?![23]d$)[^\\p{L}\\d]*+\\d.*|\\p{L}\\d*+[.,]\\d.*"
              + "|[+-]?(nan|inf|infinity|\\u221e)|n/?a|null|none|#\\p{L}.*[!?]|#n/?[adv]|[-?.]|#{3,}");

  private static final Pattern DATE_OR_TIME =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*|\\d\\d?[./]\\d\\d?[./]\\d{4}|\\d\\d?:\\d\\d.*");
  private static final Pattern COORDINATE =
      Pattern.compile("(?i)[a-z]?_?[xyz]\\d?|lon|lng|long|longitude|lat|latitude|easting|northing");
  private static final Pattern ROW_LABEL =
      Pattern.compile("(?i)|#|(.*[ _]|f|object|point)?id|idx|index|no\\.?|nr\\.?|row|point|node");

  private record Line(long number, String text) {
    List<String> fields() {
      return Fields.split(text, Fields.separatorOf(text));
    }
  }

  private final Lines lines;
  private final boolean headerMayChoose;
  private final Consumer<String> notes;
  private final List<Line> held = new ArrayList<>();
  private Columns columns;

  /** If the rows are points and no columns are given, a header may choose them. */
  Preamble(Lines lines, Columns columns, boolean holdsPoints, Consumer<String> notes) {
    this.headerMayChoose = holdsPoints && columns.isAll();
    this.lines = lines;
    this.columns = columns;
    this.notes = notes;
  }

  /** Holds the current line back and returns true, unless it is the first row of data. */
  boolean takes(String text) {
    Line line = new Line(lines.number(), text);
    if (isData(line)) {
      return false;
    }
    if (held.size() == MAX_LINES) {
      throw neverFollowedByData();
    }
    held.add(line);
    return true;
  }

  /** Whether a line has the header's width and its coordinates, none of which comes first. */
  boolean fitsHeader(String text) {
    Line header = hasWideHeader() ? wideHeader() : namedHeader();
    if (header == null && (columns.isAll() || columns.needsHeader())) {
      return false;
    }
    List<String> names = header == null ? List.of() : header.fields();
    List<String> fields =
        Fields.split(text, Fields.separatorOf(header == null ? text : header.text));
    int[] wanted = hasWideHeader() ? CoordinateNames.in(names).columns() : columns.positions(names);
    return (header == null || fields.size() == names.size())
        && Arrays.stream(wanted)
            .allMatch(i -> i > 0 && i < fields.size() && isValue(fields.get(i)));
  }

  /** The columns to read, once {@link #resolve} has seen the header. */
  Columns columns() {
    return columns;
  }

  /** Whether the rows may hold any text beside their coordinates. */
  boolean hasWideHeader() {
    return wideHeader() != null;
  }

  /** The last line that names x and y among other columns. */
  private Line wideHeader() {
    return held.stream().filter(this::isWideHeader).reduce((first, last) -> last).orElse(null);
  }

  private boolean isWideHeader(Line line) {
    if (!headerMayChoose) {
      return false;
    }
    CoordinateNames names = CoordinateNames.in(line.fields());
    return names != null && line.fields().size() > names.columns().length;
  }

  private boolean isData(Line line) {
    Line wide = wideHeader();
    if (wide != null) {
      List<String> fields = Fields.split(line.text, Fields.separatorOf(wide.text));
      if (fields.size() == wide.fields().size()
          && Arrays.stream(CoordinateNames.in(wide.fields()).columns())
              .anyMatch(column -> isValue(fields.get(column)))) {
        return true;
      }
    }
    if (isWideHeader(line)) {
      return false;
    }
    Line named = namedHeader();
    if (named != null) {
      List<String> fields = Fields.split(line.text, Fields.separatorOf(named.text));
      if (chosen(fields, named.fields()).anyMatch(Preamble::isValue)) {
        return true;
      }
    } else if (columns.needsHeader()) {
      if (columns.areNamedBy(line.fields())) {
        return false;
      }
    } else if (!columns.isAll()
        && chosen(line.fields(), List.of()).filter(Preamble::isValue).count() == columns.count()) {
      return true;
    }
    List<String> words = Fields.split(line.text.replaceAll("[,;\"]", " "), ' ');
    long values = words.stream().filter(Preamble::isValue).count();
    long names = words.stream().filter(word -> !isValue(word) && hasLetter(word)).count();
    return values > names || (values > 0 && values == names && isValue(words.get(0)));
  }

  private Stream<String> chosen(List<String> fields, List<String> names) {
    return Arrays.stream(columns.positions(names))
        .filter(position -> position < fields.size())
        .mapToObj(fields::get);
  }

  /** The separator of the header that names the columns to read, or a space if there is none. */
  char headerSeparator() {
    Line named = hasWideHeader() ? wideHeader() : namedHeader();
    return named == null ? ' ' : Fields.separatorOf(named.text);
  }

  /**
   * Judges the lines held back, now that the first row of data is known.
   *
   * @return the names in the header, one for each field of the row, or none
   */
  List<String> resolve(List<String> row, char separator) {
    Line wide = wideHeader();
    boolean chooses = wide != null && linesUp(Fields.split(wide.text, separator), row, wide);
    Line header = chooses ? wide : findHeader(row, separator);
    if (chooses) {
      HeaderChoice choice = HeaderChoice.of(wide.fields(), row, Preamble::isValue);
      columns = choice.columns();
      if (!choice.note().isEmpty()) {
        notes.accept(lines.locate(wide.number, choice.note()));
      }
    }
    boolean certainHeader =
        header != null && (chooses || header.equals(namedHeader()) || namesCoordinates(header));
    for (Line line : held) {
      List<String> fields = Fields.split(line.text, separator);
      boolean mayBeData = !certainHeader || line.number > header.number;
      if (mayBeData && sameShape(fields, row) && fields.stream().anyMatch(Preamble::isValue)) {
        throw lines.failure(
            line.number,
            quote(line.text)
                + " is ambiguous: it may be a title or a damaged row of data;"
                + " correct it, or put # before it");
      }
    }
    List<String> names = header == null ? List.of() : namesIn(header, row, separator);
    boolean plain =
        chooses
            || columns.needsHeader()
            || CoordinateNames.in(names) != null
            || names.stream().anyMatch(Preamble::isCoordinate);
    for (Line line : held) {
      if (!line.equals(header) || !plain) {
        String role = line.equals(header) ? "the header" : "a title";
        notes.accept(lines.locate(line.number, "skipped " + quote(line.text) + " as " + role));
      }
    }
    return names;
  }

  private static boolean linesUp(List<String> names, List<String> row, Line header) {
    return names.equals(header.fields())
        && (names.size() == row.size() || Fields.filledLength(names) == Fields.filledLength(row));
  }

  /** The line with the names asked for, or with those of coordinates, or in the data's shape. */
  private Line findHeader(List<String> row, char separator) {
    Line header = namedHeader();
    for (Line line : held) {
      if (header == null && namesCoordinates(line)) {
        header = line;
      }
    }
    for (Line line : held) {
      List<String> fields = Fields.split(line.text, separator);
      if (header == null && width(fields) > 1 && sameShape(fields, row)) {
        header = line;
      }
    }
    return header;
  }

  private List<String> namesIn(Line header, List<String> row, char separator) {
    List<String> names = Fields.split(header.text, separator);
    if (!sameShape(names, row)) {
      names = header.fields();
    }
    boolean gapInRow = columns.isAll() && width(names) > width(row);
    if (gapInRow || !sameShape(names, row)) {
      throw lines.failure(
          lines.number(),
          String.format(
              "the row has %s but the header on line %s names %s",
              count(width(row), "value"), header.number, count(width(names), "column")));
    }
    // Between spaces, words such as "Point cloud" are more likely a title.
    boolean reallyNames = separator != ' ' || names.stream().anyMatch(Preamble::isCoordinate);
    boolean mayLeaveOut = columns.isAll() && reallyNames && width(row) > 2;
    for (int i = 0; columns.isAll() && reallyNames && i < Math.min(names.size(), row.size()); i++) {
      if (!row.get(i).isEmpty() && ROW_LABEL.matcher(names.get(i)).matches()) {
        throw lines.failure(
            header.number,
            String.format(
                "column %s, headed %s, seems to label the rows%s",
                i + 1,
                quote(names.get(i)),
                mayLeaveOut && columns.canBeGiven()
                    ? "; choose the coordinates with --columns"
                    : ""));
      }
    }
    return names;
  }

  /** Called at the end of an input without data: a header alone is an empty table. */
  void requireEmptyTable() {
    if (!held.isEmpty()) {
      Line last = held.get(held.size() - 1);
      if (!namesCoordinates(last)
          && CoordinateNames.in(last.fields()) == null
          && !last.equals(namedHeader())) {
        throw neverFollowedByData();
      }
    }
  }

  private Failure neverFollowedByData() {
    Line first = held.get(0);
    return lines.failure(
        first.number,
        quote(first.text)
            + " is not a row of numbers, and none follows"
            + (held.size() == MAX_LINES ? " within " + MAX_LINES + " lines" : ""));
  }

  private Line namedHeader() {
    return held.stream()
        .filter(line -> columns.needsHeader() && columns.areNamedBy(line.fields()))
        .findFirst()
        .orElse(null);
  }

  private static boolean namesCoordinates(Line line) {
    List<String> names = Fields.withoutMargins(line.fields());
    return names.size() > 1 && names.stream().allMatch(Preamble::isCoordinate);
  }

  private static boolean isCoordinate(String name) {
    return COORDINATE.matcher(name).matches();
  }

  static boolean isValue(String field) {
    return VALUE.matcher(field).matches() && !DATE_OR_TIME.matcher(field).matches();
  }

  private static boolean hasLetter(String field) {
    return field.chars().anyMatch(Character::isLetter);
  }

  private static boolean sameShape(List<String> fields, List<String> row) {
    return fields.size() == row.size() || width(fields) == width(row);
  }

  private static int width(List<String> fields) {
    return (int) fields.stream().filter(field -> !field.isEmpty()).count();
  }
}
