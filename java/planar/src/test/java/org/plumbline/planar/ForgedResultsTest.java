package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.planar.Shapes.assertArea;
import static org.plumbline.planar.Shapes.polygons;
import static org.plumbline.planar.Shapes.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.oracle.Areas;
import org.plumbline.oracle.Segment;
import org.plumbline.oracle.Spot;
import org.plumbline.oracle.Validity;
import org.plumbline.planar.Certifier.Evidence;
import org.plumbline.planar.certificate.Builder;
import org.plumbline.planar.certificate.Certificate;
import org.plumbline.planar.certificate.Claim;
import org.plumbline.planar.certificate.NodedRings;
import org.plumbline.planar.noding.Precision;
import org.plumbline.planar.support.Progress;

/** Wrong results are refused, also with certificates that are made to fit them. */
class ForgedResultsTest {
  private static final int TRIALS = Integer.getInteger("trials", 40);

  private final Planar planar = Planar.onDoubles();
  private final Random random = new Random(26);

  private static boolean isAccepted(Evidence evidence) {
    return evidence.check().isCertified();
  }

  private Operation anyOperation() {
    return Operation.values()[random.nextInt(Operation.values().length)];
  }

  /** A result, and a certificate for it, by any rule and operation in place of the claim's. */
  private static Evidence forged(Claim claim, IntPredicate fills, IntPredicate keeps) {
    Precision doubles = Precision.DOUBLES;
    NodedRings noded = NodedRings.of(claim.xy(), claim.ringStarts(), doubles, Progress.SILENT);
    Builder builder = new Builder(claim, noded, doubles, fills, keeps, Progress.SILENT);
    return new Evidence(claim, Job.polygons(builder.result()), builder.certificate());
  }

  /** The builder asks about each face once. Empty if there is no such face. */
  private static Optional<Evidence> flipped(Claim claim, Operation operation, int face) {
    int[] asked = {0};
    Evidence forged =
        forged(claim, FillRule.EVEN_ODD::fills, in -> operation.keeps(in) != (asked[0]++ == face));
    return face < asked[0] ? Optional.of(forged) : Optional.empty();
  }

  private Claim anyClaim(Scene scene, Operation operation) {
    Polygons a = polygons(scene.shape(random));
    return planar.certifier().overlay(a, polygons(scene.shape(random)), operation).claim();
  }

  @ParameterizedTest
  @EnumSource
  void aFlippedFaceIsRefused(Scene scene) {
    int refused = 0;
    for (int trial = 0; trial < scene.trials(TRIALS); trial++) {
      Operation operation = anyOperation();
      Claim claim = anyClaim(scene, operation);
      assertTrue(isAccepted(forged(claim, FillRule.EVEN_ODD::fills, operation::keeps)));
      for (int face = 0; face < 40; face += 1 + face / 2) {
        Optional<Evidence> forged = flipped(claim, operation, face);
        assertFalse(forged.filter(ForgedResultsTest::isAccepted).isPresent());
        refused += forged.isPresent() ? 1 : 0;
      }
    }
    assertTrue(refused > scene.trials(TRIALS));
  }

