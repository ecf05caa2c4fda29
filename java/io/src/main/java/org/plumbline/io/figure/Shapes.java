package org.plumbline.io.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A result as geometries, which are made one at a time. The user data of each is null, or a map
 * from the name of a property to its JSON text.
 *
 * @param isCollection whether they are the members of a collection, or one geometry alone
 */
public record Shapes(int count, IntFunction<Geometry> shape, boolean isCollection) {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** One geometry alone, unless it has properties, and otherwise a collection. */
  public static Shapes of(List<Geometry> geometries) {
    boolean isBare =
        geometries.size() == 1
            && !(geometries.get(0).getUserData() instanceof Map<?, ?> map && !map.isEmpty());
    return new Shapes(geometries.size(), geometries::get, !isBare);
  }

  /** The polygons of a figure, or the line or point that a hull may be. */
  public static Shapes of(Figure figure) {
    Cells faces = figure.faces();
    Cells cells = faces.count() > 0 ? faces : figure.cells();
    boolean isOutline = figure instanceof Figure.OfHull && figure.points().dimension() == 2;
    return new Shapes(
        cells.count(),
        cell -> shape(figure.points(), cells, cell),
        !isOutline || cells.count() == 0);
  }

  private static Geometry shape(Points points, Cells cells, int cell) {
    int corners = cells.corners();
    int[] vertices =
        IntStream.range(0, corners).map(corner -> cells.vertex(cell, corner)).toArray();
    Coordinate[] path = new Coordinate[corners > 2 ? corners + 1 : corners];
    for (int i = 0; i < path.length; i++) {
      int point = vertices[i % corners];
      double z = points.dimension() == 3 ? points.coordinate(point, 2) : Double.NaN;
      path[i] = new Coordinate(points.coordinate(point, 0), points.coordinate(point, 1), z);
    }
    Geometry shape =
        corners > 2
            ? FACTORY.createPolygon(path)
            : corners == 2 ? FACTORY.createLineString(path) : FACTORY.createPoint(path[0]);
    shape.setUserData(Map.of("vertices", Arrays.toString(vertices)));
    return shape;
  }
}
