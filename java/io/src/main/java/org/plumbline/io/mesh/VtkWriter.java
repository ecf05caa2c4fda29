package org.plumbline.io.mesh;

import java.io.IOException;
import java.io.Writer;
import org.plumbline.io.figure.Cells;
import org.plumbline.io.figure.Figure;

/** VTK's legacy text format: all points, and the cells, as an unstructured grid. */
public final class VtkWriter {
  private VtkWriter() {}

  public static void write(Figure figure, Writer out) throws IOException {
    Cells cells = figure.cells();
    out.write("# vtk DataFile Version 3.0\nPlumbline\nASCII\nDATASET UNSTRUCTURED_GRID\n");
    out.write("POINTS " + figure.points().count() + " double\n");
    Text.points(figure.points(), 3, point -> "", out);
    out.write("CELLS " + cells.count() + " " + cells.count() * (cells.corners() + 1L) + "\n");
    Text.countedCells(cells, out);
    out.write("CELL_TYPES " + cells.count() + "\n");
    String type =
        switch (cells.corners()) {
          case 1 -> "1\n"; // VTK_VERTEX
          case 2 -> "3\n"; // VTK_LINE
          case 3 -> "5\n"; // VTK_TRIANGLE
          default -> "10\n"; // VTK_TETRA
        };
    for (int cell = 0; cell < cells.count(); cell++) {
      out.write(type);
    }
  }
}
