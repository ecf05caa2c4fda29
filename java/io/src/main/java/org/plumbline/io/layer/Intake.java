package org.plumbline.io.layer;

import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.CoordinateFilter;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Source;

/** What a reader hands its rows to. It counts them, so that every error can name its row. */
public final class Intake {
  private final Source source;
  private final Heading heading;
  private final Consumer<Row> rows;
  private final Geometries geometries = new Geometries();
  private final Tally closed = new Tally();
  private long count;

  /** An IllegalArgumentException from the consumer is reported as a fault of its row. */
  public Intake(Source source, Heading heading, Consumer<Row> rows) {
    this.source = source;
    this.heading = heading;
    this.rows = rows;
  }

  public Heading heading() {
    return heading;
  }

  public Geometries geometries() {
    return geometries;
  }

  /** Declares the fields of a format that lists them, and returns their names, made distinct. */
  public List<String> declare(List<Field> fields) {
    return heading.declareAll(fields, source::note);
  }

  public void add(Row row) {
    try {
      if (row.geometry() != null) {
        row.geometry().apply((CoordinateFilter) Geometries::requireFinite);
      }
      rows.accept(row);
    } catch (IllegalArgumentException e) {
      throw failure(row.line() > 0 ? "line " + row.line() : "", e.getMessage());
    }
    closed.count(++count, geometries.takeClosedRing());
  }

  /** How many rows have been added. */
  public long count() {
    return count;
  }

  /** A fault in the row that is being read, at a place such as "line 3" if that is not empty. */
  public Failure failure(String place, String cause) {
    return source.failure(
        "row " + (count + 1) + (place.isEmpty() ? "" : ", " + place), Failure.printable(cause));
  }

  /** After the last row. */
  public void finish() {
    closed.report(source::note, "closed the open rings of %s");
  }
}
