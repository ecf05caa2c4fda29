package org.plumbline.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import org.plumbline.cli.input.Points;
import org.plumbline.cli.terminal.Failure;

/** The output formats, named by their extensions. All keep the numbering of the input's points. */
public enum Format {
  TXT {
    @Override
    public void write(Figure figure, Writer out) throws IOException {
      figure.cells().write(out, "");
    }
  },

  SVG {
    @Override
    public void write(Figure figure, Writer out) throws IOException {
      new Svg(figure.points(), out).draw(figure);
    }
  },

  OFF {
    @Override
    public void write(Figure figure, Writer out) throws IOException {
      Cells faces = figure.faces();
      out.write("OFF\n" + figure.points().count() + " " + faces.count() + " 0\n");
      writePoints(figure.points(), out);
      faces.write(out, faces.corners() + " ");
    }
  },

  VTK {
    @Override
    public void write(Figure figure, Writer out) throws IOException {
      Cells cells = figure.cells();
      out.write("# vtk DataFile Version 3.0\nPlumbline\nASCII\nDATASET UNSTRUCTURED_GRID\n");
      out.write("POINTS " + figure.points().count() + " double\n");
      writePoints(figure.points(), out);
      out.write("CELLS " + cells.count() + " " + cells.count() * (cells.corners() + 1L) + "\n");
      cells.write(out, cells.corners() + " ");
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
  };

  public abstract void write(Figure figure, Writer out) throws IOException;

  public static Format of(Path file) {
    for (Format format : values()) {
      if (file.toString().toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
        return format;
      }
    }
    throw new Failure("cannot tell the format of " + file + "; end it in .svg, .off, .vtk or .txt");
  }

  private static void writePoints(Points points, Writer out) throws IOException {
    for (int point = 0; point < points.count(); point++) {
      for (int axis = 0; axis < 3; axis++) {
        out.append(Double.toString(points.coordinate(point, axis))).append(axis < 2 ? ' ' : '\n');
      }
    }
  }
}
