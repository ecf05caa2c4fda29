package org.plumbline.io.mesh;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.plumbline.io.figure.Cells;
import org.plumbline.io.figure.Figure;

/** STL as text, since the binary form would round to floats. A polygon must be convex. */
public final class StlWriter {
  private StlWriter() {}

  public static void write(Figure figure, Writer out) throws IOException {
    Cells faces = figure.faces();
    out.write("solid plumbline\n");
    for (int face = 0; face < faces.count(); face++) {
      for (int last = 2; last < faces.corners(); last++) {
        int[] corners = {
          faces.vertex(face, 0), faces.vertex(face, last - 1), faces.vertex(face, last)
        };
        out.write(
            "facet normal "
                + text(Facets.unitNormal(figure.points(), corners))
                + "\n outer loop\n");
        for (int corner : corners) {
          double[] xyz = new double[3];
          Arrays.setAll(xyz, axis -> figure.points().coordinate(corner, axis));
          out.write("  vertex " + text(xyz) + "\n");
        }
        out.write(" endloop\nendfacet\n");
      }
    }
    out.write("endsolid plumbline\n");
  }

  private static String text(double[] xyz) {
    return Arrays.stream(xyz).mapToObj(Double::toString).collect(Collectors.joining(" "));
  }
}
