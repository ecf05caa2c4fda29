package org.plumbline.io.table;

import static org.plumbline.io.terminal.Failure.count;
import static org.plumbline.io.terminal.Failure.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Lines;
import org.plumbline.io.text.Numbers;

/**
 * Rows of numbers as people save them: the one reader behind every command. Each line is a row, a
 * comment, blank, part of the {@link Preamble}, or a {@link Failure}. docs/file-formats.md gives
 * the format.
 */
public final class Rows implements AutoCloseable {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final Pattern SUMMARY = Pattern.compile("(?i)(totals?|sum|mean|average):?");
  private static final Pattern COMMA_BETWEEN_DIGITS = Pattern.compile("\\d,\\d");
  private static final Pattern GAP_BETWEEN_NUMBERS = Pattern.compile("\\d\\s++[-+.\\d]");

  private final Consumer<String> notes;
  private final Lines lines;
  private final List<String> expected;
  private final Preamble preamble;
  private final Numbers numbers;

  private Columns columns;
  private PlainRows plain;
  private boolean namesFirstColumn;
  private boolean namesHeights;
  private char separator;
  private long firstLine;
  private List<String> firstRow;
  private List<String> header = List.of();

  /** Where the values stand among the fields, if --columns is given. */
  private int[] chosen;

  /** Where they stand among the values, if a header names them in another order. */
  private int[] order;

  /**
   * Reads rows of the {@code expected} values, each of which is final once returned. With none
   * expected, the first row sets the width, and the rows are final at the end of the input.
   */
  public Rows(Lines lines, Columns columns, List<String> expected, Consumer<String> notes) {
    this.notes = notes;
    this.lines = lines;
    this.columns = columns;
    this.expected = expected;
    this.preamble = new Preamble(lines, columns, expected.isEmpty(), notes);
    this.numbers = new Numbers(lines);
  }

  /** The next row, or null at the end. */
  public double[] next() {
    while (lines.advance()) {
      double[] row = plain == null ? null : plain.parse(separator, numbers.usesDecimalPoint());
      if (row != null) {
        return row;
      }
      String text = withoutComment();
      if (!Fields.isBlank(text) && (firstRow != null || !preamble.takes(text))) {
        return parse(text);
      }
    }
    if (firstRow == null) {
      preamble.requireEmptyTable();
    }
    numbers.requireCertainMark();
    return null;
  }

  /** A line such as "#3,9,9" below "name,x,y" is a row, whose label starts with #. */
  private String withoutComment() {
    String text = lines.text();
    if (text.startsWith("#") && preamble.fitsHeader(text)) {
      if (text.matches("#\\d.*")) {
        return text;
      }
      notes.accept(
          lines.locate(
              lines.number(),
              "skipped " + quote(text) + " as a comment; in quotes it would be a row"));
    }
    return Fields.withoutComment(text);
  }

  /** The names of the columns, or none. */
  public List<String> header() {
    return header;
  }

  /** The text of each column in the row last returned. */
  public List<String> fields() {
    return Fields.split(withoutComment(), separator);
  }

  /** Which of a row's values the header calls east, north and up; empty if they are in order. */
  public List<Integer> eastFirst() {
    CoordinateNames named = CoordinateNames.in(Fields.withoutMargins(header));
    if (!columns.isAll() || order != null || named == null || firstRow == null) {
      return List.of();
    }
    List<Integer> axes =
        IntStream.concat(IntStream.of(named.columns()), IntStream.range(0, firstRow.size()))
            .distinct()
            .boxed()
            .toList();
    return axes.size() == firstRow.size() && (named.x() != 0 || named.y() != 1) ? axes : List.of();
  }

  /** Whether the user or a header has said what the first value of a row is. */
  public boolean knowsFirstColumn() {
    return namesFirstColumn || !columns.isAll();
  }

  /** Whether a header has words of surveying for the coordinates, such as easting or elevation. */
  public boolean namesHeights() {
    return namesHeights;
  }

  /** The line of the row last returned. */
  public long lineNumber() {
    return lines.number();
  }

  /** A failure on the line of the row last returned. */
  public Failure failure(String cause) {
    return lines.failure(lines.number(), cause);
  }

  private double[] parse(String text) {
    List<String> fields = split(text);
    if (firstRow == null) {
      start(fields);
    }
    List<String> wanted = columns.isAll() ? valuesOf(fields) : choose(fields);
    double[] row = toNumbers(wanted);
    if (!expected.isEmpty()) {
      numbers.requireCertainMark();
      if (row.length != expected.size()) {
        throw failure(
            String.format(
                "expected %s (%s) but found %s",
                count(expected.size(), "number"), String.join(" ", expected), row.length));
      }
    } else if (columns.isAll() && row.length != firstRow.size()) {
      throw unlikeFirstRow(row.length);
    }
    if (plain == null && firstRow.size() > 1) {
      int[] all = order != null ? order : IntStream.range(0, row.length).toArray();
      plain = new PlainRows(lines, firstRow.size(), columns.isAll() ? all : chosen);
    }
    return order == null ? row : Arrays.stream(order).mapToDouble(i -> row[i]).toArray();
  }

