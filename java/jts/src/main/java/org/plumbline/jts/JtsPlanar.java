package org.plumbline.jts;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.NodedSegments;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.Polylines;

/** The operations of {@link Overlay} with a grid or a progress listener of the caller's choice. */
public final class JtsPlanar {
  private final Planar planar;

  /** Rounds as the given operations do, whatever the precision model of a geometry says. */
  public JtsPlanar(Planar planar) {
    this.planar = Objects.requireNonNull(planar);
  }

  /** As {@link Overlay#intersection}. */
  public Geometry intersection(Geometry a, Geometry b) {
    Parts first = new Parts(a, "intersection");
    Parts second = new Parts(b, "intersection");
    if (second.hasLines() && !first.hasLines()) {
      return clip(a, second, first, "intersection", planar::intersection);
    }
    return first.hasLines()
        ? clip(a, first, second, "intersection", planar::intersection)
        : overlay(a, first, second, "intersection", planar::intersection);
  }

  /** As {@link Overlay#union(Geometry, Geometry)}. */
  public Geometry union(Geometry a, Geometry b) {
    return overlay(a, new Parts(a, "union"), new Parts(b, "union"), "union", planar::union);
  }

  /** As {@link Overlay#union(Geometry)}. */
  public Geometry union(Geometry geometry) {
    Parts parts = new Parts(geometry, "union");
    if (parts.hasLines() && !parts.hasPolygons()) {
      return node(geometry);
    }
    refuseIf(parts.hasLines(), "union", "a LineString beside a Polygon");
    Polygons result = planar.union(parts.polygons());
    return assembly(geometry, parts).polygons(result);
  }

  /** As {@link Overlay#difference}. */
  public Geometry difference(Geometry a, Geometry b) {
    Parts first = new Parts(a, "difference");
    Parts second = new Parts(b, "difference");
    return first.hasLines()
        ? clip(a, first, second, "difference", planar::difference)
        : overlay(a, first, second, "difference", planar::difference);
  }

  /** As {@link Overlay#symDifference}. */
  public Geometry symDifference(Geometry a, Geometry b) {
    String name = "symDifference";
    return overlay(a, new Parts(a, name), new Parts(b, name), name, planar::symDifference);
  }

  /** As {@link Overlay#repair(Geometry, FillRule)}. */
  public Geometry repair(Geometry geometry, FillRule rule) {
    Parts parts = new Parts(geometry, "repair");
    refuseIf(
        !parts.paths().stream().allMatch(path -> path.isEmpty() || path.isClosed()),
        "repair",
        "a LineString that is not closed");
    Polygons result = planar.repair(parts.allAsRings(), rule);
    return assembly(geometry, parts).polygons(result);
  }

  /** As {@link Overlay#node}. */
  public Geometry node(Geometry geometry) {
    Parts parts = new Parts(geometry, "node");
    NodedSegments result = planar.node(parts.segments());
    return assembly(geometry, parts).edges(result);
  }

  private Geometry overlay(
      Geometry model, Parts a, Parts b, String name, BinaryOperator<Polygons> operation) {
    refuseIf(
        a.hasLines() || b.hasLines(),
        name,
        "a LineString here: lines can only be clipped by polygons");
    Polygons result = operation.apply(a.polygons(), b.polygons());
    return assembly(model, a, b).polygons(result);
  }

  private Geometry clip(
      Geometry model,
      Parts lines,
      Parts polygons,
      String name,
      BiFunction<Polylines, Polygons, Polylines> operation) {
    refuseIf(lines.hasPolygons(), name, "a LineString beside a Polygon in one operand");
    refuseIf(
        polygons.hasLines(), name, "a LineString in both operands; node finds where lines meet");
    Polylines result = operation.apply(lines.lines(), polygons.polygons());
    return assembly(model, lines).lines(result);
  }

  private Assembly assembly(Geometry model, Parts... inputs) {
    Assembly assembly = new Assembly(model.getFactory(), model.getSRID());
    for (Parts input : inputs) {
      assembly.keepOrdinates(input, planar);
    }
    return assembly;
  }

  private static void refuseIf(boolean condition, String operation, String what) {
    if (condition) {
      throw new IllegalArgumentException(operation + " does not support " + what);
    }
  }
}
