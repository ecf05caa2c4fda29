package org.plumbline.mesh.solid;

import java.util.Arrays;
import org.plumbline.Triangles;
import org.plumbline.mesh.solid.TriangleTree.Sleeve;
import org.plumbline.planar.support.IntList;

/** Walks a tree against itself, for the triangles that meet beyond a shared vertex or edge. */
public final class SelfIntersections {
  private final TriangleTree tree;
  private final Faces faces;
  private final int limit;
  private final IntList found = new IntList();

  /** Of each place. */
  private final double[] boxes;

  private long steps;

  /** Stops when it has found as many pairs as the limit. */
  public SelfIntersections(TriangleTree tree, int limit) {
    this.tree = tree;
    this.limit = limit;
    faces = tree.faces;
    boxes = new double[6 * faces.count()];
    for (int place = 0; place < faces.count(); place++) {
      TriangleTree.bound(tree.xyz, 3 * place, 3 * place + 3, boxes, place);
    }
    if (tree.nodeCount() > 0) {
      within(0);
    }
  }

  /** Two triangles for each, the lesser first, and the pairs ascending. */
  public int[] pairs() {
    long[] keys = new long[found.size() / 2];
    Arrays.setAll(keys, i -> (long) found.get(2 * i) << Integer.SIZE | found.get(2 * i + 1));
    Arrays.sort(keys);
    int[] pairs = new int[found.size()];
    Arrays.setAll(pairs, i -> (int) (i % 2 == 0 ? keys[i / 2] >> Integer.SIZE : keys[i / 2]));
    return pairs;
  }

  /** The number of pairs of nodes that were compared. */
  long steps() {
    return steps;
  }

  private boolean isFull() {
    return found.size() / 2 >= limit;
  }

  private void within(int node) {
    if (tree.isLeaf(node)) {
      for (int place = tree.first(node); place < tree.end(node); place++) {
        testAgainst(place, place + 1, tree.end(node));
      }
    } else if (!isFull() && !repeatsOneSegment(node)) {
      within(node + 1);
      within(tree.after(node + 1));
      between(node + 1, tree.after(node + 1));
    }
  }

  /** As the zeros in an unfinished file do. Such copies share all that they have. */
  private boolean repeatsOneSegment(int node) {
    int model = tree.triangles[tree.first(node)];
    boolean repeats = faces.isCollapsed(model);
    for (int place = tree.first(node); repeats && place < tree.end(node); place++) {
      repeats = faces.hasCornersAmong(tree.triangles[place], model);
    }
    return repeats;
  }

  private void between(int a, int b) {
    steps++;
    if (!meet(tree.boxes, a, tree.boxes, b) || isFull() || areSleevesApart(a, b)) {
      return;
    }
    boolean isLarger = tree.end(a) - tree.first(a) > tree.end(b) - tree.first(b);
    int larger = isLarger ? a : b;
    int smaller = isLarger ? b : a;
    if (tree.isLeaf(larger)) {
      for (int place = tree.first(a); place < tree.end(a); place++) {
        if (meet(boxes, place, tree.boxes, b)) {
          testAgainst(place, tree.first(b), tree.end(b));
        }
      }
    } else {
      between(larger + 1, smaller);
      between(tree.after(larger + 1), smaller);
    }
  }

  private static boolean meet(double[] these, int a, double[] those, int b) {
    int i = 6 * a;
    int j = 6 * b;
    return these[i] <= those[j + 3]
        && those[j] <= these[i + 3]
        && these[i + 1] <= those[j + 4]
        && those[j + 1] <= these[i + 4]
        && these[i + 2] <= those[j + 5]
        && those[j + 2] <= these[i + 5];
  }

  /**
   * If two triangles with one hub meet elsewhere too, the ray from the hub through that point
   * leaves one of them first: on its rim, and still within the other.
   */
  private boolean areSleevesApart(int a, int b) {
    Sleeve first = tree.sleeve(a);
    Sleeve second = tree.sleeve(b);
    if (first == null && second == null) {
      return false;
    } else if (first != null
        && second != null
        && first.hub() != Splitter.NO_HUB
        && first.hub() == second.hub()) {
      return OrientedBox.areApart(first.rim(), second.box())
          && OrientedBox.areApart(second.rim(), first.box());
    }
    return OrientedBox.areApart(closestBox(a), closestBox(b));
  }

  private OrientedBox closestBox(int node) {
    Sleeve sleeve = tree.sleeve(node);
    return sleeve != null
        ? sleeve.box()
        : new OrientedBox.Bounds(Frame.WORLD).add(tree.low(node)).add(tree.high(node)).box();
  }

  private void testAgainst(int place, int from, int to) {
    for (int other = from; other < to; other++) {
      if (meet(boxes, place, boxes, other) && intersect(9 * place, 9 * other) && !isFull()) {
        found.add(Math.min(tree.triangles[place], tree.triangles[other]));
        found.add(Math.max(tree.triangles[place], tree.triangles[other]));
      }
    }
  }

  private boolean intersect(int i, int j) {
    double[] xyz = tree.xyz;
    return Triangles.intersectBeyondShared(
        xyz[i],
        xyz[i + 1],
        xyz[i + 2],
        xyz[i + 3],
        xyz[i + 4],
        xyz[i + 5],
        xyz[i + 6],
        xyz[i + 7],
        xyz[i + 8],
        xyz[j],
        xyz[j + 1],
        xyz[j + 2],
        xyz[j + 3],
        xyz[j + 4],
        xyz[j + 5],
        xyz[j + 6],
        xyz[j + 7],
        xyz[j + 8]);
  }
}
