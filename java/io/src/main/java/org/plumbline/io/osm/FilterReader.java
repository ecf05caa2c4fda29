package org.plumbline.io.osm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Intake;
import org.plumbline.io.layer.Row;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.io.text.Words;
import org.plumbline.jts.Overlay;

/**
 * Osmosis's polygon filter file: a name, then sections of longitudes and latitudes that each end in
 * END, and a last END. In their order, each is added, or taken away if its name starts with "!".
 */
public final class FilterReader {
  private FilterReader() {}

  public static boolean recognizes(Sample sample) {
    int first = sample.line(1).size() == 2 ? 1 : 2;
    return sample.line(first - 1).size() == 1
        && sample.line(first).size() == 2
        && sample.line(first + 1).size() == 2
        && (sample.lines().contains(List.of("END"))
            || (sample.hasExtension("poly") && !sample.isNaturals(0)));
  }

  public static void read(Source source, Intake intake) {
    Words words = source.words();
    words.nextLine();
    // The line of the name may be empty.
    if (words.lineNumber() == 1 || !source.startOfText().lines().findFirst().orElse("").isBlank()) {
      intake.heading().setName(words.text(0));
      words.nextLine();
    }
    intake.heading().setSystem(ReferenceSystem.ASSUMED);
    Geometry area = Geometries.FACTORY.createPolygon();
    List<Geometry> added = new ArrayList<>();
    for (; !isEnd(words); words.nextLine()) {
      boolean isHole = words.text(0).startsWith("!");
      Geometry section = readSection(words);
      if (isHole) {
        area = Overlay.difference(united(area, added), section);
        added.clear();
      } else {
        added.add(section);
      }
    }
    if (words.nextLine()) {
      throw words.failure("the file goes on after its last END");
    }
    intake.add(new Row(null, Map.of(), united(area, added), 1));
  }

  private static Geometry united(Geometry area, List<Geometry> added) {
    return area.isEmpty() && added.size() == 1
        ? added.get(0)
        : Overlay.union(area, Geometries.collection(added));
  }

  /** The format lets a ring stay open, so that needs no note. */
  private static Geometry readSection(Words words) {
    List<Coordinate> ring = new ArrayList<>();
    for (words.nextLine(); !isEnd(words); words.nextLine()) {
      words.requireCount(2, "a vertex");
      ring.add(new Coordinate(words.number(0), words.number(1)));
    }
    return Geometries.FACTORY.createPolygon(new Geometries().ring(ring.toArray(Coordinate[]::new)));
  }

  private static boolean isEnd(Words words) {
    if (words.count() == 0) {
      throw words.failure("an END is missing");
    }
    return words.text(0).equalsIgnoreCase("END");
  }
}
