package org.plumbline.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import org.plumbline.bench.harness.Address;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.Machine;
import org.plumbline.bench.harness.Markdown;
import org.plumbline.bench.harness.Measurement;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Result;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.predicate.Chart;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs groups of benchmarks, and writes a Markdown section for each. */
@Command(name = "bench", subcommands = Publish.class)
public final class Bench implements Callable<Integer> {
  static final String CHART = "performance.svg";

  private final PrintStream out = new PrintStream(System.out, true, UTF_8);

  @Option(names = "--mode", description = "smoke, quick or full")
  private Mode mode = Mode.FULL;

  @Option(names = "--output", description = "The folder for the results.")
  private Path output = Path.of("build", "bench");

  @Option(names = "--only", description = "Run only rows whose work and input contain this text.")
  private String only = "";

  @Parameters(paramLabel = "GROUP", description = "Default: all of ${COMPLETION-CANDIDATES}.")
  private List<Group> groups = List.of(Group.values());

  private boolean plumblineWasWrong;

  private Bench() {}

  /** Exits with 1 if Plumbline gave a wrong answer. A missed target is only reported. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Bench()).setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException, RunnerException {
    if (!only.isEmpty() && groups.stream().noneMatch(this::hasChosenRow)) {
      System.err.println("No row's work and input contain \"" + only + "\".");
      return 2;
    }
    // Only whole groups with real timings go where Publish looks.
    Path folder = mode == Mode.SMOKE || !only.isEmpty() ? output.resolve("trial") : output;
    Files.createDirectories(folder);
    for (Group group : groups) {
      if (!only.isEmpty() && !hasChosenRow(group)) {
        continue;
      }
      String section = run(group, folder);
      Files.writeString(folder.resolve(group.label() + ".md"), section);
      out.println("\n## " + group.label() + "\n\n" + section);
    }
    out.println("The tables are in " + folder + ".");
    if (plumblineWasWrong) {
      out.println("Plumbline gave a wrong answer: see the tables.");
    }
    return plumblineWasWrong ? 1 : 0;
  }

  private String run(Group group, Path folder)
      throws IOException, InterruptedException, RunnerException {
    List<String> parts = new ArrayList<>();
    String report = only.isEmpty() ? group.report(mode) : "";
    if (!report.isEmpty()) {
      parts.add(report);
    }
    if (mode == Mode.SMOKE) {
      parts.add("A smoke run has no warm-up: its times and allocations mean nothing.\n");
    }
    Set<String> versions = new TreeSet<>();
    List<Table> tables = group.tables(mode);
    for (int t = 0; t < tables.size(); t++) {
      List<Table.Row> rows = tables.get(t).rows();
      List<Result> results = new ArrayList<>();
      for (int r = 0; r < rows.size(); r++) {
        if (title(rows.get(r)).contains(only)) {
          results.add(measure(rows.get(r), group, t, r));
          for (Contender contender : rows.get(r).contenders()) {
            contender.version().ifPresent(version -> versions.add(", " + version));
          }
        }
      }
      if (!results.isEmpty()) {
        parts.add(Markdown.of(tables.get(t).caption(), results));
        if (group == Group.PREDICATES && t == 0) {
          Files.writeString(folder.resolve(CHART), Chart.of(results));
        }
      }
    }
    parts.add(
        String.format(
            "`make bench MODE=%s GROUPS=%s`, %s: %s%s.\n",
            mode.name().toLowerCase(Locale.ROOT),
            group.label(),
            LocalDate.now(ZoneOffset.UTC),
            Machine.describe(),
            String.join("", versions)));
    return String.join("\n", parts);
  }

  private Result measure(Table.Row row, Group group, int table, int index)
      throws IOException, InterruptedException, RunnerException {
    Map<String, Measurement> measurements = new LinkedHashMap<>();
    // The processes take turns, so that a machine which changes its speed does so for all.
    for (int turn = 0; turn < Pace.processes(mode); turn++) {
      for (int i = 0; i < row.contenders().size(); i++) {
        Contender contender = row.contenders().get(i);
        Measurement measured =
            contender.measure(mode, new Address(group.name(), table, index, i), turn == 0);
        measurements.merge(contender.name(), measured, Measurement::and);
      }
    }
    for (Contender contender : row.contenders()) {
      Measurement measured = measurements.get(contender.name());
      List<Double> samples = measured.samples();
      out.printf(
          "%-44s %-20s %9s  (%s to %s; %s B) %s%n",
          title(row),
          contender.name(),
          Figures.time(measured.nanos()),
          Figures.time(samples.get(0)),
          Figures.time(samples.get(samples.size() - 1)),
          Figures.number(Math.rint(measured.bytes())),
          measured.verdict().errors());
    }
    Result result = new Result(row, measurements);
    plumblineWasWrong |= result.subject().verdict().isWrong();
    return result;
  }

  private boolean hasChosenRow(Group group) {
    return group.tables(mode).stream()
        .flatMap(table -> table.rows().stream())
        .anyMatch(row -> title(row).contains(only));
  }

  private static String title(Table.Row row) {
    return row.work() + ", " + row.input();
  }
}
