package org.plumbline.jts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.tri.Tri;
import org.plumbline.mesh.ConstrainedDelaunay2d;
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
    GeometryFactory factory = input.getFactory();
    List<Polygon> triangles = new ArrayList<>();
    forEachMesh(
        mesh -> {
          for (int i = 0; i < mesh.count(); i++) {
            triangles.add(factory.createPolygon(mesh.path(i, 0, 2, 1, 0)));
          }
        });
    Geometry result = factory.createGeometryCollection(triangles.toArray(new Polygon[0]));
    result.setSRID(input.getSRID());
    return result;
  }

  /** Returns the triangles, each linked to its neighbors in the same polygon. */
  public List<Tri> getTriangles() {
    List<Tri> tris = new ArrayList<>();
    forEachMesh(mesh -> tris.addAll(mesh.tris()));
    return tris;
  }

  private void forEachMesh(Consumer<MeshParts> action) {
    GeometryFilter visit =
        part -> {
          if (part instanceof Polygon && !part.isEmpty()) {
            Parts rings = new Parts(part, "triangulate");
            action.accept(
                MeshParts.of(
                    rings.ringVertices(),
                    ConstrainedDelaunay2d.ofPolygons(rings.polygons(), FillRule.EVEN_ODD)));
          }
        };
    input.apply(visit);
  }
}
