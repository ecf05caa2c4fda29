package org.plumbline.bench.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.plumbline.Predicates;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.Markdown;
import org.plumbline.bench.harness.Mode;
import org.plumbline.filter.InsphereFilter;
import org.plumbline.filter.InsphereNormFilter;
import org.plumbline.filter.Orient3dFilter;
import org.plumbline.filter.Orient3dNormFilter;
import org.plumbline.filter.Sign;
import org.plumbline.interval.InsphereInterval;
import org.plumbline.interval.Orient3dInterval;
import org.plumbline.mesh.KernelSigns;

/** Counts how often each filter fails while a perturbed grid of 30-bit integers is triangulated. */
public final class FilterFailures {
  private static final int RANGE = 1 << 30;

  private long calls;
  private long norm;
  private long semiStatic;
  private long interval;
  private long zeros;

  private FilterFailures() {}

  public static String markdown(Mode mode) {
    int side = PointSets.side(mode);
    int step = RANGE / side;
    double[] grid = PointSets.grid(side, step);
    SplittableRandom random = new SplittableRandom(30);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Input",
            "Calls",
            "Norm filter fails",
            "Semi-static filter fails",
            "Intervals fail too",
            "Sign is 0"));
    rows.add(row("random", grid, x -> random.nextInt(RANGE)));
    for (int bits = 5; bits <= 30; bits += 5) {
      int reach = RANGE >> bits;
      rows.add(row("ε = 2^-" + bits, grid, x -> x + random.nextInt(-reach, reach + 1)));
    }
    rows.add(row("grid", grid, x -> x));
    return "Calls of orient3d and insphere for "
        + Figures.count(grid.length / 3)
        + " points:\n\n"
        + Markdown.table(rows);
  }

  private static List<String> row(String input, double[] grid, DoubleUnaryOperator move) {
    FilterFailures counts = new FilterFailures();
    KernelSigns.triangulate(
        Arrays.stream(grid).map(move).toArray(), counts::orient3d, counts::insphere);
    return List.of(
        input,
        Figures.count(counts.calls),
        Figures.count(counts.norm),
        Figures.count(counts.semiStatic),
        Figures.count(counts.interval),
        Figures.count(counts.zeros));
  }

  private int orient3d(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double sx,
      double sy,
      double sz) {
    calls++;
    if (Orient3dNormFilter.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz) == Sign.UNCERTAIN) {
      norm++;
    }
    if (Orient3dFilter.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz) == Sign.UNCERTAIN) {
      semiStatic++;
      if (Orient3dInterval.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz) == Sign.UNCERTAIN) {
        interval++;
      }
    }
    int sign = Predicates.orient3d(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    zeros += sign == 0 ? 1 : 0;
    return sign;
  }

  private int insphere(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double sx,
      double sy,
      double sz,
      double tx,
      double ty,
      double tz) {
    calls++;
    if (InsphereNormFilter.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
        == Sign.UNCERTAIN) {
      norm++;
    }
    if (InsphereFilter.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
        == Sign.UNCERTAIN) {
      semiStatic++;
      if (InsphereInterval.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
          == Sign.UNCERTAIN) {
        interval++;
      }
    }
    int sign = Predicates.insphere(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
    zeros += sign == 0 ? 1 : 0;
    return sign;
  }
}
