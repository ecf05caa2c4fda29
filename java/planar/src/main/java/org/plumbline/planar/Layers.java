package org.plumbline.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.noding.Precision;
import org.plumbline.planar.overlay.KeySets;
import org.plumbline.planar.overlay.Outlines;
import org.plumbline.planar.overlay.Regions;
import org.plumbline.planar.overlay.Subdivision;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Partition;
import org.plumbline.planar.sweep.Faces;

/**
 * Layers of features that {@link Planar#layers} has noded and rounded once, all together. Every
 * result is made of the same edges, so pieces tile exactly and neighbors share their vertices. Each
 * has the guarantees of {@link Planar}.
 *
 * <p>Layers, and the features of each, are numbered from 0 as they were given. A layer that does
 * not exist throws {@link IndexOutOfBoundsException}. An instance is immutable, and any thread may
 * use it.
 */
public final class Layers {
  private final Precision precision;
  private final Subdivision noded;
  private final Faces faces;

  /** Those of all layers, and the first of each layer. */
  private final List<Shape> features;

  private final int[] layerStarts;

  /** The number in the linework of the first point of each feature's lines. */
  private final int[] lineStarts;

  /** All that is covered by exactly the same features. */
  public static final class Piece {
    private final Polygons polygons;
    private final KeySets sets;
    private final int set;
    private final int[] layerStarts;

    private Piece(Polygons polygons, KeySets sets, int set, int[] layerStarts) {
      this.polygons = polygons;
      this.sets = sets;
      this.set = set;
      this.layerStarts = layerStarts;
    }

    /** Returns its polygons, of which there is at least one. */
    public Polygons polygons() {
      return polygons;
    }

    /** Returns the features of a layer that cover it, ascending; none if it was not asked for. */
    public int[] features(int layer) {
      int first = layerStarts[Objects.checkIndex(layer, layerStarts.length - 1)];
      IntList found = new IntList();
      sets.forEach(set, first, layerStarts[layer + 1], feature -> found.add(feature - first));
      return found.toArray();
    }
  }

  Layers(List<? extends List<Shape>> layers, Precision precision, Job job) {
    this.precision = precision;
    features = layers.stream().<Shape>flatMap(List::stream).toList();
    layerStarts = startsOf(layers.size(), layer -> layers.get(layer).size());
    noded = job.arrange(features);
    faces = noded.faces();
    lineStarts = startsOf(features.size(), feature -> features.get(feature).lines().xy.length / 2);
  }

  /**
   * Unites the features of a layer that have the same key.
   *
   * @param keys that of each feature, from 0 and below the number of features, or -1 to leave it
   *     out
   * @return the union for each key from 0 to the greatest
   * @throws IllegalArgumentException if a key is missing or out of range
   */
  public List<Shape> dissolve(int layer, int[] keys) {
    int[] own = keys.clone();
    if (own.length != size(layer) || Arrays.stream(own).anyMatch(k -> k < -1 || k >= own.length)) {
      throw new IllegalArgumentException(
          "expected a key from -1 to "
              + (size(layer) - 1)
              + " for each of "
              + size(layer)
              + " features");
    }
    return Planar.withinLimits(() -> unite(layer, own));
  }

