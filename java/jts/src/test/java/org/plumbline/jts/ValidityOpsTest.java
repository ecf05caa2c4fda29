package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.BoundaryNodeRule;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.valid.TopologyValidationError;

class ValidityOpsTest {
  private static final String SQUARE = "(0 0, 8 0, 8 8, 0 8, 0 0)";
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private static Geometry read(String text) throws ParseException {
    return new WKTReader().read(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POINT (NaN 1) | Invalid Coordinate | NaN | 1",
        "LINESTRING (1 2, 1 2, 1 2) | Too few distinct points in geometry component | 1 | 2",
        "POLYGON ((1 2, 3 4, 3 4, 1 2)) | Too few distinct points in geometry component | 1 | 2",
        "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0)) | Self-intersection | 1 | 1",
        "LINEARRING (0 0, 2 2, 2 0, 0 2, 0 0) | Ring Self-intersection | 1 | 1",
        "POLYGON ((0 0, 8 0, 8 8, 4 0, 0 8, 0 0)) | Ring Self-intersection | 4 | 0",
        "POLYGON (" + SQUARE + ", (9 9, 9 8, 10 8, 9 9)) | Hole lies outside shell | 9 | 9",
        "POLYGON ("
            + SQUARE
            + ", (1 1, 7 1, 1 7, 1 1), (2 2, 3 2, 2 3, 2 2)) | Holes are nested | 2 | 2",
        "POLYGON (" + SQUARE + ", (4 0, 5 4, 4 8, 4 0)) | Interior is disconnected | |",
        "MULTIPOLYGON (EMPTY, (" + SQUARE + "), ((0 0, 2 1, 1 2, 0 0))) | Nested shells | 0 | 0",
        "GEOMETRYCOLLECTION (POINT EMPTY, MULTIPOINT (0 0, 1 NaN)) | Invalid Coordinate | 1 | NaN",
      })
  void namesTheReasonThatJtsDoes(String text, String message, Double x, Double y)
      throws ParseException {
    TopologyValidationError error = new IsValidOp(read(text)).getValidationError();
    assertEquals(message, error.getMessage());
    assertEquals(
        new org.locationtech.jts.operation.valid.IsValidOp(read(text))
            .getValidationError()
            .getErrorType(),
        error.getErrorType());
    if (x != null) {
      assertEquals(List.of(x, y), List.of(error.getCoordinate().x, error.getCoordinate().y));
    }
  }

  @Test
  void membersOfACollectionMayOverlap() throws ParseException {
    assertNull(
        new IsValidOp(read("GEOMETRYCOLLECTION (POLYGON (%1$s), POLYGON (%1$s))".formatted(SQUARE)))
            .getValidationError());
    assertFalse(IsValidOp.isValid(read("MULTIPOLYGON ((%1$s), (%1$s))".formatted(SQUARE))));
    assertTrue(IsValidOp.isValid(read("POLYGON (" + SQUARE + ", EMPTY)")));
  }

  @Test
  void seesARingThatWasOpenedLater() throws ParseException {
    Geometry polygon = read("POLYGON (" + SQUARE + ")");
    polygon.getCoordinates()[4].x = 1;
    assertEquals(
        TopologyValidationError.RING_NOT_CLOSED,
        new IsValidOp(polygon).getValidationError().getErrorType());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "true | POLYGON ((0 0, 4 0, 3 2, 5 2, 4 0, 8 0, 8 8, 0 8, 0 0))",
        "true | POLYGON (" + SQUARE + ", (1 1, 1 3, 4 4, 7 7, 7 5, 4 4, 1 1))",
        "false | POLYGON ((0 0, 8 0, 8 8, 4 0, 0 8, 0 0))",
        "false | POLYGON ((0 0, 4 0, 3 2, 4 8, 5 2, 4 0, 8 0, 8 8, 0 8, 0 0))",
        "false | POLYGON ((0 0, 1 1, 2 2, 2 0, 1 1, 0 2, 0 0))",
      })
  void aRingMayTouchItselfIfAskedAndTheInteriorStaysWhole(boolean isValid, String text)
      throws ParseException {
    IsValidOp test = new IsValidOp(read(text));
    assertFalse(test.isValid());
    test.setSelfTouchingRingFormingHoleValid(true);
    assertEquals(isValid, test.isValid());
  }

  /** On small integers JTS makes no rounding error that matters here. */
  @Test
  void followsTheConventionsOfJtsOnALattice() {
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      Geometry polygon = FACTORY.createPolygon(path(random, random.nextInt(3, 9), true));
      IsValidOp ours = new IsValidOp(polygon);
      var theirs = new org.locationtech.jts.operation.valid.IsValidOp(polygon);
      ours.setSelfTouchingRingFormingHoleValid(i % 2 == 0);
      theirs.setSelfTouchingRingFormingHoleValid(i % 2 == 0);
      // Where rings may touch themselves, JTS overlooks some that fall into two parts.
      boolean isValid = theirs.isValid() && Overlay.repair(polygon).getNumGeometries() == 1;
      assertEquals(isValid, ours.isValid(), polygon::toString);

      LineString[] lines = new LineString[random.nextInt(1, 4)];
      Arrays.setAll(
          lines,
          k ->
              FACTORY.createLineString(path(random, random.nextInt(2, 4), random.nextInt(3) == 0)));
      Geometry all = FACTORY.createMultiLineString(lines);
      BoundaryNodeRule rule =
          i % 2 == 0
              ? BoundaryNodeRule.MOD2_BOUNDARY_RULE
              : BoundaryNodeRule.ENDPOINT_BOUNDARY_RULE;
      assertEquals(
          new org.locationtech.jts.operation.valid.IsSimpleOp(all, rule).isSimple(),
          new IsSimpleOp(all, rule).isSimple(),
          all::toString);
    }
  }

  private static Coordinate[] path(Random random, int count, boolean isClosed) {
    Coordinate[] path = new Coordinate[count + (isClosed ? 1 : 0)];
    for (int i = 0; i < count; i++) {
      do {
        path[i] = new Coordinate(random.nextInt(4), random.nextInt(4));
      } while (i > 0
          && (path[i].equals(path[i - 1]) || (i == count - 1 && path[i].equals(path[0]))));
    }
    path[path.length - 1] = path[isClosed ? 0 : count - 1];
    return path;
  }

  @Test
  void listsEachPlaceOnce() throws ParseException {
    IsSimpleOp test =
        new IsSimpleOp(
            read(
                "GEOMETRYCOLLECTION (MULTIPOINT (7 7, 8 8, 7 7, 7 7), MULTILINESTRING ((0 0, 2 2), (0 2, 2 0), (1 0, 1 4), (1 3, 1 5)))"));
    assertEquals(List.of(new Coordinate(7, 7)), test.getNonSimpleLocations());
    test.setFindAllLocations(true);
    assertEquals(
        List.of(
            new Coordinate(7, 7), new Coordinate(1, 1), new Coordinate(1, 3), new Coordinate(1, 4)),
        test.getNonSimpleLocations());
  }

  @Test
  void theRingsOfAPolygonAreSimpleEachOnItsOwn() throws ParseException {
    assertNull(IsSimpleOp.getNonSimpleLocation(read("POLYGON (%1$s, %1$s)".formatted(SQUARE))));
    assertEquals(
        new Coordinate(1, 1),
        IsSimpleOp.getNonSimpleLocation(read("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))")));
    Geometry line = read("LINESTRING (0 0, NaN 1)");
    assertThrows(IllegalArgumentException.class, () -> IsSimpleOp.isSimple(line));
  }
}
