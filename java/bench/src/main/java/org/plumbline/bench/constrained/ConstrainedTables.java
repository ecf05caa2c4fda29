package org.plumbline.bench.constrained;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Lazy;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.NativeContender;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Shot;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.jts.ConstrainedDelaunayTriangulator;
import org.plumbline.jts.VoronoiDiagramBuilder;
import org.plumbline.mesh.ConstrainedDelaunay2d;

/** Polygon triangulation and Voronoi cells beside the peers, and how their time grows. */
public final class ConstrainedTables {
  private static final String EARCUT = "earcut4j";
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private ConstrainedTables() {}

  public static List<Table> all(Mode mode) {
    Supplier<Land> land = new Lazy<>(Land::new);
    int count = mode.points(100_000);
    return List.of(
        new Table(
            "Time a vertex or site",
            List.of(
                new Table.Row(
                    "triangulate",
                    "land, flat arrays",
                    List.of(
                        new JvmContender(
                            Contender.PLUMBLINE, Pace.WARM_SHOT, () -> land.get().plumbline()),
                        new NativeContender(
                            Contender.CGAL,
                            "polygons",
                            Pace.SHOT,
                            () -> land.get().forCgal(),
                            triangles -> land.get().judge(triangles)),
                        new JvmContender(EARCUT, Pace.LONG_SHOT, () -> land.get().earcut()),
                        new JvmContender(
                            Contender.TINFOUR, Pace.LONG_SHOT, () -> land.get().tinfour())),
                    List.of(Target.fasterBy(1.5, Contender.CGAL))),
                new Table.Row(
                    "triangulate",
                    "land, JTS types",
                    List.of(
                        new JvmContender(
                            Contender.PLUMBLINE,
                            Pace.WARM_SHOT,
                            () ->
                                land.get()
                                    .onJtsTypes(ConstrainedDelaunayTriangulator::triangulate)),
                        new JvmContender(
                            Contender.JTS,
                            Pace.COLD_SHOT,
                            () ->
                                land.get()
                                    .onJtsTypes(
                                        org.locationtech.jts.triangulate.polygon
                                                .ConstrainedDelaunayTriangulator
                                            ::triangulate))),
                    List.of(Target.fasterBy(3, Contender.JTS))),
                new Table.Row(
                    "Voronoi",
                    Figures.count(count) + " random sites, JTS types",
                    List.of(
                        new JvmContender(
                            Contender.PLUMBLINE,
                            Pace.WARM_SHOT,
                            () -> cells(count, ConstrainedTables::ourCells)),
                        new JvmContender(
                            Contender.JTS,
                            Pace.SHOT,
                            () -> cells(count, ConstrainedTables::jtsCells))),
                    List.of(Target.fasterBy(5, Contender.JTS))))),
        new Table(
            "Plumbline's time as the input grows",
            List.of(
                growth(
                    "Voronoi",
                    "random sites",
                    count,
                    size -> cells(size, ConstrainedTables::ourCells).build()),
                growth(
                    "constrain",
                    "one segment between two rows of points",
                    2 * count,
                    size -> rows(size, 1)),
                growth(
                    "constrain",
                    "20 segments between two rows of points",
                    count,
                    size -> rows(size, 20)))));
  }

  private static Table.Row growth(
      String work, String input, int count, IntFunction<Supplier<?>> task) {
    List<Contender> sizes = new ArrayList<>();
    for (int size : new int[] {count, count / 10}) {
      sizes.add(
          new JvmContender(
              size == count ? "all" : "a tenth",
              Pace.WARM_SHOT,
              () -> new Shot<>(task.apply(size), 1, result -> Verdict.UNCHECKED)));
    }
    return new Table.Row(
        work, Figures.count(count) + ", " + input, sizes, List.of(Target.within(15, "a tenth")));
  }

  /** The first segment crosses nearly every edge. */
  private static Supplier<?> rows(int count, int segments) {
    double[] xy = new SplittableRandom(1).doubles(2L * count).toArray();
    for (int point = 0; point < count; point++) {
      xy[2 * point + 1] = point % 2 + xy[2 * point + 1] / count;
    }
    for (int end = 0; end < 2 * segments; end++) {
      xy[2 * end] = end % 2 * 3 - 1;
      xy[2 * end + 1] = (1 + (end >> 1)) / (segments + 1.0);
    }
    int[] pairs = IntStream.range(0, 2 * segments).toArray();
    return () -> ConstrainedDelaunay2d.of(xy, pairs);
  }

  private static Shot<Geometry> cells(int count, Function<List<Coordinate>, Geometry> library) {
    SplittableRandom random = new SplittableRandom(1);
    List<Coordinate> sites =
        Stream.generate(() -> new Coordinate(random.nextDouble(), random.nextDouble()))
            .limit(count)
            .toList();
    return new Shot<>(
        () -> library.apply(sites),
        count,
        cells ->
            Verdict.counting(
                count, i -> i >= cells.getNumGeometries() || !cells.getGeometryN(i).isValid()));
  }

  private static Geometry ourCells(List<Coordinate> sites) {
    VoronoiDiagramBuilder builder = new VoronoiDiagramBuilder();
    builder.setSites(sites);
    return builder.getDiagram(FACTORY);
  }

  private static Geometry jtsCells(List<Coordinate> sites) {
    org.locationtech.jts.triangulate.VoronoiDiagramBuilder builder =
        new org.locationtech.jts.triangulate.VoronoiDiagramBuilder();
    builder.setSites(sites);
    return builder.getDiagram(FACTORY);
  }
}
