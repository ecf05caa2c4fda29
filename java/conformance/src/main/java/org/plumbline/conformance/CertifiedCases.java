package org.plumbline.conformance;

import static org.plumbline.conformance.PlanarCases.require;

import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.io.layer.Geometries;
import org.plumbline.jts.Overlay;
import org.plumbline.planar.Checked;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.Operation;

/** Puts the polygons of a case before the proved checker. What is wrong is thrown. */
final class CertifiedCases {
  private CertifiedCases() {}

  /** The four operations, and each repair, on polygons that need not be valid. */
  static void overlay(Geometry a, Geometry b) {
    Geometry first = polygonsOf(a);
    Geometry second = polygonsOf(b);
    for (Operation operation : Operation.values()) {
      Geometry plain =
          switch (operation) {
            case INTERSECTION -> Overlay.intersection(first, second);
            case UNION -> Overlay.union(first, second);
            case DIFFERENCE -> Overlay.difference(first, second);
            case SYM_DIFFERENCE -> Overlay.symDifference(first, second);
          };
      judge("the " + operation, Overlay.certifyOverlay(first, second, operation), plain);
    }
    repair(first);
    repair(second);
  }

  static void union(Geometry geometry) {
    Geometry polygons = polygonsOf(geometry);
    judge("the union", Overlay.certifyUnion(polygons), Overlay.union(polygons));
    repair(polygons);
  }

  private static void repair(Geometry rings) {
    for (FillRule rule : FillRule.values()) {
      judge(
          "the repair by " + rule, Overlay.certifyRepair(rings, rule), Overlay.repair(rings, rule));
    }
  }

  private static void judge(String work, Checked<Geometry> checked, Geometry plain) {
    String name = work.toLowerCase(Locale.ROOT);
    require(checked.isCertified(), "the proved checker refuses " + name);
    require(checked.result().equalsExact(plain), name + " is another if it is certified");
  }

  private static Geometry polygonsOf(Geometry geometry) {
    List<Geometry> parts = Geometries.simplePartsOf(geometry);
    return geometry
        .getFactory()
        .createGeometryCollection(
            parts.stream().filter(Polygon.class::isInstance).toArray(Geometry[]::new));
  }
}
