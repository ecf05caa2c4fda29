package org.plumbline.io.figure;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.mesh.ConvexHull;
import org.plumbline.mesh.Triangulation;

/** A result, in the views that the output formats need. */
public interface Figure {
  Points points();

  /** The simplices of a mesh, or the facets of a hull. */
  Cells cells();

  /** The polygons, each once. */
  Cells faces();

  /** For points in the plane: the edges, each once. */
  Cells edges();

  /** For points in the plane: the rings that bound it, by the even-odd rule. */
  List<int[]> outlines();

  /** The edges that are parts of given segments. */
  default Cells constraints() {
    return new Cells(2, new int[0]);
  }

  /** Whether a third coordinate is a height, which has no part in the shape. */
  default boolean hasHeights() {
    return false;
  }

  /** A triangulation. Its simplices are taken once, so what is certified is what is written. */
  record OfMesh(Points points, Cells cells, Triangulation mesh) implements Figure {
    /** The corners of the facet opposite each corner, in outward order. */
    private static final int[][] EDGES = {{1, 2}, {2, 0}, {0, 1}};

    private static final int[][] TRIANGLES = {{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}};

    public OfMesh(Points points, Triangulation mesh) {
      this(points, new Cells(points.dimension() + 1, mesh.simplices()), mesh);
    }

    @Override
    public Cells faces() {
      return points.dimension() == 2 ? cells() : facets(TRIANGLES);
    }

    @Override
    public Cells edges() {
      return facets(EDGES);
    }

    @Override
    public List<int[]> outlines() {
      return List.of(mesh.hull().vertices());
    }

    private Cells facets(int[][] opposite) {
      IntStream.Builder indices = IntStream.builder();
      for (int simplex = 0; simplex < mesh.simplexCount(); simplex++) {
        for (int apex = 0; apex < opposite.length; apex++) {
          int neighbor = mesh.neighbor(simplex, apex);
          if (neighbor == Triangulation.NONE || neighbor > simplex) {
            for (int corner : opposite[apex]) {
              indices.add(cells.vertex(simplex, corner));
            }
          }
        }
      }
      return new Cells(points.dimension(), indices.build().toArray());
    }
  }

  /** A convex hull. One that is a point or a segment is a single cell. */
  record OfHull(Points points, ConvexHull hull) implements Figure {
    @Override
    public Cells cells() {
      return hull.dimension() < 2
          ? Cells.single(hull.vertices())
          : new Cells(points.dimension(), hull.facets());
    }

    @Override
    public Cells faces() {
      if (hull.dimension() < 2) {
        return Cells.single(new int[0]);
      }
      return points.dimension() == 2 ? Cells.single(hull.vertices()) : cells();
    }

    @Override
    public Cells edges() {
      return hull.dimension() < 1 ? new Cells(2, new int[0]) : cells();
    }

    @Override
    public List<int[]> outlines() {
      return List.of(hull.vertices());
    }
  }
}
