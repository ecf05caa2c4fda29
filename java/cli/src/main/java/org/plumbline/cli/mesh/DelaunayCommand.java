package org.plumbline.cli.mesh;

import java.util.stream.IntStream;
import org.plumbline.cli.model.Figure;
import org.plumbline.cli.model.Points;
import org.plumbline.cli.terminal.Failure;
import org.plumbline.cli.terminal.Terminal;
import org.plumbline.mesh.Triangulation;
import picocli.CommandLine.Command;

@Command(
    name = "delaunay",
    description = {
      "Print the Delaunay triangulation of 2D or 3D points.",
      "Each line is a positively oriented triangle or tetrahedron, as 0-based indices of the rows"
          + " of data."
    })
public final class DelaunayCommand extends FigureCommand {
  public DelaunayCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Figure compute(Points points) {
    Triangulation mesh = points.triangulate(terminal.progress());
    int repeats = mesh.pointCount() - mesh.distinctPointCount();
    if (repeats > 0) {
      int first =
          IntStream.range(0, points.count())
              .filter(point -> mesh.firstOccurrence(point) != point)
              .findFirst()
              .orElseThrow();
      terminal.note(
          String.format(
              "merged %s (point %s is point %s again%s)",
              Failure.count(repeats, "duplicate"),
              first,
              mesh.firstOccurrence(first),
              repeats > 1 ? ", and so on" : ""));
    }
    if (mesh.dimension() < points.dimension()) {
      terminal.note(
          "the mesh is empty: "
              + Points.describeSpan(mesh.dimension())
              + (mesh.dimension() == 2 ? "; for triangles, choose two --columns" : ""));
    }
    return new Figure.OfMesh(points, mesh);
  }
}
