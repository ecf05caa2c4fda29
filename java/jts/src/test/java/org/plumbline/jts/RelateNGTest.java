package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.BoundaryNodeRule;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.relateng.RelatePredicate;
import org.locationtech.jts.operation.relateng.TopologyPredicate;
import org.plumbline.planar.Relation;
import org.plumbline.planar.Relations;

class RelateNGTest {
  private static final List<Supplier<TopologyPredicate>> PREDICATES =
      List.of(
          RelatePredicate::intersects,
          RelatePredicate::disjoint,
          RelatePredicate::contains,
          () -> RelatePredicate.matches("T**FF*FF*"),
          RelatePredicate::within,
          RelatePredicate::covers,
          RelatePredicate::coveredBy,
          RelatePredicate::equalsTopo,
          RelatePredicate::touches,
          RelatePredicate::crosses,
          RelatePredicate::overlaps);

  /** JTS is right on these. */
  private static final List<String> PLAIN =
      List.of(
          "POINT EMPTY",
          "POLYGON EMPTY",
          "POINT (2 2)",
          "POINT (0 0)",
          "MULTIPOINT ((4 2), (9 9))",
          "LINESTRING (0 0, 4 4)",
          "LINESTRING (0 4, 4 0, 6 0)",
          "LINEARRING (0 0, 4 0, 4 4, 0 0)",
          "MULTILINESTRING ((0 0, 2 2), (2 2, 4 4))",
          "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))",
          "POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0), (1 1, 3 1, 3 3, 1 3, 1 1))",
          "POLYGON ((1 1, 3 1, 3 3, 1 3, 1 1))",
          "MULTIPOLYGON (((4 0, 6 0, 6 4, 4 4, 4 0)), ((9 9, 10 9, 9 10, 9 9)))");

  private static final List<String> MESSY =
      List.of(
          "POLYGON ((0 0, 1 0, 1 1, 0 0), (8 8, 10 8, 10 10, 8 10, 8 8))",
          "GEOMETRYCOLLECTION (POINT EMPTY, GEOMETRYCOLLECTION (POLYGON ((0 0, 1 0, 1 1, 0 0), EMPTY, (8 8, 10 8, 10 10, 8 8))))",
          "POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))",
          "LINESTRING (2 2, 2 2)",
          "MULTIPOLYGON (EMPTY, ((0 0, 2 0, 2 4, 0 4, 0 0)), ((2 0, 4 0, 4 4, 2 4, 2 0)))",
          "GEOMETRYCOLLECTION (POINT (9 9), LINESTRING (2 2, 6 0), POLYGON ((0 0, 4 0, 0 4, 0 0)))");

