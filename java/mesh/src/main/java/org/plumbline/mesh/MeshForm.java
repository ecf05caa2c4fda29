package org.plumbline.mesh;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Optional;
import org.plumbline.mesh.MeshValidator.Winding;
import org.plumbline.mesh.cells.Tetrahedra;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.check.Validation;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.planar.support.Checksums;

/** What is stored of a triangulation. Its name and its fields are a stored format. */
@SuppressWarnings("ArrayRecordComponent") // It lives only while a stream is written or read.
record MeshForm(int version, int axes, double[] coordinates, int[] simplices, long checksum)
    implements Serializable {
  MeshForm(int version, int axes, double[] coordinates, int[] simplices) {
    this(
        version, axes, coordinates, simplices, Checksums.of(version, axes, coordinates, simplices));
  }

  private Object readResolve() throws InvalidObjectException {
    return Checksums.restore("mesh", version, checksum, this::mesh, axes, coordinates, simplices);
  }

  private Triangulation mesh() {
    if (axes < 2 || axes > 3) {
      throw new IllegalArgumentException("it has " + axes + " axes");
    }
    PointSet points = new PointSet(coordinates, axes);
    Validation validation = new Validation(points, simplices);
    Optional<Defect> defect = validation.firstDefect(Winding.POSITIVE);
    if (defect.isPresent()) {
      throw new IllegalArgumentException(defect.get().message());
    }
    int dimension = points.affineBasis(points.allVertices()).length - 1;
    return validation.cells() instanceof Triangles triangles
        ? new Delaunay2d(coordinates, triangles, dimension)
        : new Delaunay3d(coordinates, (Tetrahedra) validation.cells(), dimension);
  }
}
