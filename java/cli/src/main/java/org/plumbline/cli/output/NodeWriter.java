package org.plumbline.cli.output;

import java.io.IOException;
import java.io.Writer;
import org.plumbline.cli.model.Cells;
import org.plumbline.cli.model.Figure;
import org.plumbline.cli.model.Points;

/** The files of Triangle and TetGen, with points and elements counted from {@code first}. */
final class NodeWriter {
  private NodeWriter() {}

  /** A height is written as an attribute, which Triangle carries along. */
  static void writeNodes(Figure figure, int first, Writer out) throws IOException {
    Points points = figure.points();
    out.write(
        points.count() + (figure.hasHeights() ? " 2 1 0\n" : " " + points.dimension() + " 0 0\n"));
    Text.points(points, points.dimension(), point -> (first + point) + " ", out);
  }

  static void writePoly(Figure figure, int first, Writer out) throws IOException {
    writeNodes(figure, first, out);
    out.write(figure.constraints().count() + " 0\n");
    Text.cells(figure.constraints(), first, edge -> (first + edge) + " ", out);
    out.write("0\n");
  }

  static void writeElements(Cells cells, int first, Writer out) throws IOException {
    out.write(cells.count() + " " + cells.corners() + " 0\n");
    Text.cells(cells, first, cell -> (first + cell) + " ", out);
  }
}
