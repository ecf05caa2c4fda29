package org.plumbline.io.geopackage;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;

/** The only ways in which a user's text gets into SQL: as a quoted name, or as a parameter. */
final class Sql {
  private static final int STEPS_BETWEEN_LOOKS = 10_000;

  private Sql() {}

  static Connection open(Path file, SQLiteConfig config) throws SQLException {
    // In a URI no character of the name can be taken for an option.
    return config.createConnection("jdbc:sqlite:" + file.toUri());
  }

  /** Interrupts the database once it has taken so many steps. */
  static void limitSteps(Connection database, long steps) throws SQLException {
    ProgressHandler.setHandler(
        database,
        STEPS_BETWEEN_LOOKS,
        new ProgressHandler() {
          private long left = steps;

          @Override
          protected int progress() {
            left -= STEPS_BETWEEN_LOOKS;
            return left < 0 ? 1 : 0;
          }
        });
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
