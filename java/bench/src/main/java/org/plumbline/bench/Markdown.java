package org.plumbline.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes results as Markdown tables. */
final class Markdown {
  private Markdown() {}

  /** The first row is the header. */
  static String table(List<List<String>> rows) {
    List<List<String>> all = new ArrayList<>(rows);
    all.add(1, Collections.nCopies(rows.get(0).size(), "---"));
    return all.stream()
        .map(cells -> "| " + String.join(" | ", cells) + " |\n")
        .collect(Collectors.joining());
  }

  /** Returns a table with a column for each contender, and then its targets. */
  static String of(String caption, List<Result> results) {
    List<String> names =
        results.stream()
            .flatMap(result -> result.measurements().keySet().stream())
            .distinct()
            .toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("Work", "Input"), names.stream()).toList());
    for (Result result : results) {
      List<String> cells = new ArrayList<>(List.of(result.row().work(), result.row().input()));
      names.forEach(name -> cells.add(cell(result, name)));
      rows.add(cells);
    }
    return caption + ":\n\n" + table(rows) + targets(results);
  }

  private static String cell(Result result, String name) {
    Map<String, Measurement> measurements = result.measurements();
    if (!measurements.containsKey(name)) {
      return "";
    }
    Measurement measurement = measurements.get(name);
    if (measurement.hasFailed()) {
      return "**" + measurement.verdict().errors() + "**";
    }
    List<String> parts = new ArrayList<>();
    if (name.equals(result.row().contenders().get(0).name())) {
      parts.add(Figures.time(measurement.nanos()));
    } else {
      double ratio = measurement.nanos() / result.subject().nanos();
      parts.add(Figures.time(measurement.nanos()) + " (" + Figures.number(ratio) + "×)");
    }
    Verdict verdict = measurement.verdict();
    if (verdict.isWrong()) {
      parts.add("**" + verdict.errors() + "**");
    }
    if (!verdict.note().isEmpty()) {
      parts.add(verdict.note());
    }
    return String.join(", ", parts);
  }

  private static String targets(List<Result> results) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Work", "Input", "Met", "Missed"));
    for (Result result : results) {
      if (!result.row().targets().isEmpty()) {
        rows.add(
            List.of(
                result.row().work(),
                result.row().input(),
                targets(result, true),
                targets(result, false)));
      }
    }
    return rows.size() == 1 ? "" : "\nTargets, with the measured figure:\n\n" + table(rows);
  }

  private static String targets(Result result, boolean met) {
    return result.row().targets().stream()
        .filter(target -> target.isMet(result) == met)
        .map(
            target ->
                target.text()
                    + ": "
                    + Figures.number(target.figure().applyAsDouble(result))
                    + target.unit())
        .collect(Collectors.joining("; "));
  }
}
