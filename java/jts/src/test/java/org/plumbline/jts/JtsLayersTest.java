package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.plumbline.jts.OverlayTest.read;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTWriter;

class JtsLayersTest {
  private final List<Geometry> fields =
      List.of(
          read("POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))"),
          read("POLYGON ((2 0, 4 0, 4 2, 2 2, 2 0))"),
          read("POLYGON ((6 0, 8 0, 8 2, 6 2, 6 0))"));
  private final List<Geometry> flood = List.of(read("POLYGON ((1 1, 3 1, 3 3, 1 3, 1 1))"));
  private final JtsLayers layers = Overlay.layers(List.of(fields, flood));

  @Test
  void dissolvesByAnyKey() {
    Map<String, Geometry> farms = layers.dissolve(0, Arrays.asList("Ash", "Ash", null));
    assertEquals(Arrays.asList("Ash", null), Arrays.asList(farms.keySet().toArray()));
    assertEquals(List.of(8.0, 4.0), farms.values().stream().map(Geometry::getArea).toList());
    assertThrows(IllegalArgumentException.class, () -> layers.dissolve(0, List.of(1)));
  }

  @Test
  void piecesNameBothSources() {
    assertEquals(
        List.of("[0][] 3.0", "[0][0] 1.0", "[][0] 2.0", "[1][] 3.0", "[1][0] 1.0", "[2][] 4.0"),
        layers.pieces().stream()
            .map(
                p ->
                    Arrays.toString(p.features(0))
                        + Arrays.toString(p.features(1))
                        + " "
                        + p.geometry().getArea())
            .toList());
    assertEquals(List.of(), layers.overlaps(0));
    assertEquals("POLYGON EMPTY", layers.gaps(0).toText());
  }

  @Test
  void eachClippedFeatureKeepsItsKindAndItsOwnZ() {
    List<Geometry> features =
        List.of(
            read("LINESTRING Z (4 2 0, 0 2 8)"),
            read("POINT Z (3 2 99)"),
            read("POINT (9 9)"),
            read("LINESTRING (8 8, 9 9)"));
    assertEquals(
        List.of("LINESTRING Z(3 2 2, 1 2 6)", "POINT Z(3 2 99)", "POINT EMPTY", "LINESTRING EMPTY"),
        Overlay.layers(List.of(features, flood)).clip(0, 1).stream()
            .map(new WKTWriter(3)::write)
            .toList());
  }
}
