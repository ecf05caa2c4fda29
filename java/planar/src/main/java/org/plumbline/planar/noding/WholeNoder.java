package org.plumbline.planar.noding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.support.Work;
import org.plumbline.planar.sweep.ExactPoint;
import org.plumbline.planar.sweep.Piece;

/** Nodes segments with every crossing, buried or not, so that each has a path. */
public final class WholeNoder {
  private WholeNoder() {}

  /**
   * Nodes the segments from each point i to the point {@code next[i]}.
   *
   * @param size is told about how many edges there are so far, and may throw
   */
  public static Arrangement node(
      double[] xy, int[] next, Precision precision, LongConsumer size, Progress progress) {
    size.accept(next.length);
    double[] units = precision.inUnits(xy);
    Lattice lattice = precision.lattice();
    Arrangement noded;
    try {
      long[] crossings = {0};
      Runnable onCrossing = () -> size.accept(next.length + 2 * ++crossings[0]);
      noded = Noder.nodeAll(units, next, lattice, precision.snaps(), onCrossing, progress);
    } catch (Work.Wasted e) {
      List<Piece> pieces = new ArrayList<>(next.length);
      for (int i = 0; i < next.length; i++) {
        pieces.add(Piece.between(point(units, i), point(units, next[i])));
      }
      long[] edges = {0};
      Runnable onEdge = () -> size.accept(++edges[0]);
      noded = PieceNoder.node(pieces, lattice, precision.snaps(), onEdge, new Work(), progress);
    }
    return precision.fromUnits(noded);
  }

  private static ExactPoint point(double[] xy, int index) {
    return new ExactPoint(xy[2 * index], xy[2 * index + 1]);
  }
}
