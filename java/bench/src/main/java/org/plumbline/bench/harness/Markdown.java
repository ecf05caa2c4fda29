package org.plumbline.bench.harness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes results as Markdown tables. */
public final class Markdown {
  private Markdown() {}

  /** The first row is the header. */
  public static String table(List<List<String>> rows) {
    List<List<String>> all = new ArrayList<>(rows);
    all.add(1, Collections.nCopies(rows.get(0).size(), "---"));
    return all.stream()
        .map(cells -> "| " + String.join(" | ", cells) + " |\n")
        .collect(Collectors.joining());
  }

  /** Returns a table with a column for each contender, and one for the targets if it has any. */
  public static String of(String caption, List<Result> results) {
    List<String> names =
        results.stream()
            .flatMap(result -> result.measurements().keySet().stream())
            .distinct()
            .toList();
    List<List<String>> rows = new ArrayList<>();
    boolean hasTargets = results.stream().anyMatch(result -> !result.row().targets().isEmpty());
    List<String> header = new ArrayList<>(List.of("Work", "Input"));
    header.addAll(names);
    if (hasTargets) {
      header.add("Targets");
    }
    rows.add(header);
    for (Result result : results) {
      List<String> cells = new ArrayList<>(List.of(result.row().work(), result.row().input()));
      names.forEach(name -> cells.add(cell(result, name)));
      if (hasTargets) {
        cells.add(targets(result));
      }
      rows.add(cells);
    }
    return caption + ":\n\n" + table(rows);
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
    String time = Figures.time(measurement.nanos());
    if (measurement.samples().size() > 1) {
      time += " ±" + Math.round(100 * measurement.spread()) + "%";
    }
    if (name.equals(result.row().contenders().get(0).name())) {
      parts.add(time);
    } else {
      parts.add(
          time + " (" + Figures.number(measurement.nanos() / result.subject().nanos()) + "×)");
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

  /** Only a missed target is spelled out: the cells before it show by how much the others hold. */
  private static String targets(Result result) {
    String missed =
        result.row().targets().stream()
            .filter(target -> !target.isMet(result))
            .map(
                target ->
                    Figures.number(target.figure().applyAsDouble(result))
                        + target.unit()
                        + " for "
                        + target.text())
            .collect(Collectors.joining("; "));
    return result.row().targets().isEmpty() ? "" : missed.isEmpty() ? "met" : "missed: " + missed;
  }
}
