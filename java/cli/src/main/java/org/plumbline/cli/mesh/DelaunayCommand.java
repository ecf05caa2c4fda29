package org.plumbline.cli.mesh;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.function.BooleanSupplier;
import org.plumbline.cli.option.ConstraintInput;
import org.plumbline.cli.terminal.Status;
import org.plumbline.io.OutputFormat;
import org.plumbline.io.figure.Certification;
import org.plumbline.io.figure.Figure;
import org.plumbline.io.figure.Points;
import org.plumbline.io.figure.Segments;
import org.plumbline.io.figure.Surface;
import org.plumbline.io.layer.Layer;
import org.plumbline.io.mesh.Collector;
import org.plumbline.io.mesh.Content;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.mesh.ConstrainedDelaunay2d;
import org.plumbline.mesh.Terrain;
import org.plumbline.mesh.Triangulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "delaunay",
    description = {
      "Print the Delaunay triangulation of 2D or 3D points.",
      "Each line is a positively oriented triangle or tetrahedron, as 0-based indices of the rows"
          + " of data."
    })
public final class DelaunayCommand extends PointsCommand {
  /** Points count as flat if they are this many times as wide as they are high. */
  private static final int FLATNESS = 5;

  @Mixin private ConstraintInput constraints = new ConstraintInput();

  @Option(
      names = "--heights",
      description = "Triangulate by x and y, and keep z as the height of a surface.")
  private boolean heights;

  @Option(
      names = "--contours",
      paramLabel = "STEP",
      description =
          "Write the surface's contour lines at the multiples of STEP, and not its triangles.")
  private BigDecimal step;

  @Mixin private CertifyOption certify = new CertifyOption();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Triangulate on N threads. The simplices are the same, in another order.")
  private int threads = 1;

  public DelaunayCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() throws IOException {
    if (threads < 1) {
      throw new Failure("--threads must be at least 1, not " + threads);
    }
    OutputFormat format =
        open(step == null ? OutputFormat.TXT : OutputFormat.WKT, constraints.files());
    if (step != null) {
      format.requireShapes();
      ContourLines.requireStep(step);
    }
    boolean isTerrain = heights || step != null;
    Content given = isTerrain ? read(Collector.Extra.HEIGHTS) : read();
    if (certify.isSet() && step != null) {
      throw new Failure("--certify does not cover contours");
    }
    if (threads > 1 && (isTerrain || constraints.applyTo(given))) {
      terminal.note("--threads has no effect with heights or constraints");
    }
    if (isTerrain) {
      return writeTerrain(given, format);
    }
    if (constraints.applyTo(given)) {
      return writeConstrained(given, format);
    }
    Points points = given.points();
    requireDrawable(format, points, "add --heights for terrain, ");
    if (format == OutputFormat.POLY && points.dimension() == 3) {
      throw new Failure("a .poly file holds no tetrahedra; write .ele, or add --heights");
    }
    Figure figure = new Figure.OfMesh(points, plain(given));
    return write(figure, () -> Certification.accepts(points, figure), given, format);
  }

  private int write(Figure figure, BooleanSupplier verdict, Content given, OutputFormat format)
      throws IOException {
    if (certify.isSet()) {
      terminal.progress().begin("certifying", 0);
      if (!verdict.getAsBoolean()) {
        return CertifyOption.refuse(terminal, CertifyOption.reason(figure.cells().count() == 0));
      }
    }
    output.write(figure, given.firstNumber(), given.system());
    certify.confirm(terminal, "mesh", format);
    return Status.SUCCESS;
  }

