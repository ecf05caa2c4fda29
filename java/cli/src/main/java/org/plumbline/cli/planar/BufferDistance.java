package org.plumbline.cli.planar;

import static org.plumbline.io.terminal.Failure.quote;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Survey;
import org.plumbline.io.layer.Tally;
import org.plumbline.io.layer.Values;
import org.plumbline.io.terminal.Failure;

/** The distance of each row: one number for all, or the value of a field. */
final class BufferDistance {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private final String word;
  private final OptionalDouble fixed;
  private final Set<String> fields = new LinkedHashSet<>();
  private final Tally missing = new Tally();
  private boolean hasRows;
  private boolean hasField;

  BufferDistance(String word) {
    this.word = word;
    fixed =
        NUMBER.matcher(word).matches() ? OptionalDouble.of(parse(word)) : OptionalDouble.empty();
  }

  boolean isField() {
    return fixed.isEmpty();
  }

  /** Empty if the row has no value in the field. Rows are numbered from 1. */
  OptionalDouble of(Row row, long number) {
    if (!isField()) {
      return fixed;
    }
    hasRows = true;
    Set<String> names = row.values().keySet();
    fields.addAll(names);
    String name =
        names.contains(word)
            ? word
            : names.stream().filter(word::equalsIgnoreCase).findFirst().orElse(null);
    hasField |= name != null;
    Object value = name == null ? null : row.values().get(name);
    String text = value == null ? "" : Values.text(value).strip();
    missing.count(number, text.isEmpty());
    return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(parse(text));
  }

  private static double parse(String text) {
    if (!NUMBER.matcher(text).matches() || Double.isInfinite(Double.parseDouble(text))) {
      throw new Failure("the distance " + quote(text) + " is not a finite number");
    }
    return Double.parseDouble(text);
  }

  /** After the last row. */
  void report(Consumer<String> notes) {
    if (hasRows && !hasField) {
      throw new Failure(
          "the distance "
              + quote(word)
              + " is neither a number nor a field"
              + (fields.isEmpty() ? "" : "; the fields are " + Survey.list(List.copyOf(fields))));
    }
    missing.report(notes, "there is no distance, and so no buffer, for %s");
  }
}
