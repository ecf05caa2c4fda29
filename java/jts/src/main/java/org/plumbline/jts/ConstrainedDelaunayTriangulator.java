package org.plumbline.jts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.tri.Tri;
import org.plumbline.mesh.ConstrainedDelaunay2d;
import org.plumbline.mesh.MeshCertifier;
import org.plumbline.planar.Checked;
import org.plumbline.planar.FillRule;

/**
 * An exact replacement for JTS's class of the same name: change the import.
 *
 * <p>Each polygon of a geometry is triangulated on its own, and points and lines are ignored. Its
 * rings may touch and cross, and are filled by the even-odd rule. Triangles are clockwise, as JTS's
 * are. Vertices keep their Z and M, and a crossing has none.
 *
 * <p>An X or Y that is NaN or infinite throws {@link IllegalArgumentException}.
 */
public final class ConstrainedDelaunayTriangulator {
  private final Geometry input;

  /** Prepares to triangulate the polygons of a geometry. */
  public ConstrainedDelaunayTriangulator(Geometry geometry) {
    input = Objects.requireNonNull(geometry);
  }

  /** Returns a {@code GeometryCollection} of the triangles of a geometry's polygons. */
  public static Geometry triangulate(Geometry geometry) {
    return new ConstrainedDelaunayTriangulator(geometry).getResult();
  }

  /** Returns a {@code GeometryCollection} of the triangles. */
  public Geometry getResult() {
    List<Polygon> triangles = new ArrayList<>();
    for (Parts rings : polygons()) {
      triangles.addAll(List.of(meshOf(rings).polygons(input.getFactory(), MeshParts.CLOCKWISE)));
    }
    return collection(triangles);
  }

  /**
   * Returns {@link #getResult}, and whether the proved checker accepts the X and Y of each
   * polygon's triangles, as in {@link MeshCertifier#polygons}. It refuses a polygon that lies on
   * one line, a geometry without any, and crossings that the factory has rounded.
   */
  public Checked<Geometry> certifyResult() {
    List<Polygon> triangles = new ArrayList<>();
    List<Parts> polygons = polygons();
    boolean isCertified = !polygons.isEmpty();
    for (Parts rings : polygons) {
      Checked<ConstrainedDelaunay2d> flat =
          MeshCertifier.polygons(rings.polygons(), FillRule.EVEN_ODD);
      MeshParts mesh = MeshParts.of(rings.ringVertices(), flat.result());
      List<Polygon> part = List.of(mesh.polygons(input.getFactory(), MeshParts.CLOCKWISE));
      isCertified &= flat.isCertified() && mesh.isHeldBy(part::get, MeshParts.CLOCKWISE);
      triangles.addAll(part);
    }
    return new Checked<>(collection(triangles), isCertified, 0);
  }

  /** Returns the triangles, each linked to its neighbors in the same polygon. */
  public List<Tri> getTriangles() {
    List<Tri> tris = new ArrayList<>();
    polygons().forEach(rings -> tris.addAll(meshOf(rings).tris()));
    return tris;
  }

  private Geometry collection(List<Polygon> triangles) {
    Geometry result =
        input.getFactory().createGeometryCollection(triangles.toArray(new Polygon[0]));
    result.setSRID(input.getSRID());
    return result;
  }

  private List<Parts> polygons() {
    List<Parts> polygons = new ArrayList<>();
    GeometryFilter visit =
        part -> {
          if (part instanceof Polygon && !part.isEmpty()) {
            polygons.add(new Parts(part, "triangulate"));
          }
        };
    input.apply(visit);
    return polygons;
  }

  private static MeshParts meshOf(Parts rings) {
    return MeshParts.of(
        rings.ringVertices(),
        ConstrainedDelaunay2d.ofPolygons(rings.polygons(), FillRule.EVEN_ODD));
  }
}
