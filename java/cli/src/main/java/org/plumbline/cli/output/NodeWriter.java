package org.plumbline.cli.output;

import java.io.IOException;
import java.io.Writer;
import org.plumbline.cli.model.Cells;
import org.plumbline.cli.model.Points;

/**
 * The pair of files of Triangle and TetGen, with points and elements counted from {@code first}.
 */
final class NodeWriter {
  private NodeWriter() {}

  static void writeNodes(Points points, int first, Writer out) throws IOException {
    out.write(points.count() + " " + points.dimension() + " 0 0\n");
    Text.points(points, points.dimension(), point -> (first + point) + " ", out);
  }

  static void writeElements(Cells cells, int first, Writer out) throws IOException {
    out.write(cells.count() + " " + cells.corners() + " 0\n");
    Text.cells(cells, first, cell -> (first + cell) + " ", out);
  }
}
