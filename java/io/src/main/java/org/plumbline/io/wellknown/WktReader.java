package org.plumbline.io.wellknown;

import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Intake;
import org.plumbline.io.layer.Row;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.text.Source;

/** Well-known text: any number of geometries, each of which is a row. */
public final class WktReader {
  private final Intake intake;
  private final StringBuilder text = new StringBuilder();
  private long line = 1;
  private long column;
  private long firstLine;
  private long firstColumn;
  private int depth;
  private boolean inComment;
  private char previous;

  private WktReader(Intake intake) {
    this.intake = intake;
  }

  public static void read(Source source, Intake intake) {
    WktReader reader = new WktReader(intake);
    char[] buffer = new char[1 << 16];
    try (Reader in = source.reader()) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          reader.take(buffer[i]);
        }
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    if (!reader.text.isEmpty()) {
      reader.parse();
    }
  }

  /** JTS stops after one geometry and would ignore the rest, so the text is cut here. */
  private void take(char c) {
    boolean endsLine = c == '\r' || c == '\n';
    if (c == '\n' && previous == '\r') {
      previous = c;
      return;
    }
    previous = c;
    line += endsLine ? 1 : 0;
    column = endsLine ? 0 : column + 1;
    inComment = !endsLine && (inComment || c == '#');
    if (inComment || (text.isEmpty() && (c <= ' ' || c == ',' || c == ';' || c == 0xFEFF))) {
      return;
    }
    if (text.isEmpty()) {
      firstLine = line;
      firstColumn = column;
    }
    text.append(endsLine ? '\n' : c);
    depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    if (depth > Geometries.MAX_DEPTH
        || (depth <= 0 && (c == ')' || ((c | 0x20) == 'y' && endsInEmpty())))) {
      parse();
    }
  }

  private boolean endsInEmpty() {
    return text.substring(Math.max(0, text.length() - 5)).equalsIgnoreCase("EMPTY");
  }

  private void parse() {
    WktGeometry reader = new WktGeometry(text.toString());
    Geometry geometry;
    try {
      geometry = reader.parse(intake.geometries());
      intake.heading().requireSystem(ReferenceSystem.ofSrid(geometry.getSRID()));
    } catch (IllegalArgumentException e) {
      throw intake.failure(place(Math.min(reader.place(), text.length())), e.getMessage());
    }
    intake.add(new Row(null, Map.of(), geometry, firstLine));
    text.setLength(0);
    depth = 0;
  }

  private String place(int index) {
    int lineStart = text.lastIndexOf("\n", index - 1) + 1;
    long breaks = text.chars().limit(index).filter(c -> c == '\n').count();
    return "line "
        + (firstLine + breaks)
        + ", column "
        + (index - lineStart + (breaks == 0 ? firstColumn : 1));
  }
}
