package org.plumbline.mesh.check;

import static org.plumbline.mesh.cells.Triangles.after;
import static org.plumbline.mesh.cells.Triangles.before;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.plumbline.mesh.points.PointSet;

/** Fills in a certificate of triangles in space that already starts with their mates. */
final class PolyhedronCertificate {
  private static final int NONE = -1;

  /** A walk on a convex surface seldom meets a triangle twice. On another it may never end. */
  private static final long VISITS = 64;

  private final PointSet points;
  private final int[] vertices;
  private final int[] certificate;
  private final int length;
  private final SplittableRandom random = new SplittableRandom(0);

  PolyhedronCertificate(double[] xyz, int[] triangles, int[] certificate) {
    points = new PointSet(xyz, 3);
    vertices = Arrays.stream(triangles).map(points::vertex).toArray();
    this.certificate = certificate;
    length = triangles.length;
  }

  void fill() {
    int inner =
        IntStream.range(0, length).filter(h -> depth(0, vertices[h]) > 0).findFirst().orElse(0);
    certificate[4 * length] = inner;
    findCreases();
    for (int first = 3; first < length; first += 3) {
      separate(first, inner);
    }
    locatePoints();
  }

  private void findCreases() {
    int[] creases = new int[points.vertexCount()];
    for (int h = 0; h < length; h++) {
      if (depth(certificate[before(h)], vertices[before(h)]) > 0) {
        creases[vertices[h]] = h;
      }
    }
    int[] cuts = new int[creases.length];
    for (int h = 0; h < length; h++) {
      if (depth(h, vertices[after(creases[vertices[h]])]) > 0) {
        cuts[vertices[h]] = h;
      }
    }
    for (int h = 0; h < length; h++) {
      certificate[length + h] = creases[vertices[h]];
      certificate[2 * length + h] = cuts[vertices[h]];
    }
  }

  /** A triangle's own plane will do, unless it is that of triangle 0. Then an edge of one does. */
  private void separate(int first, int inner) {
    boolean isDone = separates(first, first, first + 1, first + 2);
    for (int corner = 0; corner < 3 && !isDone; corner++) {
      isDone =
          separates(first, first + corner, after(first + corner), inner)
              || separates(first, after(corner), corner, inner);
    }
  }

  /** Enters a plane for a triangle, and tells whether it serves. */
  private boolean separates(int first, int p, int q, int r) {
    certificate[3 * length + first] = p;
    certificate[3 * length + first + 1] = q;
    certificate[3 * length + first + 2] = r;
    boolean isStrict = false;
    for (int corner = 0; corner < 3; corner++) {
      int side = points.orient3d(vertices[p], vertices[r], vertices[q], vertices[corner]);
      isStrict |= side > 0;
      if (side < 0
          || (r != first + 2
              && points.orient3d(vertices[p], vertices[r], vertices[q], vertices[first + corner])
                  > 0)) {
        return false;
      }
    }
    return isStrict;
  }

  /** Vertices are numbered along a curve, so each walk starts near its end. */
  private void locatePoints() {
    int[] found = new int[points.vertexCount()];
    Arrays.fill(found, NONE);
    int at = NONE;
    for (int first = 0; first < length; first += 3) {
      if (depth(first, vertices[0]) > 0) {
        at = first;
        for (int h = first; h < first + 3; h++) {
          found[vertices[h]] = first;
        }
      }
    }
    for (int vertex = 0; vertex < found.length && at != NONE; vertex++) {
      at = found[vertex] == NONE ? walk(at, vertex) : found[vertex];
      found[vertex] = at;
    }
    for (int point = 0; point < points.pointCount(); point++) {
      certificate[4 * length + 1 + point] = found[points.vertex(point)];
    }
  }

  /** Returns the triangle behind which the first vertex sees another, or NONE. */
  private int walk(int start, int vertex) {
    int first = start;
    for (long visit = 0; visit < VISITS * length; visit++) {
      int h = first + random.nextInt(3);
      int passed = 0;
      while (passed < 3
          && points.orient3d(vertices[0], vertices[after(h)], vertices[before(h)], vertex) >= 0) {
        h = after(h);
        passed++;
      }
      if (passed == 3) {
        return first;
      }
      first = certificate[h] - certificate[h] % 3;
    }
    return NONE;
  }

  /** Positive if a vertex is behind the triangle that has the corner h. */
  private int depth(int h, int vertex) {
    return points.orient3d(vertices[h], vertices[before(h)], vertices[after(h)], vertex);
  }
}
