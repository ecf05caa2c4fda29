package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.planar.Layers;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Shape;

/**
 * {@link Layers} on JTS geometries, from {@link Overlay#layers}. A result has the factory and the
 * SRID of the first feature. Its Z and M come from the features that it is made of, and are
 * interpolated at new vertices.
 */
public final class JtsLayers {
  private final Planar planar;
  private final Geometry model;
  private final List<List<Feature>> features;
  private final Layers layers;
  private final boolean hasOrdinates;

  private record Feature(Parts parts, Ordinates ordinates, int dimension) {}

  /** All that is covered by exactly the same features. */
  public static final class Piece {
    private final Geometry geometry;
    private final Layers.Piece flat;

    private Piece(Geometry geometry, Layers.Piece flat) {
      this.geometry = geometry;
      this.flat = flat;
    }

    /** Returns a {@code Polygon} or a {@code MultiPolygon}, which is not empty. */
    public Geometry geometry() {
      return geometry;
    }

    /** As {@link Layers.Piece#features}. */
    public int[] features(int layer) {
      return flat.features(layer);
    }
  }

  JtsLayers(List<? extends List<? extends Geometry>> given, Planar planar) {
    this.planar = planar;
    model = modelOf(given);
    features = given.stream().map(layer -> layer.stream().map(this::feature).toList()).toList();
    layers =
        planar.layers(
            features.stream()
                .map(layer -> layer.stream().map(one -> one.parts.shape()).toList())
                .toList());
    hasOrdinates =
        features.stream()
            .flatMap(List::stream)
            .anyMatch(one -> one.ordinates.has(Ordinates.Z) || one.ordinates.has(Ordinates.M));
  }

  private Feature feature(Geometry geometry) {
    Parts parts = new Parts(geometry);
    return new Feature(parts, new Ordinates(List.of(parts), planar), geometry.getDimension());
  }

  static Geometry modelOf(List<? extends List<? extends Geometry>> layers) {
    return layers.stream()
        .<Geometry>flatMap(List::stream)
        .findFirst()
        .orElseGet(() -> new GeometryFactory().createPolygon());
  }

  /**
   * Unites the features of a layer that have equal keys.
   *
   * @param keys that of each feature, which may be null
   * @return the union for each key, in the order in which the keys first occur
   * @throws IllegalArgumentException unless there are as many keys as features
   */
  public <K> Map<K, Geometry> dissolve(int layer, List<? extends K> keys) {
    List<Feature> all = features.get(layer);
    if (keys.size() != all.size()) {
      throw new IllegalArgumentException(
          "there are " + keys.size() + " keys for " + all.size() + " features");
    }
    Map<K, Integer> numbers = new LinkedHashMap<>();
    List<List<Feature>> groups = new ArrayList<>();
    int[] numbered = new int[all.size()];
    int feature = 0;
    for (K key : keys) {
      if (numbers.putIfAbsent(key, groups.size()) == null) {
        groups.add(new ArrayList<>());
      }
      numbered[feature] = numbers.get(key);
      groups.get(numbered[feature]).add(all.get(feature));
      feature++;
    }
    List<Shape> unions = layers.dissolve(layer, numbered);
    Map<K, Geometry> result = new LinkedHashMap<>();
    numbers.forEach(
        (key, number) -> result.put(key, union(unions.get(number), groups.get(number))));
    return result;
  }

  private Geometry union(Shape union, List<Feature> group) {
    List<Parts> parts = hasOrdinates ? group.stream().map(Feature::parts).toList() : List.of();
    return assembly(List.of(new Ordinates(parts, planar)))
        .shape(union, group.stream().mapToInt(Feature::dimension).max().orElseThrow());
  }

  /** As {@link Layers#pieces}. */
  public List<Piece> pieces(int... chosenLayers) {
    return layers.pieces(chosenLayers).stream().map(this::piece).toList();
  }

  /** As {@link Layers#overlaps}. */
  public List<Piece> overlaps(int layer) {
    return layers.overlaps(layer).stream().map(this::piece).toList();
  }

  private Piece piece(Layers.Piece flat) {
    List<Ordinates> sources = new ArrayList<>();
    for (int layer = 0; hasOrdinates && layer < features.size(); layer++) {
      List<Feature> all = features.get(layer);
      Arrays.stream(flat.features(layer)).forEach(i -> sources.add(all.get(i).ordinates));
    }
    return new Piece(assembly(sources).polygons(flat.polygons()), flat);
  }

  /** As {@link Layers#clip}. A feature that is all outside gives an empty geometry of its kind. */
  public List<Geometry> clip(int layer, int region) {
    List<Shape> clipped = layers.clip(layer, region);
    List<Feature> all = features.get(layer);
    return IntStream.range(0, all.size())
        .mapToObj(
            i ->
                assembly(List.of(all.get(i).ordinates)).shape(clipped.get(i), all.get(i).dimension))
        .toList();
  }

  /** As {@link Layers#gaps}. They belong to no feature, and have no Z or M. */
  public Geometry gaps(int layer) {
    return assembly(List.of()).polygons(layers.gaps(layer));
  }

  private Assembly assembly(List<Ordinates> sources) {
    return new Assembly(model, sources, Assembly.Style.INTERPOLATED);
  }
}
