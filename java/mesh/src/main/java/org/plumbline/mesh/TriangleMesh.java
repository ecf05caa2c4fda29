package org.plumbline.mesh;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.plumbline.Point3;
import org.plumbline.mesh.solid.Crossings;
import org.plumbline.mesh.solid.Faces;
import org.plumbline.mesh.solid.FirstHit;
import org.plumbline.mesh.solid.SelfIntersections;
import org.plumbline.mesh.solid.Topology;
import org.plumbline.mesh.solid.TriangleTree;
import org.plumbline.mesh.solid.Volume;
import org.plumbline.planar.support.Checksums;

/**
 * Triangles in space, with exact answers on the surface that they form and the solid that it
 * bounds. No answer depends on a tolerance.
 *
 * <p>Triangles are closed sets, counterclockwise from outside, and may be flat. Equal points are
 * one vertex, named by the first of them. A triangle that repeats a vertex has no part in {@link
 * #isClosed}, {@link #isManifold} and {@link #isConsistentlyOriented}.
 *
 * <p>Instances are immutable and safe to share between threads. The index is built on first use, in
 * O(n log n). A coordinate that is NaN or infinite throws {@link IllegalArgumentException}, and
 * work that outgrows the heap {@link MeshTooLargeException}.
 */
@SuppressWarnings("serial") // Not transient: serializers that copy fields must not drop them.
public final class TriangleMesh implements Serializable {
  private static final long serialVersionUID = 1;

  private final Faces faces;
  private transient volatile Topology topology;
  private transient volatile TriangleTree tree;

  /** Where a point lies, with respect to a closed mesh. */
  public enum Location {
    /** On no triangle, and enclosed an odd number of times. */
    INSIDE,
    /** On a triangle. */
    BOUNDARY,
    /** On no triangle, and enclosed an even number of times. */
    OUTSIDE
  }

  /**
   * The first point of a ray on a mesh, each coordinate correctly rounded.
   *
   * @param triangle the least of the triangles that hold the exact point
   * @param x the first coordinate
   * @param y the second coordinate
   * @param z the third coordinate
   */
  public record Hit(int triangle, double x, double y, double z) implements Serializable {}

  private TriangleMesh(Faces faces) {
    this.faces = faces;
  }

  /**
   * Makes a mesh of at most 200,000,000 points and as many triangles. Both arrays are copied.
   *
   * @param xyz the coordinates x0, y0, z0, x1, y1, z1 and so on
   * @param triangles three 0-based points for each
   * @throws IllegalArgumentException if a coordinate or an index is missing or out of range
   */
  public static TriangleMesh of(double[] xyz, int[] triangles) {
    requireGroups(xyz.length, 3, "coordinates for each point");
    requireGroups(triangles.length, 3, "points for each triangle");
    if (Math.max(xyz.length, triangles.length) / 3 > Faces.MAX_COUNT) {
      throw new MeshTooLargeException(
          "there are more points or triangles than the limit of " + Faces.MAX_COUNT, null);
    }
    return Guard.withinHeap(() -> new TriangleMesh(checked(xyz.clone(), triangles.clone())));
  }

  /** The same for triangles that each list their own nine coordinates, as in an STL file. */
  public static TriangleMesh ofCorners(double[] xyz) {
    requireGroups(xyz.length, 9, "coordinates for each triangle");
    return of(xyz, Guard.withinHeap(() -> IntStream.range(0, xyz.length / 3).toArray()));
  }

  private static void requireGroups(int length, int size, String what) {
    if (length % size != 0) {
      throw new IllegalArgumentException(
          "expected " + size + " " + what + ", but got " + length + " in all");
    }
  }

  private static Faces checked(double[] xyz, int[] triangles) {
    for (int i = 0; i < xyz.length; i++) {
      if (!Double.isFinite(xyz[i])) {
        throw new IllegalArgumentException(
            "xyz".charAt(i % 3) + " of point " + i / 3 + " is " + xyz[i]);
      }
    }
    for (int i = 0; i < triangles.length; i++) {
      if (triangles[i] < 0 || triangles[i] >= xyz.length / 3) {
        throw new IllegalArgumentException(
            String.format(
                "triangle %s names point %s, but there are %s points, numbered from 0",
                i / 3, triangles[i], xyz.length / 3));
      }
    }
    return new Faces(xyz, triangles);
  }

  /** Returns the number of triangles. */
  public int triangleCount() {
    return faces.count();
  }

  /** Returns the coordinates of all points, as they were given. */
  public double[] coordinates() {
    return faces.xyz.clone();
  }

  /** Returns three vertices for each triangle. Of equal points only the first occurs. */
  public int[] triangles() {
    return faces.corners.clone();
  }

  /** Tells whether each edge has an even number of triangles, so that there is an inside. */
  public boolean isClosed() {
    return topology().isClosed();
  }

  /**
   * Tells whether no edge has more than two triangles, and those at each vertex form one fan. The
   * mesh may have a border, and may intersect itself.
   */
  public boolean isManifold() {
    return Guard.withinHeap(topology()::isManifold);
  }

