package org.plumbline.bench.harness;

/** How long a run takes, and how far its figures can be trusted. */
public enum Mode {
  /** Shows only that everything runs: small meshes, no warm-up and no forks. */
  SMOKE,
  QUICK,
  FULL;

  /** Returns the number of points to use for a mesh of this nominal size. */
  public int points(int nominal) {
    return this == SMOKE ? nominal / 100 : nominal;
  }
}
