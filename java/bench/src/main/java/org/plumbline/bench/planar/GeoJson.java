package org.plumbline.bench.planar;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Polygons in files for the commands, written and measured with no code of either command. */
final class GeoJson {
  private static final Gson GSON = new Gson();

  private GeoJson() {}

  /** Writes a feature for each geometry, with its key as the field "state". */
  static void write(Path file, Map<String, List<Geometry>> states) throws IOException {
    List<Object> features = new ArrayList<>();
    states.forEach((state, all) -> all.forEach(shape -> features.add(feature(state, shape))));
    Files.writeString(file, GSON.toJson(object("FeatureCollection", "features", features)));
  }

  private static JsonObject feature(String state, Geometry shape) {
    List<Object> polygons =
        IntStream.range(0, shape.getNumGeometries())
            .mapToObj(i -> rings((Polygon) shape.getGeometryN(i)))
            .toList();
    JsonObject feature = object("Feature", "properties", Map.of("state", state));
    feature.add("geometry", object("MultiPolygon", "coordinates", polygons));
    return feature;
  }

  private static JsonObject object(String type, String name, Object value) {
    JsonObject object = new JsonObject();
    object.addProperty("type", type);
    object.add(name, GSON.toJsonTree(value));
    return object;
  }

  private static Object rings(Polygon polygon) {
    return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
        .mapToObj(i -> i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1))
        .map(ring -> Stream.of(ring.getCoordinates()).map(c -> List.of(c.x, c.y)).toList())
        .toList();
  }

  /** The areas of the features that have one. */
  static double[] areas(Path file) throws IOException {
    JsonObject all = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    return all.getAsJsonArray("features").asList().stream()
        .map(feature -> feature.getAsJsonObject().get("geometry"))
        .filter(JsonElement::isJsonObject)
        .mapToDouble(GeoJson::area)
        .filter(area -> area > 0)
        .toArray();
  }

  private static double area(JsonElement element) {
    JsonObject shape = element.getAsJsonObject();
    return switch (shape.get("type").getAsString()) {
      case "Polygon" -> areaOfRings(shape.get("coordinates"));
      case "MultiPolygon" ->
          shape.getAsJsonArray("coordinates").asList().stream()
              .mapToDouble(GeoJson::areaOfRings)
              .sum();
      case "GeometryCollection" ->
          shape.getAsJsonArray("geometries").asList().stream().mapToDouble(GeoJson::area).sum();
      default -> 0;
    };
  }

  private static double areaOfRings(JsonElement polygon) {
    JsonArray rings = polygon.getAsJsonArray();
    double area = 0;
    for (int i = 0; i < rings.size(); i++) {
      Coordinate[] ring =
          rings.get(i).getAsJsonArray().asList().stream()
              .map(JsonElement::getAsJsonArray)
              .map(xy -> new Coordinate(xy.get(0).getAsDouble(), xy.get(1).getAsDouble()))
              .toArray(Coordinate[]::new);
      area += (i == 0 ? 1 : -1) * Area.ofRing(ring);
    }
    return area;
  }
}