  private Triangulation plain(Content given) {
    Points points = given.points();
    Triangulation mesh = points.triangulate(threads, terminal.progress());
    if (mesh.distinctPointCount() < mesh.pointCount()) {
      noteDuplicates(points.count(), mesh::firstOccurrence);
    }
    if (mesh.dimension() < points.dimension()) {
      terminal.note(
          "the mesh is empty: "
              + Points.describeSpan(mesh.dimension())
              + (mesh.dimension() == 2
                  ? "; for triangles, choose two --columns or add --heights"
                  : ""));
    } else if (points.dimension() == 3
        && (given.namesHeights()
            || FLATNESS * points.extent(2) < Math.min(points.extent(0), points.extent(1)))) {
      terminal.note("these are tetrahedra; if the points are terrain, add --heights for a surface");
    }
    return mesh;
  }

  private int writeConstrained(Content given, OutputFormat format) throws IOException {
    if (given.points().dimension() == 3) {
      throw new Failure(
          "constraints lie in the plane, but the points are 3D; add --heights, or choose two"
              + " --columns");
    }
    Content all = constraints.addTo(input.files(terminal), given);
    terminal.progress().begin("triangulating", all.points().count());
    ConstrainedDelaunay2d mesh =
        ConstrainedDelaunay2d.of(
            all.points().coordinates(), all.segments().ends(), terminal.progress()::reach);
    describe(mesh, given, format);
    Figure figure = Surface.of(mesh);
    return write(
        figure,
        () -> Certification.accepts(all.points(), all.segments(), mesh, figure),
        given,
        format);
  }

  private int writeTerrain(Content given, OutputFormat format) throws IOException {
    if (given.points().dimension() == 2 && given.points().count() > 0) {
      throw new Failure("the points have no heights: a surface needs x, y and z");
    }
    Content all =
        constraints.addTo(
            input.files(terminal),
            given.points().count() > 0
                ? given
                : given.with(new Points(3, new double[0]), Segments.NONE));
    Points points = all.points();
    double[] levels = step == null ? new double[0] : ContourLines.levels(points.range(2), step);
    terminal.progress().begin("triangulating", 0);
    Terrain terrain = Terrain.of(points.coordinates(), all.segments().ends());
    describe(terrain.mesh(), given, format);
    int[] conflicts = terrain.conflicts();
    if (conflicts.length > 0) {
      int point = conflicts[0];
      terminal.note(
          String.format(
              "%s with two heights; the first is kept (point %s has %s, point %s has %s%s)",
              Failure.count(conflicts.length, "repeated position"),
              terrain.mesh().firstOccurrence(point),
              terrain.height(point),
              point,
              points.coordinate(point, 2),
              conflicts.length > 1 ? ", and so on" : ""));
    }
    if (step != null) {
      Layer contours = ContourLines.of(terrain, levels, given.system());
      if (!contours.rows().iterator().hasNext()) {
        terminal.note("the result is empty: the surface has no contour at a multiple of " + step);
      }
      output.writeContours(contours);
      return Status.SUCCESS;
    }
    Figure figure =
        Surface.of(terrain.mesh())
            .lifted(
                point ->
                    point < points.count() ? points.coordinate(point, 2) : terrain.height(point));
    return write(
        figure,
        () ->
            constraints.applyTo(given)
                ? Certification.accepts(points, all.segments(), terrain.mesh(), figure)
                : Certification.accepts(points, figure),
        given,
        format);
  }

  private void describe(ConstrainedDelaunay2d mesh, Content given, OutputFormat format) {
    int count = given.points().count();
    noteDuplicates(count, mesh::firstOccurrence);
    if (mesh.pointCount() > count && !format.holdsShapes()) {
      terminal.note(
          String.format(
              "added %s of the constraints and %s, numbered from %s%s",
              Failure.count(mesh.inputPointCount() - count, "point"),
              Failure.count(mesh.pointCount() - mesh.inputPointCount(), "crossing"),
              count,
              format == OutputFormat.TXT ? "; for their coordinates write .node or .off" : ""));
    }
    if (mesh.simplexCount() == 0) {
      terminal.note("the mesh is empty: the points do not span the plane");
    }
    if (given.segments().holes().length > 0) {
      terminal.note("the whole hull is meshed; the triangulate command leaves out the holes");
    }
  }
}
