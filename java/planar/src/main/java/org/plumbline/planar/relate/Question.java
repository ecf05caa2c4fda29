package org.plumbline.planar.relate;

import static org.plumbline.planar.relate.Cells.BOUNDARY;
import static org.plumbline.planar.relate.Cells.EXTERIOR;
import static org.plumbline.planar.relate.Cells.INTERIOR;

import org.plumbline.planar.Relation;

/**
 * A condition on a matrix, in the facts of {@link Cells}.
 *
 * @param required all of these must hold
 * @param forbidden none of these may
 * @param anyOf one of these must, unless there are none
 */
public record Question(int required, int forbidden, int anyOf) {
  private static final int MEETING = of("TT*TT****").required;

  static final Question INTERSECTS = new Question(0, 0, MEETING);

  private static final Question DISJOINT = of("FF*FF****");
  private static final Question CONTAINS = of("T*****FF*");
  private static final Question CONTAINS_PROPERLY = of("T**FF*FF*");
  private static final Question WITHIN = of("T*F**F***");
  private static final Question COVERS = new Question(0, CONTAINS.forbidden, MEETING);
  private static final Question COVERED_BY = new Question(0, WITHIN.forbidden, MEETING);
  private static final Question EQUALS =
      new Question(0, CONTAINS.forbidden | WITHIN.forbidden, MEETING);
  private static final Question TOUCHES = new Question(0, of("F********").forbidden, MEETING);
  private static final Question LEAVES = of("T*T******");
  private static final Question IS_LEFT = of("T*****T**");
  private static final Question LINES_CROSS = of("0********");
  private static final Question OVERLAPS = of("T*T***T**");
  private static final Question LINES_OVERLAP = of("1*T***T**");
  private static final Question NEVER = of("********F");

  /**
   * Reads a pattern, in either case.
   *
   * @throws IllegalArgumentException unless it has nine of the symbols T, F, 0, 1, 2 and *
   */
  public static Question of(String pattern) {
    if (pattern.length() != 9) {
      throw notAPattern(pattern);
    }
    int required = 0;
    int forbidden = 0;
    for (int cell = 0; cell < 9; cell++) {
      char symbol = pattern.charAt(cell);
      switch (symbol) {
        case 'T', 't' -> required |= Cells.fact(cell / 3, cell % 3, 0);
        case 'F', 'f' -> forbidden |= Cells.fact(cell / 3, cell % 3, 0);
        case '0', '1', '2' -> {
          required |= Cells.fact(cell / 3, cell % 3, symbol - '0');
          forbidden |= symbol == '2' ? 0 : Cells.fact(cell / 3, cell % 3, symbol - '0' + 1);
        }
        case '*' -> {}
        default -> throw notAPattern(pattern);
      }
    }
    return new Question(required, forbidden, 0);
  }

  /** A named relation between shapes of two dimensions. */
  public static Question of(Relation relation, int dimensionA, int dimensionB) {
    return switch (relation) {
      case INTERSECTS -> INTERSECTS;
      case DISJOINT -> DISJOINT;
      case CONTAINS -> CONTAINS;
      case CONTAINS_PROPERLY -> CONTAINS_PROPERLY;
      case WITHIN -> WITHIN;
      case COVERS -> COVERS;
      case COVERED_BY -> COVERED_BY;
      case EQUALS -> EQUALS;
      case TOUCHES -> TOUCHES;
      case CROSSES ->
          dimensionA == dimensionB
              ? (dimensionA == 1 ? LINES_CROSS : NEVER)
              : (dimensionA < dimensionB ? LEAVES : IS_LEFT);
      case OVERLAPS ->
          dimensionA != dimensionB ? NEVER : dimensionA == 1 ? LINES_OVERLAP : OVERLAPS;
    };
  }

  private static IllegalArgumentException notAPattern(String pattern) {
    return new IllegalArgumentException(
        "a pattern has nine of the symbols T, F, 0, 1, 2 and *, unlike '" + pattern + "'");
  }

  /** Whether it holds of a whole matrix, or of facts after which nothing is {@link #open}. */
  boolean holds(int facts) {
    return (facts & forbidden) == 0 && canHold(facts);
  }

  private boolean canHold(int possible) {
    return (possible & required) == required && (anyOf == 0 || (possible & anyOf) != 0);
  }

  /** Those possible facts that could still change the answer. */
  int open(int found, int possible) {
    if ((found & forbidden) != 0 || !canHold(possible)) {
      return 0;
    }
    return (required | forbidden | ((found & anyOf) == 0 ? anyOf : 0)) & possible & ~found;
  }

  /** Whether it holds only of shapes that have a common point. */
  public boolean needsMeeting() {
    return !canHold(Cells.where(0, EXTERIOR) | Cells.where(1, EXTERIOR));
  }

  /** Whether it holds only if the shape of one side has no point outside the other. */
  public boolean needsInside(int side) {
    int outside = Cells.upTo(side, INTERIOR, EXTERIOR, 0) | Cells.upTo(side, BOUNDARY, EXTERIOR, 0);
    return (forbidden & outside) == outside;
  }

  /** Whether it asks only that the shapes have a common point. */
  public boolean isIntersects() {
    return required == 0 && forbidden == 0 && anyOf == MEETING;
  }

  /** Whether it asks only that the shapes have no common point. */
  public boolean isDisjoint() {
    return required == 0 && forbidden == MEETING && anyOf == 0;
  }
}
