package org.plumbline.io.shapefile;

import static org.plumbline.io.layer.Geometries.FACTORY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.index.strtree.STRtree;
import org.plumbline.RingLocation;
import org.plumbline.Rings;
import org.plumbline.io.layer.Geometries;

/**
 * Sorts the rings of a shape into polygons. A clockwise ring is a shell, and any other a hole of
 * the smallest shell round it. Some programs write all rings the other way round: if the largest
 * runs counterclockwise, shells do. A hole that is in no shell is one itself.
 */
final class Nesting {
  private static final Comparator<LinearRing> BY_BOX =
      Comparator.comparingDouble(ring -> ring.getEnvelopeInternal().getArea());

  private final STRtree shells = new STRtree();
  private final IdentityHashMap<LinearRing, List<LinearRing>> holes = new IdentityHashMap<>();
  private final IdentityHashMap<LinearRing, double[]> flat = new IdentityHashMap<>();

  private Nesting() {}

  static Geometry polygons(List<LinearRing> rings) {
    if (rings.size() < 2) {
      return FACTORY.createPolygon(rings.isEmpty() ? null : rings.get(0));
    }
    Nesting nesting = new Nesting();
    nesting.sort(rings);
    return FACTORY.buildGeometry(
        rings.stream()
            .filter(nesting.holes::containsKey)
            .map(
                shell ->
                    FACTORY.createPolygon(
                        shell, nesting.holes.get(shell).toArray(LinearRing[]::new)))
            .toList());
  }

  private void sort(List<LinearRing> rings) {
    rings.forEach(ring -> flat.put(ring, Geometries.flat(ring.getCoordinates())));
    int ofShells = Rings.areaSign(flat.get(rings.stream().max(BY_BOX).orElseThrow())) > 0 ? 1 : -1;
    for (LinearRing ring : rings) {
      if (Rings.areaSign(flat.get(ring)) == ofShells) {
        shells.insert(ring.getEnvelopeInternal(), ring);
        holes.put(ring, new ArrayList<>());
      }
    }
    for (LinearRing ring : rings.stream().filter(ring -> !holes.containsKey(ring)).toList()) {
      List<?> near = shells.query(ring.getEnvelopeInternal());
      List<LinearRing> round =
          near.stream()
              .map(LinearRing.class::cast)
              .filter(shell -> shell.getEnvelopeInternal().covers(ring.getEnvelopeInternal()))
              .sorted(BY_BOX)
              .toList();
      // The last needs no test: by the even-odd rule the result is the same either way.
      round.stream()
          .filter(shell -> shell.equals(round.get(round.size() - 1)) || contains(shell, ring))
          .findFirst()
          .ifPresentOrElse(shell -> holes.get(shell).add(ring), () -> holes.put(ring, List.of()));
    }
  }

  private boolean contains(LinearRing shell, LinearRing ring) {
    for (Coordinate vertex : ring.getCoordinates()) {
      RingLocation place = Rings.locate(flat.get(shell), vertex.x, vertex.y);
      if (place != RingLocation.BOUNDARY) {
        return place == RingLocation.INSIDE;
      }
    }
    return true;
  }
}
