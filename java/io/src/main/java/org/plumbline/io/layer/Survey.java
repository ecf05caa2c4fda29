package org.plumbline.io.layer;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.OutputFile;

/** A layer with what one pass over its rows shows, which a writer must know before the first. */
public final class Survey {
  private static final int MOST_NAMES_IN_A_NOTE = 8;

  /** What the values of one field are like. */
  static final class Column {
    final Set<FieldType> types = EnumSet.noneOf(FieldType.class);
    boolean fitsInt = true;
    boolean fitsDouble = true;

    void add(Object value) {
      if (value != null) {
        FieldType type = FieldType.of(value);
        types.add(type);
        fitsInt &= !(value instanceof Long whole) || whole == whole.intValue();
        fitsDouble &=
            (type != FieldType.INTEGER && type != FieldType.REAL) || Values.fitsDouble(value);
      }
    }
  }

  private final Layer layer;
  private final Consumer<String> notes;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Column ids = new Column();
  private final Set<String> types = new TreeSet<>();
  private final Envelope box = new Envelope();
  private long count;
  private long nulls;
  private long shapes;
  private long withZ;
  private long withM;
  private boolean hasValues;
  private boolean idsCountRows = true;
  private boolean idsAscend = true;
  private long lastId = -1;

  /** The notes say what the output loses. */
  public Survey(Layer layer, Consumer<String> notes) {
    this.layer = layer;
    this.notes = notes;
    layer.heading().fields().forEach(field -> column(field.name()).types.add(field.type()));
    Tally partial = new Tally();
    for (Row row : layer.rows()) {
      count++;
      row.values().forEach((name, value) -> column(name).add(value));
      hasValues |= !row.values().isEmpty();
      addId(row.id());
      if (row.geometry() == null) {
        nulls++;
      } else {
        partial.count(count, addGeometry(row.geometry()).arePartial());
      }
    }
    partial.report(notes, "left out the z or m of %s, since only some vertices have one");
  }

  private Column column(String name) {
    return columns.computeIfAbsent(name, unused -> new Column());
  }

  private void addId(Object id) {
    ids.add(id);
    idsCountRows &= id instanceof Long number && number == count;
    idsAscend &= id instanceof Long number && number > lastId;
    lastId = id instanceof Long number ? number : lastId;
  }

  private Ordinates addGeometry(Geometry geometry) {
    Ordinates ordinates = Ordinates.of(geometry);
    types.add(Geometries.typeOf(geometry));
    box.expandToInclude(geometry.getEnvelopeInternal());
    shapes += geometry.isEmpty() ? 0 : 1;
    withZ += ordinates.hasZ() ? 1 : 0;
    withM += ordinates.hasM() ? 1 : 0;
    return ordinates;
  }

  public Iterable<Row> rows() {
    return layer.rows();
  }

  public Heading heading() {
    return layer.heading();
  }

  public void note(String message) {
    notes.accept(message);
  }

  public long count() {
    return count;
  }

  public Envelope box() {
    return box;
  }

  /** The system, less one that is only assumed and that the coordinates belie. */
  public ReferenceSystem system() {
    return layer.heading().system().holding(box);
  }

  /** The content of a .prj file, or null if there is no system or no such file can name it. */
  public OutputFile.Content projection(boolean withCode) {
    Optional<String> text = withCode ? system().projectionWithCode() : system().projection();
    if (system().isKnown() && text.isEmpty()) {
      note("no definition for a .prj file is known of " + system() + ", so it is left out");
    }
    return text.map(wkt -> OutputFile.of(out -> out.write(wkt))).orElse(null);
  }

  /** The type that all geometries have, or else the empty string. */
  public String commonType() {
    return types.size() == 1 ? types.iterator().next() : "";
  }

  /** What some geometry has. */
  public Ordinates some() {
    return new Ordinates(withZ > 0, withM > 0, false);
  }

  /** What every geometry has that is not empty. */
  public Ordinates all() {
    return new Ordinates(withZ > 0 && withZ == shapes, withM > 0 && withM == shapes, false);
  }

  /** Whether it is one geometry and no more, apart from an id. */
  public boolean isBare() {
    return count == 1 && nulls == 0 && !hasValues && !heading().isCollection();
  }

  public boolean hasIds() {
    return !ids.types.isEmpty();
  }

  /** Whether the ids are whole numbers from 0 up that ascend, as a table's keys do. */
  public boolean idsAreKeys() {
    return idsAscend;
  }

  boolean idsCountRows() {
    return idsCountRows;
  }

  Column ids() {
    return ids;
  }

  Map<String, Column> columns() {
    return columns;
  }

  /** For a format of geometries alone, which writes a missing one as an empty collection. */
  public void noteAllButGeometry(String format) {
    List<String> lost = columns.keySet().stream().filter(f -> !heading().isDerived(f)).toList();
    if (!lost.isEmpty() || hasIds()) {
      note(
          format
              + " holds geometries alone, so these are left out: "
              + (hasIds() ? "the ids" + (lost.isEmpty() ? "" : ", ") : "")
              + list(lost)
              + "; .geojson or .gpkg keeps them");
    }
    if (nulls > 0) {
      note(Failure.count(nulls, "row") + " with no geometry became empty collections");
    }
  }

  /** Names of fields, for a note. */
  public static String list(List<String> names) {
    int more = names.size() - MOST_NAMES_IN_A_NOTE;
    return names.stream().limit(MOST_NAMES_IN_A_NOTE).map(Failure::quote).collect(joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
