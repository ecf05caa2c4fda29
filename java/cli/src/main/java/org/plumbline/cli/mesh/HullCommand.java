package org.plumbline.cli.mesh;

import org.plumbline.cli.model.Figure;
import org.plumbline.cli.model.Points;
import org.plumbline.cli.output.OutputFormat;
import org.plumbline.cli.terminal.Failure;
import org.plumbline.cli.terminal.Terminal;
import org.plumbline.mesh.ConvexHull;
import picocli.CommandLine.Command;

@Command(
    name = "hull",
    description = {
      "Print the convex hull of 2D or 3D points.",
      "Each line is an edge, in counterclockwise order, or an outward triangle, as 0-based indices"
          + " of the rows of data."
    })
public final class HullCommand extends FigureCommand {
  public HullCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void requireWritable(OutputFormat format) {
    if (format == OutputFormat.NODE || format == OutputFormat.ELE) {
      throw new Failure(
          ".node and .ele files hold a triangulation, not a hull; write .off or .obj");
    }
  }

  @Override
  Figure compute(Points points) {
    terminal.progress().begin("finding the hull", 0);
    ConvexHull hull = points.hull();
    if (hull.dimension() < points.dimension()) {
      terminal.note("the hull has no interior: " + Points.describeSpan(hull.dimension()));
    }
    return new Figure.OfHull(points, hull);
  }
}
