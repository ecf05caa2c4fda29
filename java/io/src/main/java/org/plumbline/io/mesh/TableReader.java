package org.plumbline.io.mesh;

import java.util.List;
import java.util.function.Function;
import org.plumbline.io.table.Columns;
import org.plumbline.io.table.Rows;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Source;

/** One point a row, or one simplex a row. */
public final class TableReader {
  private static final int FEWEST_THAT_COUNT = 3;

  private TableReader() {}

  public static void read(Source source, Collector out) {
    boolean wantsRows = out.wants(Collector.Extra.ROWS);
    Rows rows =
        new Rows(
            wantsRows ? source.linesOfText() : source.lines(), out.columns(), List.of(), out::note);
    double[] first = rows.next();
    out.orderAxes(rows.eastFirst());
    TableFields fields = wantsRows ? new TableFields(source, rows, out) : null;
    boolean counts = first != null && first[0] == Math.rint(first[0]) && !rows.knowsFirstColumn();
    out.nameHeights(rows.namesHeights());
    double[] last = first;
    for (double[] row = first; row != null; row = rows.next()) {
      if (row.length < 2 || row.length > 3) {
        throw rows.failure(
            "a point has 2 or 3 coordinates, but the row has "
                + Failure.count(row.length, "column")
                + (row.length < 2
                    ? ""
                    : "; choose some with --columns (decimal commas need semicolons or tabs)"));
      }
      counts &= row[0] - first[0] == out.pointCount();
      out.addRow(row);
      if (wantsRows) {
        fields.addRow();
      }
      last = row;
    }
    if (wantsRows) {
      fields.finish();
    }
    if (counts && out.pointCount() >= FEWEST_THAT_COUNT) {
      out.note(
          String.format(
              "%s: the first column counts from %s to %s, and was taken as x%s",
              source.name(),
              (long) first[0],
              (long) last[0],
              first.length == 3 ? "; if it labels the rows, add --columns 2,3" : ""));
    } else if (first != null && QhullReader.couldBeHeader(first, out.pointCount() - 1)) {
      out.note(
          source.name()
              + ": the first row was taken as a point; if it is a header, add --format qhull");
    }
  }

  public static void readSegments(Source source, Collector out, int pointCount) {
    Rows rows = new Rows(source.lines(), Columns.fixed(), List.of("i", "j"), out::note);
    for (double[] row = rows.next(); row != null; row = rows.next()) {
      out.addSegment(
          Collector.index(row[0], 0, pointCount, rows::failure),
          Collector.index(row[1], 0, pointCount, rows::failure));
    }
  }

  public static void readCells(Source source, Collector out, Content points) {
    int dimension = points.points().dimension();
    int count = points.points().count();
    List<String> names = List.of("i", "j", "k", "l").subList(0, dimension + 1);
    Rows rows = new Rows(source.lines(), Columns.fixed(), names, out::note);
    Function<String, Failure> failure = rows::failure;
    int[] corners = new int[dimension + 1];
    for (double[] row = rows.next(); row != null; row = rows.next()) {
      for (int i = 0; i < row.length; i++) {
        corners[i] = Collector.index(row[i], 0, count, failure);
      }
      if (dimension == 2) {
        out.addFace(corners, corners.length, rows.lineNumber());
      } else {
        out.addTetrahedron(corners, rows.lineNumber());
      }
    }
  }
}
