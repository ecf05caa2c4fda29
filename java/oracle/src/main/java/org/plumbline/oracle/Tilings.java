package org.plumbline.oracle;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Judges the pieces of layers. A feature or piece is a list of polygons. */
public final class Tilings {
  private Tilings() {}

  /** Valid pieces must cover a whole exactly once, and share all vertices along common borders. */
  public static Optional<String> faultOf(List<List<double[][]>> pieces, List<double[][]> whole) {
    List<double[][]> all = pieces.stream().flatMap(List::stream).toList();
    Areas.Parts areas = Areas.of(all, whole);
    if (Areas.signed(all).compareTo(Areas.signed(whole)) != 0
        || areas.first().add(areas.second()).abs().compareTo(areas.both().movePointLeft(50)) > 0) {
      return Optional.of("the pieces overlap, or do not cover the whole");
    }
    return pieces.stream()
        .map(Validity::ofShape)
        .flatMap(Optional::stream)
        .findFirst()
        .or(
            () ->
                Validity.ofEdges(
                    Segment.sides(all).stream().map(Segment::ascending).distinct().toList()));
  }

  /** The features that contain a position which is on none of their sides. */
  public static List<Integer> containing(List<List<double[][]>> features, Spot spot) {
    return IntStream.range(0, features.size())
        .filter(feature -> Areas.contains(features.get(feature), spot))
        .boxed()
        .toList();
  }
}
