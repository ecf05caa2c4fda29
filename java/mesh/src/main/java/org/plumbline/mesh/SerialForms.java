package org.plumbline.mesh;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.check.Validation;
import org.plumbline.mesh.constraint.ConstrainedEdges;
import org.plumbline.mesh.constraint.ConstrainedMesh;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.terrain.Surface;
import org.plumbline.mesh.voronoi.CellPolygons;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.support.Checks;
import org.plumbline.planar.support.Checksums;

/**
 * What is stored of constrained meshes, terrain, cells and defects. These names and fields are a
 * stored format.
 */
@SuppressWarnings("ArrayRecordComponent") // A form lives only while a stream is written or read.
final class SerialForms {
  static final int VERSION = Checksums.VERSION;

  private SerialForms() {}

  /** The triangles cover the hull, and the first of them are kept. */
  record OfConstrained(
      int version,
      double[] xy,
      int inputCount,
      int[] triangles,
      int keptCount,
      int[] ends,
      int[] sourceStarts,
      int[] sources,
      long checksum)
      implements Serializable {
    OfConstrained(
        int version,
        double[] xy,
        int inputCount,
        int[] triangles,
        int keptCount,
        int[] ends,
        int[] sourceStarts,
        int[] sources) {
      this(
          version,
          xy,
          inputCount,
          triangles,
          keptCount,
          ends,
          sourceStarts,
          sources,
          Checksums.of(version, xy, inputCount, triangles, keptCount, ends, sourceStarts, sources));
    }

    static OfConstrained of(ConstrainedMesh mesh) {
      PointSet points = mesh.cells().points;
      ConstrainedEdges edges = mesh.edges();
      return new OfConstrained(
          VERSION,
          points.coordinatesOfPoints(),
          mesh.inputCount(),
          points.toPoints(mesh.cells().vertices.clone()),
          mesh.keptCount(),
          edges.ends().clone(),
          edges.sourceStarts().clone(),
          edges.sources().clone());
    }

    private Object readResolve() throws InvalidObjectException {
      return Checksums.restore(
          "mesh",
          version,
          checksum,
          this::mesh,
          xy,
          inputCount,
          triangles,
          keptCount,
          ends,
          sourceStarts,
          sources);
    }

    private ConstrainedDelaunay2d mesh() {
      ConstrainedEdges edges =
          new ConstrainedEdges(
              Checks.indices(ends, 2 * (sourceStarts.length - 1), xy.length / 2),
              Checks.starts(sourceStarts, sources.length, "sourceStarts"),
              Checks.indices(sources, sources.length, Integer.MAX_VALUE));
      Validation validation = new Validation(new PointSet(xy, 2), triangles);
      validation
          .firstDefect(MeshValidator.Winding.POSITIVE, edges.ends(), true)
          .ifPresent(defect -> require(false, defect.message()));
      require(
          inputCount >= 0
              && inputCount <= xy.length / 2
              && keptCount >= 0
              && keptCount <= triangles.length / 3,
          "a count is out of range");
      return new ConstrainedDelaunay2d(
          ConstrainedMesh.restore((Triangles) validation.cells(), keptCount, inputCount, edges));
    }
  }

  /** The mesh has a checksum of its own. */
  record OfTerrain(
      int version, ConstrainedDelaunay2d mesh, double[] heights, int[] conflicts, long checksum)
      implements Serializable {
    OfTerrain(int version, ConstrainedDelaunay2d mesh, double[] heights, int[] conflicts) {
      this(version, mesh, heights, conflicts, Checksums.of(version, heights, conflicts));
    }

    private Object readResolve() throws InvalidObjectException {
      return Checksums.restore("terrain", version, checksum, this::terrain, heights, conflicts);
    }

    private Terrain terrain() {
      require(mesh != null, "its mesh is missing");
      Triangles cells = mesh.mesh.cells();
      require(
          heights.length == mesh.pointCount() && 3 * mesh.simplexCount() == cells.length,
          "its heights do not fit its mesh");
      double[] byVertex =
          IntStream.range(0, cells.points.vertexCount())
              .mapToDouble(v -> heights[cells.points.point(v)] + 0.0)
              .toArray();
      require(Arrays.stream(byVertex).allMatch(Double::isFinite), "a height is not finite");
      return new Terrain(
          mesh,
          new Surface(cells, byVertex),
          Checks.indices(conflicts, conflicts.length, heights.length));
    }
  }

  /** The sites are not stored, so each cell is checked only to be a valid polygon. */
  record OfVoronoi(
      int version,
      int[] cellOfSite,
      double[] xy,
      int[] ringStarts,
      int[] polygonStarts,
      int[] cellStarts,
      long checksum)
      implements Serializable {
    OfVoronoi(
        int version,
        int[] cellOfSite,
        double[] xy,
        int[] ringStarts,
        int[] polygonStarts,
        int[] cellStarts) {
      this(
          version,
          cellOfSite,
          xy,
          ringStarts,
          polygonStarts,
          cellStarts,
          Checksums.of(version, cellOfSite, xy, ringStarts, polygonStarts, cellStarts));
    }

    static OfVoronoi of(int[] cellOfSite, CellPolygons cells) {
      return new OfVoronoi(
          VERSION,
          cellOfSite.clone(),
          cells.xy().clone(),
          cells.ringStarts().clone(),
          cells.polygonStarts().clone(),
          cells.cellStarts().clone());
    }

    private Object readResolve() throws InvalidObjectException {
      return Checksums.restore(
          "diagram",
          version,
          checksum,
          this::diagram,
          cellOfSite,
          xy,
          ringStarts,
          polygonStarts,
          cellStarts);
    }

    private Voronoi2d diagram() {
      Polygons all = Polygons.of(xy, ringStarts, polygonStarts);
      CellPolygons cells =
          new CellPolygons(
              all.coordinates(),
              all.ringStarts(),
              all.polygonStarts(),
              Checks.starts(cellStarts, all.count(), "cellStarts"));
      for (int cell = 0; cell + 1 < cellStarts.length; cell++) {
        require(
            cells.cell(cell).equals(Planar.onDoubles().union(cells.cell(cell))),
            "a cell is not valid");
      }
      return new Voronoi2d(
          Checks.indices(cellOfSite, cellOfSite.length, cellStarts.length - 1), cells);
    }
  }

  /** Release 0.2.0 stored the record itself, which Java still reads. */
  record OfDefect(
      int version, Defect.Kind kind, int simplex, int point, String message, long checksum)
      implements Serializable {
    static OfDefect of(Defect defect) {
      return new OfDefect(
          VERSION,
          defect.kind(),
          defect.simplex(),
          defect.point(),
          defect.message(),
          Checksums.of(VERSION, partsOf(defect)));
    }

    /** A caller's defect may hold null. */
    private static Object[] partsOf(Defect defect) {
      return new Object[] {
        defect.kind() == null ? -1 : defect.kind().name(),
        defect.simplex(),
        defect.point(),
        defect.message() == null ? -1 : defect.message()
      };
    }

    private Object readResolve() throws InvalidObjectException {
      Defect defect = new Defect(kind, simplex, point, message);
      return Checksums.restore("defect", version, checksum, () -> defect, partsOf(defect));
    }
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
