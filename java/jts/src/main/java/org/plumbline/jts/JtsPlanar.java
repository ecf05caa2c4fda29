package org.plumbline.jts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Dimension;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.PrecisionModel;
import org.plumbline.planar.Checked;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.NodedSegments;
import org.plumbline.planar.Operation;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.Polylines;
import org.plumbline.planar.Shape;

/** The operations of {@link Overlay} with a grid or a progress listener of the caller's choice. */
public final class JtsPlanar {
  private final Planar planar;
  private final Assembly.Style style;

  /** Rounds as the given operations do, whatever the precision model of a geometry says. */
  public JtsPlanar(Planar planar) {
    this(Objects.requireNonNull(planar), Assembly.Style.PLAIN);
  }

  private JtsPlanar(Planar planar, Assembly.Style style) {
    this.planar = planar;
    this.style = style;
  }

  /**
   * Returns the same operations, giving new vertices a Z and M where the input has any. Each is the
   * mean of the values along the segments through the vertex. On no such segment, Z is the mean of
   * the vertices in that area, and M stays NaN.
   */
  public JtsPlanar interpolating() {
    return new JtsPlanar(planar, Assembly.Style.INTERPOLATED);
  }

  /** The operations that round as the precision model of a geometry does. */
  static Planar roundingOf(Geometry geometry) {
    PrecisionModel model = geometry.getPrecisionModel();
    if (model.getType() == PrecisionModel.FLOATING_SINGLE) {
      return Planar.onFloats();
    }
    return model.isFloating()
        ? Planar.onDoubles()
        : Planar.onGrid(model.gridSize(), model::makePrecise);
  }

  /** As {@link Overlay#intersection}. */
  public Geometry intersection(Geometry a, Geometry b) {
    return overlay(a, b, Operation.INTERSECTION);
  }

  /** As {@link Overlay#union(Geometry, Geometry)}. */
  public Geometry union(Geometry a, Geometry b) {
    return overlay(a, b, Operation.UNION);
  }

  /** As {@link Overlay#union(Geometry)}. */
  public Geometry union(Geometry geometry) {
    return new Parts(geometry).isLinesOnly()
        ? node(geometry)
        : union(geometry, geometry.getFactory().createGeometryCollection());
  }

  /** As {@link Overlay#difference}. */
  public Geometry difference(Geometry a, Geometry b) {
    return overlay(a, b, Operation.DIFFERENCE);
  }

  /** As {@link Overlay#symDifference}. */
  public Geometry symDifference(Geometry a, Geometry b) {
    return overlay(a, b, Operation.SYM_DIFFERENCE);
  }

  /** As {@link Overlay#repair(Geometry, FillRule)}. */
  public Geometry repair(Geometry geometry, FillRule rule) {
    Parts parts = ringsOf(geometry);
    Polygons result = planar.repair(parts.allAsRings(), rule);
    return assembly(geometry, parts).polygons(result);
  }

  /** As {@link Overlay#node}. */
  public Geometry node(Geometry geometry) {
    Parts parts = new Parts(geometry, "node");
    NodedSegments result = planar.node(parts.segments());
    return assembly(geometry, parts).edges(result);
  }

  /** As {@link Overlay#layers}. */
  public JtsLayers layers(List<? extends List<? extends Geometry>> layers) {
    return new JtsLayers(layers, planar);
  }

  /** As {@link Overlay#certifyOverlay}. */
  public Checked<Geometry> certifyOverlay(Geometry a, Geometry b, Operation operation) {
    Parts first = polygonsOf(a);
    Parts second = polygonsOf(b);
    return assembled(
        planar.certifyOverlay(first.polygons(), second.polygons(), operation),
        assembly(a, first, second));
  }

  /** As {@link Overlay#certifyUnion}. */
  public Checked<Geometry> certifyUnion(Geometry geometry) {
    return certifyOverlay(geometry, geometry.getFactory().createPolygon(), Operation.UNION);
  }

  /** As {@link Overlay#certifyRepair}. */
  public Checked<Geometry> certifyRepair(Geometry geometry, FillRule rule) {
    Parts parts = ringsOf(geometry);
    return assembled(planar.certifyRepair(parts.allAsRings(), rule), assembly(geometry, parts));
  }

