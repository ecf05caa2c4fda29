package org.plumbline.planar.relate;

import static org.plumbline.planar.relate.Cells.BOUNDARY;
import static org.plumbline.planar.relate.Cells.EXTERIOR;
import static org.plumbline.planar.relate.Cells.INTERIOR;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.plumbline.planar.index.EdgeIndex;

/**
 * A shape as the paths of one index: its rings, then its lines, then its points. Immutable.
 *
 * <p>Its points are those on a path, and those inside a polygon by the even-odd rule. Nothing is
 * assumed to be valid.
 */
public final class Operand {
  /** A scan of so many has no branch to mispredict, and so beats the lowest levels of the tree. */
  private static final int SCANNED_EDGES = 24;

  private final EdgeIndex index;
  private final int[] polygonStarts;
  private final int rings;
  private final int firstPoint;
  private final int dimension;
  private final boolean hasOpenLine;

  /** That of each ring. Null if there are no holes, or only one polygon. */
  private final int[] polygonOfRing;

  /** Made once it would have paid. Its fields are final, so threads that race only repeat work. */
  private Raster raster;

  private int searches;

  /**
   * Keeps the arrays, with paths as {@link EdgeIndex} takes them.
   *
   * @param polygonStarts the first ring of each polygon, which has one, and last their number
   * @throws IllegalArgumentException if a coordinate is NaN or infinite
   */
  public Operand(double[] xy, int[] starts, int[] polygonStarts, int lines) {
    this.polygonStarts = polygonStarts;
    int polygons = polygonStarts.length - 1;
    rings = polygonStarts[polygons];
    firstPoint = rings + lines;
    index = new EdgeIndex(xy, starts, rings == polygons ? null : groups(starts.length - 1));
    if (!isEmpty()) {
      requireFinite(index.minX(0), index.minY(0));
      requireFinite(index.maxX(0), index.maxY(0));
    }
    polygonOfRing = rings == polygons || polygons == 1 ? null : new int[rings];
    for (int polygon = 0; polygonOfRing != null && polygon < polygons; polygon++) {
      Arrays.fill(polygonOfRing, polygonStarts[polygon], polygonStarts[polygon + 1], polygon);
    }
    boolean isOpen = false;
    boolean hasLength = false;
    for (int line = rings; line < firstPoint; line++) {
      isOpen = isOpen || !Edges.isSame(xy, starts[line], xy, starts[line + 1] - 1);
      for (int at = starts[line] + 1; !hasLength && at < starts[line + 1]; at++) {
        hasLength = !Edges.isSame(xy, at - 1, xy, at);
      }
    }
    hasOpenLine = isOpen;
    dimension = rings > 0 ? 2 : hasLength ? 1 : isEmpty() ? -1 : 0;
  }

  private int[] groups(int paths) {
    int[] groups = Arrays.copyOf(polygonStarts, polygonStarts.length + paths - rings);
    for (int i = polygonStarts.length; i < groups.length; i++) {
      groups[i] = groups[i - 1] + 1;
    }
    return groups;
  }