  static Geometry read(String wkt) {
    try {
      return new WKTReader().read(wkt);
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }

  @Test
  void agreesWithJtsWhereNothingIsRounded() {
    for (Geometry a : PLAIN.stream().map(RelateNGTest::read).toList()) {
      for (Geometry b : PLAIN.stream().map(RelateNGTest::read).toList()) {
        for (Supplier<TopologyPredicate> predicate : PREDICATES) {
          assertEquals(
              org.locationtech.jts.operation.relateng.RelateNG.relate(a, b, predicate.get()),
              RelateNG.relate(a, b, predicate.get()),
              () -> a + " " + predicate.get().name() + " " + b);
        }
      }
    }
  }

  @Test
  void everyWayToAskGivesOneAnswer() {
    List<String> all = new ArrayList<>(PLAIN);
    all.addAll(MESSY);
    GeometryFactory packed = new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);
    for (Geometry a : all.stream().map(RelateNGTest::read).toList()) {
      PreparedGeometry p = new PreparedGeometryFactory().create(a);
      for (Geometry b : all.stream().map(wkt -> packed.createGeometry(read(wkt))).toList()) {
        Supplier<String> pair = () -> a + " and " + b;
        assertEquals(
            RelateNG.relate(b, a).transpose().toString(), RelateNG.relate(a, b).toString(), pair);
        List<Boolean> prepared =
            List.of(
                p.intersects(b),
                p.disjoint(b),
                p.contains(b),
                p.containsProperly(b),
                p.within(b),
                p.covers(b),
                p.coveredBy(b),
                RelateNG.prepare(a).evaluate(b, "T*F**FFF*"),
                p.touches(b),
                p.crosses(b),
                p.overlaps(b));
        for (Relation relation : Relation.values()) {
          boolean expected =
              Relations.standard().holds(JtsShapes.toShape(a), relation, JtsShapes.toShape(b));
          TopologyPredicate predicate = PREDICATES.get(relation.ordinal()).get();
          assertEquals(expected, prepared.get(relation.ordinal()), pair);
          assertEquals(expected, RelateNG.relate(a, b, relation), pair);
          assertEquals(expected, RelateNG.relate(a, b, predicate), pair);
          assertEquals(expected, RelateNG.prepare(a).evaluate(b, predicate), pair);
        }
        assertEquals(p.covers(b), RelateNG.relate(b, a, Relation.COVERED_BY), pair);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LINESTRING (4 3, 0 2, 0 1, 2 3) | LINESTRING (1 2, 2 3) | 101F00FF2",
        "LINESTRING (1 0, 0 2, 0 0, 2 2) | LINESTRING (0 0, 2 2) | 101F00FF2",
        "LINESTRING (16.330791631988802 68.75635661578073, 16.332533372319826 68.75496886016562) | LINESTRING (16.30641253121884 68.75189557630306, 16.33167771310482 68.75565061843871) | 0F1FF0102",
        "MULTIPOLYGON (((0 0, 2 0, 2 4, 0 4, 0 0)), ((2 0, 4 0, 4 4, 2 4, 2 0))) | POINT (2 2) | 0F2FF1FF2",
        "POLYGON ((0 0, 2 2, 1 1, 0 0)) | POINT (1 1) | FFF0F1FF2",
        "POINT EMPTY | LINESTRING (0 0, 1 1) | FFFFFF102"
      })
  void hardCases(String a, String b, String matrix) {
    assertEquals(matrix, RelateNG.relate(read(a), read(b)).toString());
    assertTrue(RelateNG.relate(read(a), read(b), matrix));
  }

  @Test
  void aRoundedPointIsCoveredOnlyWithinADistance() {
    Geometry road = read("LINESTRING (0 0, 3 1)");
    Geometry stop = read("POINT (0.3 0.1)");
    assertFalse(RelateNG.relate(road, stop, Relation.COVERS));
    assertTrue(RelateNG.coversWithin(road, stop, 1e-16));
    assertFalse(RelateNG.prepare(road).coversWithin(stop, 1e-18));
  }

  @Test
  void followsBoundaryRules() {
    Geometry lines = read("MULTILINESTRING ((0 0, 2 2), (2 2, 4 4))");
    Geometry joint = read("POINT (2 2)");
    BoundaryNodeRule ends = BoundaryNodeRule.ENDPOINT_BOUNDARY_RULE;
    assertTrue(RelateNG.relate(lines, joint, RelatePredicate.contains()));
    assertTrue(RelateNG.relate(lines, joint, RelatePredicate.touches(), ends));
    assertFalse(RelateNG.prepare(lines, ends).evaluate(joint, RelatePredicate.contains()));
    assertEquals(
        "FF10FFFF2",
        RelateNG.relate(lines, joint, BoundaryNodeRule.MULTIVALENT_ENDPOINT_BOUNDARY_RULE)
            .toString());
  }

  /** Otherwise they would be right but slow, and could not be used twice. */
  @Test
  void recognizesThePredicatesOfJts() {
    for (Supplier<TopologyPredicate> predicate : PREDICATES) {
      Relation relation = TopologyPredicates.relationOf(predicate.get());
      assertNotNull(relation != null ? relation : TopologyPredicates.patternOf(predicate.get()));
    }
  }

  @Test
  void tellsTheMatrixToAPredicateOfTheUser() {
    StringBuilder cells = new StringBuilder();
    TopologyPredicate own =
        new TopologyPredicate() {
          @Override
          public String name() {
            return "disjoint";
          }

          @Override
          public void updateDimension(int inA, int inB, int dimension) {
            cells.append(inA).append(inB).append(dimension).append(' ');
          }

          @Override
          public void finish() {
            cells.append("end");
          }

          @Override
          public boolean isKnown() {
            return false;
          }

          @Override
          public boolean value() {
            return true;
          }
        };
    assertTrue(RelateNG.relate(read("POINT (1 1)"), read("LINESTRING (0 0, 2 2)"), own));
    assertEquals("000 201 210 222 end", cells.toString());
  }

  @Test
  void refusesWhatIsNotFinite() {
    Geometry square = read(PLAIN.get(9));
    for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
      Geometry line =
          square
              .getFactory()
              .createLineString(new Coordinate[] {new Coordinate(1, 1), new Coordinate(2, bad)});
      assertThrows(IllegalArgumentException.class, () -> RelateNG.relate(square, line));
      assertThrows(IllegalArgumentException.class, () -> PreparedGeometryFactory.prepare(line));
      assertThrows(
          IllegalArgumentException.class, () -> RelateNG.relate(square, line, Relation.COVERS));
    }
  }
}
