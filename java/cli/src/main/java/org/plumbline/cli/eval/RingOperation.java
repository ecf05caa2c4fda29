package org.plumbline.cli.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.plumbline.Rings;
import org.plumbline.jts.IndexedPointInAreaLocator;
import org.plumbline.jts.JtsShapes;
import org.plumbline.planar.Polygons;

/** The operations of {@code eval} that need polygons, which do not fit in a row of numbers. */
enum RingOperation {
  LOCATE("locate", "Whether a point is inside, outside or on the boundary of --polygons.%nx y"),
  WINDING_NUMBER(
      "windingNumber", "How often the rings of --polygons wind round a point, or boundary.%nx y"),
  AREA_SIGN(
      "areaSign",
      "For each ring, 1 if it is counterclockwise, -1 if clockwise, or 0.%n"
          + "a layer of polygons");

  private static final String BOUNDARY = "boundary";

  final String label;
  final String help;

  RingOperation(String label, String help) {
    this.label = label;
    this.help = help;
  }

  /** Takes the same spellings as {@link Operation#named}. */
  static Optional<RingOperation> named(String name) {
    String method = name.replaceAll("(?i)^(org\\.plumbline\\.)?rings\\.|[-_]", "");
    return Arrays.stream(values()).filter(o -> o.label.equalsIgnoreCase(method)).findFirst();
  }

  /** {@link #LOCATE} or {@link #WINDING_NUMBER}, for rows that each hold a point. */
  Operation atPointsOf(List<Geometry> areas) {
    Geometry all = new GeometryFactory().createGeometryCollection(areas.toArray(Geometry[]::new));
    Function<double[], String> answer = this == LOCATE ? locator(all) : windingNumbers(all);
    return new Operation(
        label, help, List.of("x", "y"), answer, Optional.empty(), Optional.empty());
  }

  private static Function<double[], String> locator(Geometry area) {
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
    return point ->
        switch (locator.locate(new Coordinate(point[0], point[1]))) {
          case Location.INTERIOR -> "inside";
          case Location.BOUNDARY -> BOUNDARY;
          default -> "outside";
        };
  }

  private static Function<double[], String> windingNumbers(Geometry area) {
    Polygons polygons = JtsShapes.toPolygons(area);
    double[] xy = polygons.coordinates();
    int[] ringStarts = polygons.ringStarts();
    return point -> {
      OptionalInt winding = Rings.windingNumber(xy, ringStarts, point[0], point[1]);
      return winding.isPresent() ? Integer.toString(winding.getAsInt()) : BOUNDARY;
    };
  }

  /** The signs of all the rings, in their order, or none. */
  static String areaSigns(Geometry area) {
    Polygons polygons = JtsShapes.toPolygons(area);
    List<String> signs = new ArrayList<>();
    for (int polygon = 0; polygon < polygons.count(); polygon++) {
      for (int ring = 0; ring < polygons.ringCount(polygon); ring++) {
        signs.add(Integer.toString(Rings.areaSign(polygons.ring(polygon, ring))));
      }
    }
    return signs.isEmpty() ? "none" : String.join(" ", signs);
  }
}
