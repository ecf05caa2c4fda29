package org.plumbline.cli.mesh;

import java.io.IOException;
import java.util.List;
import org.plumbline.cli.terminal.Status;
import org.plumbline.io.OutputFormat;
import org.plumbline.io.figure.Certification;
import org.plumbline.io.figure.Figure;
import org.plumbline.io.figure.Points;
import org.plumbline.io.mesh.Content;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.mesh.ConvexHull;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "hull",
    description = {
      "Print the convex hull of 2D or 3D points.",
      "Each line is an edge, in counterclockwise order, or an outward triangle, as 0-based indices"
          + " of the rows of data."
    })
public final class HullCommand extends PointsCommand {
  @Mixin private CertifyOption certify = new CertifyOption();

  public HullCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() throws IOException {
    OutputFormat format = open(OutputFormat.TXT, List.of());
    if (format == OutputFormat.NODE || format == OutputFormat.ELE || format == OutputFormat.POLY) {
      throw new Failure(
          ".node, .ele and .poly files hold a triangulation, not a hull; write .off or .obj");
    }
    Content given = read();
    Points points = given.points();
    requireDrawable(format, points, "");
    terminal.progress().begin("finding the hull", 0);
    ConvexHull hull = points.hull();
    if (hull.dimension() < points.dimension()) {
      terminal.note("the hull has no interior: " + Points.describeSpan(hull.dimension()));
    }
    Figure figure = new Figure.OfHull(points, hull);
    if (certify.isSet()) {
      terminal.progress().begin("certifying", 0);
      if (!Certification.accepts(points, figure)) {
        return CertifyOption.refuse(
            terminal,
            hull.dimension() < points.dimension()
                ? "the proved checker takes no hull without an interior"
                : "the hull was refused, which is a bug in Plumbline");
      }
    }
    output.write(figure, 0, given.system());
    certify.confirm(terminal, "hull", format);
    return Status.SUCCESS;
  }
}
