package org.plumbline.planar.support;

/**
 * Counts the steps of one operation, and ends an attempt that wastes too many. What is counted
 * depends on the shapes alone, and so does the way that an operation takes.
 */
public final class Work {
  private static final int USUAL_SLACK = 1 << 12;
  private static final int SEGMENTS_PER_STEP = 8;

  private final long slack;
  private long steps;
  private long allowance = Long.MAX_VALUE / 2;

  /** Thrown when an attempt has used up its allowance. */
  public static final class Wasted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Wasted() {
      super(null, null, false, false);
    }
  }

  public Work() {
    this(USUAL_SLACK);
  }

  /** An attempt may waste this many steps, and a few in proportion to its input. */
  public Work(long slack) {
    this.slack = slack;
  }

  /** Starts an attempt on some segments. */
  public void attempt(int segments) {
    allowance = segments / SEGMENTS_PER_STEP + slack;
    waste(0);
  }

  /**
   * Counts steps that any attempt would take, each of which excuses some waste. Most of the
   * allowance is earned so, on the way, and a hopeless attempt ends early.
   */
  public void earn(int count, int wasteEach) {
    steps += count;
    allowance += (long) count * wasteEach;
  }

  public void spend(long count) {
    steps += count;
  }

  /** Counts steps that need not show in the result, unless they are too many to be taken. */
  public void waste(long count) {
    allowance -= count;
    if (allowance < 0) {
      throw new Wasted();
    }
    steps += count;
  }

  public long steps() {
    return steps;
  }
}
