package org.plumbline.io.mesh;

import java.io.IOException;
import java.io.Writer;
import org.plumbline.io.figure.Cells;
import org.plumbline.io.figure.Figure;

/** Wavefront OBJ: all points, and the polygons, or the line or point that a hull may be. */
public final class ObjWriter {
  private ObjWriter() {}

  public static void write(Figure figure, Writer out) throws IOException {
    Text.points(figure.points(), 3, point -> "v ", out);
    Cells faces = figure.faces();
    Cells shown = faces.count() > 0 ? faces : figure.cells();
    String statement = shown.corners() > 2 ? "f " : shown.corners() == 2 ? "l " : "p ";
    Text.cells(shown, 1, cell -> statement, out);
  }
}
