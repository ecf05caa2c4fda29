package org.plumbline.planar.buffer;

import org.plumbline.planar.Buffer.Cap;
import org.plumbline.planar.Buffer.Join;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.support.Capacity;

/** Puts the joins and caps on a chain. The strips of its edges lie between them. */
final class Ribs {
  /** A corner of the compass that is this near to a spoke would only repeat it. */
  private static final double SAME_DIRECTION = 0x1p-50;

  /** The cosine of a turn beyond which the crossing of two strips is ill-conditioned. */
  private static final double SHARPEST_TRIM = -0.99;

  private static final double HALF_TURN_MARGIN = 0x1p-40;

  private static final int MANY_CHORDS = 1 << 16;

  private final Chain chain;
  private final Style style;
  private final boolean isRound;
  private final PointList feet;
  private final PointList tips;

  /** The vertex at hand, and the spokes that arrive at it and leave it. */
  private int vertex;

  private double inX;
  private double inY;
  private double outX;
  private double outY;

  /** In distances, what the last join took from its next edge, and the first from its last. */
  private double takenAtStart;

  private double takenByFirst;

  /** With {@code isRound} the pieces need only hold what is nearest to them. */
  Ribs(Chain chain, Style style, boolean isRound) {
    this.chain = chain;
    this.style = style;
    this.isRound = isRound;
    int expected = Capacity.require(3L * chain.size() + 64);
    feet = new PointList(expected);
    tips = new PointList(expected);
  }

  /** At least how many chords the round joins of a chain have, if that could be very many. */
  static long leastChords(Chain chain, Style style) {
    int corners = style.compass().count();
    if (style.join() != Join.ROUND || (long) corners * chain.size() < MANY_CHORDS) {
      return 0;
    }
    double angle = 0;
    int size = chain.size();
    for (int i = 0, out = chain.first(); i < size; i++, out = chain.next(out)) {
      int in = chain.previous(out);
      // The chord between two spokes is shorter than their angle.
      double x = chain.spokeX(out, 0) - chain.spokeX(in, 1);
      double y = chain.spokeY(out, 0) - chain.spokeY(in, 1);
      angle += chain.spokeX(in, 1) * y > chain.spokeY(in, 1) * x ? norm(x, y) : 0;
    }
    return (long) (angle / (2 * Math.PI) * corners);
  }

  Collar aroundRing() {
    for (int i = 0, at = chain.first(); i < chain.size(); i++, at = chain.next(at)) {
      moveTo(at);
      join();
      takenByFirst = i == 0 ? takenAtStart : takenByFirst;
    }
    return new Collar(feet, tips);
  }

  /** The chain goes along a line from vertex 0 to an end, and back. */
  Collar aroundLine(int end, boolean isOneSided) {
    for (int i = 0, at = 0; i < chain.size(); i++, at = chain.next(at)) {
      moveTo(at);
      if (at == 0 || at == end) {
        cap(at == 0, isOneSided);
      } else if (at < end || !isOneSided) {
        join();
      } else {
        add(0, 0);
      }
    }
    return new Collar(feet, tips);
  }

  private void moveTo(int at) {
    vertex = at;
    inX = chain.spokeX(chain.previous(at), 1);
    inY = chain.spokeY(chain.previous(at), 1);
    outX = chain.spokeX(at, 0);
    outY = chain.spokeY(at, 0);
  }

  private void cap(boolean isStart, boolean isOneSided) {
    takenAtStart = 0;
    if (isOneSided) {
      add(isStart ? 0 : inX, isStart ? 0 : inY);
      add(isStart ? outX : 0, isStart ? outY : 0);
    } else if (style.cap() == Cap.SQUARE) {
      extend(1);
    } else {
      fan(style.cap() == Cap.ROUND);
    }
  }

