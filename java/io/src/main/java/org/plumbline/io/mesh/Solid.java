package org.plumbline.io.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.plumbline.io.figure.Points;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Source;
import org.plumbline.mesh.TriangleMesh;

/** The faces of a file as a mesh, each triangle with the face that it comes from. */
public final class Solid {
  private final Points points;
  private final TriangleMesh mesh;
  private final int[] faceOf;
  private final long[] lines;

  /** Refuses a file with any face that it would have to leave out. */
  public Solid(Content content, Source source) {
    points = content.points();
    CellList cells = content.cells();
    requireFaces(cells, source);
    SimplexList triangles = cells.triangles();
    int[] given = triangles.corners();
    List<CellList.Polygon> polygons = cells.polygons();
    IntStream.Builder corners = IntStream.builder();
    IntStream.Builder faces = IntStream.builder();
    LongStream.Builder faceLines = LongStream.builder();
    for (int triangle = 0, polygon = 0;
        triangle < triangles.count() || polygon < polygons.size(); ) {
      int face = triangle + polygon;
      int[] pieces;
      if (polygon < polygons.size() && polygons.get(polygon).trianglesBefore() == triangle) {
        pieces = Facets.triangles(points, polygons.get(polygon).corners());
        faceLines.add(polygons.get(polygon++).line());
      } else {
        pieces = Arrays.copyOfRange(given, 3 * triangle, 3 * triangle + 3);
        faceLines.add(triangles.line(triangle++));
      }
      for (int i = 0; i < pieces.length; i += 3) {
        corners.add(pieces[i]).add(pieces[i + 1]).add(pieces[i + 2]);
        faces.add(face);
      }
    }
    mesh = TriangleMesh.of(points.coordinates(), corners.build().toArray());
    faceOf = faces.build().toArray();
    lines = faceLines.build().toArray();
    if (!polygons.isEmpty()) {
      source.note(
          "cut "
              + Failure.count(polygons.size(), "face")
              + " with more than three corners into triangles");
    }
    if (cells.linesAndPoints() > 0) {
      source.note("its lines and single points are no part of the solid");
    }
  }

  private void requireFaces(CellList cells, Source source) {
    if (cells.unread().isPresent()) {
      throw source.failure(
          "it has " + cells.unread().get() + ", which cannot be read; save it with plain faces");
    } else if (cells.firstNonPolygon().isPresent()) {
      CellList.Misfit misfit = cells.firstNonPolygon().get();
      String cause = misfit.description() + " cannot be a face of a solid";
      throw misfit.line() == 0
          ? source.failure(cause)
          : source.failure("line " + misfit.line(), cause);
    } else if (cells.tetrahedra().count() > 0) {
      throw source.failure("it has tetrahedra, but a solid is given by its surface");
    } else if (!cells.hasFaces()) {
      throw source.failure("it has no faces; a solid is read from STL, OFF, OBJ, PLY or VTK");
    } else if (points.dimension() != 3) {
      throw source.failure("its points are in the plane, but a solid needs three coordinates");
    }
  }

  public Points points() {
    return points;
  }

  public TriangleMesh mesh() {
    return mesh;
  }

  public int faceCount() {
    return lines.length;
  }

  /** Counted from 0, in the order of the file. */
  public int faceOf(int triangle) {
    return faceOf[triangle];
  }

  /** 0 in a binary file. */
  public long lineOf(int face) {
    return lines[face];
  }
}
