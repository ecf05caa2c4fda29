package org.plumbline.planar.noding;

import java.util.Arrays;

/**
 * What results are rounded to. Noding works on the lattice, in <em>units</em>.
 *
 * @param grid null unless the units are steps of a grid
 */
public record Precision(Lattice lattice, Grid grid) {
  public static final Precision DOUBLES = new Precision(Lattice.DOUBLES, null);
  public static final Precision FLOATS = new Precision(Lattice.FLOATS, null);

  public static Precision of(Grid grid) {
    return new Precision(grid.lattice(), grid);
  }

  /** Whether areas are rounded so that their slivers close. */
  public boolean snaps() {
    return grid != null;
  }

  /** This may be the same array. */
  public double[] inUnits(double[] xy) {
    return lattice == Lattice.DOUBLES ? xy : Arrays.stream(xy).map(this::inUnits).toArray();
  }

  private double inUnits(double coordinate) {
    if (lattice == Lattice.FLOATS && Math.abs(coordinate) > Float.MAX_VALUE) {
      throw new IllegalArgumentException(
          "the coordinate " + coordinate + " is beyond the range of floats");
    }
    return grid == null ? coordinate : grid.toSteps(coordinate);
  }

  /** What becomes of a coordinate of the input. */
  public double round(double coordinate) {
    double units = lattice.round(inUnits(coordinate));
    return grid == null ? units + 0.0 : grid.multiple(units);
  }

  /** What a tube needs on each axis, if that is more than the ulp of a double. */
  public double reach(double[] xy) {
    if (lattice == Lattice.DOUBLES) {
      return 0;
    }
    double largest = Arrays.stream(xy).map(Math::abs).max().orElse(0);
    return grid == null ? Math.ulp((float) largest) : grid.reach(largest);
  }

  public Arrangement fromUnits(Arrangement arrangement) {
    return grid == null ? arrangement : grid.toMultiples(arrangement);
  }
}
