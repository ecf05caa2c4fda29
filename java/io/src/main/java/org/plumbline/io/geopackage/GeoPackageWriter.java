package org.plumbline.io.geopackage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Names;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Survey;
import org.plumbline.io.layer.Table;
import org.plumbline.io.layer.Tally;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.text.Scratch;
import org.sqlite.SQLiteConfig;

/** Writes a GeoPackage 1.2 with one table of features, and no spatial index. */
public final class GeoPackageWriter {
  private static final int APPLICATION = 0x47504B47;
  private static final int VERSION = 10200;
  private static final int WGS_84 = 4326;
  private static final int UNDEFINED_CARTESIAN = -1;
  private static final int FIRST_OWN_SYSTEM = 100_000;

  /** The standard fixes these tables. */
  private static final List<String> SCHEMA =
      List.of(
          """
          CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
            organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL,
            description TEXT)""",
          """
          CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
            identifier TEXT UNIQUE, description TEXT DEFAULT '',
            last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
            min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
            srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))""",
          """
          CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
            column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
            srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
            PRIMARY KEY (table_name, column_name))""",
          """
          INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
            ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL)""");

  private final Connection database;
  private final Survey layer;
  private final String table;
  private final List<Table.Column> columns;
  private final String keyColumn;
  private final String shapeColumn;

  private GeoPackageWriter(Connection database, Survey layer, String name) {
    this.database = database;
    this.layer = layer;
    table = (name.matches("(?is)(gpkg|sqlite_).*") ? "layer_" : "") + name.replace('\0', '_');
    Names names = new Names();
    columns = Table.columns(layer, names, Set.of(FieldType.JSON), layer.idsAreKeys());
    keyColumn = names.take("fid");
    shapeColumn = names.take("geom");
  }

  /** The table gets this name. */
  public static void write(Survey layer, String name, OutputStream out) throws IOException {
    SQLiteConfig config = new SQLiteConfig();
    config.setApplicationId(APPLICATION);
    config.setUserVersion(VERSION);
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
    try (Scratch scratch = new Scratch()) {
      Path file = scratch.file("gpkg");
      try (Connection database = Sql.open(file, config)) {
        database.setAutoCommit(false);
        GeoPackageWriter writer = new GeoPackageWriter(database, layer, name);
        writer.writeRows(writer.describe());
        database.commit();
      } catch (SQLException e) {
        throw new IOException(e.getMessage(), e);
      }
      Files.copy(file, out);
    }
  }

  /** Returns the number of the layer's system. */
  private int describe() throws SQLException {
    for (String statement : SCHEMA) {
      Sql.run(database, statement);
    }
    addSystem(ReferenceSystem.ofSrid(WGS_84));
    int system = layer.system().isKnown() ? addSystem(layer.system()) : UNDEFINED_CARTESIAN;
    String type =
        layer.commonType().isEmpty() ? "GEOMETRY" : layer.commonType().toUpperCase(Locale.ROOT);
    StringBuilder create = new StringBuilder("CREATE TABLE " + Sql.name(table) + " (");
    create.append(Sql.name(keyColumn)).append(" INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, ");
    create.append(Sql.name(shapeColumn)).append(' ').append(type);
    columns.forEach(
        c -> create.append(", ").append(Sql.name(c.name())).append(' ').append(typeOf(c)));
    Sql.run(database, create + ")");
    Sql.run(
        database,
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES (?, 'features', ?, ?)",
        table,
        table,
        system);
    Envelope box = layer.box();
    if (!box.isNull()) {
      Sql.run(
          database,
          "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?",
          box.getMinX(),
          box.getMinY(),
          box.getMaxX(),
          box.getMaxY());
    }
    Sql.run(
        database,
        "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, ?, ?)",
        table,
        shapeColumn,
        type,
        system,
        presence(layer.all().hasZ(), layer.some().hasZ()),
        presence(layer.all().hasM(), layer.some().hasM()));
    return system;
  }

  private int addSystem(ReferenceSystem system) throws SQLException {
    boolean hasCode = system.code() != 0;
    int number = system.authority().equals("EPSG") ? system.code() : FIRST_OWN_SYSTEM;
    if (!hasCode && system.definition().isEmpty()) {
      layer.note("neither a code nor a definition is known of " + system + ", so it is left out");
      return UNDEFINED_CARTESIAN;
    }
    Sql.run(
        database,
        "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
        system.title(),
        number,
        hasCode ? system.authority() : "NONE",
        hasCode ? system.code() : number,
        system.definition().orElse("undefined"));
    return number;
  }

  /** Mandatory, optional or prohibited. */
  private static int presence(boolean inAll, boolean inSome) {
    return inAll ? 1 : inSome ? 2 : 0;
  }

  private static String typeOf(Table.Column column) {
    return switch (column.type()) {
      case INTEGER -> column.fitsInt() ? "MEDIUMINT" : "INTEGER";
      case DATE_TIME -> "DATETIME";
      case BINARY -> "BLOB";
      case BOOLEAN, REAL, TEXT, DATE, JSON -> column.type().name();
    };
  }

  private void writeRows(int system) throws SQLException {
    String sql =
        "INSERT INTO " + Sql.name(table) + " VALUES (?, ?" + ", ?".repeat(columns.size()) + ")";
    Tally notNumbers = new Tally();
    long number = 0;
    try (PreparedStatement insert = database.prepareStatement(sql)) {
      for (Row row : layer.rows()) {
        number++;
        insert.setObject(1, layer.idsAreKeys() ? row.id() : Long.valueOf(number));
        insert.setBytes(2, row.geometry() == null ? null : Blobs.encode(row.geometry(), system));
        for (int i = 0; i < columns.size(); i++) {
          insert.setObject(i + 3, columns.get(i).valueIn(row));
        }
        insert.execute();
        notNumbers.count(number, row.values().containsValue(Double.NaN));
      }
    }
    notNumbers.report(layer::note, "SQLite has no NaN, so it is null in %s");
  }
}
