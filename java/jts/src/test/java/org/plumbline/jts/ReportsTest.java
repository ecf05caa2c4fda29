package org.plumbline.jts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.oracle.Areas;
import org.plumbline.oracle.Flat;
import org.plumbline.oracle.Segment;
import org.plumbline.oracle.Validity;
import org.plumbline.planar.Polygons;

/** Input on which other libraries were reported to fail. Each file links to its report. */
class ReportsTest {
  static List<String> linesOf(String name) throws IOException {
    try (InputStream in = ReportsTest.class.getResourceAsStream("reports/" + name + ".txt")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    }
  }

  static List<double[][]> shape(Geometry geometry) {
    Polygons polygons = new Parts(geometry, "").polygons();
    return Flat.shape(polygons.coordinates(), polygons.ringStarts(), polygons.polygonStarts());
  }

  @ParameterizedTest
  @ValueSource(strings = {"geos-1342", "geos-1383", "jts-798"})
  void overlaysAreValidAndHaveTheirAreas(String name) throws IOException {
    Geometry a = OverlayTest.read(linesOf(name).get(0));
    Geometry b = OverlayTest.read(linesOf(name).get(1));
    List<Geometry> results =
        List.of(
            Overlay.intersection(a, b),
            Overlay.union(a, b),
            Overlay.difference(a, b),
            Overlay.symDifference(a, b));
    List<BigDecimal> areas = Areas.of(shape(a), shape(b)).ofOperations();
    BigDecimal bound =
        Areas.sweptBy(Segment.sides(shape(a)), 0).add(Areas.sweptBy(Segment.sides(shape(b)), 0));
    for (int i = 0; i < results.size(); i++) {
      assertTrue(results.get(i).isValid());
      assertTrue(
          Areas.signed(shape(results.get(i)))
                  .decimal()
                  .subtract(areas.get(i))
                  .abs()
                  .compareTo(bound)
              <= 0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cells-of-different-sizes", "geos-877"})
  void linesAreNoded(String name) throws IOException {
    Geometry noded = Overlay.node(OverlayTest.read(linesOf(name).get(0)));
    assertTrue(noded.getNumGeometries() > 4);
    assertEquals(Optional.empty(), Validity.ofEdges(Segment.list(new Parts(noded, "").segments())));
  }
}
