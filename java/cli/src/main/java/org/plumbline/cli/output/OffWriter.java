package org.plumbline.cli.output;

import java.io.IOException;
import java.io.Writer;
import org.plumbline.cli.model.Cells;
import org.plumbline.cli.model.Figure;

/** OFF: all points, and the polygons. */
final class OffWriter {
  private OffWriter() {}

  static void write(Figure figure, Writer out) throws IOException {
    Cells faces = figure.faces();
    out.write("OFF\n" + figure.points().count() + " " + faces.count() + " 0\n");
    Text.points(figure.points(), 3, point -> "", out);
    Text.countedCells(faces, out);
  }
}
