package org.plumbline.cli.mesh;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.plumbline.Point3;
import org.plumbline.io.figure.Points;
import org.plumbline.io.mesh.CellList;
import org.plumbline.io.mesh.Content;
import org.plumbline.io.terminal.Failure;

/** A mesh from a file, as simplices on the points that it should triangulate. */
final class GivenMesh {
  private final CellList cells;
  private final Points points;
  private final boolean isMadeOfFaces;
  private int[] simplices;

  /** Why the cells are no mesh of these points at all, or null. */
  private String fault;

  GivenMesh(Points given, Content mesh) {
    cells = mesh.cells();
    // Most formats give a point in the plane a z.
    points =
        given.areLevel() && !cells.areTetrahedra() && cells.count() > 0 ? given.inPlane() : given;
    isMadeOfFaces = points.dimension() == 3 && !cells.areTetrahedra() && cells.count() > 0;
    simplices = cells.corners();
    if (cells.otherCells() > 0) {
      fault =
          "it has "
              + Failure.count(cells.otherCells(), "cell")
              + " that are no triangles or tetrahedra";
    } else if (cells.areTetrahedra() && points.dimension() == 2) {
      throw new Failure("the mesh has tetrahedra, but the points are in the plane");
    } else if (mesh.points().dimension() < points.dimension() && cells.count() > 0) {
      throw new Failure("the mesh is in the plane, but the points are 3D; choose two --columns");
    } else if (!mesh.points().equals(given) || isMadeOfFaces) {
      findVertices(mesh.points());
    }
    if (fault == null && isMadeOfFaces) {
      assemble();
    }
  }

  /** The mesh has vertices of its own, which may come in another order or be repeated. */
  private void findVertices(Points own) {
    Map<Point3, Integer> indices = new HashMap<>();
    for (int point = 0; point < points.count(); point++) {
      indices.putIfAbsent(position(points, point), point);
    }
    int width = cells.areTetrahedra() ? 4 : 3;
    for (int i = 0; i < simplices.length && fault == null; i++) {
      Point3 vertex = position(own, simplices[i]);
      simplices[i] = indices.getOrDefault(vertex, -1);
      if (simplices[i] < 0) {
        String z = points.dimension() == 3 ? ", " + vertex.z() : "";
        fault =
            "its vertex ("
                + vertex.x()
                + ", "
                + vertex.y()
                + z
                + ") is not one of the points"
                + lineOf(i / width);
      }
    }
  }

  private Point3 position(Points owner, int point) {
    double z = points.dimension() == 3 ? owner.coordinate(point, 2) : 0;
    return new Point3(owner.coordinate(point, 0) + 0.0, owner.coordinate(point, 1) + 0.0, z + 0.0);
  }

  private void assemble() {
    int[] triangles = simplices;
    Solids solids = new Solids(points, triangles);
    simplices = solids.tetrahedra();
    int stray = solids.firstStray(triangles);
    if (stray >= 0) {
      fault =
          "its triangle "
              + stray
              + " is a face of no tetrahedron"
              + lineOf(stray)
              + (simplices.length == 0
                  ? "; to check a surface over the plane, add --heights or choose two --columns"
                  : "");
    }
  }

  Points points() {
    return points;
  }

  int[] simplices() {
    return simplices;
  }

  Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  /** Whether the file has faces, and so no order of the corners of its tetrahedra. */
  boolean isMadeOfFaces() {
    return isMadeOfFaces;
  }

  /** Whether the file is a surface or a drawing, and could not be meant as a triangulation. */
  boolean hasNoSimplices() {
    return simplices.length == 0 || (cells.otherCells() > 0 && isMadeOfFaces);
  }

  /** Where the file has a simplex, to follow a sentence; empty if that is not known. */
  String placeOf(int simplex) {
    return simplex < 0 || isMadeOfFaces ? "" : lineOf(simplex);
  }

  private String lineOf(int cell) {
    return cells.line(cell) == 0 ? "" : " (line " + cells.line(cell) + " of the mesh)";
  }
}
