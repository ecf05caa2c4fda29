package org.plumbline.planar.sweep;

/**
 * The part of a segment between two exact points, the lesser first.
 *
 * @param segment null if the piece is a single point
 * @param weight how often it is run through forwards, less how often backwards; so also the winding
 *     number above it less that below
 */
public record Piece(Segment segment, ExactPoint from, ExactPoint to, int weight) {
  /** The whole segment from one vertex of the input to another, or to the same. */
  public static Piece between(ExactPoint start, ExactPoint end) {
    int direction = end.compare(start);
    ExactPoint p = direction < 0 ? end : start;
    ExactPoint q = direction < 0 ? start : end;
    return direction == 0
        ? new Piece(null, p, p, 0)
        : new Piece(
            new Segment(p.nearest(0), p.nearest(1), q.nearest(0), q.nearest(1)), p, q, direction);
  }

  public boolean isPoint() {
    return segment == null;
  }

  /** Positive if the next side of a ring turns left from this one. Both are whole segments. */
  public int turnTo(Piece next) {
    ExactPoint end = next.weight > 0 ? next.to : next.from;
    return weight * segment.side(end.nearest(0), end.nearest(1));
  }

  public Piece reversed() {
    return new Piece(segment, from, to, -weight);
  }
}
