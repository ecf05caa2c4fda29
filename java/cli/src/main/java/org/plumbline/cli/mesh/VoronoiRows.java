package org.plumbline.cli.mesh;

import static org.plumbline.io.terminal.Failure.quote;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.plumbline.io.figure.Points;
import org.plumbline.io.layer.Field;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Literal;
import org.plumbline.io.layer.Names;
import org.plumbline.io.layer.Row;
import org.plumbline.io.mesh.Origins;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.jts.JtsShapes;
import org.plumbline.mesh.Voronoi2d;

/** A Voronoi cell as a row: its place in the diagram, and then the fields of its site. */
final class VoronoiRows {
  private static final List<Field> OWN =
      List.of(
          new Field("site", FieldType.INTEGER),
          new Field("x", FieldType.REAL),
          new Field("y", FieldType.REAL),
          new Field("neighbors", FieldType.JSON));

  private final Voronoi2d diagram;
  private final Points sites;
  private final Origins origins;

  /** The name in the result of each field of the sites. */
  private final Map<String, String> names = new LinkedHashMap<>();

  VoronoiRows(Voronoi2d diagram, Points sites, Origins origins, Consumer<String> notes) {
    this.diagram = diagram;
    this.sites = sites;
    this.origins = origins;
    List<String> own = OWN.stream().map(Field::name).toList();
    List<String> given = origins.heading().fieldNames(origins.rows());
    Names free = new Names().reserve(own).reserve(given);
    for (String name : given) {
      names.put(name, own.contains(name) ? free.take(name) : name);
      if (own.contains(name)) {
        notes.accept("the sites' field " + quote(name) + " is called " + quote(names.get(name)));
      }
    }
  }

  Heading heading(ReferenceSystem system) {
    Heading heading = Heading.in(system);
    OWN.forEach(heading::derive);
    names.forEach((name, newName) -> heading.adopt(origins.heading(), name, newName));
    return heading;
  }

  Row row(int site) {
    int[] neighbors = Arrays.stream(diagram.neighbors(site)).map(origins::numberOf).toArray();
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("site", (long) origins.numberOf(site));
    values.put("x", sites.coordinate(site, 0));
    values.put("y", sites.coordinate(site, 1));
    values.put("neighbors", new Literal(FieldType.JSON, Arrays.toString(neighbors)));
    Row origin = origins.rowOf(site);
    origin.values().forEach((name, value) -> values.put(names.get(name), value));
    return new Row(
        origin.id(), values, JtsShapes.toGeometry(diagram.cell(site), Geometries.FACTORY), 0);
  }
}
