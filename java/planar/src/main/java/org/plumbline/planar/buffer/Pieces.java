package org.plumbline.planar.buffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.planar.Buffer.Cap;
import org.plumbline.planar.Buffer.Join;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.support.Capacity;

/**
 * All that a buffer adds to an area, or takes from it. To take is to add to the complement, whose
 * rings run the other way. The pieces depend on the shapes alone, not on their order or direction.
 */
public final class Pieces {
  /**
   * The collars of one polygon or line.
   *
   * @param dents those that were filled, or null if nobody will ask
   * @param isItsDents whether the chains enclose only the dents, and those are the easier to unite
   */
  record Feature(List<Collar> collars, List<double[]> dents, boolean isItsDents) {}

  /** Less than any way of uniting needs. */
  private static final int BYTES_PER_CHORD = 48;

  final boolean shrinks;
  final List<Feature> features = new ArrayList<>();

  /** The pieces of the points. */
  final List<double[]> disks = new ArrayList<>();

  private final Style style;
  private final double distance;
  private final boolean keepsDents;
  private final Ring points = new Ring(0);
  private long chords;

  /**
   * Starts with none.
   *
   * @param distance not zero
   * @param keepsDents whether {@link #forEach} will be called
   */
  public Pieces(Style style, double distance, boolean keepsDents) {
    this.style = style;
    this.distance = Math.abs(distance);
    shrinks = distance < 0;
    this.keepsDents = keepsDents;
  }

  /** Adds a valid polygon, whose rings have it on their left and start at their least vertices. */
  public void addPolygon(double[] xy, int[] ringStarts, int firstRing, int endRing) {
    boolean isRound = style.join() == Join.ROUND;
    Feature feature = new Feature(new ArrayList<>(), keepsDents ? new ArrayList<>() : null, false);
    for (int at = firstRing; at < endRing; at++) {
      double[] ring = Arrays.copyOfRange(xy, 2 * ringStarts[at], 2 * ringStarts[at + 1]);
      boolean isInward = shrinks == (at == firstRing);
      if (isRound && isInward && isNarrow(ring)) {
        if (keepsDents) {
          feature.dents.add(ring);
        }
        if (shrinks) {
          break;
        }
      } else {
        addRing(shrinks ? Ring.reversed(ring) : ring, isRound, feature);
      }
    }
    features.add(feature);
  }

  /** All inside such a ring is within the distance of it, so it is one dent. */
  private boolean isNarrow(double[] ring) {
    return Math.min(Ring.extent(ring, 0), Ring.extent(ring, 1)) / 2 < distance;
  }

  private void addRing(double[] ring, boolean isRound, Feature feature) {
    Chain chain = new Chain(ring, distance);
    if (isRound) {
      Pockets.fill(chain);
      if (feature.dents != null) {
        chain.forEachDent(feature.dents::add);
      }
    }
    if (chain.size() > 0) {
      feature.collars.add(ribs(chain, isRound).aroundRing());
    }
  }

  private Ribs ribs(Chain chain, boolean isRound) {
    count(Ribs.leastChords(chain, style));
    return new Ribs(chain, style, isRound);
  }

  /** Refuses absurdly fine arcs before they fill the heap. */
  private void count(long more) {
    if (more == 0) {
      return;
    }
    chords += more;
    long limit = Math.min(Capacity.MAX_ITEMS, Runtime.getRuntime().maxMemory() / BYTES_PER_CHORD);
    if (chords > limit) {
      throw new Capacity.Exceeded(
          "the arcs need "
              + chords
              + " or more segments, and there is room for "
              + limit
              + "; use fewer to a quadrant, raise -Xmx or divide the input");
    }
  }

  /** Adds the line on a range of points. If it has one side, that is its left. */
  public void addLine(double[] xy, int from, int to, boolean isOneSided) {
    double[] line = Ring.of(xy, from, to);
    if (line.length <= 2) {
      if (line.length == 2 && !isOneSided) {
        addPoints(line);
      }
      return;
    }
    boolean isClosed = Ring.isClosed(line);
    double[] forth = isClosed ? Ring.fromLeast(Arrays.copyOf(line, line.length - 2)) : line;
    double[] back = isClosed ? Ring.fromLeast(Ring.reversed(forth)) : Ring.reversed(line);
    boolean turnsBack = isOneSided || Arrays.compare(back, forth) < 0;
    double[] path = turnsBack ? back : forth;
    boolean isRound =
        !isOneSided && style.join() == Join.ROUND && (isClosed || style.cap() == Cap.ROUND);
    Feature feature = new Feature(new ArrayList<>(), new ArrayList<>(), true);
    if (isClosed) {
      addRing(path, isRound, feature);
      if (isOneSided) {
        feature.collars.add(Collar.bare(Ring.reversed(path)));
      } else {
        addRing(turnsBack ? forth : back, isRound, feature);
      }
    } else if (isRound) {
      addRing(Ring.thereAndBack(path), true, feature);
    } else {
      Chain chain = new Chain(Ring.thereAndBack(path), distance);
      int end = path.length / 2 - 1;
      if (!isOneSided && style.join() == Join.ROUND) {
        Pockets.fill(chain, 0, end);
        chain.forEachDent(feature.dents::add);
      }
      feature.collars.add(ribs(chain, false).aroundLine(end, isOneSided));
    }
    // A line that crosses itself is best united from its pieces, unless most of it is gone.
    boolean hasFewDents = feature.dents.size() < line.length / 4;
    features.add(new Feature(feature.collars, feature.dents, hasFewDents));
  }

  public void addPoints(double[] xy) {
    for (int i = 0; i < xy.length && style.cap() != Cap.FLAT; i += 2) {
      points.add(xy[i], xy[i + 1]);
    }
  }

  /** Makes the pieces of the points, once all have come. */
  public void finish() {
    double[] xy = points.finish();
    if (xy.length == 0) {
      return;
    }
    Vertices centers = Vertices.of(xy, new int[xy.length / 2]);
    Crowd crowd = new Crowd(centers, style.compass(), distance);
    boolean areSquares = style.cap() == Cap.SQUARE;
    count(areSquares ? 0 : (long) crowd.size() * style.compass().count());
    crowd.forEachPiece(areSquares, disks::add);
  }

  /** Hands over each piece as a simple ring. */
  public void forEach(Consumer<double[]> action) {
    disks.forEach(action);
    for (Feature feature : features) {
      feature.dents.forEach(action);
      feature.collars.forEach(collar -> collar.forEachPiece(action));
    }
  }
}
