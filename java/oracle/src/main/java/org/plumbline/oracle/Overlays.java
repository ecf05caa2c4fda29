package org.plumbline.oracle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * Judges a Boolean operation on any geometry. The right result is the closure of the operation on
 * the point sets. All segments are cut at their exact crossings, and each cut, the middle of each
 * piece and a position just beside it on either side are looked up in both.
 */
public final class Overlays {
  private static final Comparator<Spot> BY_POSITION =
      Comparator.comparing(Spot::x).thenComparing(Spot::y);

  /** Of the length of a segment. Faces must be wider than this, as on small lattices. */
  private static final Fraction BESIDE = Fraction.of(0x1p-200);

  private final PointSet a;
  private final PointSet b;
  private final BiPredicate<Boolean, Boolean> operation;
  private final PointSet result;
  private final double reach;
  private final List<Segment> input = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  private Overlays(
      PointSet a,
      PointSet b,
      BiPredicate<Boolean, Boolean> operation,
      PointSet result,
      double reach) {
    this.a = a;
    this.b = b;
    this.operation = operation;
    this.result = result;
    this.reach = reach;
    input.addAll(a.linework());
    input.addAll(b.linework());
  }

  /**
   * What is wrong with a result, if anything.
   *
   * @param reach how far rounding may move anything on each axis; 0 if the result must be exact
   */
  public static Optional<String> faultOf(
      PointSet a,
      PointSet b,
      BiPredicate<Boolean, Boolean> operation,
      PointSet result,
      double reach) {
    Overlays judge = new Overlays(a, b, operation, result, reach);
    judge.lookUpWitnesses();
    judge.findStrayParts();
    return judge.faults.stream()
        .findFirst()
        .or(() -> Validity.ofShape(result.polygons()))
        .or(() -> Validity.ofEdges(result.linework().stream().filter(s -> !s.isPoint()).toList()));
  }

  private void lookUpWitnesses() {
    List<Segment> all = new ArrayList<>(input);
    all.addAll(reach == 0 ? result.linework() : List.of());
    Map<Spot, Boolean> cuts = new TreeMap<>(BY_POSITION);
    for (Segment segment : all) {
      Spot before = null;
      for (Spot cut : cutsOf(segment, all)) {
        cuts.putIfAbsent(cut, false);
        if (before != null && lookUpPiece(segment, before.towards(cut, Fraction.HALF))) {
          cuts.put(before, true);
          cuts.put(cut, true);
        }
        before = cut;
      }
      if (segment.isPoint()) {
        // A lone point is also in the closure of a face round it.
        Spot beside =
            new Spot(segment.p().x().plus(BESIDE), segment.p().y().plus(BESIDE.times(BESIDE)));
        cuts.merge(segment.p(), keepsFaceAt(beside), Boolean::logicalOr);
      }
    }
    // A cut that only ends something kept may be lost with a sliver.
    cuts.forEach(
        (cut, endsSomethingKept) -> {
          boolean isKept = holds(cut);
          if (isKept || !endsSomethingKept || reach == 0) {
            lookUp(cut, isKept || endsSomethingKept);
          }
        });
  }

  private static Set<Spot> cutsOf(Segment segment, List<Segment> all) {
    Set<Spot> cuts = new TreeSet<>(BY_POSITION);
    cuts.addAll(List.of(segment.p(), segment.q()));
    for (Segment other : all) {
      segment.crossing(other).ifPresent(cuts::add);
      if (segment.hasInside(other.px(), other.py())) {
        cuts.add(other.p());
      }
      if (segment.hasInside(other.qx(), other.qy())) {
        cuts.add(other.q());
      }
    }
    return cuts;
  }

  /** Returns whether the piece is in the right result. */
  private boolean lookUpPiece(Segment segment, Spot middle) {
    Fraction across = segment.p().y().minus(segment.q().y()).times(BESIDE);
    Fraction up = segment.q().x().minus(segment.p().x()).times(BESIDE);
    boolean isKept = holds(middle);
    for (Spot beside :
        List.of(
            new Spot(middle.x().plus(across), middle.y().plus(up)),
            new Spot(middle.x().minus(across), middle.y().minus(up)))) {
      boolean isFaceKept = keepsFaceAt(beside);
      isKept |= isFaceKept;
      if (reach == 0 && isFaceKept != Areas.contains(result.polygons(), beside)) {
        faults.add("the face beside " + middle + " is wrong");
      }
    }
    lookUp(middle, isKept);
    return isKept;
  }

  private boolean keepsFaceAt(Spot spot) {
    return operation.test(Areas.contains(a.polygons(), spot), Areas.contains(b.polygons(), spot));
  }

  private boolean holds(Spot spot) {
    return operation.test(a.covers(spot), b.covers(spot));
  }

  /** Where something else passes close by, rounding may decide either way. */
  private void lookUp(Spot spot, boolean isKept) {
    if (result.isWithin(spot, reach) != isKept
        && input.stream()
            .noneMatch(
                s -> s.passesWithin(spot, 2 * reach, 2 * reach) && !s.passesWithin(spot, 0, 0))) {
      faults.add(spot + (isKept ? " is missing" : " should not be there"));
    }
  }

  private void findStrayParts() {
    PointSet linework = new PointSet(List.of(), input);
    PointSet edges =
        new PointSet(result.polygons(), result.lines().stream().filter(s -> !s.isPoint()).toList());
    PointSet areas = new PointSet(result.polygons(), List.of());
    for (Segment part : result.lines()) {
      Spot middle = part.p().towards(part.q(), Fraction.HALF);
      if (!Stream.of(part.p(), middle, part.q()).allMatch(spot -> linework.isWithin(spot, reach))) {
        faults.add(part + " is far from the input");
      }
      if (part.isPoint() ? reach == 0 && edges.covers(middle) : areas.covers(middle)) {
        faults.add(part + " is covered by the rest");
      }
    }
  }
}
