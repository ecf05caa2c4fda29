package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.plumbline.planar.Buffer;
import org.plumbline.planar.Planar;

class BufferOpTest {
  /** At an acute turn, JTS would cut off what one side reaches across the line. */
  private static final String LINE = "LINESTRING (0 0, 40 3, 42 20, 80 25)";

  @Test
  void parametersMeanWhatTheyDoInJts() throws ParseException {
    for (String text :
        new String[] {"POINT (1 2)", LINE, "POLYGON ((0 0, 40 3, 12 20, 50 45, -9 40, 0 0))"}) {
      Geometry input = new WKTReader().read(text);
      for (int i = 0; i < 72; i++) {
        BufferParameters parameters =
            new BufferParameters(24, 1 + i % 3, 1 + i / 3 % 3, i / 9 % 2 == 0 ? 5 : 1.5);
        parameters.setSingleSided(i >= 36 && text.equals(LINE));
        double distance = i / 18 % 2 == 0 ? 2 : -2;
        Geometry theirs =
            org.locationtech.jts.operation.buffer.BufferOp.bufferOp(input, distance, parameters);
        Geometry ours = BufferOp.bufferOp(input, distance, parameters);
        assertEquals(0, Overlay.symDifference(ours, theirs).getArea(), 0.01, text + " " + i);
        assertEquals(theirs.getGeometryType(), ours.getGeometryType());
      }
    }
  }

  @Test
  void resultsFollowTheFactory() throws ParseException {
    GeometryFactory factory = new GeometryFactory(new PrecisionModel(10), 3857);
    BufferOp op = new BufferOp(new WKTReader(factory).read(LINE));
    op.setQuadrantSegments(3);
    op.setEndCapStyle(BufferOp.CAP_SQUARE);
    Geometry result = op.getResultGeometry(2);
    assertSame(factory, result.getFactory());
    assertEquals(3857, result.getSRID());
    assertFalse(Orientation.isCCW(result.getCoordinates()));
    for (Coordinate vertex : result.getCoordinates()) {
      assertEquals(factory.getPrecisionModel().makePrecise(vertex.x), vertex.x);
    }
  }

  @Test
  void bothLobesOfABowTieStay() throws ParseException {
    Geometry bowTie = new WKTReader().read("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))");
    assertEquals(2, BufferOp.bufferOp(bowTie, 0).getArea());
    assertThrows(IllegalArgumentException.class, () -> BufferOp.bufferOp(bowTie, 1, 8, 9));
    assertThrows(IllegalArgumentException.class, () -> BufferOp.bufferOp(bowTie, 1, 1 << 30));
  }

  @Test
  void whatAFactoryRoundsAgainIsNotCertified() throws ParseException {
    JtsBuffer buffer = new JtsBuffer(Buffer.on(Planar.onDoubles()));
    GeometryFactory floats = new GeometryFactory(PackedCoordinateSequenceFactory.FLOAT_FACTORY);
    assertTrue(buffer.certify(new WKTReader().read(LINE), 2).isCertified());
    assertFalse(buffer.certify(new WKTReader(floats).read(LINE), 2).isCertified());
  }
}