  /** Throws an {@link IllegalArgumentException} for NaN and the infinities. */
  public static void requireFinite(double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException((Double.isFinite(x) ? "y" : "x") + " is NaN or infinite");
    }
  }

  public EdgeIndex index() {
    return index;
  }

  public boolean isEmpty() {
    return index.size() == 0;
  }

  /** -1 if it is empty. A line of no length counts as a point, but any polygon as an area. */
  public int dimension() {
    return dimension;
  }

  public boolean isRing(int path) {
    return path < rings;
  }

  boolean isLine(int path) {
    return path >= rings && path < firstPoint;
  }

  boolean isPolygonal() {
    return rings == index.pathCount();
  }

  int polygonOf(int ring) {
    return polygonStarts.length == 2 ? 0 : polygonOfRing == null ? ring : polygonOfRing[ring];
  }

  int vertexCount() {
    return index.start(index.pathCount());
  }

  /** No part of the plane with this location has a greater dimension. */
  int dimensionAt(int location, IntPredicate rule) {
    if (location != BOUNDARY) {
      return location == INTERIOR ? dimension : 2;
    }
    int lines = firstPoint - rings;
    boolean mayEnd = hasOpenLine;
    for (int ends = 2; !mayEnd && ends <= 2 * lines; ends += 2) {
      mayEnd = rule.test(ends);
    }
    return rings > 0 ? 1 : mayEnd ? 0 : -1;
  }

  /** Whether its box is within that of another. Neither may be empty. */
  boolean fitsIn(Operand other) {
    return index.minX(0) >= other.index.minX(0)
        && index.maxX(0) <= other.index.maxX(0)
        && index.minY(0) >= other.index.minY(0)
        && index.maxY(0) <= other.index.maxY(0);
  }

  boolean isNear(Operand other) {
    return !isEmpty() && !other.isEmpty() && index.meets(0, other.index, 0);
  }

  /**
   * The interior if a finite position is strictly inside one polygon, else the boundary if it is on
   * a ring, else the exterior.
   */
  public int locateInArea(double x, double y) {
    Raster known = raster;
    if (known != null) {
      int location = known.locate(x, y);
      return location == Raster.UNKNOWN ? searchArea(x, y) : location;
    }
    if (rings > 0 && ++searches > Raster.price(vertexCount())) {
      searches = 0;
      raster = new Raster(this);
    }
    return searchArea(x, y);
  }

  /**
   * Counts crossings of a ray to the right. A run of edges that is wholly to the right crosses it
   * as often as its chord does, modulo 2, so only boxes round the position are opened.
   */
  int searchArea(double x, double y) {
    double[] xy = index.xy();
    int found = EXTERIOR;
    int polygon = 0;
    // The lowest bit is the parity, and the next is set on a ring.
    int state = 0;
    for (int node = 0, end = rings == 0 ? 0 : index.size(); node < end; ) {
      if (y < index.minY(node) || y > index.maxY(node) || x > index.maxX(node)) {
        node = index.after(node);
        continue;
      }
      int path = index.path(node);
      boolean isToTheRight = x < index.minX(node);
      if (path == EdgeIndex.SEVERAL || path >= rings) {
        node = isToTheRight || path >= rings ? index.after(node) : node + 1;
        continue;
      }
      if (polygonOf(path) != polygon) {
        if (state == 1) {
          return INTERIOR;
        }
        found = state > 1 ? BOUNDARY : found;
        polygon = polygonOf(path);
        state = 0;
      }
      if (isToTheRight) {
        state ^= xy[2 * index.first(node) + 1] > y != xy[2 * index.last(node) + 1] > y ? 1 : 0;
        node = index.after(node);
      } else if (index.last(node) - index.first(node) <= SCANNED_EDGES) {
        int run = Edges.crossRun(xy, index.first(node), index.last(node), x, y);
        state = (state ^ (run & 1)) | (run & Edges.ON);
        node = index.after(node);
      } else {
        node++;
      }
    }
    return state == 1 ? INTERIOR : state > 1 ? BOUNDARY : found;
  }

  /** Whether a ring has a point in a closed, finite box. */
  boolean ringMeets(double minX, double minY, double maxX, double maxY) {
    return index.edgesIn(
        minX,
        minY,
        maxX,
        maxY,
        (path, edge) -> isRing(path) && Edges.meetsBox(index.xy(), edge, minX, minY, maxX, maxY));
  }

  /** Whether a finite position is one of its points. */
  public boolean covers(double x, double y) {
    return locateInArea(x, y) != EXTERIOR
        || (!isPolygonal()
            && index.edgesIn(x, y, x, y, (path, edge) -> Edges.side(index.xy(), edge, x, y) == 0));
  }

  /** The location of a finite position, as in a matrix. */
  public int locate(double x, double y, IntPredicate rule) {
    int inArea = locateInArea(x, y);
    return inArea == INTERIOR || (inArea == EXTERIOR && isPolygonal())
        ? inArea
        : Star.locate(this, x, y, rule);
  }

  /** Visits the paths whose boxes meet that of another shape, until the visitor returns true. */
  boolean pathsNear(Operand other, IntPredicate visitor) {
    for (int node = 0; node < index.size() && !other.isEmpty(); ) {
      boolean isNear = index.meets(node, other.index, 0);
      int path = index.path(node);
      if (isNear && path != EdgeIndex.SEVERAL && visitor.test(path)) {
        return true;
      }
      node = isNear && path == EdgeIndex.SEVERAL ? node + 1 : index.after(node);
    }
    return false;
  }

  int[] polygonStarts() {
    return polygonStarts;
  }

  int firstPoint() {
    return firstPoint;
  }
}
