package org.plumbline.conformance;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.io.figure.Points;
import org.plumbline.io.terminal.Failure;
import org.plumbline.jts.JtsShapes;
import org.plumbline.jts.Overlay;
import org.plumbline.mesh.ConstrainedDelaunay2d;
import org.plumbline.mesh.ConvexHull;
import org.plumbline.mesh.MeshCertifier;
import org.plumbline.mesh.Voronoi2d;
import org.plumbline.oracle.Areas;
import org.plumbline.oracle.Flat;
import org.plumbline.oracle.Fraction;
import org.plumbline.oracle.Segment;
import org.plumbline.oracle.Triangulations;
import org.plumbline.oracle.VoronoiCells;
import org.plumbline.planar.Checked;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.Polygons;

/** Constrained triangulations and Voronoi cells, judged by the exact oracle. */
final class MeshCases {
  private static final Pattern COUNT = Pattern.compile("^(\\d+) (positive triangles|convex cells)");

  private MeshCases() {}

  static String triangulate(Geometry given, Geometry valid) {
    Polygons rings = JtsShapes.toPolygons(given);
    ConstrainedDelaunay2d mesh = certified(MeshCertifier.polygons(rings, FillRule.EVEN_ODD));
    Fraction area = Areas.signed(ExactShapes.shape(Overlay.union(valid)));
    return judge(mesh, ExactShapes.segments(given), area.plus(area));
  }

  static String constrained(Geometry lines, String expected) {
    List<Segment> segments = ExactShapes.segments(lines);
    double[] xy =
        segments.stream()
            .flatMapToDouble(s -> DoubleStream.of(s.px(), s.py(), s.qx(), s.qy()))
            .toArray();
    ConstrainedDelaunay2d mesh =
        certified(MeshCertifier.constrained(xy, IntStream.range(0, xy.length / 2).toArray()));
    requireCount(mesh.simplexCount(), expected);
    return judge(mesh, segments, null);
  }

  /** The hull of its points must be certified too. Neither can be if they lie on one line. */
  private static ConstrainedDelaunay2d certified(Checked<ConstrainedDelaunay2d> mesh) {
    Checked<ConvexHull> hull = MeshCertifier.hull2d(mesh.result().coordinates());
    PlanarCases.require(
        hull.result().dimension() < 2 || (hull.isCertified() && mesh.isCertified()),
        "the proved checker refuses the mesh or its hull");
    return mesh.result();
  }

  static String voronoi(Points sites, String expected) {
    PlanarCases.require(
        sites.count() > 0 && sites.dimension() == 2, "it has no points in the plane");
    double margin = 1 + sites.extent(0) + sites.extent(1);
    double left = sites.range(0).getMin() - margin;
    double right = sites.range(0).getMax() + margin;
    double bottom = sites.range(1).getMin() - margin;
    double top = sites.range(1).getMax() + margin;
    Voronoi2d diagram = Voronoi2d.of(sites.coordinates(), left, bottom, right, top);
    int[] distinct =
        IntStream.range(0, sites.count())
            .filter(site -> diagram.firstOccurrence(site) == site)
            .toArray();
    List<Geometry> cells =
        IntStream.of(distinct)
            .mapToObj(site -> JtsShapes.toGeometry(diagram.cell(site), new GeometryFactory()))
            .toList();
    PlanarCases.require(cells.stream().noneMatch(Geometry::isEmpty), "a cell is empty");
    requireCount(cells.size(), expected);
    double[] xy =
        IntStream.range(0, 2 * distinct.length)
            .mapToDouble(i -> sites.coordinate(distinct[i / 2], i % 2))
            .toArray();
    VoronoiCells.fault(
            xy,
            cells.stream().map(ExactShapes::shape).toList(),
            new double[] {left, bottom, right, bottom, right, top, left, top})
        .ifPresent(fault -> PlanarCases.require(false, fault));
    return Failure.count(cells.size(), "exact cell") + " that tile their box";
  }

  private static String judge(
      ConstrainedDelaunay2d mesh, List<Segment> given, Fraction twiceTheArea) {
    double[] xy = mesh.coordinates();
    List<Segment> edges = Flat.segments(xy, mesh.constrainedEdges());
    Triangulations.fault(xy, mesh.simplices(), edges, twiceTheArea)
        .ifPresent(fault -> PlanarCases.require(false, fault));
    Triangulations.faultOfChains(given, edges, mesh::sources)
        .ifPresent(fault -> PlanarCases.require(false, fault));
    return Failure.count(mesh.simplexCount(), "triangle") + ", constrained Delaunay";
  }

  private static void requireCount(int count, String expected) {
    Matcher stated = COUNT.matcher(expected);
    PlanarCases.require(
        !stated.find() || stated.group(1).equals(Integer.toString(count)),
        "there are " + count + ", expected " + expected);
  }
}
