package org.plumbline.planar.relate;

import static org.plumbline.planar.relate.Cells.BOUNDARY;
import static org.plumbline.planar.relate.Cells.EXTERIOR;
import static org.plumbline.planar.relate.Cells.INTERIOR;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.plumbline.planar.support.Work;

/**
 * All that two shapes do next to one point: the point itself, the edges that leave it, and the
 * sectors between those. Every fact that it gives is true, whatever the shapes.
 */
final class Star {
  private final Center center;
  private final IntPredicate rule;
  private final Work work;
  private final List<Spoke> spokes = new ArrayList<>();
  private final Surroundings[] sides = new Surroundings[2];
  private int facts;
  private int doubts;
  private boolean hasBuriedOverlap;

  Star(Center center, IntPredicate rule, Work work) {
    this.center = center;
    this.rule = rule;
    this.work = work;
  }

  static int locate(Operand shape, double x, double y, IntPredicate rule) {
    Star star = new Star(Center.vertex(x, y), rule, new Work());
    Surroundings around = star.add(0, shape);
    star.sides[1] = new Surroundings(1, star.center, star.spokes);
    star.turn();
    return around.location(rule);
  }

  /** Looks at the shape of one side. */
  Surroundings add(int side, Operand shape) {
    sides[side] = new Surroundings(side, center, spokes);
    work.waste(sides[side].search(shape));
    return sides[side];
  }

  /** Goes once round the point, after both shapes have been added. */
  void turn() {
    spokes.sort(null);
    for (int from = 0, to = 1; from < spokes.size(); to++) {
      if (to == spokes.size() || spokes.get(from).compareTo(spokes.get(to)) != 0) {
        pass(from, to);
        from = to;
      }
    }
    facts |= Cells.upTo(sides[0].sector(), sides[1].sector(), 2);
    facts |= Cells.upTo(sides[0].location(rule), sides[1].location(rule), 0);
  }

  int facts() {
    return facts;
  }

  /** What the edges of one shape alone could show farther on, where their own shape may change. */
  int doubts() {
    return doubts;
  }

  /** Whether edges of both run together, and one is a ring's but here no boundary. */
  boolean hasBuriedOverlap() {
    return hasBuriedOverlap;
  }

  /** Passes the spokes of one direction. */
  private void pass(int from, int to) {
    int beforeA = sides[0].sector();
    int beforeB = sides[1].sector();
    // A bit for each side.
    int rings = 0;
    int lines = 0;
    for (int i = from; i < to; i++) {
      Spoke spoke = spokes.get(i);
      if (spoke.polygon() == null) {
        lines |= 1 << spoke.side();
      } else {
        rings |= 1 << spoke.side();
        sides[spoke.side()].cross(spoke.polygon());
      }
    }
    int inA = along(0, beforeA, rings, lines);
    int inB = along(1, beforeB, rings, lines);
    facts |= Cells.upTo(inA, inB, 1) | Cells.upTo(sides[0].sector(), sides[1].sector(), 2);
    if ((rings | lines) == 3) {
      hasBuriedOverlap |=
          ((rings & 1) != 0 && inA != BOUNDARY) || ((rings & 2) != 0 && inB != BOUNDARY);
      return;
    }
    int side = (rings | lines) >> 1;
    int other = side == 0 ? inB : inA;
    if (rings != 0) {
      doubts |=
          Cells.upTo(side, INTERIOR, other, 2)
              | Cells.upTo(side, BOUNDARY, other, 1)
              | Cells.upTo(side, EXTERIOR, other, 2);
    }
    if (lines != 0) {
      doubts |= Cells.upTo(side, INTERIOR, other, 1);
    }
  }

  private int along(int side, int before, int rings, int lines) {
    return Cells.location(
        before == INTERIOR && sides[side].sector() == INTERIOR,
        (rings >> side & 1) != 0,
        false,
        (lines >> side & 1) != 0);
  }
}
