package org.plumbline.bench.planar;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.jts.Overlay;

/**
 * Real outlines, from the TopoJSON files of the npm packages world-atlas (Natural Earth) and
 * us-atlas (the US Census Bureau), which the Makefile fetches.
 */
public final class Atlas {
  private static final Path FOLDER = Path.of("build", "bench", "atlas");
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final JsonObject topology;
  private final List<List<Coordinate>> arcs = new ArrayList<>();

  private Atlas(String file) {
    try (Reader in = Files.newBufferedReader(FOLDER.resolve(file))) {
      topology = JsonParser.parseReader(in).getAsJsonObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    JsonArray scale = topology.getAsJsonObject("transform").getAsJsonArray("scale");
    JsonArray shift = topology.getAsJsonObject("transform").getAsJsonArray("translate");
    for (JsonElement arc : topology.getAsJsonArray("arcs")) {
      List<Coordinate> path = new ArrayList<>();
      double[] position = new double[2];
      for (JsonElement step : arc.getAsJsonArray()) {
        Coordinate vertex = new Coordinate();
        for (int axis = 0; axis < 2; axis++) {
          position[axis] += step.getAsJsonArray().get(axis).getAsDouble();
          vertex.setOrdinate(
              axis, position[axis] * scale.get(axis).getAsDouble() + shift.get(axis).getAsDouble());
        }
        path.add(vertex);
      }
      arcs.add(path);
    }
  }

  /**
   * All land at 1:10 million. Like the counties it is repaired, since the peers need valid input.
   */
  public static Geometry land() {
    return Overlay.union(FACTORY.buildGeometry(new Atlas("land-10m.json").polygons("land")));
  }

  static List<Geometry> counties() {
    return new Atlas("counties-10m.json")
        .polygons("counties").stream()
            .map(Overlay::repair)
            .filter(county -> !county.isEmpty())
            .toList();
  }

  /** Each county whole, under the code of its state, which starts its own. */
  static Map<String, List<Geometry>> countiesByState() {
    Atlas atlas = new Atlas("counties-10m.json");
    Map<String, List<Geometry>> states = new TreeMap<>();
    for (JsonObject feature : atlas.features("counties")) {
      Geometry county = Overlay.union(FACTORY.buildGeometry(atlas.polygons(feature)));
      if (!county.isEmpty()) {
        String state = feature.get("id").getAsString().substring(0, 2);
        states.computeIfAbsent(state, unused -> new ArrayList<>()).add(county);
      }
    }
    return states;
  }

  private List<JsonObject> features(String name) {
    return topology
        .getAsJsonObject("objects")
        .getAsJsonObject(name)
        .getAsJsonArray("geometries")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private List<Polygon> polygons(String name) {
    return features(name).stream().flatMap(feature -> polygons(feature).stream()).toList();
  }

  private List<Polygon> polygons(JsonObject feature) {
    return switch (feature.get("type").getAsString()) {
      case "Polygon" -> List.of(polygon(feature.get("arcs")));
      case "MultiPolygon" ->
          feature.getAsJsonArray("arcs").asList().stream().map(this::polygon).toList();
      default -> List.of();
    };
  }

  private Polygon polygon(JsonElement rings) {
    LinearRing[] all =
        rings.getAsJsonArray().asList().stream().map(this::ring).toArray(LinearRing[]::new);
    return FACTORY.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
  }

  private LinearRing ring(JsonElement indices) {
    List<Coordinate> ring = new ArrayList<>();
    for (JsonElement element : indices.getAsJsonArray()) {
      int index = element.getAsInt();
      List<Coordinate> arc = new ArrayList<>(arcs.get(Math.max(index, ~index)));
      if (index < 0) {
        Collections.reverse(arc);
      }
      ring.addAll(arc.subList(ring.isEmpty() ? 0 : 1, arc.size()));
    }
    while (ring.size() < 4) {
      ring.add(ring.get(0));
    }
    return FACTORY.createLinearRing(ring.toArray(Coordinate[]::new));
  }
}