  /** As {@link Overlay#certifyDissolve}. Z and M are as in {@link JtsLayers}. */
  public Checked<List<Geometry>> certifyDissolve(List<? extends Geometry> groups) {
    List<Parts> parts = groups.stream().map(JtsPlanar::polygonsOf).toList();
    Checked<List<Polygons>> flat =
        planar.certifyDissolve(parts.stream().map(Parts::polygons).toList());
    Geometry model = JtsLayers.modelOf(List.of(groups));
    List<Geometry> unions = new ArrayList<>();
    boolean isCertified = flat.isCertified();
    for (Polygons union : flat.result()) {
      int group = unions.size();
      Geometry geometry =
          interpolating()
              .assembly(model, parts.get(group))
              .shape(Shape.of(union), groups.get(group).getDimension());
      isCertified &= hasRingsOf(union, geometry);
      unions.add(geometry);
    }
    return new Checked<>(List.copyOf(unions), isCertified, flat.reach());
  }

  private static Checked<Geometry> assembled(Checked<Polygons> flat, Assembly assembly) {
    Geometry result = assembly.polygons(flat.result());
    return new Checked<>(
        result, flat.isCertified() && hasRingsOf(flat.result(), result), flat.reach());
  }

  /** A factory may store coordinates as floats, so the geometry is read back. */
  private static boolean hasRingsOf(Polygons checked, Geometry geometry) {
    return new Parts(geometry).polygons().equals(checked);
  }

  private static Parts polygonsOf(Geometry geometry) {
    Parts parts = new Parts(geometry);
    if (!parts.isPolygonal()) {
      throw new IllegalArgumentException("lines and points cannot be certified, only polygons");
    }
    return parts;
  }

  private static Parts ringsOf(Geometry geometry) {
    Parts parts = new Parts(geometry, "repair");
    if (!parts.paths().stream().allMatch(path -> path.isEmpty() || path.isClosed())) {
      throw new IllegalArgumentException("repair does not support a LineString that is not closed");
    }
    return parts;
  }

  private Geometry overlay(Geometry a, Geometry b, Operation operation) {
    if (operation == Operation.INTERSECTION
        && a instanceof Polygonal
        && b instanceof Polygonal
        && Shortcuts.areApart(a, b, planar)) {
      return Assembly.empty(a, Dimension.A);
    }
    Parts first = new Parts(a);
    Parts second = new Parts(b);
    if (first.isPolygonal() && second.isPolygonal()) {
      Polygons result = combine(first.polygons(), second.polygons(), operation);
      return assembly(a, first, second).polygons(result);
    }
    if (operation == Operation.INTERSECTION && first.isPolygonal() && second.isLinesOnly()) {
      return clip(a, second, first, true);
    }
    if (first.isLinesOnly()
        && second.isPolygonal()
        && (operation == Operation.INTERSECTION || operation == Operation.DIFFERENCE)) {
      return clip(a, first, second, operation == Operation.INTERSECTION);
    }
    Shape result = planar.overlay(first.shape(), second.shape(), operation);
    return assembly(a, first, second).shape(result, dimensionIfEmpty(a, b, operation));
  }

  private Polygons combine(Polygons a, Polygons b, Operation operation) {
    return switch (operation) {
      case INTERSECTION -> planar.intersection(a, b);
      case UNION -> planar.union(a, b);
      case DIFFERENCE -> planar.difference(a, b);
      case SYM_DIFFERENCE -> planar.symDifference(a, b);
    };
  }

  /** JTS's rule. An empty collection has the dimension {@link Dimension#FALSE}. */
  static int dimensionIfEmpty(Geometry a, Geometry b, Operation operation) {
    return switch (operation) {
      case INTERSECTION -> Math.min(a.getDimension(), b.getDimension());
      case UNION, SYM_DIFFERENCE -> Math.max(a.getDimension(), b.getDimension());
      case DIFFERENCE -> a.getDimension();
    };
  }

  private Geometry clip(Geometry model, Parts lines, Parts polygons, boolean keepsInside) {
    Polylines result =
        keepsInside
            ? planar.intersection(lines.lines(), polygons.polygons())
            : planar.difference(lines.lines(), polygons.polygons());
    return assembly(model, lines).lines(result);
  }

  private Assembly assembly(Geometry model, Parts... inputs) {
    return new Assembly(model, List.of(new Ordinates(List.of(inputs), planar)), style);
  }
}
