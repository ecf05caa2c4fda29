package org.plumbline.io.svg;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Survey;
import org.plumbline.io.text.Decimals;

/** Draws contour lines in the color of their height, which labels along them give. */
public final class ContourMap {
  /** In pixels: the least length of a line with a label, and the room that a label keeps free. */
  private static final double LABELLED_LENGTH = 50;

  private static final double ROOM = 34;

  /** In pixels along a line: between the places that are tried, and between two of its labels. */
  private static final double STEP = 12;

  private static final double SPACING = 450;

  private final Page page;
  private final List<double[]> labels = new ArrayList<>();

  private ContourMap(Page page) {
    this.page = page;
  }

  /** Each row has the lines of one height, which is their z. */
  public static void write(Survey layer, Writer out) throws IOException {
    List<Geometry> levels = new ArrayList<>();
    layer.rows().forEach(row -> levels.add(row.geometry()));
    DoubleSummaryStatistics range =
        levels.stream().mapToDouble(ContourMap::height).summaryStatistics();
    Page page = new Page(layer.box(), out);
    for (Geometry level : levels) {
      SvgWriter.outline(
          page, HeightColors.of(height(level), range), 1.2, SvgWriter.pathsOf(List.of(level)));
    }
    ContourMap map = new ContourMap(page);
    List<Geometry> lines = Geometries.simplePartsOf(Geometries.collection(levels));
    for (Geometry line :
        lines.stream().sorted(Comparator.comparingDouble(line -> -line.getLength())).toList()) {
      map.label(line, HeightColors.of(height(line), range));
    }
    page.end();
  }

  private static double height(Geometry lines) {
    return lines.getCoordinate().getZ();
  }

  private void label(Geometry line, String color) throws IOException {
    List<double[]> places = places(line.getCoordinates());
    if (places.size() * STEP < LABELLED_LENGTH) {
      return;
    }
    for (int i = (int) Math.min(places.size(), SPACING / STEP) / 2; i + 1 < places.size(); i++) {
      double[] place = places.get(i);
      if (page.hasRoom(place[0], place[1], ROOM / 2)
          && labels.stream()
              .allMatch(other -> Math.hypot(other[0] - place[0], other[1] - place[1]) > ROOM)) {
        double[] before = places.get(i - 1);
        double[] after = places.get(i + 1);
        double slope = (after[1] - before[1]) / (after[0] - before[0]);
        page.label(
            Decimals.of(height(line)), color, place[0], place[1], Math.toDegrees(Math.atan(slope)));
        labels.add(place);
        i += (int) (SPACING / STEP);
      }
    }
  }

  /** Positions on the page, at equal distances along a path. */
  private List<double[]> places(Coordinate[] path) {
    List<double[]> places = new ArrayList<>();
    double ahead = 0;
    for (int i = 1; i < path.length; i++) {
      double x = page.right(path[i - 1].x);
      double y = page.down(path[i - 1].y);
      double across = page.right(path[i].x) - x;
      double down = page.down(path[i].y) - y;
      double length = Math.hypot(across, down);
      for (; ahead < length; ahead += STEP) {
        places.add(new double[] {x + across * ahead / length, y + down * ahead / length});
      }
      ahead -= length;
    }
    return places;
  }
}
