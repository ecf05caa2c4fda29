package org.plumbline.mesh.solid;

import java.util.Arrays;
import java.util.List;
import org.plumbline.mesh.solid.TriangleTree.Sleeve;

/**
 * Orders triangles for a tree: first the ordinary ones, then the slivers, then the fans. Each has a
 * site, by which runs are halved. Only speed depends on these choices.
 */
final class Splitter {
  static final int NO_HUB = -1;

  /** A vertex of more triangles than this is a hub. */
  private static final int MAX_PLAIN_DEGREE = 24;

  /** A triangle is a sliver if it is this many times longer than high. */
  private static final double SLIVER_RATIO = 16;

  /** From this depth on runs are cut at the median, which bounds the depth for any input. */
  private static final int MEDIAN_DEPTH = 48;

  private static final int SAMPLES = 32;

  /** Slivers are cut along an axis only if their sites spread over this many times their size. */
  private static final double MIN_SPREAD = 4;

  final int[] order;

  private final Faces faces;
  private final int[] hubs;
  private final int firstSliver;
  private final int firstInFan;

  /**
   * By place. In a fan it is the hub, which keeps the fan together until it is alone in a node, and
   * from then on the direction from the hub. Any other site is the center of the triangle's box.
   */
  private final double[] sites;

  Splitter(Faces faces) {
    this.faces = faces;
    hubs = hubsOf(faces);
    order = new int[faces.count()];
    sites = new double[3 * order.length];
    int ordinary = 0;
    int rest = order.length;
    for (int triangle = 0; triangle < order.length; triangle++) {
      boolean isInFan = hubs[triangle] != NO_HUB;
      int place = isInFan || isSliver(triangle) ? --rest : ordinary++;
      order[place] = triangle;
      if (isInFan) {
        Vector.at(faces.xyz, hubs[triangle]).store(sites, place);
      } else {
        storeCenter(triangle, place);
      }
    }
    firstSliver = ordinary;
    firstInFan = moveFansLast(ordinary);
  }

  /** A triangle goes with its busiest corner, so that a hub has few triangles in other fans. */
  private static int[] hubsOf(Faces faces) {
    int[] degrees = new int[faces.pointCount()];
    for (int vertex : faces.corners) {
      degrees[vertex]++;
    }
    int[] hubs = new int[faces.count()];
    for (int triangle = 0; triangle < hubs.length; triangle++) {
      int best = faces.corners[3 * triangle];
      for (int corner = 1; corner < 3; corner++) {
        int vertex = faces.corners[3 * triangle + corner];
        if (degrees[vertex] > degrees[best]
            || (degrees[vertex] == degrees[best] && vertex < best)) {
          best = vertex;
        }
      }
      hubs[triangle] = degrees[best] > MAX_PLAIN_DEGREE ? best : NO_HUB;
    }
    return hubs;
  }

  private boolean isSliver(int triangle) {
    Vector a = Vector.ofCorner(faces, triangle, 0);
    Vector ab = Vector.ofCorner(faces, triangle, 1).minus(a);
    Vector ac = Vector.ofCorner(faces, triangle, 2).minus(a);
    double length = Math.max(ab.magnitude(), ac.magnitude());
    return length * length > SLIVER_RATIO * ab.cross(ac).magnitude();
  }

  private void storeCenter(int triangle, int place) {
    for (int axis = 0; axis < 3; axis++) {
      double a = faces.coordinate(triangle, 0, axis);
      double b = faces.coordinate(triangle, 1, axis);
      double c = faces.coordinate(triangle, 2, axis);
      sites[3 * place + axis] = Math.min(a, Math.min(b, c)) / 2 + Math.max(a, Math.max(b, c)) / 2;
    }
  }

  /** Whether a run from this place has only slivers and fans. */
  boolean isThin(int from) {
    return from >= firstSliver;
  }

  /** If the run is of one fan, turns its sites into directions and returns its hub. */
  int enterFan(int from, int to) {
    if (from < firstInFan) {
      return NO_HUB;
    }
    int hub = hubs[order[from]];
    for (int place = from; place < to; place++) {
      if (hubs[order[place]] != hub) {
        return NO_HUB;
      }
    }
    for (int place = from; place < to; place++) {
      Vector sum = new Vector(0, 0, 0);
      for (int corner = 0; corner < 3; corner++) {
        sum =
            sum.plus(Vector.ofCorner(faces, order[place], corner).minus(Vector.at(faces.xyz, hub)));
      }
      Vector direction = sum.unit();
      (Double.isFinite(direction.magnitude()) ? direction : new Vector(0, 0, 0))
          .store(sites, place);
    }
    return hub;
  }

