package org.plumbline.mesh;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.terrain.Contours;
import org.plumbline.mesh.terrain.Surface;
import org.plumbline.planar.Polylines;

/**
 * A surface with a height at each position: the constrained Delaunay triangulation of points by x
 * and y, with a plane on each triangle.
 *
 * <p>Instances are immutable and safe to share between threads. A number that is NaN or infinite
 * throws {@link IllegalArgumentException}, and work that outgrows the heap {@link
 * MeshTooLargeException}.
 */
@SuppressWarnings("serial") // Not transient: serializers that copy fields must not drop them.
public final class Terrain implements Serializable {
  private static final long serialVersionUID = 1;

  private final ConstrainedDelaunay2d mesh;
  private final Surface surface;
  private final int[] conflicts;

  Terrain(ConstrainedDelaunay2d mesh, Surface surface, int[] conflicts) {
    this.mesh = mesh;
    this.surface = surface;
    this.conflicts = conflicts;
  }

  /**
   * Triangulates points with heights.
   *
   * @param xyz the coordinates x0, y0, z0, x1, y1, z1 and so on
   */
  public static Terrain of(double[] xyz) {
    return of(xyz, new int[0]);
  }

  /**
   * The same with breaklines, which become edges. Where they cross, the new point has the mean of
   * the least and the greatest of their heights.
   *
   * @param breaklines two points for each segment
   */
  public static Terrain of(double[] xyz, int[] breaklines) {
    PointSet.requireValid(xyz, 3);
    return Guard.withinHeap(
        () -> {
          double[] xy = new double[xyz.length / 3 * 2];
          Arrays.setAll(xy, i -> xyz[i / 2 * 3 + i % 2]);
          ConstrainedDelaunay2d mesh = ConstrainedDelaunay2d.of(xy, breaklines);
          int[] conflicts =
              IntStream.range(0, xyz.length / 3)
                  .filter(point -> xyz[3 * point + 2] != xyz[3 * mesh.firstOccurrence(point) + 2])
                  .toArray();
          return new Terrain(mesh, Surface.of(mesh.mesh, xyz, breaklines), conflicts);
        });
  }

  /** Returns the triangles, on the given points and any crossings of breaklines. */
  public ConstrainedDelaunay2d mesh() {
    return mesh;
  }

  /**
   * Returns the points that repeat the x and y of an earlier one with another height, ascending.
   * The surface has the height of the first.
   */
  public int[] conflicts() {
    return conflicts.clone();
  }

  /** Returns the height of the surface at a point of the mesh. */
  public double height(int point) {
    return surface
        .heights()[surface.cells().points.vertex(Objects.checkIndex(point, mesh.pointCount()))];
  }

  /** Returns the double nearest to the exact height at a position, or nothing outside the hull. */
  public OptionalDouble heightAt(double x, double y) {
    int triangle = mesh.locate(x, y);
    return triangle == ConstrainedDelaunay2d.NONE
        ? OptionalDouble.empty()
        : OptionalDouble.of(surface.heightAt(triangle, x, y));
  }

  /**
   * Returns the contour lines at each of some heights. They bound the ground that is at least that
   * high, which is on their left. A line ends at the hull, or repeats its first vertex.
   *
   * <p>Vertices are correctly rounded. No two lines of one call cross. They touch at a saddle or on
   * a ridge that has exactly their height, and may where they pass within an ulp.
   */
  public List<Polylines> contours(double... heights) {
    if (!Arrays.stream(heights).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("the height of a contour is NaN or infinite");
    }
    double[] levels =
        Arrays.stream(heights).map(height -> height + 0.0).sorted().distinct().toArray();
    return Guard.withinHeap(
        () -> {
          Contours contours = new Contours(surface, levels);
          return Arrays.stream(heights)
              .mapToObj(height -> contours.at(Arrays.binarySearch(levels, height + 0.0)))
              .toList();
        });
  }

  private Object writeReplace() {
    return new SerialForms.OfTerrain(
        SerialForms.VERSION,
        mesh,
        IntStream.range(0, mesh.pointCount()).mapToDouble(this::height).toArray(),
        conflicts());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a terrain is read through its serial form");
  }
}
