package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.WKTWriter;
import org.plumbline.planar.Checked;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.Operation;

class CertifiedOverlayTest {
  private static final String SQUARE = "POLYGON Z ((0 0 1, 4 0 2, 4 4 3, 0 4 4, 0 0 1))";
  private static final String WEDGE = "POLYGON ((0 1, 7 2, 0 3, 0 1))";

  private static Geometry read(String text, GeometryFactory factory) throws ParseException {
    return new WKTReader(factory).read(text);
  }

  private static void assertCertified(Geometry plain, Checked<Geometry> checked) {
    assertTrue(checked.isCertified());
    assertSameGeometry(plain, checked.result());
  }

  private static void assertSameGeometry(Geometry expected, Geometry actual) {
    assertEquals(expected, actual);
    assertEquals(new WKTWriter(3).write(expected), new WKTWriter(3).write(actual));
    assertEquals(expected.getSRID(), actual.getSRID());
  }

  @Test
  void resultsAreThoseOfTheUncheckedCallsInEachPrecisionModel() throws ParseException {
    for (PrecisionModel model :
        List.of(
            new PrecisionModel(),
            new PrecisionModel(PrecisionModel.FLOATING_SINGLE),
            new PrecisionModel(10),
            new PrecisionModel(-2))) {
      GeometryFactory factory = new GeometryFactory(model, 2154);
      Geometry a = read(SQUARE, factory);
      Geometry b = read(WEDGE, factory);
      Geometry both = factory.createGeometryCollection(new Geometry[] {a, b});
      assertCertified(Overlay.difference(a, b), Overlay.certifyOverlay(a, b, Operation.DIFFERENCE));
      assertCertified(Overlay.difference(a, a), Overlay.certifyOverlay(a, a, Operation.DIFFERENCE));
      assertCertified(Overlay.union(both), Overlay.certifyUnion(both));
      assertCertified(Overlay.repair(both), Overlay.certifyRepair(both, FillRule.EVEN_ODD));
      Checked<List<Geometry>> unions = Overlay.certifyDissolve(List.of(a, b));
      assertTrue(unions.isCertified());
      assertEquals(model.getType() == PrecisionModel.FLOATING, unions.reach() == 0);
      Overlay.layers(List.of(List.of(a, b)))
          .dissolve(0, List.of(0, 1))
          .forEach((key, union) -> assertSameGeometry(union, unions.result().get(key)));
    }
  }

  @Test
  void aFactoryThatRoundsTheResultAgainLosesTheVerdict() throws ParseException {
    GeometryFactory floats = new GeometryFactory(PackedCoordinateSequenceFactory.FLOAT_FACTORY);
    Geometry a = read(SQUARE, floats);
    Geometry b = read(WEDGE, floats);
    assertTrue(Overlay.certifyUnion(a).isCertified());
    assertFalse(Overlay.certifyOverlay(a, b, Operation.INTERSECTION).isCertified());
    assertFalse(Overlay.certifyDissolve(List.of(a, b)).isCertified());
  }

  @Test
  void linesAndPointsAreRefusedButAClosedLineIsARing() throws ParseException {
    GeometryFactory factory = new GeometryFactory();
    Geometry square = read(SQUARE, factory);
    for (String text : List.of("POINT (1 1)", "GEOMETRYCOLLECTION (LINESTRING (0 0, 9 9))")) {
      Geometry other = read(text, factory);
      assertThrows(
          IllegalArgumentException.class,
          () -> Overlay.certifyOverlay(square, other, Operation.UNION));
      assertThrows(IllegalArgumentException.class, () -> Overlay.certifyUnion(other));
      assertThrows(IllegalArgumentException.class, () -> Overlay.certifyDissolve(List.of(other)));
      assertThrows(
          IllegalArgumentException.class, () -> Overlay.certifyRepair(other, FillRule.NON_ZERO));
    }
    Geometry ring = read("LINESTRING (0 0, 2 2, 2 0, 0 2, 0 0)", factory);
    assertCertified(Overlay.repair(ring), Overlay.certifyRepair(ring, FillRule.EVEN_ODD));
  }
}