  Sleeve sleeve(int from, int to, int hub) {
    Frame frame = Frame.of(faces, order[(from + to) / 2]);
    OrientedBox.Bounds bounds = new OrientedBox.Bounds(frame);
    for (int place = from; place < to; place++) {
      for (int corner = 3 * order[place]; corner < 3 * order[place] + 3; corner++) {
        if (faces.corners[corner] != hub) {
          bounds.add(Vector.at(faces.xyz, faces.corners[corner]));
        }
      }
    }
    if (hub == NO_HUB) {
      return new Sleeve(bounds.box(), hub, null);
    }
    OrientedBox rim = bounds.box();
    return new Sleeve(bounds.add(Vector.at(faces.xyz, hub)).box(), hub, rim);
  }

  /** Reorders a run, and returns a place strictly inside it at which to cut. */
  int split(int from, int to, int depth) {
    if (from < firstSliver && firstSliver < to) {
      return firstSliver;
    } else if (from < firstInFan && firstInFan < to) {
      return firstInFan;
    }
    int middle = from;
    if (isThin(from) && from < firstInFan && depth < MEDIAN_DEPTH) {
      middle = splitSlivers(from, to);
    }
    if (middle == from || middle == to) {
      middle = splitWidestAxis(from, to, depth);
    }
    return middle == from || middle == to ? (from + to) / 2 : middle;
  }

  private int splitWidestAxis(int from, int to, int depth) {
    double[] box = new double[6];
    TriangleTree.bound(sites, from, to, box, 0);
    int axis = box[4] - box[1] > box[3] - box[0] ? 1 : 0;
    axis = box[5] - box[2] > box[3 + axis] - box[axis] ? 2 : axis;
    double pivot =
        depth < MEDIAN_DEPTH ? box[axis] / 2 + box[3 + axis] / 2 : median(from, to, axis);
    return partition(from, to, axis == 0 ? Vector.X : axis == 1 ? Vector.Y : Vector.Z, pivot);
  }

  private double median(int from, int to, int axis) {
    double[] values = new double[to - from];
    Arrays.setAll(values, i -> sites[3 * (from + i) + axis]);
    Arrays.sort(values);
    return values[values.length / 2];
  }

  /** A cut across slivers parts nothing, even if their centers spread most that way. */
  private int splitSlivers(int from, int to) {
    Frame frame = Frame.of(faces, order[(from + to) / 2]);
    int samples = Math.min(SAMPLES, to - from);
    Vector best = null;
    double widest = 0;
    double pivot = 0;
    for (Vector axis : List.of(frame.along(), frame.across(), frame.normal())) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      double sizes = 0;
      for (int sample = 0; sample < samples; sample++) {
        int place = from + (int) ((long) sample * (to - from) / samples);
        double position = axis.dot(Vector.at(sites, place));
        low = Math.min(low, position);
        high = Math.max(high, position);
        sizes += sizeAlong(axis, order[place]);
      }
      if (high - low > Math.max(widest, MIN_SPREAD * sizes / samples)) {
        best = axis;
        widest = high - low;
        pivot = low / 2 + high / 2;
      }
    }
    return best == null ? from : partition(from, to, best, pivot);
  }

  private double sizeAlong(Vector axis, int triangle) {
    double a = axis.dot(Vector.ofCorner(faces, triangle, 0));
    double b = axis.dot(Vector.ofCorner(faces, triangle, 1));
    double c = axis.dot(Vector.ofCorner(faces, triangle, 2));
    return Math.max(a, Math.max(b, c)) - Math.min(a, Math.min(b, c));
  }

  private int partition(int from, int to, Vector axis, double pivot) {
    int low = from;
    int high = to - 1;
    while (low <= high) {
      if (axis.dot(Vector.at(sites, low)) < pivot) {
        low++;
      } else {
        while (low < high && !(axis.dot(Vector.at(sites, high)) < pivot)) {
          high--;
        }
        swap(low, high--);
      }
    }
    return low;
  }

  /** Returns where they start. */
  private int moveFansLast(int from) {
    int end = from;
    for (int place = from; place < order.length; place++) {
      if (hubs[order[place]] == NO_HUB) {
        swap(end++, place);
      }
    }
    return end;
  }

  private void swap(int i, int j) {
    int triangle = order[i];
    order[i] = order[j];
    order[j] = triangle;
    Vector site = Vector.at(sites, i);
    Vector.at(sites, j).store(sites, i);
    site.store(sites, j);
  }
}