  /**
   * Tells whether the triangles at each edge, all but an odd one, pair off in opposite directions.
   */
  public boolean isConsistentlyOriented() {
    return topology().isOriented();
  }

  /**
   * Returns every pair of triangles that meet elsewhere than in a vertex or an edge that they
   * share. Copies of a triangle that is not flat do. Each pair is two indices, the lesser first,
   * and the pairs ascend.
   */
  public int[] intersectingPairs() {
    return intersectingPairs(Integer.MAX_VALUE);
  }

  /**
   * The same, but the search stops at a number of pairs.
   *
   * @throws IllegalArgumentException if the limit is not positive
   */
  public int[] intersectingPairs(int limit) {
    requirePositive(limit);
    return Guard.withinHeap(() -> new SelfIntersections(tree(), limit).pairs());
  }

  /**
   * Returns all that keeps the mesh from bounding a solid, in the order of the kinds. Whether a
   * part is inside out is asked only if there is no other defect.
   *
   * @param limit the most that are returned of each kind
   * @throws IllegalArgumentException if the limit is not positive
   */
  public List<SolidDefect> defects(int limit) {
    requirePositive(limit);
    return Guard.withinHeap(() -> SolidDefects.of(faces, topology(), tree(), limit));
  }

  /**
   * Returns the exact sign of the volume: 1 if the triangles face outwards, and -1 if inwards.
   *
   * @throws IllegalStateException unless the mesh is closed and consistently oriented
   */
  public int volumeSign() {
    requireOriented();
    return Guard.withinHeap(() -> Volume.sign(faces, IntStream.range(0, faces.count()).toArray()));
  }

  /**
   * Locates a point by the even-odd rule, for which the orientation does not matter.
   *
   * @throws IllegalStateException unless the mesh is closed
   */
  public Location locate(double x, double y, double z) {
    requireClosed();
    int crossings = crossings(x, y, z);
    if (crossings == Crossings.ON_SURFACE) {
      return Location.BOUNDARY;
    }
    return crossings % 2 == 0 ? Location.OUTSIDE : Location.INSIDE;
  }

  /**
   * Returns how often the surface encloses a point, or nothing if the point is on it. A part that
   * faces outwards counts 1, and one that faces inwards -1.
   *
   * @throws IllegalStateException unless the mesh is closed and consistently oriented
   */
  public OptionalInt windingNumber(double x, double y, double z) {
    requireOriented();
    int crossings = crossings(x, y, z);
    return crossings == Crossings.ON_SURFACE ? OptionalInt.empty() : OptionalInt.of(crossings);
  }

  private int crossings(double x, double y, double z) {
    requireFinite("the point", x, y, z);
    return Crossings.from(tree(), x, y, z, triangle -> true);
  }

  /**
   * Returns the first point of the mesh on the ray from p through q, which may be p itself.
   *
   * @throws IllegalArgumentException if p equals q
   */
  public Optional<Hit> firstHit(double px, double py, double pz, double qx, double qy, double qz) {
    requireFinite("p", px, py, pz);
    requireFinite("q", qx, qy, qz);
    if (px == qx && py == qy && pz == qz) {
      throw new IllegalArgumentException("p equals q, so the ray has no direction");
    }
    FirstHit hit = new FirstHit(tree(), new double[] {px, py, pz, qx, qy, qz});
    if (!hit.exists()) {
      return Optional.empty();
    }
    Point3 point = hit.point();
    return Optional.of(new Hit(hit.triangle(), point.x(), point.y(), point.z()));
  }

  private static void requireFinite(String name, double x, double y, double z) {
    if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
      throw new IllegalArgumentException("a coordinate of " + name + " is NaN or infinite");
    }
  }

  private static void requirePositive(int limit) {
    if (limit <= 0) {
      throw new IllegalArgumentException("the limit must be positive, but is " + limit);
    }
  }

  private void requireClosed() {
    if (!isClosed()) {
      throw new IllegalStateException("the mesh is not closed, so it has no inside");
    }
  }

  private void requireOriented() {
    requireClosed();
    if (!isConsistentlyOriented()) {
      throw new IllegalStateException("the mesh is not consistently oriented");
    }
  }

  private Topology topology() {
    if (topology == null) {
      synchronized (faces) {
        if (topology == null) {
          topology = Guard.withinHeap(() -> new Topology(faces));
        }
      }
    }
    return topology;
  }

  private TriangleTree tree() {
    if (tree == null) {
      synchronized (faces) {
        if (tree == null) {
          tree = Guard.withinHeap(() -> new TriangleTree(faces));
        }
      }
    }
    return tree;
  }

  private Object writeReplace() {
    int version = Checksums.VERSION;
    return new Form(
        version, coordinates(), triangles(), Checksums.of(version, faces.xyz, faces.corners));
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a mesh is read through its serial form");
  }

  /** What is stored. Its name and its fields are a stored format. */
  @SuppressWarnings("ArrayRecordComponent") // It lives only while a stream is written or read.
  private record Form(int version, double[] xyz, int[] triangles, long checksum)
      implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      return Checksums.restore("mesh", version, checksum, () -> of(xyz, triangles), xyz, triangles);
    }
  }
}
