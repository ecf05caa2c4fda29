package org.plumbline.io.mesh;

import java.io.IOException;
import java.io.Writer;
import org.plumbline.io.figure.Cells;
import org.plumbline.io.figure.Figure;
import org.plumbline.io.figure.Points;

/** The files of Triangle and TetGen, with points and elements counted from {@code first}. */
public final class NodeWriter {
  private NodeWriter() {}

  /** A height is written as an attribute, which Triangle carries along. */
  public static void writeNodes(Figure figure, int first, Writer out) throws IOException {
    Points points = figure.points();
    out.write(
        points.count() + (figure.hasHeights() ? " 2 1 0\n" : " " + points.dimension() + " 0 0\n"));
    Text.points(points, points.dimension(), point -> (first + point) + " ", out);
  }

  public static void writePoly(Figure figure, int first, Writer out) throws IOException {
    writeNodes(figure, first, out);
    out.write(figure.constraints().count() + " 0\n");
    Text.cells(figure.constraints(), first, edge -> (first + edge) + " ", out);
    out.write("0\n");
  }

  public static void writeElements(Cells cells, int first, Writer out) throws IOException {
    out.write(cells.count() + " " + cells.corners() + " 0\n");
    Text.cells(cells, first, cell -> (first + cell) + " ", out);
  }
}
