package org.plumbline.mesh.hull;

import java.util.Arrays;
import org.plumbline.mesh.points.Cube;
import org.plumbline.planar.support.IntList;

/**
 * Discards points in space that are inside the hull, in linear time.
 *
 * <p>A point is inside if each of the eight open octants round it holds another. That is read from
 * the cells of the sort's grid, bundled into upright columns. A cell is kept or dropped whole, and
 * the box stays the same, so what is kept sorts as before and gives the very same triangles.
 */
public final class SpaceSieve {
  private static final int FEWEST_POINTS = 200;
  private static final int MOST_COLUMNS_ACROSS = 128;
  private static final int LEVEL_BITS = 16;
  private static final int NOTHING = Integer.MIN_VALUE;

  private final int across;

  /** The column of each point above the level of its cell. */
  private final int[] places;

  private SpaceSieve(double[] xyz) {
    places = new int[xyz.length / 3];
    across = Math.min(MOST_COLUMNS_ACROSS, (int) Math.sqrt(places.length / 4.0));
    double[] box = box(xyz);
    Cube cube = Cube.round(box);
    int[] byX = bundles(cube.cell(box[1], cube.x()) + 1);
    int[] byY = bundles(cube.cell(box[3], cube.y()) + 1);
    for (int point = 0; point < places.length; point++) {
      int column =
          across * byX[cube.cell(xyz[3 * point], cube.x())]
              + byY[cube.cell(xyz[3 * point + 1], cube.y())];
      places[point] = column << LEVEL_BITS | cube.cell(xyz[3 * point + 2], cube.z());
    }
  }

  /** Returns some of any finite points, ascending, with all that are on the hull. */
  public static int[] candidates(double[] xyz) {
    int count = xyz.length / 3;
    return count < FEWEST_POINTS ? Candidates.all(count) : new SpaceSieve(xyz).sift();
  }

  private static double[] box(double[] xyz) {
    double[] box = {xyz[0], xyz[0], xyz[1], xyz[1], xyz[2], xyz[2]};
    for (int i = 3; i < xyz.length; i += 3) {
      for (int axis = 0; axis < 3; axis++) {
        if (xyz[i + axis] < box[2 * axis]) {
          box[2 * axis] = xyz[i + axis];
        }
        if (xyz[i + axis] > box[2 * axis + 1]) {
          box[2 * axis + 1] = xyz[i + axis];
        }
      }
    }
    return box;
  }

  private int[] bundles(int cells) {
    int[] bundles = new int[cells];
    Arrays.setAll(bundles, cell -> cell * across / cells);
    return bundles;
  }

  private int[] sift() {
    // The floors are negated, so that they too are greatest values.
    int[] ceilings = filled(NOTHING);
    int[] floors = filled(NOTHING);
    for (int place : places) {
      int column = place >> LEVEL_BITS;
      ceilings[column] = Math.max(ceilings[column], level(place));
      floors[column] = Math.max(floors[column], -level(place));
    }
    int[] tops = reachedInAllQuadrants(ceilings);
    int[] bottoms = reachedInAllQuadrants(floors);
    IntList kept = new IntList();
    for (int point = 0; point < places.length; point++) {
      int column = places[point] >> LEVEL_BITS;
      if (level(places[point]) >= tops[column] || -level(places[point]) >= bottoms[column]) {
        kept.add(point);
      }
    }
    return kept.toArray();
  }

  private static int level(int place) {
    return place & ((1 << LEVEL_BITS) - 1);
  }

  private int[] filled(int level) {
    int[] levels = new int[across * across];
    Arrays.fill(levels, level);
    return levels;
  }

  /** For each column, the greatest level that each open quadrant round it reaches. */
  private int[] reachedInAllQuadrants(int[] levels) {
    int[] reached = filled(Integer.MAX_VALUE);
    int[] inEarlierRows = new int[across];
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      Arrays.fill(inEarlierRows, NOTHING);
      for (int row = 0; row < across; row++) {
        int first = across * (quadrant < 2 ? row : across - 1 - row);
        int highest = NOTHING;
        for (int i = 0; i < across; i++) {
          int column = first + (quadrant % 2 == 0 ? i : across - 1 - i);
          reached[column] = Math.min(reached[column], highest);
          highest = Math.max(highest, inEarlierRows[i]);
          inEarlierRows[i] = Math.max(inEarlierRows[i], levels[column]);
        }
      }
    }
    return reached;
  }
}
