package org.plumbline.mesh.solid;

import org.plumbline.Point3;
import org.plumbline.Real;
import org.plumbline.Triangles;
import org.plumbline.planar.support.IntList;

/**
 * Finds where a ray from p through q first meets a mesh. Boxes leave the hits that may be first,
 * and their exact places along the ray decide among those.
 */
public final class FirstHit {
  private final TriangleTree tree;
  private final double[] xyz;
  private final Vector p;
  private final Vector q;
  private final Ray ray;
  private final IntList hits = new IntList();

  /** No less than the t of some hit. */
  private double latest = Double.MAX_VALUE;

  private int best;

  /** The ray is six coordinates. */
  public FirstHit(TriangleTree tree, double[] pq) {
    this.tree = tree;
    xyz = tree.xyz;
    p = Vector.at(pq, 0);
    q = Vector.at(pq, 1);
    ray = Ray.of(p, q.minus(p), tree);
    if (tree.nodeCount() > 0) {
      search(0, entry(0));
    }
    if (exists()) {
      choose();
    }
  }

  public boolean exists() {
    return hits.size() > 0;
  }

  /** The least of the triangles that hold the point. */
  public int triangle() {
    return tree.triangles[best];
  }

  /** Correctly rounded. */
  public Point3 point() {
    int i = 9 * best;
    return Triangles.rayCrossing(
            xyz[i],
            xyz[i + 1],
            xyz[i + 2],
            xyz[i + 3],
            xyz[i + 4],
            xyz[i + 5],
            xyz[i + 6],
            xyz[i + 7],
            xyz[i + 8],
            p.x(),
            p.y(),
            p.z(),
            q.x(),
            q.y(),
            q.z())
        .orElseGet(() -> Exact.of(p).plus(direction().times(timeOf(best))).rounded());
  }

  private double entry(int node) {
    double entry = ray.entry(tree.low(node), tree.high(node));
    return entry > latest ? entry : Math.max(entry, tree.sleeveEntry(node, ray));
  }

  private void search(int node, double entry) {
    if (entry > latest) {
      return;
    } else if (tree.isLeaf(node)) {
      for (int place = tree.first(node); place < tree.end(node); place++) {
        test(place);
      }
      return;
    }
    int left = node + 1;
    int right = tree.after(left);
    double leftEntry = entry(left);
    double rightEntry = entry(right);
    search(leftEntry <= rightEntry ? left : right, Math.min(leftEntry, rightEntry));
    search(leftEntry <= rightEntry ? right : left, Math.max(leftEntry, rightEntry));
  }

  private void test(int place) {
    if (meets(9 * place, 9 * place + 3, 9 * place + 6)) {
      double[] box = new double[6];
      TriangleTree.bound(xyz, 3 * place, 3 * place + 3, box, 0);
      latest = Math.min(latest, ray.exit(Vector.at(box, 0), Vector.at(box, 1)));
      hits.add(place);
    }
  }

  private boolean meets(int a, int b, int c) {
    return Triangles.intersectsRay(
        xyz[a],
        xyz[a + 1],
        xyz[a + 2],
        xyz[b],
        xyz[b + 1],
        xyz[b + 2],
        xyz[c],
        xyz[c + 1],
        xyz[c + 2],
        p.x(),
        p.y(),
        p.z(),
        q.x(),
        q.y(),
        q.z());
  }

  private void choose() {
    best = hits.get(0);
    Real earliest = hits.size() > 1 ? timeOf(best) : null;
    for (int i = 1; i < hits.size(); i++) {
      Real time = timeOf(hits.get(i));
      int order = time.compareTo(earliest);
      if (order < 0 || (order == 0 && tree.triangles[hits.get(i)] < triangle())) {
        best = hits.get(i);
        earliest = time;
      }
    }
  }

  /** The least t for which p + t (q - p) is on a triangle that the ray meets. */
  private Real timeOf(int place) {
    Exact direction = direction();
    Exact a = fromStart(3 * place);
    Exact normal = fromStart(3 * place + 1).minus(a).cross(fromStart(3 * place + 2).minus(a));
    Real approach = normal.dot(direction);
    if (approach.signum() != 0) {
      return normal.dot(a).divide(approach);
    }
    int i = 9 * place;
    if (Triangles.contains(
        xyz[i],
        xyz[i + 1],
        xyz[i + 2],
        xyz[i + 3],
        xyz[i + 4],
        xyz[i + 5],
        xyz[i + 6],
        xyz[i + 7],
        xyz[i + 8],
        p.x(),
        p.y(),
        p.z())) {
      return Real.of(0);
    }
    Real least = null;
    for (int corner = 3 * place; corner < 3 * place + 3; corner++) {
      int next = Faces.next(corner);
      if (meets(3 * corner, 3 * next, 3 * next)) {
        Real time = timeOnSide(fromStart(corner), fromStart(next), direction);
        least = least == null ? time : earlier(least, time);
      }
    }
    return least;
  }

  /** For a side that a ray from the origin meets, and does not start on. */
  private static Real timeOnSide(Exact from, Exact to, Exact direction) {
    Exact normal = direction.cross(to.minus(from));
    Real square = normal.dot(normal);
    return square.signum() != 0
        ? from.cross(to).dot(normal).divide(square)
        : earlier(from.dot(direction), to.dot(direction)).divide(direction.dot(direction));
  }

  private static Real earlier(Real s, Real t) {
    return s.compareTo(t) <= 0 ? s : t;
  }

  private Exact direction() {
    return Exact.of(q).minus(Exact.of(p));
  }

  private Exact fromStart(int corner) {
    return Exact.of(Vector.at(xyz, corner)).minus(Exact.of(p));
  }

  private record Exact(Real x, Real y, Real z) {
    static Exact of(Vector v) {
      return new Exact(Real.of(v.x()), Real.of(v.y()), Real.of(v.z()));
    }

    Exact plus(Exact v) {
      return new Exact(x.add(v.x), y.add(v.y), z.add(v.z));
    }

    Exact minus(Exact v) {
      return new Exact(x.subtract(v.x), y.subtract(v.y), z.subtract(v.z));
    }

    Exact times(Real factor) {
      return new Exact(x.multiply(factor), y.multiply(factor), z.multiply(factor));
    }

    Real dot(Exact v) {
      return x.multiply(v.x).add(y.multiply(v.y)).add(z.multiply(v.z));
    }

    Exact cross(Exact v) {
      return new Exact(
          y.multiply(v.z).subtract(z.multiply(v.y)),
          z.multiply(v.x).subtract(x.multiply(v.z)),
          x.multiply(v.y).subtract(y.multiply(v.x)));
    }

    Point3 rounded() {
      return new Point3(x.doubleValue() + 0.0, y.doubleValue() + 0.0, z.doubleValue() + 0.0);
    }
  }
}
