package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.plumbline.mesh.ConstrainedDelaunay2d;
import org.plumbline.mesh.MeshCertifier;
import org.plumbline.planar.Checked;

/**
 * Takes the place of JTS's {@code ConformingDelaunayTriangulationBuilder}, with its methods.
 *
 * <p>The constraints become unions of edges without being split to fit, so no vertex is added
 * except where they cross. They may also overlap, repeat and pass through sites. Vertices keep
 * their Z and M, and a crossing has none.
 *
 * <p>An X or Y that is NaN or infinite throws {@link IllegalArgumentException}.
 */
public final class ConstrainedDelaunayTriangulationBuilder {
  private final Sites sites = new Sites();
  private Coordinate[] ends = new Coordinate[0];
  private int[] segments = new int[0];

  /** Null until needed. */
  private MeshParts mesh;

  /** Creates a builder with no sites and no constraints. */
  public ConstrainedDelaunayTriangulationBuilder() {}

  /** Takes the vertices of a geometry as the sites; null gives none. */
  public void setSites(Geometry geometry) {
    sites.set(Sites.verticesOf(geometry));
    mesh = null;
  }

  /** Takes the lines and rings of a geometry as the constraints, and its points as more sites. */
  public void setConstraints(Geometry geometry) {
    List<Coordinate> vertices = new ArrayList<>();
    IntStream.Builder pairs = IntStream.builder();
    GeometryComponentFilter collect =
        part -> {
          Coordinate[] path =
              part instanceof LineString || part instanceof Point
                  ? part.getCoordinates()
                  : new Coordinate[0];
          for (int i = 1; i < path.length; i++) {
            pairs.add(vertices.size() + i - 1).add(vertices.size() + i);
          }
          vertices.addAll(Arrays.asList(path));
        };
    if (geometry != null) {
      geometry.apply(collect);
    }
    Sites copies = new Sites();
    copies.set(vertices);
    ends = copies.thinned();
    segments = pairs.build().toArray();
    mesh = null;
  }

  /**
   * Thins the sites as {@link DelaunayTriangulationBuilder#setTolerance} does. Constraints stay.
   */
  public void setTolerance(double tolerance) {
    sites.setTolerance(tolerance);
    mesh = null;
  }

  /**
   * Returns a {@code GeometryCollection} of counterclockwise triangles that tile the convex hull.
   */
  public Geometry getTriangles(GeometryFactory factory) {
    return mesh().triangles(factory);
  }

  /**
   * Returns {@link #getTriangles}, and the proved checker's verdict on their X and Y, as in {@link
   * MeshCertifier#constrained}. It refuses collinear sites, and what the factory has rounded.
   */
  public Checked<Geometry> certifyTriangles(GeometryFactory factory) {
    Coordinate[] points = points();
    Checked<ConstrainedDelaunay2d> flat =
        MeshCertifier.constrained(Sites.flat(points), segmentsAmong(points));
    MeshParts parts = MeshParts.of(points, flat.result());
    Geometry triangles = parts.triangles(factory);
    return new Checked<>(
        triangles,
        flat.isCertified() && parts.isHeldBy(triangles::getGeometryN, MeshParts.COUNTERCLOCKWISE),
        0);
  }

  /**
   * Returns a {@code MultiLineString} with each edge once. Collinear sites are joined in a chain.
   */
  public Geometry getEdges(GeometryFactory factory) {
    return mesh().edges(factory);
  }

  /**
   * As {@link DelaunayTriangulationBuilder#getSubdivision}. Each vertex but the frame's is a {@code
   * ConstraintVertex}, which tells whether it is on a constraint.
   */
  public QuadEdgeSubdivision getSubdivision() {
    return mesh().subdivision(new Envelope(), sites.tolerance());
  }

  private MeshParts mesh() {
    if (mesh == null) {
      Coordinate[] points = points();
      mesh =
          MeshParts.of(points, ConstrainedDelaunay2d.of(Sites.flat(points), segmentsAmong(points)));
    }
    return mesh;
  }

  /** The sites, and after them the vertices of the constraints. */
  private Coordinate[] points() {
    return Stream.concat(Stream.of(sites.thinned()), Stream.of(ends)).toArray(Coordinate[]::new);
  }

  private int[] segmentsAmong(Coordinate[] points) {
    return IntStream.of(segments).map(end -> points.length - ends.length + end).toArray();
  }
}
