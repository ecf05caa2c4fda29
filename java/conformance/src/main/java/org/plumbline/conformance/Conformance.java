package org.plumbline.conformance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.cli.Main;
import org.plumbline.cli.eval.Operation;
import org.plumbline.cli.option.GeometryInput;
import org.plumbline.cli.option.PointInput;
import org.plumbline.cli.terminal.Status;
import org.plumbline.conformance.Outcome.State;
import org.plumbline.io.figure.Certification;
import org.plumbline.io.figure.Figure;
import org.plumbline.io.figure.Points;
import org.plumbline.io.table.Columns;
import org.plumbline.io.table.Fields;
import org.plumbline.io.table.Rows;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Lines;
import org.plumbline.io.text.Source;
import org.plumbline.mesh.MeshValidator.Winding;
import org.plumbline.mesh.Triangulation;

/**
 * The runner behind {@code make conformance}: checks every .txt and .xml file under a folder. A
 * file that it does not understand is a failure. CONTRIBUTING.md gives the layouts.
 */
final class Conformance {
  private static final Pattern TAG = Pattern.compile("#\\s*(kind|expect|distance|step):(.*)");
  private static final Pattern NOT_A_CASE = Pattern.compile("(?i)(license|readme|notice).*");

  /** The subfolder for inputs of commands, whose right results are unit tests. */
  private static final String INPUTS = "faults";

  /** Tables follow Shewchuk, whose signs are the opposite of ours for these. */
  private static final Set<String> NEGATED_IN_TABLES = Set.of("orient3d", "insphere");

  private final Terminal terminal;

