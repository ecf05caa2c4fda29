package org.plumbline.cli.planar;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.io.layer.Geometries;
import org.plumbline.jts.GeometryFixer;
import org.plumbline.jts.JtsPlanar;
import org.plumbline.planar.Checked;
import org.plumbline.planar.FillRule;

/**
 * Makes any geometry valid.
 *
 * @param step that of the grid, or 0
 */
record Repair(JtsPlanar operations, FillRule rule, double step) {
  /** Lines stay lines, closed or not. */
  Geometry of(Geometry geometry) {
    List<Geometry> parts = Geometries.simplePartsOf(geometry);
    List<Geometry> polygons = parts.stream().filter(Polygon.class::isInstance).toList();
    if (polygons.size() == parts.size()) {
      return isEmptyAndNoArea(geometry) ? geometry : ofRings(geometry);
    } else if (polygons.isEmpty()) {
      return ofLinesAndPoints(geometry);
    }
    List<Geometry> repaired = new ArrayList<>(List.of(ofRings(Geometries.collection(polygons))));
    parts.stream()
        .filter(part -> !(part instanceof Polygon))
        .map(this::ofLinesAndPoints)
        .forEach(repaired::add);
    return Geometries.collection(Geometries.simplePartsOf(Geometries.collection(repaired)));
  }

  /** For polygons and closed lines. */
  Geometry ofRings(Geometry geometry) {
    return operations.repair(Geometries.collection(Geometries.simplePartsOf(geometry)), rule);
  }

  /** As {@link #ofRings}. */
  Checked<Geometry> certify(Geometry geometry) {
    return operations.certifyRepair(
        Geometries.collection(Geometries.simplePartsOf(geometry)), rule);
  }

  /** Such a geometry keeps its type. */
  static boolean isEmptyAndNoArea(Geometry geometry) {
    return geometry.isEmpty() && geometry.getDimension() != 2;
  }

  /** Whether it has a closed line, and beside such lines only polygons. */
  static boolean hasLinesAsRings(Geometry geometry) {
    return !hasOpenParts(geometry)
        && Geometries.simplePartsOf(geometry).stream().anyMatch(LineString.class::isInstance);
  }

  /** Whether it has a point, or a line that is not closed. */
  static boolean hasOpenParts(Geometry geometry) {
    return Geometries.simplePartsOf(geometry).stream()
        .anyMatch(
            part ->
                part instanceof LineString line ? !line.isClosed() : !(part instanceof Polygon));
  }

  /** Whether members that overlap have cancelled each other, as the even-odd rule has them do. */
  boolean cancelsMembers(Geometry geometry, Geometry repaired) {
    if (rule != FillRule.EVEN_ODD
        || geometry.getNumGeometries() < 2
        || repaired.getArea() >= geometry.getArea()) {
      return false;
    }
    List<Geometry> polygons =
        Geometries.simplePartsOf(geometry).stream().filter(Polygon.class::isInstance).toList();
    return !operations.layers(List.of(polygons)).overlaps(0).isEmpty();
  }

  private Geometry ofLinesAndPoints(Geometry geometry) {
    if (step == 0) {
      return GeometryFixer.fix(geometry);
    }
    // Clipping by a box round it rounds it, and keeps the order and direction of its lines.
    Envelope box = geometry.getEnvelopeInternal();
    box.expandBy(2 * step);
    return operations
        .layers(List.of(List.of(geometry), List.of(Geometries.FACTORY.toGeometry(box))))
        .clip(0, 1)
        .get(0);
  }
}