  @Test
  void anotherOperationIsAcceptedOnlyWhereItHasTheSameResult() {
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Operation operation = anyOperation();
      Claim claim = anyClaim(Scene.TURNED_LATTICE, operation);
      Polygons right = forged(claim, FillRule.EVEN_ODD::fills, operation::keeps).result();
      for (Operation other : Operation.values()) {
        Evidence forged = forged(claim, FillRule.EVEN_ODD::fills, other::keeps);
        assertEquals(right.equals(forged.result()), isAccepted(forged));
        refused += right.equals(forged.result()) ? 0 : 1;
      }
    }
    assertTrue(refused > 2 * TRIALS);
  }

  @Test
  void soIsAnotherRule() {
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Polygons rings =
          Polygons.ofRings(Scene.LATTICE.points(7, random), Scene.LATTICE.points(4, random));
      List<Evidence> all =
          Stream.of(FillRule.values()).map(rule -> planar.certifier().repair(rings, rule)).toList();
      for (Evidence right : all) {
        for (Evidence other : all) {
          if (!right.result().equals(other.result())) {
            assertFalse(
                isAccepted(new Evidence(right.claim(), other.result(), other.certificate())));
            refused++;
          }
        }
      }
    }
    assertTrue(refused > 10 * TRIALS);
  }

  /** Moves a vertex in the result and in the certificate alike. */
  private static Evidence moved(Evidence given, double[] from, double[] to) {
    Polygons result = given.result();
    Certificate old = given.certificate();
    return new Evidence(
        given.claim(),
        new Polygons(moved(result.xy, from, to), result.ringStarts, result.polygonStarts),
        new Certificate(moved(old.points(), from, to), old.sides(), old.labels(), old.paths()));
  }

  private static double[] moved(double[] xy, double[] from, double[] to) {
    double[] moved = xy.clone();
    for (int i = 0; i < xy.length; i += 2) {
      if (xy[i] == from[0] && xy[i + 1] == from[1]) {
        System.arraycopy(to, 0, moved, i, 2);
      }
    }
    return moved;
  }

  @Test
  void aCrossingMayMoveUpToTheBoundAndNoFarther() {
    Polygons a = Polygons.ofRings(Heap.box(64, 64, 16, 16));
    Polygons b = Polygons.ofRings(Heap.box(72, 72, 16, 16));
    double[] crossing = {80, 72};
    for (Planar on : List.of(planar, Planar.onGrid(2), Planar.onGrid(0.1), Planar.onFloats())) {
      Evidence right = on.certifier().overlay(a, b, Operation.INTERSECTION);
      // In whole ulps, so that the sums below are exact.
      double ulp = Math.ulp(80.0);
      double bound = Math.max(1, Math.floor(right.claim().reach() / ulp)) * ulp;
      for (int way = 0; way < 4; way++) {
        double[] to = crossing.clone();
        to[way % 2] += way < 2 ? bound : -bound;
        assertTrue(isAccepted(moved(right, crossing, to)));
        to[way % 2] += way < 2 ? ulp : -ulp;
        assertFalse(isAccepted(moved(right, crossing, to)));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LATTICE", "TURNED_LATTICE", "NUDGED_LATTICE", "AT_POWER_OF_TWO"})
  void aMovedVertexIsRefusedOrStillRight(Scene scene) {
    int[] verdicts = new int[2];
    for (int trial = 0; trial < TRIALS; trial++) {
      List<double[][]> a = scene.shape(random);
      List<double[][]> b = scene.shape(random);
      List<Segment> sides = Segment.sides(Stream.concat(a.stream(), b.stream()).toList());
      Evidence right = planar.certifier().overlay(polygons(a), polygons(b), Operation.UNION);
      for (int at = 0; at < Math.min(8, right.result().xy.length); at += 2) {
        double[] from = Arrays.copyOfRange(right.result().xy, at, at + 2);
        double[] to =
            Arrays.stream(from).map(v -> v + random.nextInt(-2, 3) * Math.ulp(v)).toArray();
        Evidence moved = moved(right, from, to);
        verdicts[isAccepted(moved) ? 1 : 0]++;
        if (isAccepted(moved)) {
          Spot spot = Spot.of(to, 0);
          assertTrue(sides.stream().anyMatch(s -> s.passesWithin(spot, s.ulp(0), s.ulp(1))));
          assertEquals(Optional.empty(), Validity.ofEdges(Segment.sides(shape(moved.result()))));
          assertArea(Areas.of(a, b).ofOperations().get(1), moved.result(), Areas.sweptBy(sides, 0));
        }
      }
    }
    assertTrue(verdicts[0] > 0 && verdicts[1] > 0, Arrays.toString(verdicts));
  }

  @Test
  void noDamageToItsCertificateHelpsAWrongResult() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Operation operation = anyOperation();
      Evidence wrong = flipped(anyClaim(Scene.LATTICE, operation), operation, 1).orElseThrow();
      for (int damage = 0; damage < 100; damage++) {
        assertFalse(
            isAccepted(new Evidence(wrong.claim(), wrong.result(), damaged(wrong.certificate()))));
      }
    }
  }

  /** What is still accepted has the area that the oracle gives for the damaged operands. */
  @Test
  void damageToAnyArrayIsRefusedOrHarmless() {
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Polygons a = polygons(Scene.LATTICE.shape(random));
      Evidence right = planar.certifier().overlay(a, Polygons.ofRings(), Operation.UNION);
      for (int damage = 0; damage < 100; damage++) {
        Polygons operand = damage % 3 == 0 ? damaged(a) : a;
        Polygons result = damage % 3 == 1 ? damaged(right.result()) : right.result();
        Certificate proof = damage % 3 == 2 ? damaged(right.certificate()) : right.certificate();
        Claim old = right.claim();
        Claim claim =
            new Claim(
                operand.xy,
                operand.ringStarts,
                operand.polygonStarts,
                old.firstOfB(),
                old.operation(),
                old.rule(),
                old.reach());
        if (!claim.isMetBy(result.xy, result.ringStarts, proof)) {
          refused++;
        } else if (!operand.equals(a) || !Arrays.equals(result.xy, right.result().xy)) {
          assertArea(
              Areas.of(shape(operand), List.of()).first(),
              result,
              Areas.sweptBy(Segment.sides(shape(operand)), 0));
        }
      }
    }
    assertTrue(refused > 50 * TRIALS);
  }

  private Polygons damaged(Polygons given) {
    int which = random.nextInt(3);
    return new Polygons(
        which == 0 ? damaged(given.xy) : given.xy,
        which == 1 ? damaged(given.ringStarts) : given.ringStarts,
        which == 2 ? damaged(given.polygonStarts) : given.polygonStarts);
  }

  private Certificate damaged(Certificate given) {
    int which = random.nextInt(1, 16);
    return new Certificate(
        (which & 1) != 0 ? damaged(given.points()) : given.points(),
        (which & 2) != 0 ? damaged(given.sides()) : given.sides(),
        (which & 4) != 0 ? damaged(given.labels()) : given.labels(),
        (which & 8) != 0 ? damaged(given.paths()) : given.paths());
  }

  private int[] damaged(int[] given) {
    int[] values = Arrays.copyOf(given, damagedLength(given.length));
    if (values.length == given.length && given.length > 0) {
      int at = random.nextInt(given.length);
      int other = given[random.nextInt(given.length)];
      int[] choices = {
        given[at] + 1, given[at] - 1, other, 0, -1, Integer.MAX_VALUE, Integer.MIN_VALUE
      };
      values[at] = choices[random.nextInt(choices.length)];
    }
    return values;
  }

  private double[] damaged(double[] given) {
    double[] values = Arrays.copyOf(given, damagedLength(given.length));
    if (values.length == given.length && given.length > 0) {
      int at = random.nextInt(given.length);
      double[] choices = {
        given[at] + 1, -given[at], Math.nextUp(given[at]), Double.NaN, Double.NEGATIVE_INFINITY
      };
      values[at] = choices[random.nextInt(choices.length)];
    }
    return values;
  }

  private int damagedLength(int length) {
    return random.nextInt(8) == 0 ? random.nextInt(length + 7) : length;
  }
}
