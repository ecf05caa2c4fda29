package org.plumbline.planar.relate;

import static org.plumbline.planar.relate.Cells.BOUNDARY;
import static org.plumbline.planar.relate.Cells.EXTERIOR;

import java.util.function.IntPredicate;
import org.plumbline.planar.index.EdgeIndex;
import org.plumbline.planar.index.EdgePairs;
import org.plumbline.planar.support.Work;

/**
 * Relates two shapes. The matrix is the set of labels in the arrangement of all their edges, which
 * {@link Labelling} reads off the exact sweep. Most input is settled sooner, by looking only where
 * the shapes meet and where their paths end.
 *
 * <p>Each such look is a {@link Star}, whose facts are true. Between two stars a path keeps its
 * location in the other shape, and only its own shape can change, where that overlaps itself. So a
 * star also says what its edges could show farther on. For valid shapes it has shown that already.
 * If such a doubt is left and matters, or if the index wastes more steps than a sweep would take,
 * the sweep decides. Validity is thus neither assumed nor tested.
 *
 * <p>A <em>rule</em> takes the number of line ends at a point, and says whether that is boundary.
 */
public final class Relate {
  /** The rule of the OGC. */
  public static final IntPredicate MOD_2 = ends -> ends % 2 == 1;

  private static final int STEPS_PER_VERTEX = 48;
  private static final int STEPS_PER_STAR = 96;

  private final Operand a;
  private final Operand b;
  private final IntPredicate rule;

  /** Null asks for the whole matrix. */
  private final Question question;

  private final Work work;
  private int possible;

  /** Facts about two sets of at most one dimension, of the greatest dimension that both have. */
  private int overlaps;

  /** Facts about finite sets, which are made of the ends of paths. */
  private int atEnds;

  private int found;
  private int open;
  private int doubts;
  private boolean hasSkippedCrossing;
  private boolean hasBuriedOverlap;

  private Relate(Operand a, Operand b, IntPredicate rule, Question question) {
    this.a = a;
    this.b = b;
    this.rule = rule;
    this.question = question;
    work = allowanceFor(a, b);
    boolean isNear = a.isNear(b);
    int boundaryA = a.dimensionAt(BOUNDARY, rule);
    int boundaryB = b.dimensionAt(BOUNDARY, rule);
    for (int inA = 0; inA <= EXTERIOR; inA++) {
      int ofA = inA == BOUNDARY ? boundaryA : a.dimensionAt(inA, rule);
      for (int inB = isNear || inA == EXTERIOR ? 0 : EXTERIOR; inB <= EXTERIOR; inB++) {
        int ofB = inB == BOUNDARY ? boundaryB : b.dimensionAt(inB, rule);
        possible |= Cells.upTo(inA, inB, Math.min(ofA, ofB));
        overlaps |= ofA == 1 && ofB == 1 ? Cells.fact(inA, inB, 1) : 0;
        atEnds |= ofA == 0 || ofB == 0 ? Cells.fact(inA, inB, 0) : 0;
      }
    }
    learn(Cells.upTo(EXTERIOR, EXTERIOR, 2));
  }

  /** The matrix, in the facts of {@link Cells}. */
  public static int matrix(Operand a, Operand b, IntPredicate rule) {
    return new Relate(a, b, rule, null).search();
  }

  public static boolean holds(Operand a, Operand b, Question question, IntPredicate rule) {
    if (question.isIntersects() || question.isDisjoint()) {
      return intersects(a, b) == question.isIntersects();
    }
    if ((question.needsInside(0) && sticksOut(a, b))
        || (question.needsInside(1) && sticksOut(b, a))) {
      return false;
    }
    return question.holds(new Relate(a, b, rule, question).search());
  }

  /** If no edges meet, each path is wholly inside or outside the other shape. */
  public static boolean intersects(Operand a, Operand b) {
    if (!a.isNear(b)) {
      return false;
    }
    double[] xyA = a.index().xy();
    double[] xyB = b.index().xy();
    if (a.locateInArea(xyB[0], xyB[1]) != EXTERIOR || b.locateInArea(xyA[0], xyA[1]) != EXTERIOR) {
      return true;
    }
    Work work = allowanceFor(a, b);
    try {
      return EdgePairs.between(
              a.index(),
              b.index(),
              work,
              (pathA, edgeA, pathB, edgeB) -> Edges.meet(xyA, edgeA, xyB, edgeB))
          || startsIn(a, b, work)
          || startsIn(b, a, work);
    } catch (Work.Wasted e) {
      return Question.INTERSECTS.holds(new Relate(a, b, MOD_2, Question.INTERSECTS).sweep());
    }
  }

  /** Whether a path after the first starts in an area. */
  private static boolean startsIn(Operand shape, Operand area, Work work) {
    EdgeIndex index = shape.index();
    return index.pathCount() > 1
        && area.dimension() == 2
        && shape.pathsNear(
            area,
            path -> {
              int at = 2 * index.start(path);
              Star star = new Star(Center.vertex(index.xy()[at], index.xy()[at + 1]), MOD_2, work);
              work.earn(1, STEPS_PER_STAR);
              return star.add(0, area).sector() != EXTERIOR;
            });
  }

  /** The matrix by the sweep alone, for tests. */
  static int sweptMatrix(Operand a, Operand b, IntPredicate rule) {
    return new Relate(a, b, rule, null).sweep();
  }

