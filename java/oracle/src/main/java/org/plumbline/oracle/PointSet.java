package org.plumbline.oracle;

import java.util.ArrayList;
import java.util.List;

/**
 * Any geometry, as the closed set of its polygons with all their sides, its segments and its
 * points.
 *
 * @param lines segments, among them one of no length for each point
 */
public record PointSet(List<double[][]> polygons, List<Segment> lines) {
  /** From the coordinates of each line, and those of all points. */
  public static PointSet of(List<double[][]> polygons, List<double[]> lines, double[] points) {
    List<Segment> segments = new ArrayList<>();
    for (double[] xy : lines) {
      for (int i = 2; i < xy.length; i += 2) {
        segments.add(new Segment(xy[i - 2], xy[i - 1], xy[i], xy[i + 1]));
      }
    }
    segments.removeIf(Segment::isPoint);
    for (int i = 0; i < points.length; i += 2) {
      segments.add(new Segment(points[i], points[i + 1], points[i], points[i + 1]));
    }
    return new PointSet(polygons, segments);
  }

  /** The sides, the segments and the points. */
  public List<Segment> linework() {
    List<Segment> all = new ArrayList<>(Segment.sides(polygons));
    all.addAll(lines);
    return all;
  }

  public boolean covers(Spot spot) {
    return isWithin(spot, 0);
  }

  /** Whether some point of it is within a distance of a position, on each axis. */
  public boolean isWithin(Spot spot, double distance) {
    return linework().stream().anyMatch(segment -> segment.passesWithin(spot, distance, distance))
        || Areas.contains(polygons, spot);
  }
}
