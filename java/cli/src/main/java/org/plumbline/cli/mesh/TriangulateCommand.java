package org.plumbline.cli.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.Point2;
import org.plumbline.cli.option.Destination;
import org.plumbline.cli.option.GeometryInput;
import org.plumbline.cli.planar.FillRuleOption;
import org.plumbline.cli.terminal.Status;
import org.plumbline.io.OutputFormat;
import org.plumbline.io.figure.Points;
import org.plumbline.io.figure.Shapes;
import org.plumbline.io.figure.Surface;
import org.plumbline.io.mesh.Content;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import org.plumbline.jts.JtsShapes;
import org.plumbline.mesh.ConstrainedDelaunay2d;
import org.plumbline.planar.Polygons;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "triangulate",
    description = {
      "Print the constrained Delaunay triangles inside polygons.",
      "Each geometry is triangulated on its own; its rings may touch and cross. Of a .poly file, what its segments enclose is kept, less its holes."
    })
public final class TriangulateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "WKT, WKB, GeoJSON or .poly (default: standard input).")
  private Path file = Source.STANDARD_INPUT;

  @Mixin private GeometryInput input = new GeometryInput();
  @Mixin private FillRuleOption rule = new FillRuleOption();
  @Mixin private Destination destination = new Destination();

  /** The geometry that each triangle is a part of; empty for a .poly file. */
  private final List<Geometry> owners = new ArrayList<>();

  private int firstNumber;

  public TriangulateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    OutputFormat format = destination.open(terminal, OutputFormat.WKT, List.of(file));
    if (format == OutputFormat.POLY) {
      throw new Failure("a .poly file holds no triangles; write .ele or .off");
    }
    Surface surface = input.readOutlines(terminal, file, this::ofGeometries, this::ofPoly);
    if (surface.cells().count() == 0) {
      terminal.note("the mesh is empty: nothing is enclosed");
    }
    if (format.holdsShapes() && format != OutputFormat.SVG && !owners.isEmpty()) {
      Shapes triangles = Shapes.of(surface);
      destination.write(
          new Shapes(triangles.count(), i -> like(owners.get(i), triangles.shape().apply(i)), true),
          List.of());
    } else {
      destination.write(surface, firstNumber);
    }
    return Status.SUCCESS;
  }

  private Surface ofPoly(Content poly) {
    firstNumber = poly.firstNumber();
    terminal.progress().begin("triangulating", 0);
    return Surface.of(
        ConstrainedDelaunay2d.ofEnclosed(
            poly.points().coordinates(), poly.segments().ends(), poly.segments().holes()));
  }

  private Surface ofGeometries(List<Geometry> geometries) {
    terminal.progress().begin("triangulating", geometries.size());
    List<Surface> parts = new ArrayList<>();
    DoubleStream.Builder heights = DoubleStream.builder();
    for (Geometry geometry : geometries) {
      Surface part =
          Surface.of(
              ConstrainedDelaunay2d.ofPolygons(ringsOf(geometry, parts.size()), rule.value()));
      parts.add(part);
      owners.addAll(Collections.nCopies(part.cells().count(), geometry));
      addHeights(geometry, part.points(), heights);
      terminal.progress().reach(parts.size());
    }
    double[] z = heights.build().toArray();
    Surface all = Surface.join(parts);
    long known = DoubleStream.of(z).filter(Double::isFinite).count();
    if (known > 0 && known < z.length) {
      terminal.note("z is left out, since a vertex or a crossing has none");
    }
    return known > 0 && known == z.length ? all.lifted(point -> z[point]) : all;
  }

  private static Polygons ringsOf(Geometry geometry, int index) {
    try {
      return JtsShapes.toPolygons(geometry);
    } catch (IllegalArgumentException e) {
      throw new Failure(
          "geometry "
              + (index + 1)
              + " has more than polygons; for points and lines use delaunay --constraints");
    }
  }

  private static void addHeights(Geometry geometry, Points points, DoubleStream.Builder heights) {
    Map<Point2, Double> known = new HashMap<>();
    for (Coordinate vertex : geometry.getCoordinates()) {
      if (!Double.isNaN(vertex.getZ())) {
        known.putIfAbsent(new Point2(vertex.x + 0.0, vertex.y + 0.0), vertex.getZ());
      }
    }
    for (int point = 0; point < points.count(); point++) {
      heights.add(known.getOrDefault(points.position(point), Double.NaN));
    }
  }

  private static Geometry like(Geometry owner, Geometry triangle) {
    triangle.setSRID(owner.getSRID());
    triangle.setUserData(owner.getUserData());
    return triangle;
  }
}
