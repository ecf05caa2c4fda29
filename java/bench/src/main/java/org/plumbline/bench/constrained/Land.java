package org.plumbline.bench.constrained;

import earcut4j.Earcut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.Job;
import org.plumbline.bench.harness.Shot;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.bench.planar.Atlas;
import org.plumbline.jts.JtsShapes;
import org.plumbline.mesh.ConstrainedDelaunay2d;
import org.plumbline.mesh.MeshValidator;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.Polygons;
import org.tinfour.common.IConstraint;
import org.tinfour.common.PolygonConstraint;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.HilbertSort;
import org.tinfour.utils.TriangleCollector;

/** The land of the world, as each library takes it. Times are for a vertex. */
final class Land {
  private final Geometry geometry = Atlas.land();
  private final Polygons polygons = JtsShapes.toPolygons(geometry);
  private final double[] xy = polygons.coordinates();
  private final int[] ringStarts = polygons.ringStarts();

  Job plumbline() {
    return new Shot<>(
        () -> ConstrainedDelaunay2d.ofPolygons(polygons, FillRule.EVEN_ODD),
        xy.length / 2,
        mesh -> judge(mesh.simplices()));
  }

  Job onJtsTypes(UnaryOperator<Geometry> library) {
    return new Shot<>(
        () -> library.apply(geometry),
        xy.length / 2,
        triangles -> counted(triangles.getNumGeometries()));
  }

  /** Its triangles need not be Delaunay. */
  Job earcut() {
    int[] polygonStarts = polygons.polygonStarts();
    return new Shot<>(
        () -> {
          long corners = 0;
          for (int i = 0; i < polygons.count(); i++) {
            int first = ringStarts[polygonStarts[i]];
            int[] holes =
                IntStream.range(polygonStarts[i] + 1, polygonStarts[i + 1])
                    .map(ring -> ringStarts[ring] - first)
                    .toArray();
            corners +=
                Earcut.earcut(
                        Arrays.copyOfRange(xy, 2 * first, 2 * ringStarts[polygonStarts[i + 1]]),
                        holes,
                        2)
                    .size();
          }
          return corners / 3;
        },
        xy.length / 2,
        Land::counted);
  }

  Job tinfour() {
    return new Shot<>(
        () -> {
          List<Vertex> vertices =
              IntStream.range(0, xy.length / 2)
                  .mapToObj(i -> new Vertex(xy[2 * i], xy[2 * i + 1], 0, i))
                  .toList();
          List<IConstraint> rings = new ArrayList<>();
          for (int ring = 1; ring < ringStarts.length; ring++) {
            rings.add(
                new PolygonConstraint(vertices.subList(ringStarts[ring - 1], ringStarts[ring])));
          }
          List<Vertex> sorted = new ArrayList<>(vertices);
          new HilbertSort().sort(sorted);
          IncrementalTin tin = new IncrementalTin(0.01);
          tin.add(sorted, null);
          tin.addConstraints(rings, false);
          long[] count = {0};
          TriangleCollector.visitTrianglesConstrained(tin, triangle -> count[0]++);
          return count[0];
        },
        xy.length / 2,
        Land::counted);
  }

  /** The points, then for each the one that follows it in its ring, as a pair with 0. */
  double[] forCgal() {
    int[] sides = sides();
    return DoubleStream.concat(
            DoubleStream.of(xy),
            IntStream.range(0, sides.length).mapToDouble(i -> i % 2 == 0 ? sides[i + 1] : 0))
        .toArray();
  }

  Verdict judge(int[] triangles) {
    return MeshValidator.checkEnclosed(xy, triangles, sides(), MeshValidator.Winding.POSITIVE)
        .map(defect -> new Verdict("wrong: " + defect.kind(), ""))
        .orElse(counted(triangles.length / 3));
  }

  private int[] sides() {
    int[] sides = new int[xy.length];
    Arrays.setAll(sides, i -> (i + 1) / 2);
    for (int ring = 1; ring < ringStarts.length; ring++) {
      sides[2 * ringStarts[ring] - 1] = ringStarts[ring - 1];
    }
    return sides;
  }

  private static Verdict counted(long triangles) {
    return Verdict.NO_ERRORS.withNote(Figures.count(triangles) + " triangles");
  }
}
