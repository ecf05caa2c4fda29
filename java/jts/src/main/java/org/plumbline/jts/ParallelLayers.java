package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.mesh.resources.Workers;
import org.plumbline.planar.Planar;

/**
 * Operations of {@link JtsLayers} on several threads, with the very same results. Each call starts
 * its threads, nodes the layers anew, and returns once the threads have ended.
 *
 * <p>The threads share out the features. That needs valid polygons, rounding to doubles, and JTS's
 * default coordinate sequences. Any other input is left to the caller's thread.
 */
public final class ParallelLayers {
  private final List<List<Geometry>> layers;
  private final Planar planar;
  private final int threads;

  /**
   * Rounds as {@link Overlay#layers} does. The geometries must not change while this is in use.
   *
   * @throws IllegalArgumentException if there is less than one thread
   */
  public ParallelLayers(List<? extends List<? extends Geometry>> layers, int threads) {
    this(layers, JtsPlanar.roundingOf(JtsLayers.modelOf(layers)), threads);
  }

  /**
   * Rounds as the given operations do. Their listener hears of the caller's thread alone.
   *
   * @throws IllegalArgumentException if there is less than one thread
   */
  public ParallelLayers(
      List<? extends List<? extends Geometry>> layers, Planar planar, int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("the number of threads is " + threads + ", less than 1");
    }
    this.layers = layers.stream().map(List::<Geometry>copyOf).toList();
    this.planar = Objects.requireNonNull(planar, "planar");
    this.threads = threads;
  }

  /** As {@link JtsLayers#dissolve}. */
  public <K> Map<K, Geometry> dissolve(int layer, List<? extends K> keys) {
    if (keys.size() != layers.get(layer).size()) {
      throw new IllegalArgumentException(
          "there are " + keys.size() + " keys for " + layers.get(layer).size() + " features");
    }
    Map<K, Integer> numbers = new LinkedHashMap<>();
    int[] groups =
        keys.stream().mapToInt(key -> numbers.computeIfAbsent(key, k -> numbers.size())).toArray();
    Geometry[] unions = new Geometry[numbers.size()];
    onEachShare(
        (at, feature) -> at == layer ? groups[feature] : Shares.NOBODY,
        (noded, share) -> {
          List<Integer> own =
              IntStream.range(0, groups.length)
                  .mapToObj(i -> share.owns(layer, i) ? groups[i] : Shares.NOBODY)
                  .toList();
          Map<Integer, Geometry> found = noded.dissolve(layer, own);
          found.remove(Shares.NOBODY);
          found.forEach((group, union) -> unions[group] = union);
        });
    Map<K, Geometry> result = new LinkedHashMap<>();
    numbers.forEach((key, group) -> result.put(key, unions[group]));
    return result;
  }

  /** As {@link JtsLayers#clip}. */
  public List<Geometry> clip(int layer, int region) {
    Geometry[] clipped = new Geometry[layers.get(layer).size()];
    onEachShare(
        (at, feature) -> at == layer ? feature : Shares.NOBODY,
        (noded, share) -> {
          List<Geometry> found = noded.clip(layer, region);
          IntStream.range(0, clipped.length)
              .filter(i -> share.owns(layer, i))
              .forEach(i -> clipped[i] = found.get(i));
        });
    return List.of(clipped);
  }

  /** As {@link JtsLayers#pieces}. */
  public List<JtsLayers.Piece> pieces(int... chosenLayers) {
    int[] firsts = new int[layers.size()];
    for (int layer = 1; layer < firsts.length; layer++) {
      firsts[layer] = firsts[layer - 1] + layers.get(layer - 1).size();
    }
    List<JtsLayers.Piece> pieces = new ArrayList<>();
    int shares =
        onEachShare(
            (layer, feature) -> firsts[layer] + feature,
            (noded, share) -> {
              List<JtsLayers.Piece> own =
                  noded.pieces(chosenLayers).stream().filter(one -> isOwn(one, share)).toList();
              synchronized (pieces) {
                pieces.addAll(own);
              }
            });
    if (shares > 1) {
      pieces.sort(Comparator.comparing(ParallelLayers::firstShell, ParallelLayers::bySweep));
    }
    return List.copyOf(pieces);
  }

  /** A piece goes with the first feature that covers it. */
  private static boolean isOwn(JtsLayers.Piece piece, Shares.Share share) {
    for (int layer = 0; ; layer++) {
      int[] features = piece.features(layer);
      if (features.length > 0) {
        return share.owns(layer, features[0]);
      }
    }
  }

  private static LineString firstShell(JtsLayers.Piece piece) {
    return ((Polygon) piece.geometry().getGeometryN(0)).getExteriorRing();
  }

  /** By the least vertex, where a shell starts, and there from the bottom up. */
  private static int bySweep(LineString a, LineString b) {
    Coordinate start = a.getCoordinateN(0);
    int order = start.compareTo(b.getCoordinateN(0));
    return order != 0
        ? order
        : JtsPredicates.orientationIndex(start, b.getCoordinateN(1), a.getCoordinateN(1));
  }

  /** Returns the number of shares. Features with one unit go to one thread. */
  private int onEachShare(IntBinaryOperator unitOf, BiConsumer<JtsLayers, Shares.Share> task) {
    try (Workers workers = new Workers(threads)) {
      Shares shares = new Shares(layers, unitOf, planar, workers);
      workers.run(
          shares.count(),
          thread -> {
            Shares.Share share = shares.share(thread);
            Planar own = thread == 0 ? planar : planar.withProgress(percent -> {});
            task.accept(new JtsLayers(share.layers(), own), share);
          },
          () -> {});
      return shares.count();
    }
  }
}
