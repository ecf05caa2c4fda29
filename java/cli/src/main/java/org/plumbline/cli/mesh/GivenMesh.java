package org.plumbline.cli.mesh;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.plumbline.Point3;
import org.plumbline.io.figure.Points;
import org.plumbline.io.mesh.CellList;
import org.plumbline.io.mesh.Content;
import org.plumbline.io.mesh.SimplexList;
import org.plumbline.io.terminal.Failure;

/**
 * A mesh from a file, as simplices on the points that it should triangulate. Each face of the file
 * is one of those simplices, a face of one, or a fault.
 */
final class GivenMesh {
  private final SimplexList cells;
  private final Points points;
  private final boolean isMadeOfFaces;
  private final boolean leavesOutHeights;
  private int[] simplices;

  /** Why the cells are no mesh of these points at all, or null. */
  private String fault;

  GivenMesh(Points given, Content mesh) {
    CellList all = mesh.cells();
    if (all.unread().isPresent()) {
      throw new Failure(
          "the mesh cannot be checked: it has "
              + all.unread().get()
              + ", which cannot be read; save it with plain triangles or tetrahedra");
    }
    boolean hasSolids = all.tetrahedra().count() > 0;
    cells = hasSolids ? all.tetrahedra() : all.triangles();
    boolean areTriangles = !hasSolids && cells.count() > 0;
    // Most formats give a point in the plane a z.
    points = given.areLevel() && areTriangles ? given.inPlane() : given;
    isMadeOfFaces = points.dimension() == 3 && areTriangles;
    Points own = mesh.points();
    leavesOutHeights = points.dimension() < own.dimension() && !own.areLevel();
    if (all.firstMisfit().isPresent()) {
      fault = describe(all.firstMisfit().get(), all.misfitCount());
      return;
    }
    if (hasSolids && points.dimension() == 2) {
      throw new Failure("the mesh has tetrahedra, but the points are in the plane");
    }
    if (own.dimension() < points.dimension() && cells.count() > 0) {
      throw new Failure("the mesh is in the plane, but the points are 3D; choose two --columns");
    }
    boolean hasBoth = hasSolids && all.triangles().count() > 0;
    boolean goesByPosition = !own.equals(given) || isMadeOfFaces || hasBoth;
    simplices = goesByPosition ? findVertices(own, cells) : cells.corners();
    if (fault == null && isMadeOfFaces) {
      assemble();
    } else if (fault == null && hasBoth) {
      requireFacesOfSolids(own, all.triangles());
    }
  }

  private static String describe(CellList.Misfit first, long count) {
    return "it has "
        + first.description()
        + onLine(first.line())
        + (count == 1
            ? ", which is no triangle or tetrahedron"
            : ", the first of " + count + " cells that are no triangles or tetrahedra");
  }

  /** The mesh has vertices of its own, which may come in another order or be repeated. */
  private int[] findVertices(Points own, SimplexList list) {
    Map<Point3, Integer> indices = new HashMap<>();
    for (int point = 0; point < points.count(); point++) {
      indices.putIfAbsent(position(points, point), point);
    }
    int[] corners = list.corners();
    for (int i = 0; i < corners.length && fault == null; i++) {
      Point3 vertex = position(own, corners[i]);
      corners[i] = indices.getOrDefault(vertex, -1);
      if (corners[i] < 0) {
        String z = points.dimension() == 3 ? ", " + vertex.z() : "";
        fault =
            String.format(
                "its vertex (%s, %s%s) is not one of the points%s",
                vertex.x(), vertex.y(), z, onLine(list.line(i / list.width())));
      }
    }
    return corners;
  }

  private Point3 position(Points owner, int point) {
    double z = points.dimension() == 3 ? owner.coordinate(point, 2) : 0;
    return new Point3(owner.coordinate(point, 0) + 0.0, owner.coordinate(point, 1) + 0.0, z + 0.0);
  }

  private void assemble() {
    Solids solids = new Solids(points, simplices);
    FaceSet faces = solids.faces();
    int[] triangles = simplices;
    simplices = solids.tetrahedra();
    int[] sides = faces.countSides(simplices);
    findStray(faces, sides, triangles, cells);
    if (fault != null && simplices.length == 0) {
      fault += "; to check a surface over the plane, add --heights or choose two --columns";
    }
    if (fault == null && faces.size() < cells.count()) {
      requireOneCopyForEachSide(faces, sides, triangles);
    }
  }

  /** Triangles beside tetrahedra mark their boundary, or other faces of theirs. */
  private void requireFacesOfSolids(Points own, SimplexList list) {
    int[] triangles = findVertices(own, list);
    if (fault == null) {
      FaceSet faces = new FaceSet(points.count(), triangles);
      findStray(faces, faces.countSides(simplices), triangles, list);
    }
  }

  private void findStray(FaceSet faces, int[] sides, int[] triangles, SimplexList list) {
    for (int i = 0; i < list.count() && fault == null; i++) {
      if (sides[faces.find(triangles, 3 * i)] == 0) {
        fault = "its triangle " + i + " is a face of no tetrahedron" + onLine(list.line(i));
      }
    }
  }

  /** Where each tetrahedron lists its own faces, another count shows one lost or repeated. */
  private void requireOneCopyForEachSide(FaceSet faces, int[] sides, int[] triangles) {
    int[] copies = new int[faces.size()];
    for (int at = 0; at < triangles.length; at += 3) {
      copies[faces.find(triangles, at)]++;
    }
    for (int i = 0; i < cells.count() && fault == null; i++) {
      int face = faces.find(triangles, 3 * i);
      if (copies[face] != sides[face]) {
        fault =
            String.format(
                "it repeats faces, but not once for each tetrahedron: its triangle %s is listed %s"
                    + " and is a face of %s%s",
                i, Failure.count(copies[face], "time"), sides[face], onLine(cells.line(i)));
      }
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

  /** Whether the mesh has several z, and the points have not. */
  boolean leavesOutHeights() {
    return leavesOutHeights;
  }

  /** Where the file has a simplex, to follow a sentence; empty if that is not known. */
  String placeOf(int simplex) {
    return simplex < 0 || isMadeOfFaces ? "" : onLine(cells.line(simplex));
  }

  private static String onLine(long line) {
    return line == 0 ? "" : " (line " + line + " of the mesh)";
  }
}
