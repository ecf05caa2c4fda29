package org.plumbline.mesh;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.voronoi.CellPolygons;
import org.plumbline.mesh.voronoi.Tiling;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Polygons;

/**
 * The Voronoi cells of sites in the plane, clipped to a region.
 *
 * <p>Each vertex is the exact one, correctly rounded: a center of a circle through sites, a
 * crossing of a bisector with the region's boundary, or a corner of the region. The rounded cells
 * are valid polygons, and tile the region with no gap or overlap. A position that is farther than
 * an ulp from every exact Voronoi edge is in no cell but its nearest site's. The ulp is, on each
 * axis, that of the largest coordinate of the two cells in question.
 *
 * <p>Where a cell is thinner than an ulp, its edges may bend to nearby vertices and that part
 * collapses, so that its neighbors meet. A cell that is so thin everywhere can become empty.
 *
 * <p>Sites are named by their 0-based place in the input, and equal ones share a cell. Instances
 * are immutable and safe to share between threads. A coordinate that is NaN or infinite throws
 * {@link IllegalArgumentException}, and work that outgrows the heap {@link MeshTooLargeException}.
 */
@SuppressWarnings("serial") // Not transient: serializers that copy fields must not drop them.
public final class Voronoi2d implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] cellOfSite;
  private final int[] firstSites;
  private final CellPolygons cells;

  /** Made on first use. A race only repeats the work. */
  private transient volatile long[] adjacentPairs;

  Voronoi2d(int[] cellOfSite, CellPolygons cells) {
    this.cellOfSite = cellOfSite;
    this.cells = cells;
    firstSites = new int[cells.cellStarts().length - 1];
    for (int site = cellOfSite.length - 1; site >= 0; site--) {
      firstSites[cellOfSite[site]] = site;
    }
  }

  /**
   * Returns the cells in a box, which need not hold the sites.
   *
   * @param xy the coordinates x0, y0, x1, y1 and so on
   * @throws IllegalArgumentException if a minimum is not below its maximum
   */
  public static Voronoi2d of(double[] xy, double minX, double minY, double maxX, double maxY) {
    if (!(minX < maxX && minY < maxY)) {
      throw new IllegalArgumentException(
          "the box from (" + minX + ", " + minY + ") to (" + maxX + ", " + maxY + ") has no area");
    }
    return of(xy, Polygons.ofRings(new double[] {minX, minY, maxX, minY, maxX, maxY, minX, maxY}));
  }

  /**
   * Returns the cells in any polygons, read as an operand of {@link Planar}. Unless those are
   * convex, a cell may have several parts, and holes.
   */
  public static Voronoi2d of(double[] xy, Polygons region) {
    Triangles mesh = (Triangles) Delaunay2d.of(xy).cells;
    return Guard.withinHeap(
        () ->
            new Voronoi2d(
                IntStream.range(0, xy.length / 2).map(mesh.points::vertex).toArray(),
                xy.length == 0
                    ? CellPolygons.NONE
                    : new Tiling(mesh, Planar.onDoubles().union(region)).cells()));
  }

  /** Returns the number of sites, duplicates included. */
  public int siteCount() {
    return cellOfSite.length;
  }

  /** Returns the first site with the same coordinates. */
  public int firstOccurrence(int site) {
    return firstSites[cellOfSite[site]];
  }

  /** Returns the cell of a site, which has no polygon if nothing of it is in the region. */
  public Polygons cell(int site) {
    return cells.cell(cellOfSite[site]);
  }

  /** Returns the first sites of the cells that share an edge with a site's cell, ascending. */
  public int[] neighbors(int site) {
    long[] pairs = adjacentPairs;
    if (pairs == null) {
      pairs = Guard.withinHeap(cells::adjacentPairs);
      adjacentPairs = pairs;
    }
    long cell = cellOfSite[site];
    int from = Arrays.binarySearch(pairs, cell << 32);
    int to = Arrays.binarySearch(pairs, (cell + 1) << 32);
    return Arrays.stream(pairs, Math.max(from, ~from), Math.max(to, ~to))
        .mapToInt(pair -> firstSites[(int) pair])
        .sorted()
        .toArray();
  }

  private Object writeReplace() {
    return SerialForms.OfVoronoi.of(cellOfSite, cells);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a diagram is read through its serial form");
  }
}