  private double[] toNumbers(List<String> wanted) {
    double[] row = new double[wanted.size()];
    try {
      Arrays.setAll(row, i -> numbers.parse(wanted.get(i), separator));
    } catch (Failure e) {
      throw hasLabels(wanted)
          ? new Failure(e.getMessage() + "; --columns can leave a column out")
          : e;
    }
    return row;
  }

  /** Whether the first row has text, and enough numbers without it. */
  private boolean hasLabels(List<String> fields) {
    long numeric = fields.stream().filter(Preamble::isValue).count();
    return columns.isAll()
        && columns.canBeGiven()
        && lines.number() == firstLine
        && fields.stream()
            .anyMatch(field -> field.matches(".*\\p{L}.*") && !Preamble.isValue(field))
        && numeric >= Math.max(2, expected.size());
  }

  private void start(List<String> fields) {
    List<String> names = preamble.resolve(fields, separator);
    header = names;
    columns = preamble.columns();
    firstLine = lines.number();
    CoordinateNames coordinates = CoordinateNames.in(names);
    namesFirstColumn = coordinates != null;
    namesHeights = namesFirstColumn && coordinates.areGeographic();
    if (!columns.isAll()) {
      firstRow = fields;
      chosen = columns.positions(names);
      return;
    }
    firstRow = valuesOf(fields);
    List<String> filled = Fields.withoutMargins(names);
    List<String> known =
        expected.isEmpty() ? AXES.subList(0, Math.min(3, filled.size())) : expected;
    int[] found = known.stream().mapToInt(name -> Columns.find(name, filled)).toArray();
    if (found.length == firstRow.size()
        && Arrays.stream(found).allMatch(i -> i >= 0 && i < found.length)) {
      order = found;
    }
  }

  /** Each line may have its own separator, unless that could change what a comma means. */
  private List<String> split(String text) {
    char previous = firstRow == null ? preamble.headerSeparator() : separator;
    separator = previous != ' ' && Fields.has(text, previous) ? previous : Fields.separatorOf(text);
    if (separator == ',' && previous != ',' && (previous == ';' || numbers.usesDecimalComma())) {
      throw failure(
          "the row is ambiguous: commas do not separate the columns above, so they may mark"
              + " decimals here; use one separator throughout");
    }
    if (Fields.hasOpenQuote(text, separator)) {
      throw failure("a quote is not closed; quotes must come in pairs within one line");
    }
    List<String> fields = Fields.split(text, separator);
    boolean mayHoldText = !columns.isAll() || (firstRow == null && preamble.hasWideHeader());
    return separator == ',' && !mayHoldText && hasGapInsideField(text)
        ? splitGroups(text, fields)
        : fields;
  }

  private static boolean hasGapInsideField(String text) {
    return text.indexOf(' ') >= 0
        && text.indexOf('"') < 0
        && GAP_BETWEEN_NUMBERS.matcher(text).find();
  }

  /** Points written as "0 0, 1 0, 0 1" or "0,0 1,0 0,1", where the count leaves one reading. */
  private List<String> splitGroups(String text, List<String> fields) {
    boolean mayBeDecimalCommas = COMMA_BETWEEN_DIGITS.matcher(text).find();
    List<String> groups = mayBeDecimalCommas ? Fields.split(text, ' ') : fields;
    List<List<String>> points =
        groups.stream().map(group -> Fields.split(group, mayBeDecimalCommas ? ',' : ' ')).toList();
    List<String> all = points.stream().flatMap(List::stream).toList();
    boolean even = points.stream().allMatch(point -> point.size() == points.get(0).size());
    if (!even || all.size() != expected.size()) {
      throw failure(
          "the row is ambiguous: it has both spaces and commas between numbers; use one separator,"
              + " and semicolons or tabs with decimal commas");
    }
    return all;
  }

  /** All the fields that hold values. Tabs, like spaces, may just align the columns. */
  private List<String> valuesOf(List<String> fields) {
    if (separator != '\t') {
      return Fields.withoutMargins(fields);
    }
    List<String> values = new ArrayList<>();
    for (String field : fields) {
      if (field.indexOf(' ') >= 0 && !Numbers.isGrouped(field)) {
        values.addAll(Fields.split(field, ' '));
      } else if (!field.isEmpty()) {
        values.add(field);
      }
    }
    return values;
  }

  private List<String> choose(List<String> fields) {
    // A field too many or too few may have shifted the chosen ones.
    if (fields.size() != firstRow.size()
        && Fields.filledLength(fields) != Fields.filledLength(firstRow)) {
      throw unlikeFirstRow(fields.size());
    }
    if (SUMMARY.matcher(fields.get(0)).matches()) {
      notes.accept(
          lines.locate(lines.number(), "read the row " + quote(fields.get(0)) + " as data"));
    }
    List<String> wanted = new ArrayList<>(chosen.length);
    for (int position : chosen) {
      if (position >= fields.size()) {
        throw failure(
            "there is no column " + (position + 1) + ": the row has only " + fields.size());
      }
      wanted.add(fields.get(position));
    }
    return wanted;
  }

  private Failure unlikeFirstRow(int width) {
    return failure(
        String.format(
            "the row has %s but the first row, on line %s, has %s",
            count(width, "column"), firstLine, firstRow.size()));
  }

  @Override
  public void close() {
    lines.close();
  }
}
