package org.plumbline.io.mesh;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.io.layer.Intake;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Tally;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Source;

/** Takes the vertices of geometries as points, in their order, and their polygons as faces. */
public final class GeometryVertices {
  private final Collector out;
  private final double[] point = new double[3];
  private final Tally pointless = new Tally();
  private final Intake intake;
  private int dimension;
  private long line;

  private GeometryVertices(Source source, Collector out) {
    this.out = out;
    intake = new Intake(source, out.heading(), this::add);
  }

  /** Takes the rows that a reader hands over. */
  public static void read(Source source, Collector out, Consumer<Intake> reader) {
    GeometryVertices vertices = new GeometryVertices(source, out);
    reader.accept(vertices.intake);
    vertices.pointless.report(source::note, "skipped %s, with no geometry or an empty one");
  }

  private void add(Row row) {
    line = row.line();
    int before = out.pointCount();
    if (row.geometry() != null) {
      add(row.geometry());
    }
    out.addOrigin(row);
    pointless.count(intake.count() + 1, out.pointCount() == before);
  }

  private void add(Geometry geometry) {
    if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        add(geometry.getGeometryN(i));
      }
    } else if (geometry instanceof Polygon polygon) {
      int first = out.pointCount();
      // The last vertex of a ring only closes it.
      addVertices(polygon.getExteriorRing(), 1);
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        addVertices(polygon.getInteriorRingN(i), 1);
      }
      if (!polygon.isEmpty()) {
        addFace(polygon, first);
      }
    } else {
      addVertices(geometry, 0);
      if (geometry.getDimension() == 1) {
        out.cells().addLineOrPoint();
      }
    }
  }

  private void addFace(Polygon polygon, int first) {
    LineString ring = polygon.getExteriorRing();
    int size = ring.getNumPoints() - 1;
    if (polygon.getNumInteriorRing() > 0) {
      out.cells().addMisfit("a polygon with a hole", line);
    } else if (!ring.getCoordinateN(0).equals3D(ring.getCoordinateN(size))) {
      out.cells().addMisfit("a ring that ends at another z than it starts", line);
    } else {
      out.addFace(IntStream.range(first, first + size).toArray(), size, line);
    }
  }

  private void addVertices(Geometry part, int skippedAtEnd) {
    Coordinate[] vertices = part.getCoordinates();
    for (int i = 1; i < vertices.length && out.wants(Collector.Extra.SIDES); i++) {
      out.addSegment(
          out.pointCount() + i - 1, out.pointCount() + i % (vertices.length - skippedAtEnd));
    }
    for (int i = 0; i < vertices.length - skippedAtEnd; i++) {
      point[0] = vertices[i].getX();
      point[1] = vertices[i].getY();
      point[2] = vertices[i].getZ();
      int size = Double.isNaN(point[2]) ? 2 : 3;
      if (dimension == 0) {
        dimension = size;
        out.expect(0, size);
      }
      if (size != dimension && out.columns().isAll()) {
        throw failure("some points have a z and some have none; --columns 1,2 leaves it out");
      }
      out.addPoint(point, size, this::failure);
    }
  }

  private Failure failure(String cause) {
    return intake.failure(line > 0 ? "line " + line : "", cause);
  }
}