  private static boolean sticksOut(Operand inner, Operand outer) {
    return !inner.isEmpty() && (outer.isEmpty() || !inner.fitsIn(outer));
  }

  private static Work allowanceFor(Operand a, Operand b) {
    Work work = new Work(STEPS_PER_VERTEX * ((long) a.vertexCount() + b.vertexCount()));
    work.attempt(0);
    return work;
  }

  /** Adds facts, and returns whether the answer is known. */
  private boolean learn(int facts) {
    found |= facts;
    open = question == null ? possible & ~found : question.open(found, possible);
    return open == 0;
  }

  private int search() {
    try {
      if (open == 0
          || visitEnds(1, b, a)
          || visitEnds(0, a, b)
          || EdgePairs.between(a.index(), b.index(), work, this::visitPair)) {
        return found;
      }
    } catch (Work.Wasted e) {
      return sweep();
    }
    doubts |= hasSkippedCrossing && hasBuriedOverlap ? overlaps : 0;
    return (doubts & open) == 0 ? found : sweep();
  }

  private int sweep() {
    Labelling.sweep(a, b, rule, open, this::learn);
    return found;
  }

  /** Looks at the start of each path of a shape, and at the end of each line. */
  private boolean visitEnds(int side, Operand shape, Operand other) {
    EdgeIndex index = shape.index();
    int outside = Cells.where(1 - side, EXTERIOR);
    for (int node = 0; node < index.size(); ) {
      boolean matters =
          (open & outside) != 0 || (!other.isEmpty() && index.meets(node, other.index(), 0));
      int path = index.path(node);
      if (matters
          && path != EdgeIndex.SEVERAL
          && (visitEnd(side, shape, other, index.first(node))
              || (shape.isLine(path) && visitEnd(side, shape, other, index.last(node))))) {
        return true;
      }
      node = matters && path == EdgeIndex.SEVERAL ? node + 1 : index.after(node);
    }
    return false;
  }

  private boolean visitEnd(int side, Operand shape, Operand other, int vertex) {
    Star star = starAt(shape.index().xy(), vertex);
    Surroundings around = star.add(1 - side, other);
    if (!around.isOnPath() && (open & Cells.where(1 - side, around.sector())) == 0) {
      return false;
    }
    star.add(side, shape);
    return read(star);
  }

  /** An edge counts without its last vertex, which starts another edge or ends a line. */
  private boolean visitPair(int pathA, int edgeA, int pathB, int edgeB) {
    double[] xyA = a.index().xy();
    double[] xyB = b.index().xy();
    if (Edges.isSame(xyA, edgeA, xyB, edgeB)) {
      return !runTogether(pathA, edgeA, pathB, edgeB) && visit(starAt(xyA, edgeA));
    }
    int startOfB = Edges.side(xyA, edgeA, xyB, edgeB);
    int endOfB = Edges.side(xyA, edgeA, xyB, edgeB + 1);
    if (startOfB * endOfB > 0) {
      return false;
    }
    int startOfA = Edges.side(xyB, edgeB, xyA, edgeA);
    if (startOfB * endOfB < 0 && startOfA * Edges.side(xyB, edgeB, xyA, edgeA + 1) < 0) {
      // An overlap starts at a vertex. If it is buried there, it may come out at a crossing.
      if ((open & ~overlaps & ~atEnds) == 0) {
        hasSkippedCrossing = true;
        return false;
      }
      return visit(star(Center.crossing(Edges.segment(xyA, edgeA), Edges.segment(xyB, edgeB))));
    }
    return (startOfA == 0 && Edges.isBetween(xyB, edgeB, xyA, edgeA) && visit(starAt(xyA, edgeA)))
        || (startOfB == 0 && Edges.isBetween(xyA, edgeA, xyB, edgeB) && visit(starAt(xyB, edgeB)));
  }

  /**
   * Whether two edges start at a vertex that has the same neighbors on both paths. If that is so
   * for every pair there, no label changes at it.
   */
  private boolean runTogether(int pathA, int edgeA, int pathB, int edgeB) {
    double[] xyA = a.index().xy();
    double[] xyB = b.index().xy();
    if (edgeA == a.index().start(pathA)
        || edgeB == b.index().start(pathB)
        || Edges.isSame(xyA, edgeA, xyA, edgeA - 1)
        || Edges.isSame(xyA, edgeA, xyA, edgeA + 1)) {
      return false;
    }
    int step = Edges.isSame(xyA, edgeA + 1, xyB, edgeB + 1) ? 1 : -1;
    return Edges.isSame(xyA, edgeA + 1, xyB, edgeB + step)
        && Edges.isSame(xyA, edgeA - 1, xyB, edgeB - step);
  }

  private Star starAt(double[] xy, int vertex) {
    return star(Center.vertex(xy[2 * vertex], xy[2 * vertex + 1]));
  }

  private Star star(Center center) {
    work.earn(1, STEPS_PER_STAR);
    return new Star(center, rule, work);
  }

  private boolean visit(Star star) {
    star.add(0, a);
    star.add(1, b);
    return read(star);
  }

  private boolean read(Star star) {
    star.turn();
    doubts |= star.doubts();
    hasBuriedOverlap |= star.hasBuriedOverlap();
    return learn(star.facts());
  }
}
