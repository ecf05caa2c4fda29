package org.plumbline.mesh.voronoi;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.Point2;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.noding.Line;

/**
 * The boundary of the region, cut exactly where it passes from cell to cell. The region is shifted
 * by an infinitesimal, so that its boundary meets no Voronoi vertex, and its corners no Voronoi
 * edge.
 */
final class Border {
  /** A part of a side of the region, which is on its left, in the cell of a site. */
  record Piece(
      Line.Through side,
      Point2 from,
      Point2 to,
      int site,
      boolean startsAtCorner,
      boolean endsAtCorner) {}

  private final PointSet sites;
  private final Spokes spokes;
  private final List<Piece> pieces = new ArrayList<>();
  private final BitSet touched = new BitSet();
  private final Map<List<Integer>, List<Point2>> exits = new HashMap<>();
  private int site;

  /** The region is valid, with its shells counterclockwise. */
  Border(PointSet sites, Spokes spokes, Polygons region) {
    this.sites = sites;
    this.spokes = spokes;
    for (int polygon = 0; polygon < region.count(); polygon++) {
      for (int ring = 0; ring < region.ringCount(polygon); ring++) {
        double[] xy = region.ring(polygon, ring);
        descendTo(xy[0], xy[1]);
        for (int i = 0; i < xy.length; i += 2) {
          follow(
              new Line.Through(xy[i], xy[i + 1], xy[(i + 2) % xy.length], xy[(i + 3) % xy.length]));
        }
      }
    }
  }

  private void descendTo(double x, double y) {
    for (int from = -1; from != site; ) {
      from = site;
      for (int spoke = spokes.first(from); spoke < spokes.first(from + 1); spoke++) {
        int other = spokes.neighbor(spoke);
        site = Bisector.of(sites, site, other).sideOfShifted(x, y) < 0 ? other : site;
      }
    }
  }

  private void follow(Line.Through side) {
    Point2 from = new Point2(side.px(), side.py());
    boolean isFirst = true;
    for (int next = nextSite(side); next >= 0; next = nextSite(side)) {
      Point2 exit = Bisector.of(sites, site, next).crossing(side);
      exits.computeIfAbsent(List.of(site, next), unused -> new ArrayList<>()).add(exit);
      add(new Piece(side, from, exit, site, isFirst, false));
      isFirst = false;
      from = exit;
      site = next;
    }
    add(new Piece(side, from, new Point2(side.qx(), side.qy()), site, isFirst, true));
  }

  /** The site into whose cell the side passes, or -1 if it ends in this one. */
  private int nextSite(Line.Through side) {
    int next = -1;
    Bisector first = null;
    for (int spoke = spokes.first(site); spoke < spokes.first(site + 1); spoke++) {
      Bisector wall = Bisector.of(sites, site, spokes.neighbor(spoke));
      if (wall.sideOfShifted(side.qx(), side.qy()) < 0
          && (first == null || wall.isCrossedBefore(first, side))) {
        first = wall;
        next = spokes.neighbor(spoke);
      }
    }
    return next;
  }

  private void add(Piece piece) {
    pieces.add(piece);
    touched.set(site);
  }

  List<Piece> pieces() {
    return pieces;
  }

  boolean touches(int cell) {
    return touched.get(cell);
  }

  /**
   * Where the boundary leaves the cell of s for that of u. Their edge, with s on its left, enters
   * the region there.
   */
  List<Point2> exits(int s, int u) {
    return touches(s) && touches(u) ? exits.getOrDefault(List.of(s, u), List.of()) : List.of();
  }
}
