package org.plumbline.conformance;

import static org.plumbline.conformance.PlanarCases.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.operation.relateng.RelatePredicate;
import org.locationtech.jts.operation.relateng.TopologyPredicate;
import org.plumbline.conformance.Outcome.State;
import org.plumbline.jts.PreparedGeometryFactory;
import org.plumbline.jts.RelateNG;
import org.plumbline.oracle.Matrices;
import org.plumbline.oracle.Members;

/** Relations of two geometries, each asked both plain and prepared. */
final class RelateCases {
  /** JTS's files name this to ask for prepared geometries. */
  static final String PREPARED = "org.locationtech.jtstest.geomop.PreparedGeometryOperation";

  private record Named(
      Supplier<TopologyPredicate> plain, BiPredicate<PreparedGeometry, Geometry> prepared) {}

  private static final Map<String, Named> RELATIONS =
      Map.of(
          "contains", new Named(RelatePredicate::contains, PreparedGeometry::contains),
          "coveredby", new Named(RelatePredicate::coveredBy, PreparedGeometry::coveredBy),
          "covers", new Named(RelatePredicate::covers, PreparedGeometry::covers),
          "crosses", new Named(RelatePredicate::crosses, PreparedGeometry::crosses),
          "disjoint", new Named(RelatePredicate::disjoint, PreparedGeometry::disjoint),
          "equalstopo",
              new Named(RelatePredicate::equalsTopo, (a, b) -> a.covers(b) && a.coveredBy(b)),
          "intersects", new Named(RelatePredicate::intersects, PreparedGeometry::intersects),
          "overlaps", new Named(RelatePredicate::overlaps, PreparedGeometry::overlaps),
          "touches", new Named(RelatePredicate::touches, PreparedGeometry::touches),
          "within", new Named(RelatePredicate::within, PreparedGeometry::within));

  private RelateCases() {}

  /** Two geometries and their matrix. */
  static String check(List<Geometry> given, String expected) {
    require(given.size() == 2, "relate needs two geometries");
    String matrix = judgedMatrix(given.get(0), given.get(1)).toString();
    require(matrix.equals(expected), "relate gave " + matrix + ", expected " + expected);
    return "matrix " + matrix;
  }

  /** An operation of JTS's files, by its name in lower case. Only relate has a pattern. */
  static Outcome check(String name, Geometry a, Geometry b, String pattern, String stored) {
    require(stored.matches("true|false"), "its answer is neither true nor false");
    Named named =
        name.equals("relate")
            ? new Named(
                () -> RelatePredicate.matches(pattern),
                (first, second) -> RelateNG.relate(first.getGeometry(), second).matches(pattern))
            : RELATIONS.get(name);
    boolean answer = RelateNG.relate(a, b, named.plain.get());
    require(
        answer == named.prepared.test(PreparedGeometryFactory.prepare(a), b),
        "the prepared geometry disagrees with " + answer);
    if (answer == Boolean.parseBoolean(stored)) {
      return new Outcome(State.PASSED, stored);
    }
    IntersectionMatrix exact = judgedMatrix(a, b);
    boolean follows =
        switch (name) {
          case "contains" -> exact.isContains();
          case "coveredby" -> exact.isCoveredBy();
          case "covers" -> exact.isCovers();
          case "crosses" -> exact.isCrosses(a.getDimension(), b.getDimension());
          case "disjoint" -> exact.isDisjoint();
          case "equalstopo" -> exact.isCovers() && exact.isCoveredBy();
          case "intersects" -> exact.isIntersects();
          case "overlaps" -> exact.isOverlaps(a.getDimension(), b.getDimension());
          case "touches" -> exact.isTouches(a.getDimension(), b.getDimension());
          case "within" -> exact.isWithin();
          default -> exact.matches(pattern);
        };
    require(answer == follows, "gave " + answer + ", but the exact matrix is " + exact);
    return new Outcome(State.DIFFERS, "gave " + answer + ", since the exact matrix is " + exact);
  }

  private static IntersectionMatrix judgedMatrix(Geometry a, Geometry b) {
    IntersectionMatrix matrix = RelateNG.relate(a, b);
    String exact = Matrices.of(members(a), members(b));
    require(matrix.toString().equals(exact), "gave " + matrix + ", but the oracle " + exact);
    return matrix;
  }

  private static Members members(Geometry geometry) {
    List<double[]> lines = new ArrayList<>();
    List<double[]> points = new ArrayList<>();
    geometry.apply(
        (GeometryFilter)
            part -> {
              if ((part instanceof LineString || part instanceof Point) && !part.isEmpty()) {
                (part instanceof Point ? points : lines)
                    .add(ExactShapes.flat(part.getCoordinates(), part.getNumPoints()));
              }
            });
    return new Members(ExactShapes.shape(geometry), lines, points);
  }
}
