package org.plumbline.io.mesh;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.Point2;
import org.plumbline.io.figure.Points;
import org.plumbline.io.figure.Segments;
import org.plumbline.io.text.Source;

/** Puts the segments of one file on the points of another. */
public final class SegmentMerge {
  private SegmentMerge() {}

  /** The ends that are not among the given points come after them. */
  public static Content merge(Content given, Content own, Source source) {
    Points points = given.points();
    Points ends = own.points();
    boolean needsHeight = points.dimension() == 3;
    Map<Point2, Integer> known = new HashMap<>();
    for (int point = 0; ends.count() > 0 && point < points.count(); point++) {
      known.putIfAbsent(points.position(point), point);
    }
    DoubleStream.Builder added = DoubleStream.builder();
    int[] indices = new int[ends.count()];
    for (int end = 0, count = points.count(); end < indices.length; end++) {
      Point2 position = ends.position(end);
      int same = known.getOrDefault(position, -1);
      boolean hasHeight = needsHeight && ends.dimension() == 3;
      // One with another height is added, and so reported with the other conflicts.
      boolean isKnown =
          same >= 0
              && (!hasHeight
                  || (same < points.count()
                      && points.coordinate(same, 2) == ends.coordinate(end, 2)));
      if (!isKnown && needsHeight && !hasHeight) {
        throw source.failure(
            "the vertex ("
                + position.x()
                + ", "
                + position.y()
                + ") has no height, and is not one of the points");
      }
      indices[end] = isKnown ? same : count++;
      known.putIfAbsent(position, indices[end]);
      for (int axis = 0; !isKnown && axis < points.dimension(); axis++) {
        added.add(ends.coordinate(end, axis));
      }
    }
    int[] pairs =
        IntStream.concat(
                IntStream.of(given.segments().ends()),
                IntStream.of(own.segments().ends())
                    .map(end -> indices.length == 0 ? end : indices[end]))
            .toArray();
    double[] all =
        DoubleStream.concat(DoubleStream.of(points.coordinates()), added.build()).toArray();
    return given.with(
        new Points(points.dimension(), all), new Segments(pairs, given.segments().holes()));
  }
}
