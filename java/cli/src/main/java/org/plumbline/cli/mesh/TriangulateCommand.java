package org.plumbline.cli.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.Point2;
import org.plumbline.cli.option.Destination;
import org.plumbline.cli.option.GeometryInput;
import org.plumbline.cli.planar.FillRuleOption;
import org.plumbline.cli.terminal.Status;
import org.plumbline.io.InputFormat;
import org.plumbline.io.LayerFiles;
import org.plumbline.io.Output;
import org.plumbline.io.OutputFormat;
import org.plumbline.io.PointFiles;
import org.plumbline.io.Spool;
import org.plumbline.io.figure.Certification;
import org.plumbline.io.figure.FigureLayer;
import org.plumbline.io.figure.Points;
import org.plumbline.io.figure.Surface;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Kinds;
import org.plumbline.io.layer.Layer;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Tally;
import org.plumbline.io.mesh.Content;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.table.Columns;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.jts.JtsShapes;
import org.plumbline.mesh.ConstrainedDelaunay2d;
import org.plumbline.mesh.MeshCertifier;
import org.plumbline.planar.Checked;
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
      description = GeometryInput.FORMATS + ", or Triangle's .poly (default: standard input).")
  private Path file = Source.STANDARD_INPUT;

  @Mixin private GeometryInput input = new GeometryInput();
  @Mixin private FillRuleOption rule = new FillRuleOption();
  @Mixin private Destination destination = new Destination();
  @Mixin private CertifyOption certify = new CertifyOption();

  private final Tally hollow = new Tally();
  private final Tally flattened = new Tally();
  private long rowCount;
  private boolean hasVerdict;

  /** Why the first mesh that was refused was, or null. */
  private String refusal;

  public TriangulateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Output output = destination.open(terminal, OutputFormat.WKT, List.of(file));
    if (output.format() == OutputFormat.POLY) {
      throw new Failure("a .poly file holds no triangles; write .ele or .off");
    }
    LayerFiles files = input.files(terminal);
    try (Source source = files.reading().open(file)) {
      InputFormat format = files.formatOf(source);
      if (format == InputFormat.NODE
          || (format == InputFormat.TABLE && new Sample(source).data().matches("[-+.\\d].*"))) {
        throw source.failure(
            "these are rows of numbers; for points use delaunay, and for Triangle's segments add --format poly");
      }
      terminal.progress().begin("triangulating", 0);
      if (format == InputFormat.POLY) {
        Content poly =
            new PointFiles(files.reading()).points(source, format, Columns.fixed(), Set.of());
        return write(output, ofPoly(poly), poly.firstNumber(), ReferenceSystem.UNKNOWN);
      }
      if (output.format().holdsLayer()) {
        try (Spool triangles = new Spool()) {
          Heading heading = files.read(source, format, row -> addTriangles(row, triangles));
          if (isRefused()) {
            return refuse();
          }
          report(!triangles.iterator().hasNext());
          output.write(new Layer(heading.asCollection(), triangles), List.of());
          certify.confirm(terminal, "mesh", output.format());
          return Status.SUCCESS;
        }
      }
      List<Surface> parts = new ArrayList<>();
      Heading heading = files.read(source, format, row -> parts.add(surfaceOf(row)));
      return write(output, joined(parts), 0, heading.system());
    }
  }

  private int write(Output output, Surface surface, int firstNumber, ReferenceSystem system)
      throws IOException {
    if (isRefused()) {
      return refuse();
    }
    report(surface.cells().count() == 0);
    output.write(surface, firstNumber, system);
    certify.confirm(terminal, "mesh", output.format());
    return Status.SUCCESS;
  }

  private boolean isRefused() {
    return certify.isSet() && (refusal != null || !hasVerdict);
  }

  private int refuse() {
    return CertifyOption.refuse(
        terminal, hasVerdict ? refusal : "there is no polygon to put before the proved checker");
  }

  /** Keeps the verdict until all is read. */
  private Surface judged(Checked<ConstrainedDelaunay2d> checked, String place) {
    Surface surface = Surface.of(checked.result());
    hasVerdict = true;
    if (refusal == null
        && !(checked.isCertified() && Certification.shows(surface, checked.result()))) {
      refusal = place + CertifyOption.reason(surface.cells().count() == 0);
    }
    return surface;
  }

  private void report(boolean isEmpty) {
    if (isEmpty) {
      terminal.note("the mesh is empty: nothing is enclosed");
    } else {
      hollow.report(terminal::note, "nothing is enclosed in %s");
      flattened.report(
          terminal::note, "z is left out of %s, since a vertex or a crossing has none");
    }
  }

  private Surface ofPoly(Content poly) {
    double[] xy = poly.points().coordinates();
    int[] ends = poly.segments().ends();
    double[] holes = poly.segments().holes();
    return certify.isSet()
        ? judged(MeshCertifier.enclosed(xy, ends, holes), "")
        : Surface.of(ConstrainedDelaunay2d.ofEnclosed(xy, ends, holes));
  }

  private void addTriangles(Row row, Spool triangles) {
    Surface surface = surfaceOf(row);
    for (int cell = 0; cell < surface.cells().count(); cell++) {
      triangles.add(row.with(FigureLayer.shape(surface.points(), surface.cells(), cell)));
    }
  }

  /** With heights if every vertex has one. */
  private Surface surfaceOf(Row row) {
    Kinds.require(
        row, dimension -> dimension == 2, "for points and lines use delaunay --constraints");
    Geometry geometry =
        Geometries.collection(
            row.geometry() == null ? List.of() : Geometries.simplePartsOf(row.geometry()));
    Polygons rings = JtsShapes.toPolygons(geometry);
    Surface flat =
        certify.isSet() && !geometry.isEmpty()
            ? judged(MeshCertifier.polygons(rings, rule.value()), "row " + (rowCount + 1) + ": ")
            : Surface.of(ConstrainedDelaunay2d.ofPolygons(rings, rule.value()));
    double[] z = heights(geometry, flat.points());
    long known = DoubleStream.of(z).filter(Double::isFinite).count();
    terminal.progress().reach(++rowCount);
    hollow.count(rowCount, flat.cells().count() == 0);
    flattened.count(rowCount, known > 0 && known < z.length);
    return known > 0 && known == z.length ? flat.lifted(point -> z[point]) : flat;
  }

  /** One mesh has heights everywhere or nowhere. */
  private Surface joined(List<Surface> parts) {
    Surface all = Surface.join(parts);
    double[] z =
        parts.stream()
            .filter(Surface::hasHeights)
            .flatMapToDouble(
                part ->
                    IntStream.range(0, part.points().count())
                        .mapToDouble(i -> part.points().coordinate(i, 2)))
            .toArray();
    if (z.length > 0 && z.length < all.points().count()) {
      terminal.note("z is left out, since some rows have none");
    }
    return z.length > 0 && z.length == all.points().count() ? all.lifted(point -> z[point]) : all;
  }

  private static double[] heights(Geometry geometry, Points points) {
    Map<Point2, Double> known = new HashMap<>();
    for (Coordinate vertex : geometry.getCoordinates()) {
      if (!Double.isNaN(vertex.getZ())) {
        known.putIfAbsent(new Point2(vertex.x + 0.0, vertex.y + 0.0), vertex.getZ());
      }
    }
    return IntStream.range(0, points.count())
        .mapToDouble(point -> known.getOrDefault(points.position(point), Double.NaN))
        .toArray();
  }
}
