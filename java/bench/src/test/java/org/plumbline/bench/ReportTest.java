package org.plumbline.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.runner.BenchmarkException;
import org.openjdk.jmh.runner.RunnerException;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Markdown;
import org.plumbline.bench.harness.Measurement;
import org.plumbline.bench.harness.Result;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.bench.predicate.Chart;
import org.plumbline.bench.predicate.PredicateTables;
import org.w3c.dom.Document;

class ReportTest {
  private final Result orient2d =
      result(
          PredicateTables.all().get(0).rows().get(0),
          name -> name.equals(Contender.PLUMBLINE) ? 3 : name.equals(Contender.NAIVE) ? 2 : 1500);

  /** Returns a result with made-up times, in which only the naive code is wrong. */
  static Result result(Table.Row row, ToDoubleFunction<String> nanos) {
    Map<String, Measurement> measurements = new LinkedHashMap<>();
    for (Contender contender : row.contenders()) {
      String name = contender.name();
      double median = nanos.applyAsDouble(name);
      Verdict verdict = Verdict.counting(8, i -> i == 0 && name.equals(Contender.NAIVE));
      measurements.put(
          name,
          new Measurement(
              List.of(9 * median, median / 2, median),
              name.equals(Contender.PLUMBLINE) ? 0 : 8,
              verdict));
    }
    return new Result(row, measurements);
  }

  @Test
  void laterProcessesAddSamplesAndAFailureStands() {
    Verdict wrong = new Verdict("1% wrong", "");
    Measurement first = new Measurement(List.of(3.0, 1.0), 8, wrong);
    assertEquals(
        new Measurement(List.of(1.0, 2.0, 3.0), 0, wrong),
        first.and(new Measurement(List.of(2.0), 0, Verdict.UNCHECKED)));
    Measurement failed = Measurement.failed(new IllegalStateException());
    assertEquals(failed, first.and(failed));
    assertEquals(failed, failed.and(first));
  }

  @Test
  void tablesShowRatiosErrorsAndMissedTargets() {
    String text = Markdown.of("Time", List.of(orient2d));
    assertTrue(
        text.contains(
            "| 3.00 ns ±425% | 2.00 ns ±425% (0.667×), **12.5% wrong** | 1.50 µs ±425% (500×)"),
        text);
    assertTrue(text.endsWith("| missed: 1.50× for at most 1.10× naive |\n"), text);
  }

  @Test
  void contenderThatThrowsIsReportedAndMeetsNoTarget() {
    Throwable failure = new RunnerException("", new BenchmarkException(new StackOverflowError()));
    orient2d.measurements().put(Contender.PLUMBLINE, Measurement.failed(failure));
    String text = Markdown.of("Time", List.of(orient2d));
    assertTrue(text.contains("| **fails with StackOverflowError** |"), text);
    assertTrue(orient2d.row().targets().stream().noneMatch(target -> target.isMet(orient2d)));
    assertFalse(Chart.of(List.of(orient2d)).contains("NaN"));
  }

  @Test
  void chartIsWellFormedAndMarksWrongAnswers() throws Exception {
    String svg = Chart.of(List.of(orient2d));
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    assertEquals("svg", document.getDocumentElement().getTagName());
    assertEquals(1, svg.lines().filter(line -> line.contains("fill='none'")).count());
  }

  @Test
  void manualHasAPlaceForEveryGroup() throws IOException {
    String page = Files.readString(Path.of("../../docs/performance.md"));
    for (Group group : Group.values()) {
      String once = Publish.replace(page, group, "$1 new figures\n");
      assertTrue(once.contains("$1 new figures\n<!-- end"));
      assertEquals(Publish.replace(page, group, "x\n"), Publish.replace(once, group, "x\n"));
    }
  }

  @Test
  void manualLeavesOutOurTargets() {
    String page = "<!-- figures: mesh -->\n<!-- end of figures -->";
    String kept = "\n| Work | Time |\n| --- | --- |\n| c | 2 s |\n";
    assertEquals(
        page.replace("\n", "\n| Work |\n| --- |\n| a |\n| b |\n" + kept),
        Publish.replace(
            page, Group.MESH, "| Work | Targets |\n| --- | --- |\n| a | met |\n| b |  |\n" + kept));
  }

  @Test
  void missingMarkersLoseNoText() {
    String open =
        "<!-- figures: mesh -->\ntext\n<!-- figures: numbers -->\n<!-- end of figures -->";
    assertThrows(IllegalArgumentException.class, () -> Publish.replace(open, Group.MESH, ""));
    assertThrows(IllegalArgumentException.class, () -> Publish.replace("", Group.MESH, ""));
  }
}
