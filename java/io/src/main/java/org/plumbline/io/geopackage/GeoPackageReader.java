package org.plumbline.io.geopackage;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.layer.Field;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Intake;
import org.plumbline.io.layer.Literal;
import org.plumbline.io.layer.Row;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Source;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** Reads one table or view of features, by OGC's GeoPackage 1.0 to 1.4. */
public final class GeoPackageReader {
  // A view is a program, which may never end.
  private static final long FREE_STEPS = 10_000_000;
  private static final long STEPS_FOR_A_BYTE = 100;

  private final Connection database;
  private final Intake intake;
  private final List<Field> fields = new ArrayList<>();
  private String shapeColumn;
  private String keyColumn;

  private GeoPackageReader(Connection database, Intake intake) {
    this.database = database;
    this.intake = intake;
  }

  public static void read(Source source, Intake intake, Function<List<String>, String> choice) {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    Path file;
    try {
      file = source.asFile("gpkg");
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    try (Connection database = Sql.open(file, config)) {
      Sql.run(database, "PRAGMA trusted_schema = OFF");
      Sql.limitSteps(database, FREE_STEPS + STEPS_FOR_A_BYTE * file.toFile().length());
      if (texts(database, "SELECT name FROM sqlite_master WHERE name = 'gpkg_geometry_columns'")
          .isEmpty()) {
        throw source.failure(
            "this SQLite database is no GeoPackage of features; convert it, as ogr2ogr out.gpkg FILE does");
      }
      String table =
          choice.apply(texts(database, "SELECT table_name FROM gpkg_geometry_columns ORDER BY 1"));
      GeoPackageReader reader = new GeoPackageReader(database, intake);
      reader.describe(table);
      reader.readRows(table);
    } catch (SQLException e) {
      throw source.failure(
          e.getErrorCode() == SQLiteErrorCode.SQLITE_INTERRUPT.code
              ? "its view takes more steps than the limit for a file of this size; save it as a table"
              : Failure.printable(e.getMessage()));
    }
  }

  private static List<String> texts(Connection database, String sql) throws SQLException {
    List<String> texts = new ArrayList<>();
    try (PreparedStatement query = Sql.prepare(database, sql);
        ResultSet found = query.executeQuery()) {
      while (found.next()) {
        texts.add(Objects.toString(found.getString(1), ""));
      }
    }
    return texts;
  }

  private void describe(String table) throws SQLException {
    intake.heading().setName(table);
    String system =
        "SELECT column_name, organization, organization_coordsys_id, definition, srs_name"
            + " FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)"
            + " WHERE table_name = ?";
    try (PreparedStatement query = Sql.prepare(database, system, table);
        ResultSet found = query.executeQuery()) {
      found.next();
      shapeColumn = Objects.toString(found.getString(1), "");
      String wkt = Objects.toString(found.getString(4), "");
      if (!Objects.toString(found.getString(5), "")
          .toLowerCase(Locale.ROOT)
          .startsWith("undefined")) {
        intake
            .heading()
            .setSystem(
                ReferenceSystem.of(
                    Objects.toString(found.getString(2), ""),
                    found.getInt(3),
                    wkt.equals("undefined") ? "" : wkt));
      }
    }
    String columns =
        "SELECT name, upper(type), pk, (SELECT max(pk) FROM pragma_table_info(?)) FROM pragma_table_info(?)";
    try (PreparedStatement query = Sql.prepare(database, columns, table, table);
        ResultSet found = query.executeQuery()) {
      while (found.next()) {
        if (found.getInt(3) == 1 && found.getInt(4) == 1 && found.getString(2).equals("INTEGER")) {
          keyColumn = found.getString(1);
        } else if (!found.getString(1).equalsIgnoreCase(shapeColumn)) {
          fields.add(new Field(found.getString(1), typeOf(found.getString(2))));
        }
      }
    }
  }

  private static FieldType typeOf(String declared) {
    return switch (declared.replaceFirst(" *\\(.*", "")) {
      case "BOOLEAN" -> FieldType.BOOLEAN;
      case "TINYINT", "SMALLINT", "MEDIUMINT", "INT", "INTEGER", "BIGINT" -> FieldType.INTEGER;
      case "FLOAT", "DOUBLE", "REAL" -> FieldType.REAL;
      case "DATE" -> FieldType.DATE;
      case "DATETIME" -> FieldType.DATE_TIME;
      case "BLOB" -> FieldType.BINARY;
      default -> FieldType.TEXT;
    };
  }

  private void readRows(String table) throws SQLException {
    List<String> names = intake.declare(fields);
    // With the table's name before it, a column that is missing is not taken for a text.
    StringBuilder sql = new StringBuilder("SELECT t." + Sql.name(shapeColumn));
    sql.append(keyColumn == null ? ", NULL" : ", t." + Sql.name(keyColumn));
    fields.forEach(field -> sql.append(", t.").append(Sql.name(field.name())));
    sql.append(" FROM ").append(Sql.name(table)).append(keyColumn == null ? " t" : " t ORDER BY 2");
    try (PreparedStatement query = Sql.prepare(database, sql.toString());
        ResultSet found = query.executeQuery()) {
      while (found.next()) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < fields.size(); i++) {
          values.put(names.get(i), value(found.getObject(i + 3), fields.get(i).type()));
        }
        Object id = value(found.getObject(2), FieldType.INTEGER);
        intake.add(new Row(id, values, geometry(found.getBytes(1)), 0));
      }
    }
  }

  private Geometry geometry(byte[] blob) {
    try {
      return blob == null ? null : Blobs.decode(blob, intake.geometries());
    } catch (IllegalArgumentException e) {
      throw intake.failure("", e.getMessage());
    }
  }

  /** SQLite lets any column hold any value. */
  private static Object value(Object stored, FieldType declared) {
    if (stored instanceof Integer whole) {
      return declared == FieldType.BOOLEAN && (whole == 0 || whole == 1)
          ? (Object) (whole == 1)
          : (Object) whole.longValue();
    }
    boolean isTime = declared == FieldType.DATE || declared == FieldType.DATE_TIME;
    return isTime && stored instanceof String text ? new Literal(declared, text) : stored;
  }
}
