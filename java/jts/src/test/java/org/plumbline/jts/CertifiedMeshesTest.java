package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.plumbline.planar.Checked;

class CertifiedMeshesTest {
  private static final GeometryFactory FLOATS =
      new GeometryFactory(PackedCoordinateSequenceFactory.FLOAT_FACTORY);

  /** Its sides cross at a point that is no float. */
  private static final String BOW_TIE = "POLYGON ((0 0, 7 3, 7 0, 0 2, 0 0))";

  private static Geometry read(String wkt) throws ParseException {
    return new WKTReader().read(wkt);
  }

  private static void assertCertified(Geometry unchecked, Checked<Geometry> checked) {
    assertEquals(unchecked, checked.result());
    assertTrue(checked.isCertified());
  }

  @Test
  void eachResultIsTheUncheckedOne() throws ParseException {
    Geometry shapes = read("GEOMETRYCOLLECTION (POINT (3 9), " + BOW_TIE + ", " + BOW_TIE + ")");
    ConvexHull hull = new ConvexHull(shapes);
    assertCertified(hull.getConvexHull(), hull.certifyConvexHull());
    ConstrainedDelaunayTriangulator inside = new ConstrainedDelaunayTriangulator(shapes);
    assertCertified(inside.getResult(), inside.certifyResult());
    ConstrainedDelaunayTriangulationBuilder builder = new ConstrainedDelaunayTriangulationBuilder();
    builder.setSites(read("MULTIPOINT (1 1, 9 9)"));
    builder.setConstraints(shapes);
    assertCertified(
        builder.getTriangles(shapes.getFactory()), builder.certifyTriangles(shapes.getFactory()));
  }

  @Test
  void whatAFactoryRoundsIsNotCertified() throws ParseException {
    Geometry tie = new WKTReader(FLOATS).read(BOW_TIE);
    assertTrue(new ConvexHull(tie).certifyConvexHull().isCertified());
    assertFalse(
        new ConvexHull(read("MULTIPOINT (0 0, 1 0, 0 0.1)").getCoordinates(), FLOATS)
            .certifyConvexHull()
            .isCertified());
    assertFalse(new ConstrainedDelaunayTriangulator(tie).certifyResult().isCertified());
    ConstrainedDelaunayTriangulationBuilder builder = new ConstrainedDelaunayTriangulationBuilder();
    builder.setConstraints(tie);
    assertFalse(builder.certifyTriangles(FLOATS).isCertified());
  }

  @Test
  void nothingWithoutAreaIsCertified() throws ParseException {
    for (String wkt : new String[] {"POLYGON EMPTY", "POLYGON ((0 0, 1 1, 2 2, 0 0))"}) {
      assertFalse(new ConvexHull(read(wkt)).certifyConvexHull().isCertified());
      assertFalse(new ConstrainedDelaunayTriangulator(read(wkt)).certifyResult().isCertified());
    }
  }
}
