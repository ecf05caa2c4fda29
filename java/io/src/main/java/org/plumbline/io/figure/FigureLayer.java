package org.plumbline.io.figure;

import static org.plumbline.io.layer.Geometries.FACTORY;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.layer.Field;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Layer;
import org.plumbline.io.layer.Literal;
import org.plumbline.io.layer.Row;
import org.plumbline.io.system.ReferenceSystem;

/** The polygons of a figure as rows, or the line or point that a hull may be. */
public final class FigureLayer {
  private static final Field VERTICES = new Field("vertices", FieldType.JSON);

  private FigureLayer() {}

  public static Layer of(Figure figure, ReferenceSystem system) {
    Cells faces = figure.faces();
    Cells cells = faces.count() > 0 ? faces : figure.cells();
    Heading heading = Heading.in(system);
    if (figure instanceof Figure.OfHull && figure.points().dimension() == 2) {
      return Layer.of(heading, cells.count(), cell -> Row.of(shape(figure.points(), cells, cell)));
    }
    heading.derive(VERTICES);
    return Layer.of(
        heading,
        cells.count(),
        cell -> {
          Literal indices = new Literal(FieldType.JSON, Arrays.toString(vertices(cells, cell)));
          return new Row(
              null, Map.of(VERTICES.name(), indices), shape(figure.points(), cells, cell), 0);
        });
  }

  public static Geometry shape(Points points, Cells cells, int cell) {
    int[] vertices = vertices(cells, cell);
    int corners = vertices.length;
    Coordinate[] path = new Coordinate[corners > 2 ? corners + 1 : corners];
    Arrays.setAll(path, i -> vertex(points, vertices[i % corners]));
    return corners > 2
        ? FACTORY.createPolygon(path)
        : corners == 2 ? FACTORY.createLineString(path) : FACTORY.createPoint(path[0]);
  }

  public static Coordinate vertex(Points points, int point) {
    double z = points.dimension() == 3 ? points.coordinate(point, 2) : Double.NaN;
    return new Coordinate(points.coordinate(point, 0), points.coordinate(point, 1), z);
  }

  private static int[] vertices(Cells cells, int cell) {
    return IntStream.range(0, cells.corners()).map(corner -> cells.vertex(cell, corner)).toArray();
  }
}
