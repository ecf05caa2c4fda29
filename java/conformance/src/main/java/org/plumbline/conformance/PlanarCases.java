package org.plumbline.conformance;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.cli.option.GeometryInput;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.jts.Overlay;
import org.plumbline.oracle.Areas;
import org.plumbline.oracle.Segment;
import org.plumbline.oracle.Validity;

/**
 * The cases that are geometries in WKT, judged by the exact oracle. So is their validity: JTS's
 * test of it is inexact.
 */
final class PlanarCases {
  static final Set<String> KINDS =
      Set.of(
          "overlay",
          "union",
          "node",
          "triangulate",
          "constrained",
          "locate",
          "validity",
          "distance",
          "polygonize",
          "relate");

  private static final List<String> OPERATIONS =
      List.of("intersection", "union", "difference", "symDifference");
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final List<Geometry> given;
  private final String expected;

  PlanarCases(Terminal terminal, Path file, String expected) {
    given = new GeometryInput().read(terminal, file);
    this.expected = expected;
  }

  /** Says what was checked, or throws what is wrong. */
  String check(String kind) {
    Geometry all = FACTORY.createGeometryCollection(given.toArray(Geometry[]::new));
    require(!all.isEmpty(), "it has no geometry");
    return switch (kind) {
      case "overlay" -> checkOverlay();
      case "union" -> checkUnion(all);
      case "triangulate" ->
          MeshCases.triangulate(all, valid(given.size() == 1 ? given.get(0) : all));
      case "constrained" -> MeshCases.constrained(all, expected);
      case "locate" -> LocateCases.check(given, expected);
      case "relate" -> RelateCases.check(given, expected);
      case "validity", "distance" -> MeasureCases.check(kind, given, expected);
      case "polygonize" -> checkFaces(all);
      default -> checkNoding(all);
    };
  }

  private String checkOverlay() {
    require(given.size() == 2, "an overlay needs two geometries");
    CertifiedCases.overlay(given.get(0), given.get(1));
    Geometry a = valid(given.get(0));
    Geometry b = valid(given.get(1));
    List<Geometry> results =
        List.of(
            Overlay.intersection(a, b),
            Overlay.union(a, b),
            Overlay.difference(a, b),
            Overlay.symDifference(a, b));
    List<BigDecimal> areas = Areas.of(ExactShapes.shape(a), ExactShapes.shape(b)).ofOperations();
    BigDecimal bound = bound(a).add(bound(b));
    for (int i = 0; i < results.size(); i++) {
      judge(OPERATIONS.get(i), results.get(i), areas.get(i), bound);
      Matcher stated = Pattern.compile("\\b" + OPERATIONS.get(i) + " (\\S+)").matcher(expected);
      if (stated.find()) {
        double area = Double.parseDouble(stated.group(1));
        judge(
            OPERATIONS.get(i),
            results.get(i),
            new BigDecimal(area),
            bound.add(new BigDecimal(Math.ulp(area))));
      }
    }
    return "four valid results with their exact areas";
  }

  private String checkUnion(Geometry all) {
    CertifiedCases.union(all);
    judge(
        "union",
        Overlay.union(all),
        Areas.of(ExactShapes.shape(all), List.of()).first(),
        bound(all));
    return "a valid union with its exact area";
  }

  private static String checkNoding(Geometry all) {
    Geometry noded = Overlay.node(all);
    List<Segment> edges = ExactShapes.segments(noded);
    Validity.ofEdges(edges).ifPresent(fault -> require(false, fault));
    require(Overlay.node(noded).equalsExact(noded), "noding again changes the edges");
    Set<Coordinate> vertices = new HashSet<>(List.of(noded.getCoordinates()));
    require(vertices.containsAll(List.of(all.getCoordinates())), "a vertex is lost");
    return Failure.count(edges.size(), "edge") + " that meet at their ends only";
  }

  private String checkFaces(Geometry lines) {
    Matcher stated = Pattern.compile("(\\d+) faces?(?:, areas? (.+))?").matcher(expected);
    require(stated.matches(), "it needs a line such as '# expect: 2 faces, areas 1.5 3'");
    List<Geometry> faces = StoredAnswer.faces(lines);
    List<Double> areas =
        faces.stream()
            .map(face -> Areas.signed(ExactShapes.wellWound(face)).nearestDouble())
            .sorted()
            .toList();
    String answer = Failure.count(faces.size(), "valid face") + " with the areas " + areas;
    List<Double> wanted =
        Stream.ofNullable(stated.group(2))
            .flatMap(Pattern.compile("\\s+")::splitAsStream)
            .map(Double::valueOf)
            .sorted()
            .toList();
    require(
        stated.group(1).equals(Integer.toString(faces.size())) && areas.equals(wanted),
        "there are " + answer + ", expected " + expected);
    return answer;
  }

  /** The oracle also wants a vertex at each contact. Repair adds those, and moves nothing. */
  private static Geometry valid(Geometry input) {
    if (Validity.ofShape(ExactShapes.wellWound(input)).isEmpty()) {
      return input;
    }
    Geometry repaired = Overlay.repair(input);
    double[][] rings =
        ExactShapes.shape(input).stream().flatMap(Arrays::stream).toArray(double[][]::new);
    judge(
        "repair", repaired, Areas.of(List.<double[][]>of(rings), List.of()).first(), bound(input));
    return repaired;
  }

  private static BigDecimal bound(Geometry input) {
    return Areas.sweptBy(ExactShapes.segments(input), 0);
  }

  private static void judge(String operation, Geometry result, BigDecimal exact, BigDecimal bound) {
    Validity.ofShape(ExactShapes.shape(result))
        .ifPresent(fault -> require(false, "the " + operation + " is not valid: " + fault));
    BigDecimal area = Areas.signed(ExactShapes.shape(result)).decimal();
    require(
        area.subtract(exact).abs().compareTo(bound) <= 0,
        "the "
            + operation
            + " has the area "
            + area.doubleValue()
            + ", expected "
            + exact.doubleValue());
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Failure(otherwise);
    }
  }
}