  private void join() {
    int before = chain.previous(vertex);
    double sine = inX * outY - inY * outX;
    double cosine = inX * outX + inY * outY;
    boolean hasBridge = chain.isBridge(before) || chain.isBridge(vertex);
    // Only round buffers have bridges, and there a fan too many does no harm.
    double turn =
        hasBridge
            ? sine + (cosine < 0 ? HALF_TURN_MARGIN : 0)
            : chain.orient(before, vertex, chain.next(vertex));
    double free = chain.length(before) - takenAtStart;
    takenAtStart = 0;
    if (turn > 0 || (turn == 0 && cosine < 0)) {
      if (style.join() == Join.MITRE) {
        mitre(sine, cosine);
      } else {
        fan(style.join() == Join.ROUND);
      }
    } else if (hasBridge || !trim(sine, cosine, free)) {
      fan(false);
    }
  }

  /**
   * Cuts two strips along the bisector of a concave join, if they are long enough. What is cut from
   * one is nearer to the other's edge. That is all that round pieces need. Other pieces must keep
   * their union, so there it must also lie in the other strip.
   */
  private boolean trim(double sine, double cosine, double free) {
    double taken = halfTangent(sine, cosine);
    double ahead = chain.length(vertex);
    boolean fits =
        cosine > SHARPEST_TRIM
            && taken <= free
            && taken <= ahead - (chain.next(vertex) == chain.first() ? takenByFirst : 0);
    double shorter = Math.min(ahead, chain.length(chain.previous(vertex)));
    if (!fits || !(isRound || (cosine >= 0 && Math.abs(sine) <= shorter))) {
      return false;
    }
    add(inX + taken * inY, inY - taken * inX);
    takenAtStart = taken;
    return true;
  }

  private static double halfTangent(double sine, double cosine) {
    return cosine >= 0 ? Math.abs(sine) / (1 + cosine) : (1 - cosine) / Math.abs(sine);
  }

  private void mitre(double sine, double cosine) {
    double halfCosine = norm(inX + outX, inY + outY) / 2;
    double limit = style.mitreLimit();
    if (halfCosine * limit >= 1 && (sine != 0 || cosine > 0)) {
      double reach = halfTangent(sine, cosine);
      add(inX - reach * inY, inY + reach * inX);
    } else if (halfCosine >= limit || (sine == 0 && cosine > 0)) {
      fan(false);
    } else {
      extend((limit - halfCosine) / (norm(inX - outX, inY - outY) / 2));
    }
  }

  private static double norm(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  /** Lets the outer sides of both strips run on, and joins their ends. */
  private void extend(double reach) {
    add(inX - reach * inY, inY + reach * inX);
    add(outX + reach * outY, outY - reach * outX);
  }

  /** The two spokes, and perhaps the corners of the compass between them. */
  private void fan(boolean hasArc) {
    int before = chain.previous(vertex);
    if (chain.isBridge(before)) {
      // Both ends of a bridge must name its center by the same doubles.
      addFrom(before, chain.spokeX(before, 0), chain.spokeY(before, 0));
    } else {
      add(inX, inY);
    }
    Compass compass = style.compass();
    if (hasArc && inX * outX + inY * outY < compass.stepCosine()) {
      for (int corner = compass.after(inX, inY, SAME_DIRECTION); ; corner++) {
        double x = compass.x(corner);
        double y = compass.y(corner);
        if (x * outY - y * outX <= SAME_DIRECTION && x * outX + y * outY > -0.5) {
          break;
        }
        add(x, y);
      }
    }
    add(outX, outY);
  }

  private void add(double x, double y) {
    addFrom(vertex, x, y);
  }

  private void addFrom(int origin, double x, double y) {
    feet.add(chain.x(vertex), chain.y(vertex));
    tips.add(
        inRange(chain.x(origin) + chain.distance * x),
        inRange(chain.y(origin) + chain.distance * y));
  }

  static double inRange(double coordinate) {
    if (!Double.isFinite(coordinate)) {
      throw new IllegalArgumentException(
          "the buffer reaches beyond the range of doubles; use a smaller distance");
    }
    return coordinate;
  }
}
