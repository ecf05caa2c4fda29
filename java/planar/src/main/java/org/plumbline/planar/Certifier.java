package org.plumbline.planar;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.OverlayCertificates;
import org.plumbline.planar.certificate.Builder;
import org.plumbline.planar.certificate.Certificate;
import org.plumbline.planar.certificate.Claim;
import org.plumbline.planar.certificate.NodedRings;
import org.plumbline.planar.noding.Precision;
import org.plumbline.planar.support.Capacity;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Progress;

/** One certified call of {@link Planar}: states the claim, builds a certificate, and checks. */
final class Certifier {
  private final Precision precision;
  private final Progress progress;

  /** All that the checker is given. */
  record Evidence(Claim claim, Polygons result, Certificate certificate) {
    Checked<Polygons> check() {
      boolean isAccepted = claim.isMetBy(result.xy, result.ringStarts, certificate);
      return new Checked<>(result, isAccepted, claim.reach());
    }
  }

  Certifier(Precision precision, Progress progress) {
    this.precision = precision;
    this.progress = progress.rising();
  }

  Evidence overlay(Polygons a, Polygons b, Operation operation) {
    return whole(joined(List.of(a, b)), a.count(), operation, FillRule.EVEN_ODD);
  }

  Evidence repair(Polygons rings, FillRule rule) {
    Polygons operand =
        rule == FillRule.SHELLS_LESS_HOLES
            ? rings
            : new Polygons(rings.xy, rings.ringStarts, new int[] {0, rings.ringStarts.length - 1});
    return whole(operand, operand.count(), Operation.UNION, rule);
  }

  Checked<List<Polygons>> dissolve(List<Polygons> groups) {
    Polygons all = joined(groups);
    NodedRings noded = node(all);
    double reach = precision.reach(all.xy);
    List<Polygons> unions = new ArrayList<>();
    boolean areAccepted = true;
    int first = 0;
    for (Polygons group : groups) {
      int stop = first + group.xy.length / 2;
      NodedRings own = noded.only(first, stop);
      Claim claim = claim(group, group.count(), Operation.UNION, FillRule.EVEN_ODD, reach);
      Checked<Polygons> union =
          build(claim, own, Operation.UNION, FillRule.EVEN_ODD, progress.part(0, 0)).check();
      unions.add(union.result());
      areAccepted &= union.isCertified();
      first = stop;
      progress.part(50, 100).report(unions.size(), groups.size());
    }
    return new Checked<>(List.copyOf(unions), areAccepted, reach);
  }

  private Evidence whole(Polygons operands, int firstOfB, Operation operation, FillRule rule) {
    NodedRings noded = node(operands);
    Claim claim = claim(operands, firstOfB, operation, rule, precision.reach(operands.xy));
    return build(claim, noded, operation, rule, progress.part(50, 90));
  }

  private NodedRings node(Polygons polygons) {
    return NodedRings.of(polygons.xy, polygons.ringStarts, precision, progress.part(0, 50));
  }

  private Evidence build(
      Claim claim, NodedRings noded, Operation operation, FillRule rule, Progress part) {
    Builder builder = new Builder(claim, noded, precision, rule::fills, operation::keeps, part);
    return new Evidence(claim, Job.polygons(builder.result()), builder.certificate());
  }

  private static Polygons joined(List<Polygons> parts) {
    long vertices = parts.stream().mapToLong(part -> part.xy.length / 2).sum();
    double[] xy = new double[2 * Capacity.require(vertices)];
    IntList ringStarts = new IntList();
    IntList polygonStarts = new IntList();
    ringStarts.add(0);
    polygonStarts.add(0);
    for (Polygons part : parts) {
      System.arraycopy(part.xy, 0, xy, 2 * ringStarts.last(), part.xy.length);
      append(part.ringStarts, ringStarts);
      append(part.polygonStarts, polygonStarts);
    }
    return new Polygons(xy, ringStarts.toArray(), polygonStarts.toArray());
  }

  private static void append(int[] starts, IntList all) {
    int offset = all.last();
    for (int i = 1; i < starts.length; i++) {
      all.add(offset + starts[i]);
    }
  }

  private static Claim claim(
      Polygons operands, int firstOfB, Operation operation, FillRule rule, double reach) {
    return new Claim(
        operands.xy,
        operands.ringStarts,
        operands.polygonStarts,
        firstOfB,
        switch (operation) {
          case INTERSECTION -> OverlayCertificates.INTERSECTION;
          case UNION -> OverlayCertificates.UNION;
          case DIFFERENCE -> OverlayCertificates.DIFFERENCE;
          case SYM_DIFFERENCE -> OverlayCertificates.SYM_DIFFERENCE;
        },
        switch (rule) {
          case EVEN_ODD -> OverlayCertificates.EVEN_ODD;
          case NON_ZERO -> OverlayCertificates.NON_ZERO;
          case POSITIVE -> OverlayCertificates.POSITIVE;
          case NEGATIVE -> OverlayCertificates.NEGATIVE;
          case SHELLS_LESS_HOLES -> OverlayCertificates.SHELLS_LESS_HOLES;
        },
        reach);
  }
}
