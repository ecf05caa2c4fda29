package org.plumbline.planar.graph;

/**
 * Counts the steps of one operation, and ends an attempt that wastes too many. What is counted
 * depends on the shapes alone, and so does the way that an operation takes.
 */
public final class Work {
  private static final int USUAL_SLACK = 1 << 12;

  private final long slack;
  private long steps;
  private long allowance = Long.MAX_VALUE;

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

  /** An attempt may waste one step for each segment, and this many more. */
  public Work(long slack) {
    this.slack = slack;
  }

  /** Starts an attempt on some segments. */
  public void attempt(int segments) {
    allowance = segments + slack;
    waste(0);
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
