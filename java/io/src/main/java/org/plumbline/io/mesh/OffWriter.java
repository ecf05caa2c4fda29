package org.plumbline.io.mesh;

import java.io.IOException;
import java.io.Writer;
import org.plumbline.io.figure.Cells;
import org.plumbline.io.figure.Figure;

/** OFF: all points, and the polygons. */
public final class OffWriter {
  private OffWriter() {}

  public static void write(Figure figure, Writer out) throws IOException {
    Cells faces = figure.faces();
    out.write("OFF\n" + figure.points().count() + " " + faces.count() + " 0\n");
    Text.points(figure.points(), 3, point -> "", out);
    Text.countedCells(faces, out);
  }
}