  private List<Shape> unite(int layer, int[] keys) {
    int count = Arrays.stream(keys).max().orElse(-1) + 1;
    KeySets sets = new KeySets(count);
    Regions regions =
        new Regions(noded, sets, noded.label(keysOf(layer, i -> keys[i]), sets::toggle), count);
    List<List<Shape>> parts = new ArrayList<>();
    for (int key = 0; key < count; key++) {
      parts.add(new ArrayList<>(List.of(Shape.of(Job.polygons(regions.trace(key))))));
    }
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] >= 0 && !features.get(layerStarts[layer] + i).isPolygonal()) {
        parts
            .get(keys[i])
            .add(
                rounded(
                    layerStarts[layer] + i, Shape.EMPTY.polygons(), edge -> true, vertex -> true));
      }
    }
    // Everything is noded already, so this union moves nothing.
    return parts.stream()
        .map(all -> all.size() == 1 ? all.get(0) : Planar.onDoubles().union(Shape.joined(all)))
        .toList();
  }

  /**
   * Cuts what the polygons of some layers cover into pieces, one for each set of their features
   * that occurs. The pieces come in the order of their least vertices.
   *
   * @param layers the layers, or none for all
   */
  public List<Piece> pieces(int... layers) {
    int[] keys = new int[features.size()];
    Arrays.setAll(keys, feature -> layers.length == 0 ? feature : -1);
    for (int layer : layers) {
      for (int i = 0; i < size(layer); i++) {
        keys[layerStarts[layer] + i] = layerStarts[layer] + i;
      }
    }
    return Planar.withinLimits(() -> piecesOf(keys, false));
  }

  /** Returns those pieces of one layer that several of its features cover. */
  public List<Piece> overlaps(int layer) {
    return Planar.withinLimits(() -> piecesOf(keysOf(layer, i -> layerStarts[layer] + i), true));
  }

  private List<Piece> piecesOf(int[] keys, boolean needsSeveral) {
    KeySets sets = new KeySets(features.size());
    int[] labels = noded.label(keys, sets::toggle);
    Arrays.setAll(
        labels, face -> needsSeveral && !sets.hasSeveral(labels[face]) ? 0 : labels[face]);
    Outlines outlines = noded.trace(labels);
    Polygons all = Job.polygons(outlines);
    Map<Integer, IntList> polygonsOfSet = new LinkedHashMap<>();
    for (int polygon = 0; polygon < all.count(); polygon++) {
      polygonsOfSet.computeIfAbsent(outlines.labelOf(polygon), set -> new IntList(1)).add(polygon);
    }
    return polygonsOfSet.entrySet().stream()
        .map(set -> new Piece(only(set.getValue(), all), sets, set.getKey(), layerStarts))
        .toList();
  }

  private static Polygons only(IntList chosen, Polygons all) {
    PointList points = new PointList(8);
    IntList ringStarts = new IntList();
    ringStarts.add(0);
    for (int polygon : chosen.toArray()) {
      for (int ring = all.polygonStarts[polygon]; ring < all.polygonStarts[polygon + 1]; ring++) {
        for (int point = all.ringStarts[ring]; point < all.ringStarts[ring + 1]; point++) {
          points.add(all.xy[2 * point], all.xy[2 * point + 1]);
        }
        ringStarts.add(points.size());
      }
    }
    return new Polygons(
        points.finish(),
        ringStarts.toArray(),
        startsOf(chosen.size(), i -> all.ringCount(chosen.get(i))));
  }

  /**
   * Returns, for each feature of a layer, what is in or on the polygons of another layer. Polygons
   * give polygons, lines give lines in their order and direction, and points give points.
   */
  public List<Shape> clip(int layer, int region) {
    return Planar.withinLimits(() -> clip(layer, noded.labelWithBits(keysOf(region, i -> 0))));
  }

  private List<Shape> clip(int layer, int[] inside) {
    KeySets sets = new KeySets(size(layer));
    int[] labels = noded.label(keysOf(layer, i -> i), sets::toggle);
    Arrays.setAll(labels, face -> inside[face] * labels[face]);
    Regions regions = new Regions(noded, sets, labels, size(layer));
    int[] verticesInside = faces.around(noded.graph(), inside);
    return IntStream.range(0, size(layer))
        .mapToObj(
            i ->
                rounded(
                    layerStarts[layer] + i,
                    Job.polygons(regions.trace(i)),
                    edge -> (inside[faces.above(edge)] | inside[faces.below(edge)]) != 0,
                    vertex -> verticesInside[vertex] != 0))
        .toList();
  }

  /** Returns what the polygons of a layer enclose and do not cover. */
  public Polygons gaps(int layer) {
    return Planar.withinLimits(() -> gapsIn(noded.labelWithBits(keysOf(layer, i -> 0))));
  }

  private Polygons gapsIn(int[] covered) {
    Partition open = new Partition(faces.count());
    for (int edge = 0; edge < noded.graph().edgeCount(); edge++) {
      if ((covered[faces.above(edge)] | covered[faces.below(edge)]) == 0) {
        open.join(faces.above(edge), faces.below(edge));
      }
    }
    int[] labels = new int[faces.count()];
    Arrays.setAll(labels, face -> covered[face] == 0 && open.find(face) != Faces.OUTSIDE ? 1 : 0);
    return Job.polygons(noded.trace(labels));
  }

  /** Some polygons, with the chosen parts of a feature's lines and points. */
  private Shape rounded(int feature, Polygons polygons, IntPredicate edges, IntPredicate vertices) {
    Shape given = features.get(feature);
    if (given.isPolygonal()) {
      return Shape.of(polygons);
    }
    Vertices all = noded.graph().vertices();
    PointList points = new PointList(1);
    for (int i = 0; i < given.points.length; i += 2) {
      double x = precision.round(given.points[i]);
      double y = precision.round(given.points[i + 1]);
      if (vertices.test(all.find(x, y))) {
        points.add(x, y);
      }
    }
    return new Shape(
        polygons, Job.parts(noded, lineStarts[feature], given.lines(), edges), points.finish());
  }

  /** The key of every feature, which is -1 outside a layer. */
  private int[] keysOf(int layer, IntUnaryOperator keyInLayer) {
    int[] keys = new int[features.size()];
    Arrays.fill(keys, -1);
    for (int i = 0; i < size(layer); i++) {
      keys[layerStarts[layer] + i] = keyInLayer.applyAsInt(i);
    }
    return keys;
  }

  private int size(int layer) {
    return layerStarts[Objects.checkIndex(layer, layerStarts.length - 1) + 1] - layerStarts[layer];
  }

  private static int[] startsOf(int count, IntUnaryOperator size) {
    int[] starts = new int[count + 1];
    for (int i = 0; i < count; i++) {
      starts[i + 1] = starts[i] + size.applyAsInt(i);
    }
    return starts;
  }
}
