package org.plumbline.planar.relate;

import static org.plumbline.planar.relate.Cells.EXTERIOR;
import static org.plumbline.planar.relate.Cells.INTERIOR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.index.EdgeIndex;
import org.plumbline.planar.support.Capacity;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.sweep.ExactPoint;
import org.plumbline.planar.sweep.ExactSweep;
import org.plumbline.planar.sweep.Piece;

/**
 * Locates every vertex, edge and face of the arrangement of two shapes in both, during the exact
 * sweep. That takes O((n + k) log n) for n edges and k crossings, whatever the input.
 *
 * <p>Each polygon is first swept alone, so that its pieces wind once round what it covers. The sum
 * of these windings is then the number of polygons over a face.
 */
final class Labelling implements ExactSweep.Listener {
  private static final int RING = 0;
  private static final int LINE = 1;
  private static final int POINT = 2;
  private static final int LINE_END = 3;
  private static final int KINDS = 4;

  /** The weight of a piece of a ring that has the same on both sides. */
  private static final int LEVEL = 2;

  private final IntPredicate rule;
  private final IntPredicate learner;
  private final List<Piece> pieces = new ArrayList<>();

  /** For each piece, its kind times 2 plus its side. */
  private final IntList tags = new IntList();

  /** The facts that stay true, though far paths were left out. */
  private int trusted = Cells.ALL;

  /** For each strand and side: its pieces of rings and of lines, and their weight. */
  private int[] rings;

  private int[] lines;
  private int[] weights;

  /** For each strand and side, the number of polygons just above it. */
  private int[] depths;

  /** At the present vertex: the pieces with each tag, and for each side whether a face is bare. */
  private final int[] present = new int[2 * KINDS];

  private final boolean[] hasGap = new boolean[2];
  private int facts;

  private Labelling(IntPredicate rule, IntPredicate learner) {
    this.rule = rule;
    this.learner = learner;
  }

  /** Hands facts to a learner until it returns true. It gets all that are open and true. */
  static void sweep(Operand a, Operand b, IntPredicate rule, int open, IntPredicate learner) {
    Labelling labelling = new Labelling(rule, learner);
    labelling.addShape(0, a, b, open);
    labelling.addShape(1, b, a, open);
    labelling.run();
  }

  private void run() {
    int size = 2 * Capacity.require(pieces.size());
    rings = new int[size];
    lines = new int[size];
    weights = new int[size];
    depths = new int[size];
    ExactSweep.unrounded(pieces, (below, weight) -> 0, this);
  }

  /** A path whose box misses the other shape only matters outside that. */
  private void addShape(int side, Operand shape, Operand other, int open) {
    int outside = Cells.where(1 - side, EXTERIOR);
    boolean needsAll = (open & outside) != 0;
    trusted &= needsAll ? Cells.ALL : ~outside;
    IntList paths = new IntList();
    shape.pathsNear(
        needsAll ? shape : other,
        path -> {
          paths.add(path);
          return false;
        });
    paths.sort();
    List<Piece> sides = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      int path = paths.get(i);
      addPath(side, shape, path, sides);
      int next = i + 1 < paths.size() ? paths.get(i + 1) : Integer.MAX_VALUE;
      if (shape.isRing(path)
          && (!shape.isRing(next) || shape.polygonOf(next) != shape.polygonOf(path))) {
        ExactSweep.unrounded(sides, Labelling::evenOdd, ExactSweep.Listener.DEAF)
            .edges()
            .forEach(piece -> add(piece, RING, side));
        sides.clear();
      }
    }
  }

  private static int evenOdd(int windingBelow, int weight) {
    return weight % 2 == 0 ? LEVEL : windingBelow % 2 == 0 ? 1 : -1;
  }

  /** The sides of a ring go to a list instead. */
  private void addPath(int side, Operand shape, int path, List<Piece> sides) {
    EdgeIndex index = shape.index();
    ExactPoint first = vertex(index, index.start(path));
    ExactPoint last = first;
    for (int at = index.start(path) + 1; at < index.start(path + 1); at++) {
      ExactPoint next = vertex(index, at);
      Piece piece = Piece.between(last, next);
      if (!piece.isPoint() && shape.isRing(path)) {
        sides.add(piece);
      } else if (!piece.isPoint()) {
        add(piece, LINE, side);
      }
      last = next;
    }
    int kind = shape.isRing(path) ? RING : shape.isLine(path) ? LINE_END : POINT;
    add(Piece.between(first, first), kind, side);
    if (kind == LINE_END) {
      add(Piece.between(last, last), kind, side);
    }
  }

  private static ExactPoint vertex(EdgeIndex index, int vertex) {
    return new ExactPoint(index.xy()[2 * vertex], index.xy()[2 * vertex + 1]);
  }

  private void add(Piece piece, int kind, int side) {
    pieces.add(piece);
    tags.add(2 * kind + side);
  }

  @Override
  public void changes(int strand, int piece, int sign) {
    int tag = tags.get(piece);
    int at = 2 * strand + tag % 2;
    present[tag]++;
    if (tag / 2 == RING) {
      rings[at] += sign;
      weights[at] += sign * (pieces.get(piece).weight() % LEVEL);
    } else {
      lines[at] += sign;
    }
  }

  @Override
  public void arrives(int strand) {
    for (int side = 0; side < 2; side++) {
      hasGap[side] |= depthAbove(strand, side) == 0;
    }
  }

  @Override
  public void leaves(int strand, int below) {
    facts |= Cells.upTo(leave(strand, below, 0), leave(strand, below, 1), 1);
    facts |= Cells.upTo(faceAbove(strand, 0), faceAbove(strand, 1), 2);
  }

  /** Returns the location of the edge that starts here. */
  private int leave(int strand, int below, int side) {
    int at = 2 * strand + side;
    depths[at] = depthAbove(below, side) + weights[at];
    hasGap[side] |= depths[at] == 0;
    present[2 * RING + side] += rings[at];
    present[2 * LINE + side] += lines[at];
    return Cells.location(
        depths[at] > 0 && depthAbove(below, side) > 0, rings[at] > 0, false, lines[at] > 0);
  }

  @Override
  public boolean hasEnough(int below) {
    facts |= Cells.upTo(vertexLocation(below, 0), vertexLocation(below, 1), 0);
    Arrays.fill(present, 0);
    Arrays.fill(hasGap, false);
    return learner.test(facts & trusted);
  }

  private int vertexLocation(int below, int side) {
    int ends = present[2 * LINE_END + side];
    return Cells.location(
        !hasGap[side] && depthAbove(below, side) > 0,
        present[2 * RING + side] > 0,
        ends > 0 && rule.test(ends),
        ends > 0 || present[2 * LINE + side] > 0 || present[2 * POINT + side] > 0);
  }

  private int faceAbove(int strand, int side) {
    return depthAbove(strand, side) > 0 ? INTERIOR : EXTERIOR;
  }

  private int depthAbove(int strand, int side) {
    return strand == Graph.NONE ? 0 : depths[2 * strand + side];
  }
}
