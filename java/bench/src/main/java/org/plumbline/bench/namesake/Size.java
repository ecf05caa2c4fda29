package org.plumbline.bench.namesake;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.bench.harness.Lazy;
import org.plumbline.bench.planar.Atlas;
import org.plumbline.bench.planar.Samples;

/** Real polygons, all valid, in three sizes. */
enum Size {
  /** Counties of 4 to 8 vertices. */
  TINY("tiny", () -> within(Sources.COUNTIES.get(), 4, 8, 200)),
  /** Islands of 30 to 300 vertices. */
  TYPICAL("typical", () -> within(Sources.LAND.get(), 30, 300, 60)),
  /** The largest island of at most 20,000 vertices. */
  LARGE(
      "large",
      () ->
          List.of(
              within(Sources.LAND.get(), 0, 20_000, Integer.MAX_VALUE).stream()
                  .max(Comparator.comparingInt(Geometry::getNumPoints))
                  .orElseThrow()));

  @SuppressWarnings("ImmutableEnumChecker") // It only keeps what it has read.
  private final Lazy<List<Geometry>> polygons;

  final String label;

  Size(String label, Supplier<List<Geometry>> source) {
    this.label = label;
    polygons = new Lazy<>(source);
  }

  /** A case for each polygon, made on first use. */
  <T> Input<T> each(String how, Function<Geometry, T> toCase) {
    return new Input<>(
        how.isEmpty() ? label : label + ", " + how,
        () -> polygons.get().stream().map(toCase).toList());
  }

  Input<Geometry> plain() {
    return each("", polygon -> polygon);
  }

  private static List<Geometry> within(List<Geometry> all, int fewest, int most, int limit) {
    return all.stream()
        .filter(polygon -> polygon.getNumGeometries() == 1)
        .filter(polygon -> polygon.getNumPoints() > fewest && polygon.getNumPoints() <= most + 1)
        .limit(limit)
        .toList();
  }

  static final class Sources {
    static final Supplier<List<Geometry>> COUNTIES = new Lazy<>(Samples::counties);
    static final Supplier<List<Geometry>> LAND = new Lazy<>(() -> parts(Atlas.land()));

    private Sources() {}

    private static List<Geometry> parts(Geometry all) {
      return IntStream.range(0, all.getNumGeometries()).mapToObj(all::getGeometryN).toList();
    }
  }
}
