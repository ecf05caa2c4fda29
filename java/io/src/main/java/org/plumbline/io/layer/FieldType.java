package org.plumbline.io.layer;

/** What a field holds. A value is null, a {@link Literal}, or of the class named here. */
public enum FieldType {
  /** A Boolean. */
  BOOLEAN,
  /** A Long. */
  INTEGER,
  /** A Double, or a number as it was written. */
  REAL,
  /** A String. */
  TEXT,
  /** A day, as in 2026-01-31. */
  DATE,
  /** A moment, as ISO 8601 writes it. */
  DATE_TIME,
  /** An array or an object. */
  JSON,
  /** A byte[]. */
  BINARY;

  /** The type of a value that is not null. */
  public static FieldType of(Object value) {
    if (value instanceof Literal literal) {
      return literal.type();
    } else if (value instanceof Number) {
      return value instanceof Long ? INTEGER : REAL;
    }
    return value instanceof Boolean ? BOOLEAN : value instanceof byte[] ? BINARY : TEXT;
  }
}
