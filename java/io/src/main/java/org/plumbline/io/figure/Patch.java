package org.plumbline.io.figure;

import java.util.Arrays;
import java.util.List;

/** Some triangles in space, with only the points that they use. */
public record Patch(Points points, Cells cells) implements Figure {
  /** Three of the points for each triangle. They keep their order, but not their numbers. */
  public static Patch of(Points all, int[] corners) {
    int[] used = Arrays.stream(corners).sorted().distinct().toArray();
    double[] xyz = new double[3 * used.length];
    Arrays.setAll(xyz, i -> all.coordinate(used[i / 3], i % 3));
    int[] renumbered =
        Arrays.stream(corners).map(point -> Arrays.binarySearch(used, point)).toArray();
    return new Patch(new Points(3, xyz), new Cells(3, renumbered));
  }

  @Override
  public Cells faces() {
    return cells;
  }

  @Override
  public Cells edges() {
    return new Cells(2, new int[0]);
  }

  @Override
  public List<int[]> outlines() {
    return List.of();
  }
}
