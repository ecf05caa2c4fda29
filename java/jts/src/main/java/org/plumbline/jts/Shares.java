package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.impl.CoordinateArraySequenceFactory;
import org.plumbline.mesh.resources.Workers;
import org.plumbline.planar.Planar;
import org.plumbline.planar.index.EdgeIndex;

/**
 * Divides the features of some layers among threads, so that noding each share gives the same
 * inside its features as noding all.
 *
 * <p>Rounding is local. Between two of its stops, a segment's path depends only on the vertices and
 * crossings in their box, and a segment stops where it enters a polygon. So a thread needs only the
 * features whose boxes meet those of its own. They must be valid: where much overlaps, the noder
 * drops the edges that a feature buries in itself, and whether it does depends on the whole input.
 */
final class Shares {
  /** The unit of a feature that no thread has to answer for. */
  static final int NOBODY = -1;

  private static final int FEATURES_PER_TASK = 16;

  private final List<List<Geometry>> layers;
  private final List<Geometry> features = new ArrayList<>();
  private final int[] firsts;

  /** The low and the high corner of each feature's box, or NaN if it is empty. */
  private final double[] boxes;

  /** The thread of each feature. */
  private final int[] owners;

  private final int count;

  /** What one thread works on. */
  final class Share {
    private final int thread;

    private Share(int thread) {
      this.thread = thread;
    }

    boolean owns(int layer, int feature) {
      return owners[firsts[layer] + feature] == thread;
    }

    /** The layers with the features that it does not need made empty, so all keep their numbers. */
    List<List<Geometry>> layers() {
      if (count == 1) {
        return layers;
      }
      EdgeIndex own = indexOf(thread);
      List<Geometry> needed = new ArrayList<>(features);
      for (int i = 0; i < owners.length; i++) {
        if (owners[i] != thread && !meets(own, i)) {
          needed.set(i, Assembly.empty(features.get(i), features.get(i).getDimension()));
        }
      }
      return IntStream.range(0, layers.size())
          .mapToObj(layer -> needed.subList(firsts[layer], firsts[layer + 1]))
          .toList();
    }
  }

  /** Features stay together if they have one unit, which is below their number in all layers. */
  Shares(List<List<Geometry>> layers, IntBinaryOperator unitOf, Planar planar, Workers workers) {
    this.layers = layers;
    layers.forEach(features::addAll);
    firsts = new int[layers.size() + 1];
    int[] units = new int[features.size()];
    for (int layer = 0; layer < layers.size(); layer++) {
      firsts[layer + 1] = firsts[layer] + layers.get(layer).size();
      for (int i = firsts[layer]; i < firsts[layer + 1]; i++) {
        units[i] = unitOf.applyAsInt(layer, i - firsts[layer]);
      }
    }
    boxes = new double[4 * units.length];
    owners = new int[units.length];
    boolean isOnDoubles = planar.round(Double.MIN_VALUE) != 0;
    count = workers.count > 1 && isOnDoubles && survey(workers) ? divide(units, workers.count) : 1;
  }

  int count() {
    return count;
  }

  Share share(int thread) {
    return new Share(thread);
  }

  /** Finds the boxes, and returns whether all features can be shared out. */
  private boolean survey(Workers workers) {
    AtomicBoolean canShare = new AtomicBoolean(!features.isEmpty());
    workers.share(
        (features.size() - 1) / FEATURES_PER_TASK + 1,
        task -> {
          int end = Math.min(features.size(), (task + 1) * FEATURES_PER_TASK);
          for (int i = task * FEATURES_PER_TASK; i < end && canShare.get(); i++) {
            if (!survey(i)) {
              canShare.set(false);
            }
          }
        });
    return canShare.get();
  }

  private boolean survey(int index) {
    Geometry feature = features.get(index);
    if (feature.isEmpty()) {
      Arrays.fill(boxes, 4 * index, 4 * index + 4, Double.NaN);
    } else {
      // The box that JTS keeps may be stale.
      Envelope box = new Envelope();
      new Parts(feature).sequences().forEach(ring -> ring.expandEnvelope(box));
      double[] corners = {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
      System.arraycopy(corners, 0, boxes, 4 * index, 4);
    }
    // Pieces are put in order by their coordinates, which another sequence may round.
    return feature.getFactory().getCoordinateSequenceFactory()
            instanceof CoordinateArraySequenceFactory
        && (feature.isEmpty() || (feature instanceof Polygonal && IsValidOp.isValid(feature)));
  }

  /** Cuts the units, from west to east, into runs of about equally many vertices. */
  private int divide(int[] units, int threads) {
    long[] weights = new long[units.length];
    double[] places = new double[units.length];
    long total = 0;
    for (int i = 0; i < units.length; i++) {
      if (units[i] != NOBODY) {
        int weight = 1 + features.get(i).getNumPoints();
        weights[units[i]] += weight;
        total += weight;
        places[units[i]] = features.get(i).isEmpty() ? places[units[i]] : boxes[4 * i];
      }
    }
    int[] threadOfUnit = new int[units.length];
    int used = 1;
    long before = 0;
    for (long entry : byPlace(places)) {
      int unit = (int) entry;
      if (weights[unit] > 0
          && before > 0
          && (before + weights[unit] / 2) * threads > used * total) {
        used = Math.min(threads, used + 1);
      }
      threadOfUnit[unit] = used - 1;
      before += weights[unit];
    }
    Arrays.setAll(owners, i -> units[i] == NOBODY ? NOBODY : threadOfUnit[units[i]]);
    return used;
  }

  /**
   * Each index, below its place as a float. That is order enough, since only the speed hangs on it.
   */
  private static long[] byPlace(double[] places) {
    long[] entries = new long[places.length];
    for (int i = 0; i < places.length; i++) {
      int bits = Float.floatToIntBits((float) places[i]);
      entries[i] = (long) (bits ^ bits >> 31 >>> 1) << 32 | i;
    }
    Arrays.sort(entries);
    return entries;
  }

  /** The diagonals of the boxes of a thread's features. */
  private EdgeIndex indexOf(int thread) {
    int[] own =
        IntStream.range(0, owners.length)
            .filter(i -> owners[i] == thread && !Double.isNaN(boxes[4 * i]))
            .toArray();
    double[] xy = new double[4 * own.length];
    Arrays.setAll(xy, i -> boxes[4 * own[i / 4] + i % 4]);
    return new EdgeIndex(xy, IntStream.rangeClosed(0, own.length).map(i -> 2 * i).toArray(), null);
  }

  private boolean meets(EdgeIndex index, int feature) {
    int at = 4 * feature;
    return !Double.isNaN(boxes[at])
        && index.edgesIn(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3], (a, b) -> true);
  }
}