  private Conformance(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] args) {
    System.exit(run(Terminal.system(), args));
  }

  static int run(Terminal terminal, String... args) {
    return Main.reportingFaults(
        terminal,
        () -> {
          if (args.length < 1 || args[0].isEmpty()) {
            throw new Failure("name the folder of cases: make conformance CASES=DIR");
          }
          return new Conformance(terminal)
              .checkFolder(Path.of(args[0]), List.of(args).subList(1, args.length));
        });
  }

  private int checkFolder(Path folder, List<String> kinds) {
    Predicate<String> isChosen = kind -> kinds.isEmpty() || kinds.contains(kind);
    Map<Boolean, List<Path>> files =
        filesIn(folder).stream()
            .collect(Collectors.partitioningBy(file -> folder.relativize(file).startsWith(INPUTS)));
    List<Report> reports =
        files.get(false).parallelStream()
            .map(file -> new Report(folder.relativize(file).toString(), outcomes(file, isChosen)))
            .filter(report -> !report.outcomes().isEmpty())
            .toList();
    reports.forEach(report -> report.lines().forEach(terminal::println));
    if (!files.get(true).isEmpty()) {
      terminal.println("not read: " + INPUTS + "/, which holds inputs of commands and no cases");
    }
    Report.counts(reports.stream().flatMap(report -> report.outcomes().stream()).toList())
        .forEach(terminal::println);
    if (reports.isEmpty()) {
      throw new Failure("there are no cases (.txt or .xml files) to run in " + folder);
    }
    long failures = reports.stream().filter(Report::hasFailed).count();
    terminal.println(Failure.count(reports.size(), "file") + ", " + failures + " failed");
    return failures == 0 ? Status.SUCCESS : Status.CHECK_FAILED;
  }

  private List<Outcome> outcomes(Path file, Predicate<String> isChosen) {
    try {
      if (file.toString().endsWith(".xml")) {
        return new XmlCases(file).check(isChosen);
      }
      String kind = tagsOf(file).getOrDefault("kind", "");
      if (!isChosen.test(kind)) {
        return List.of();
      }
      return List.of(new Outcome(State.PASSED, checkFile(file)));
    } catch (Failure | IllegalArgumentException | IllegalStateException e) {
      return List.of(new Outcome(State.FAILED, e.getMessage()));
    }
  }

  private static List<Path> filesIn(Path folder) {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(
              file -> file.toString().matches(".*\\.(txt|xml)") && !Files.isDirectory(file))
          .filter(file -> !NOT_A_CASE.matcher(file.getFileName().toString()).matches())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw Failure.cannot("read " + folder, e);
    } catch (UncheckedIOException e) {
      throw Failure.cannot("read " + folder, e.getCause());
    }
  }

  /** Says what was checked, or throws what is wrong. */
  private String checkFile(Path file) {
    Map<String, String> tags = tagsOf(file);
    String kind = tags.get("kind");
    if (kind == null) {
      return checkTable(file);
    }
    if (kind.equals("buffer")) {
      return BufferCases.check(new GeometryInput().read(terminal, file), tags);
    }
    if (PlanarCases.KINDS.contains(kind)) {
      return new PlanarCases(terminal, file, tags.getOrDefault("expect", "")).check(kind);
    }
    Points points = PointInput.table(terminal, file);
    if (kind.matches("delaunay[23]d")) {
      return checkMesh(points, kind);
    }
    if (kind.equals("voronoi")) {
      return MeshCases.voronoi(points, tags.getOrDefault("expect", ""));
    }
    if (!tags.containsKey("expect")) {
      throw new Failure("it has no '# expect:' line");
    }
    if (kind.equals("triangles3d")) {
      return TriangleCases.check(points, tags.get("expect"));
    }
    Operation operation = Operation.named(kind);
    DoubleStream.Builder arguments = DoubleStream.builder();
    for (int i = 0; i < points.count() * points.dimension(); i++) {
      arguments.add(points.coordinate(i / points.dimension(), i % points.dimension()));
    }
    String answer = answer(operation, arguments.build().toArray());
    if (!words(answer).equals(words(tags.get("expect")))) {
      throw new Failure(kind + " gave " + answer + ", expected " + tags.get("expect"));
    }
    return kind + " " + answer;
  }

  private String checkMesh(Points points, String kind) {
    if (points.count() == 0 || !kind.equals("delaunay" + points.dimension() + "d")) {
      throw new Failure("it has no points for " + kind);
    }
    Triangulation mesh = points.triangulate(1, terminal.progress());
    terminal.progress().end();
    points
        .check(mesh.simplices(), Winding.POSITIVE)
        .ifPresent(
            defect -> {
              throw new Failure(defect.message());
            });
    Figure hull = new Figure.OfHull(points, points.hull());
    if (mesh.simplexCount() > 0 && !Certification.accepts(points, hull)) {
      throw new Failure("the proved checker refuses the hull");
    }
    return points.count() + " points, " + mesh.simplexCount() + " simplices, valid";
  }

  /** A file named after its predicate, each row an index, the arguments and the sign. */
  private String checkTable(Path file) {
    Operation operation = Operation.named(file.getFileName().toString().replace(".txt", ""));
    int convention = NEGATED_IN_TABLES.contains(operation.name()) ? -1 : 1;
    int count = 0;
    try (Rows rows =
        new Rows(Source.open(terminal, file).lines(), Columns.of(), List.of(), terminal::note)) {
      for (double[] row = rows.next(); row != null; row = rows.next()) {
        String answer = answer(operation, Arrays.copyOfRange(row, 1, Math.max(1, row.length - 1)));
        String expected = Double.toString(convention * row[row.length - 1]);
        if (!words(answer).equals(words(expected))) {
          throw rows.failure(operation.name() + " gave " + answer + ", expected " + expected);
        }
        count++;
      }
    }
    if (count == 0) {
      throw new Failure("it has no rows");
    }
    return Failure.count(count, "sign");
  }

  private static String answer(Operation operation, double[] arguments) {
    int needed = operation.parameters().size();
    if (arguments.length != needed) {
      throw new Failure(
          operation.name() + " takes " + needed + " numbers, not " + arguments.length);
    }
    return operation.answer().apply(arguments);
  }

  /** The words of an answer, with numbers by value and one zero. */
  private static List<Object> words(String answer) {
    List<Object> words = new ArrayList<>();
    for (String word : Fields.split(answer, ' ')) {
      words.add(word.matches("[-+]?\\d.*") ? (Object) (Double.parseDouble(word) + 0.0) : word);
    }
    return words;
  }

  private Map<String, String> tagsOf(Path file) {
    Map<String, String> tags = new HashMap<>();
    Source source = Source.open(terminal, file);
    try (Lines lines = new Lines(source.name(), source.bytes(), () -> {}, Integer.MAX_VALUE)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        Matcher tag = TAG.matcher(line);
        if (tag.matches()) {
          tags.put(tag.group(1), tag.group(2).strip());
        }
      }
    }
    return tags;
  }
}
