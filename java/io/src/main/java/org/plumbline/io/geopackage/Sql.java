package org.plumbline.io.geopackage;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.sqlite.SQLiteConfig;

/** The only ways in which a user's text gets into SQL: as a quoted name, or as a parameter. */
final class Sql {
  private Sql() {}

  static Connection open(Path file, SQLiteConfig config) throws SQLException {
    // In a URI no character of the name can be taken for an option.
    return config.createConnection("jdbc:sqlite:" + file.toUri());
  }

  static String name(String text) {
    return "\"" + text.replace("\"", "\"\"") + "\"";
  }

  static PreparedStatement prepare(Connection database, String sql, Object... parameters)
      throws SQLException {
    PreparedStatement statement = database.prepareStatement(sql);
    for (int i = 0; i < parameters.length; i++) {
      statement.setObject(i + 1, parameters[i]);
    }
    return statement;
  }

  static void run(Connection database, String sql, Object... parameters) throws SQLException {
    try (PreparedStatement statement = prepare(database, sql, parameters)) {
      statement.execute();
    }
  }
}
