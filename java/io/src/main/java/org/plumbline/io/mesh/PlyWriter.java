package org.plumbline.io.mesh;

import java.io.IOException;
import java.io.Writer;
import org.plumbline.io.figure.Cells;
import org.plumbline.io.figure.Figure;

/** PLY as text: all points as doubles, and the polygons. */
public final class PlyWriter {
  private PlyWriter() {}

  public static void write(Figure figure, Writer out) throws IOException {
    Cells faces = figure.faces();
    out.write("ply\nformat ascii 1.0\nelement vertex " + figure.points().count() + "\n");
    out.write("property double x\nproperty double y\nproperty double z\n");
    out.write("element face " + faces.count() + "\n");
    out.write(
        "property list " + (faces.corners() < 256 ? "uchar" : "int") + " int vertex_indices\n");
    out.write("end_header\n");
    Text.points(figure.points(), 3, point -> "", out);
    Text.countedCells(faces, out);
  }
}
