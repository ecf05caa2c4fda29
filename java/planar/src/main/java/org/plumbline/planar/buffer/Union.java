package org.plumbline.planar.buffer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.planar.buffer.Pieces.Feature;
import org.plumbline.planar.noding.Lattice;
import org.plumbline.planar.noding.Precision;
import org.plumbline.planar.overlay.Groups;
import org.plumbline.planar.overlay.Linework;
import org.plumbline.planar.overlay.Outlines;
import org.plumbline.planar.overlay.Subdivision;
import org.plumbline.planar.overlay.Window;
import org.plumbline.planar.support.Capacity;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.support.Work;

/**
 * Unites an area with its pieces, or takes them from it, and rounds once. The curves of all collars
 * are noded together, and the result is where they wind positively. If they cross too often for
 * that, the same set is united exactly from short parts, in a tree.
 */
public final class Union {
  private static final double MAX_STEPS = 0x1p48;

  private final Pieces pieces;
  private final Precision precision;
  private final List<double[]> curves;

  /** The pieces are in the units of the precision. */
  public Union(Pieces pieces, Precision precision) {
    this.pieces = pieces;
    this.precision = precision;
    curves = new ArrayList<>(pieces.disks);
    for (Feature feature : pieces.features) {
      for (Collar collar : feature.collars()) {
        curves.add(ofArea(collar.curve()));
      }
    }
  }

  /** The result, if it takes no noding to see that it is one ring or nothing; else null. */
  public double[] asRing() {
    if (curves.isEmpty()) {
      return new double[0];
    }
    boolean isOneCurve = curves.size() == 1 && precision.lattice() == Lattice.DOUBLES;
    return isOneCurve ? SimpleRing.of(curves.get(0), false) : null;
  }

  public Outlines node(Work work, Progress progress) {
    Subdivision noded;
    try {
      noded = linework(List.of(curves)).nodeAsGiven(precision, precision.snaps(), work, progress);
    } catch (Work.Wasted e) {
      noded = linework(parts()).nodeBoundaries(precision, precision.snaps(), work, progress);
    }
    return noded.trace(noded.labelWithBits(0));
  }

  private List<List<double[]>> parts() {
    List<List<double[]>> groups = new ArrayList<>();
    Consumer<double[]> alone = ring -> groups.add(List.of(ring));
    if (pieces.shrinks) {
      groups.add(new ArrayList<>());
    }
    pieces.disks.forEach(alone);
    for (Feature feature : pieces.features) {
      List<Collar> collars = feature.collars();
      if (!pieces.shrinks && collars.size() <= 2 && collars.stream().allMatch(Collar::isSmall)) {
        groups.add(collars.stream().map(Collar::curve).toList());
        continue;
      }
      if (pieces.shrinks) {
        collars.forEach(collar -> groups.get(0).add(ofArea(collar.chain())));
      } else if (feature.isItsDents()) {
        feature.dents().forEach(alone);
      } else {
        groups.add(collars.stream().map(Collar::chain).toList());
      }
      collars.forEach(collar -> collar.parts().forEach(alone));
    }
    return groups;
  }

  /** A ring of the complement is turned back. */
  private double[] ofArea(double[] ring) {
    return pieces.shrinks ? Ring.reversed(ring) : ring;
  }

  /** Takes groups of rings. If the area shrinks, all others are taken from the first. */
  private Linework linework(List<List<double[]>> groups) {
    long size = 0;
    for (List<double[]> group : groups) {
      for (double[] ring : group) {
        requireInRange(ring);
        size += ring.length / 2;
      }
    }
    Groups meaning = new Groups(winding -> winding > 0);
    Linework linework = new Linework(Capacity.require(size), meaning);
    for (int group = 0; group < groups.size(); group++) {
      if (pieces.shrinks && group > 0) {
        meaning.addHole();
      } else {
        meaning.addMember(0);
      }
      for (double[] ring : groups.get(group)) {
        linework.addRing(ring, 0, ring.length / 2, Window.EVERYTHING);
      }
    }
    return linework;
  }

  private void requireInRange(double[] ring) {
    boolean isGrid = precision.snaps();
    double limit = isGrid ? MAX_STEPS : precision.lattice().next(Double.MAX_VALUE);
    for (double coordinate : ring) {
      if (Math.abs(coordinate) > limit) {
        throw new IllegalArgumentException(
            isGrid
                ? "the buffer reaches more than 2^48 steps from zero; use a larger step"
                : "the buffer reaches beyond the range of floats; use a smaller distance");
      }
    }
  }
}
