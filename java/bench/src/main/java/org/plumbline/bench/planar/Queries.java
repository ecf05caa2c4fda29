package org.plumbline.bench.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.plumbline.bench.harness.Job;
import org.plumbline.bench.harness.Verdict;

/** Points, each with the locator that it is given to. */
final class Queries implements Job {
  private final PointOnGeometryLocator[] locators;
  private final Coordinate[] points;
  private final Function<List<String>, Verdict> judge;

  /** From areas and their points in turn. The judge gets true or false for each point. */
  Queries(
      List<Geometry> pairs,
      Function<Geometry, PointOnGeometryLocator> kind,
      Function<List<String>, Verdict> judge) {
    List<PointOnGeometryLocator> each = new ArrayList<>();
    List<Coordinate> all = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i += 2) {
      PointOnGeometryLocator locator = kind.apply(pairs.get(i));
      for (Coordinate point : pairs.get(i + 1).getCoordinates()) {
        each.add(locator);
        all.add(point.copy());
      }
    }
    locators = each.toArray(PointOnGeometryLocator[]::new);
    points = all.toArray(Coordinate[]::new);
    this.judge = judge;
  }

  String answer(int i) {
    return Boolean.toString(locators[i].locate(points[i]) != Location.EXTERIOR);
  }

  @Override
  public long run() {
    long sum = 0;
    for (int i = 0; i < points.length; i++) {
      sum += locators[i].locate(points[i]);
    }
    return sum;
  }

  @Override
  public int operations() {
    return points.length;
  }

  @Override
  public Verdict check() {
    return judge.apply(IntStream.range(0, points.length).mapToObj(this::answer).toList());
  }
}
