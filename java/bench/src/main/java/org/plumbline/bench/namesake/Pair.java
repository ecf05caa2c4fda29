package org.plumbline.bench.namesake;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.plumbline.bench.planar.Samples;
import org.plumbline.jts.Overlay;

/** The operands of a binary operation. */
record Pair(Geometry a, Geometry b) {
  /** Each polygon with a copy whose box is apart from its own. */
  static Input<Pair> apart(Size size) {
    return size.each("boxes apart", polygon -> new Pair(polygon, shifted(polygon, 2)));
  }

  /** With a copy that crosses it in a few places. */
  static Input<Pair> overlapping(Size size) {
    return size.each("a shifted copy", polygon -> new Pair(polygon, shifted(polygon, 0.3)));
  }

  /** With a copy whose every edge lies within rounding errors of its own. */
  static Input<Pair> nearlyEqual(Size size) {
    return size.each(
        "a copy turned by 1e-12",
        polygon -> new Pair(polygon, Overlay.union(Samples.turned(polygon, 1e-12))));
  }

  static Input<Pair> touching() {
    return new Input<>(
        "triangles that nearly touch",
        () -> {
          List<Geometry> all = Samples.touchingPairs(500);
          return IntStream.range(0, all.size() / 2)
              .mapToObj(i -> new Pair(all.get(2 * i), all.get(2 * i + 1)))
              .toList();
        });
  }

  /** Rounding may spoil a moved polygon, and JTS needs a valid one. */
  static Geometry shifted(Geometry polygon, double share) {
    Envelope box = polygon.getEnvelopeInternal();
    return Overlay.union(
        AffineTransformation.translationInstance(
                share * box.getWidth(), share * box.getHeight() / 2)
            .transform(polygon));
  }
}
