package org.plumbline.bench.namesake;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.ConformingDelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.mesh.PointSets;
import org.plumbline.jts.ConstrainedDelaunayTriangulationBuilder;
import org.plumbline.jts.ConstrainedDelaunayTriangulator;
import org.plumbline.jts.ConvexHull;
import org.plumbline.jts.DelaunayTriangulationBuilder;
import org.plumbline.jts.VoronoiDiagramBuilder;

/** Hulls, triangulations and Voronoi diagrams. */
final class MeshCells {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private MeshCells() {}

  static Stream<Cell> all() {
    Match<Geometry, Geometry> hull =
        new Match<>(
            ConvexHull.class,
            "",
            points -> new ConvexHull(points).getConvexHull(),
            points -> new org.locationtech.jts.algorithm.ConvexHull(points).getConvexHull(),
            Geometry::getArea);
    Match<Geometry, Geometry> triangles =
        delaunay(
            "triangles",
            ours -> ours.getTriangles(FACTORY),
            theirs -> theirs.getTriangles(FACTORY),
            Geometry::getArea);
    Match<Geometry, QuadEdgeSubdivision> subdivision =
        delaunay(
            "subdivision",
            ours -> ours.getSubdivision(),
            theirs -> theirs.getSubdivision(),
            made -> made.getEdges().size());
    Match<Geometry, Geometry> polygon =
        new Match<>(
            ConstrainedDelaunayTriangulator.class,
            "",
            ConstrainedDelaunayTriangulator::triangulate,
            org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator::triangulate,
            Geometry::getArea);
    return Namesakes.joined(
        hull.on(Size::plain),
        Stream.of(hull.on(random(1_000_000), 0.67), hull.on(circle(32), 1)),
        Stream.of(hull.on(circle(100_000), 1), hull.on(grid(100), 1)),
        triangles.on(Size::plain),
        Stream.of(triangles.on(grid(3), 1), triangles.on(grid(100), 1)),
        subdivision.on(Size::plain),
        voronoi().on(Size::plain),
        Stream.of(voronoi().on(grid(3), 1), voronoi().on(grid(100), 1)),
        polygon.on(Size::plain),
        Stream.of(polygon.on(circle(32), 1)),
        // On real outlines of more vertices JTS gives up, or takes seconds.
        Stream.of(constrained().on(Size.TINY.plain(), 1), constrained().on(circle(1000), 1)));
  }

  private static <R> Match<Geometry, R> delaunay(
      String work,
      Function<DelaunayTriangulationBuilder, R> ours,
      Function<org.locationtech.jts.triangulate.DelaunayTriangulationBuilder, R> theirs,
      ToDoubleFunction<R> amount) {
    return new Match<>(
        DelaunayTriangulationBuilder.class,
        work,
        sites -> {
          DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
          builder.setSites(sites);
          return ours.apply(builder);
        },
        sites -> {
          org.locationtech.jts.triangulate.DelaunayTriangulationBuilder builder =
              new org.locationtech.jts.triangulate.DelaunayTriangulationBuilder();
          builder.setSites(sites);
          return theirs.apply(builder);
        },
        amount);
  }

  private static Match<Geometry, Geometry> voronoi() {
    return new Match<>(
        VoronoiDiagramBuilder.class,
        "",
        sites -> {
          VoronoiDiagramBuilder builder = new VoronoiDiagramBuilder();
          builder.setSites(sites);
          return builder.getDiagram(FACTORY);
        },
        sites -> {
          org.locationtech.jts.triangulate.VoronoiDiagramBuilder builder =
              new org.locationtech.jts.triangulate.VoronoiDiagramBuilder();
          builder.setSites(sites);
          return builder.getDiagram(FACTORY);
        },
        Geometry::getNumGeometries);
  }

  private static Match<Geometry, Geometry> constrained() {
    return new Match<>(
        ConstrainedDelaunayTriangulationBuilder.class,
        "beside JTS's conforming one",
        outline -> {
          ConstrainedDelaunayTriangulationBuilder builder =
              new ConstrainedDelaunayTriangulationBuilder();
          builder.setSites(outline);
          builder.setConstraints(outline);
          return builder.getTriangles(FACTORY);
        },
        outline -> {
          ConformingDelaunayTriangulationBuilder builder =
              new ConformingDelaunayTriangulationBuilder();
          builder.setSites(outline);
          builder.setConstraints(outline);
          return builder.getTriangles(FACTORY);
        },
        Geometry::getArea);
  }

  private static Input<Geometry> random(int count) {
    return new Input<>(
        Figures.count(count) + " random",
        () -> {
          double[] xy = PointSets.random(count, 2);
          return List.of(
              FACTORY.createLineString(path(count, i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))));
        });
  }

  private static Input<Geometry> circle(int count) {
    return new Input<>(
        Figures.count(count) + " on a circle",
        () -> List.of(FACTORY.createPoint(new Coordinate(3, 4)).buffer(1, count / 4)));
  }

  private static Input<Geometry> grid(int side) {
    return new Input<>(
        side + "² grid of step 0.1",
        () ->
            List.of(
                FACTORY.createLineString(
                    path(
                        side * side,
                        i -> new Coordinate(0.1 * (i % side), 0.1 * Math.floorDiv(i, side))))));
  }

  private static Coordinate[] path(int count, IntFunction<Coordinate> vertex) {
    return IntStream.range(0, count).mapToObj(vertex).toArray(Coordinate[]::new);
  }
}
