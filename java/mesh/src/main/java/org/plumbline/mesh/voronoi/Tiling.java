package org.plumbline.mesh.voronoi;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.plumbline.Predicates;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.overlay.Outlines;
import org.plumbline.planar.support.IntList;

/**
 * The Voronoi cells in a region, rounded so that they still tile it.
 *
 * <p>Neighbors share their rounded edges, so the winding numbers of the cells always add up to the
 * region's. They tile it if none is wound wrongly. For most cells that is plain: each is still
 * star-shaped round its site. The others, and those at the border, are swept together. If that
 * finds a fault, all edges are routed as the noder routes segments, which cannot fail but is
 * slower.
 */
public final class Tiling {
  private final PointSet sites;
  private final Spokes spokes;
  private final Centers centers;
  private final PointList points;
  private final IntList ringStarts = new IntList();
  private final IntList polygonStarts = new IntList();
  private final int[] cellStarts;

  /** The distinct corners of the cell at hand, as triangles. */
  private final IntList ring = new IntList();

  /** The region is valid, with its shells counterclockwise, and there is a site. */
  public Tiling(Triangles cells, Polygons region) {
    sites = cells.points;
    spokes = new Spokes(cells);
    Border border = new Border(sites, spokes, region);
    centers = new Centers(cells, border);
    BitSet traced = new BitSet();
    for (int site = 0; site < sites.vertexCount(); site++) {
      if (border.touches(site) || (isInside(site) && !isStarShaped(site))) {
        traced.set(site);
      }
    }
    Outlines outlines =
        new Walls(sites, spokes, border, centers, traced)
            .straight()
            .orElseGet(
                () -> {
                  traced.set(0, sites.vertexCount());
                  return new Walls(sites, spokes, border, centers, traced).routed();
                });
    points = new PointList(cells.length + 16);
    cellStarts = new int[sites.vertexCount() + 1];
    gather(outlines, traced);
  }

  /**
   * Whether a cell that the border does not touch is in the region. A lone site's has no corner.
   */
  private boolean isInside(int site) {
    return sites.vertexCount() > 1 && centers.isInside(spokes.left(spokes.first(site)));
  }

  private void findRing(int site) {
    ring.clear();
    for (int spoke = spokes.first(site); spoke < spokes.first(site + 1); spoke++) {
      if (compare(spokes.left(spoke), spokes.right(site, spoke)) != 0) {
        ring.add(spokes.left(spoke));
      }
    }
  }

  /** Whether each edge turns left round the site, and they go round it once. */
  private boolean isStarShaped(int site) {
    findRing(site);
    double x = sites.coordinate(site, 0);
    double y = sites.coordinate(site, 1);
    int turns = 0;
    for (int i = 0; i < ring.size(); i++) {
      int from = i == 0 ? ring.last() : ring.get(i - 1);
      int to = ring.get(i);
      if (Predicates.orient2d(x, y, centers.x(from), centers.y(from), centers.x(to), centers.y(to))
          <= 0) {
        return false;
      }
      turns += centers.y(from) <= y && centers.y(to) > y ? 1 : 0;
    }
    return turns == 1;
  }

  private int compare(int a, int b) {
    int byX = Double.compare(centers.x(a), centers.x(b));
    return byX != 0 ? byX : Double.compare(centers.y(a), centers.y(b));
  }

  private void gather(Outlines outlines, BitSet traced) {
    double[] xy = outlines.coordinates();
    int[] rings = outlines.ringStarts();
    int[] polygons = outlines.polygonStarts();
    long[] bySite =
        IntStream.range(0, polygons.length - 1)
            .mapToLong(p -> (outlines.labelOf(p) - 1L) << 32 | p)
            .sorted()
            .toArray();
    ringStarts.add(0);
    polygonStarts.add(0);
    int next = 0;
    for (int site = 0; site < sites.vertexCount(); site++) {
      for (; next < bySite.length && bySite[next] >> 32 == site; next++) {
        int polygon = (int) bySite[next];
        for (int r = polygons[polygon]; r < polygons[polygon + 1]; r++) {
          for (int point = rings[r]; point < rings[r + 1]; point++) {
            points.add(xy[2 * point], xy[2 * point + 1]);
          }
          ringStarts.add(points.size());
        }
        polygonStarts.add(ringStarts.size() - 1);
      }
      if (!traced.get(site) && isInside(site)) {
        addStar(site);
      }
      cellStarts[site + 1] = polygonStarts.size() - 1;
    }
  }

  private void addStar(int site) {
    findRing(site);
    int least = 0;
    for (int i = 1; i < ring.size(); i++) {
      least = compare(ring.get(i), ring.get(least)) < 0 ? i : least;
    }
    for (int i = least; i < least + ring.size(); i++) {
      int triangle = ring.get(i < ring.size() ? i : i - ring.size());
      points.add(centers.x(triangle), centers.y(triangle));
    }
    ringStarts.add(points.size());
    polygonStarts.add(ringStarts.size() - 1);
  }

  public CellPolygons cells() {
    return new CellPolygons(
        points.finish(), ringStarts.toArray(), polygonStarts.toArray(), cellStarts);
  }
}
