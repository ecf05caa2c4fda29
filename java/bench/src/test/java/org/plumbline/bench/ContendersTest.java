package org.plumbline.bench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.bench.construction.Construction;
import org.plumbline.bench.construction.ConstructionKernels;
import org.plumbline.bench.construction.ConstructionKernels.Constructor;
import org.plumbline.bench.construction.DoubleFormulas;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Result;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.bench.mesh.MeshJob;
import org.plumbline.bench.mesh.Mesher;
import org.plumbline.bench.mesh.PointSets;
import org.plumbline.bench.predicate.Peers;
import org.plumbline.bench.predicate.PredicateInput;
import org.plumbline.bench.predicate.PredicateTables;
import org.plumbline.bench.predicate.Shape;

/** A peer must not be called wrong, or an input hard, through a fault of the benchmark. */
class ContendersTest {
  private static final int CASES = 300;

  @Test
  void everyPredicateHasPlumblinesSignsOnRandomInput() {
    for (Shape shape : Shape.values()) {
      double[] cases = PredicateInput.RANDOM.cases(shape, CASES);
      PredicateTables.kernels(shape)
          .forEach(
              (name, kernel) -> {
                IntToLongFunction signs = kernel.over(cases);
                int least = kernel == Peers.JTS_INCIRCLE ? 0 : -1;
                for (int i = 0; i < CASES; i++) {
                  assertEquals(
                      Math.max(shape.exactSign(cases, i), least), signs.applyAsLong(i), name);
                }
              });
    }
  }

  @Test
  void inputsAreAsDegenerateAsTheirNamesSay() {
    for (Shape shape : Shape.values()) {
      assertEquals(CASES, zeros(shape, PredicateInput.INTEGER_GRID));
      long decimal = zeros(shape, PredicateInput.DECIMAL_GRID);
      assertTrue(decimal > 0 && decimal < CASES, shape + ": " + decimal);
      double[] near = PredicateInput.NEAR_DEGENERATE.cases(shape, CASES);
      IntToLongFunction naive = PredicateTables.kernels(shape).get(Contender.NAIVE).over(near);
      assertTrue(
          Verdict.counting(CASES, i -> naive.applyAsLong(i) != shape.exactSign(near, i)).isWrong());
    }
  }

  @Test
  void gridFormulasAgreeWithExactRationals() {
    for (Construction kind : Construction.values()) {
      // Such short coordinates give many ties.
      double[] doubles = kind.cases(CASES, random -> random.nextInt(-8, 9));
      int[] ints = Arrays.stream(doubles).mapToInt(x -> (int) x).toArray();
      for (int i = 0; i < ints.length; i += kind.size) {
        long[] exact = new long[3];
        kind.exactOnGrid(ints, i, exact);
        assertArrayEquals(exact, build(ConstructionKernels.plumblineOnGrid(kind, ints), i));
        assertArrayEquals(exact, build(ConstructionKernels.longs(kind, ints), i));
        kind.exactOnDoubles(doubles, i, exact);
        assertArrayEquals(exact, build(ConstructionKernels.plumbline(kind, doubles), i));
        long[] naive = build(DoubleFormulas.onDoubles(kind, doubles, false), i);
        for (int axis = 0; axis < kind.dimension; axis++) {
          assertEquals(
              Double.longBitsToDouble(exact[axis]), Double.longBitsToDouble(naive[axis]), 1e-9);
        }
      }
    }
  }

  @Test
  void meshesAreReadOutRightAndDamageIsSeen() {
    double[] xy = PointSets.random(500, 2);
    for (Mesher mesher : List.<Mesher>of(Mesher::plumbline2d, Mesher::tinfour, Mesher::jts)) {
      int[] triangles = mesher.prepare(xy).get().simplices();
      assertFalse(MeshJob.validate(xy, 2, triangles).isWrong());
      assertTrue(MeshJob.validate(xy, 2, Arrays.copyOf(triangles, 900)).isWrong());
    }
    double[] xyz = PointSets.random(200, 3);
    assertFalse(MeshJob.validate(xyz, 3, Mesher.jtk(xyz).get().simplices()).isWrong());
  }

  @Test
  void everyTargetNamesAContenderOfItsRow() {
    for (Group group : Group.values()) {
      for (Table table : group.tables(Mode.QUICK)) {
        for (Table.Row row : table.rows()) {
          Result result = ReportTest.result(row, name -> 1);
          assertEquals(row.contenders().size(), result.measurements().size());
          row.targets().forEach(t -> assertTrue(t.figure().applyAsDouble(result) >= 0, t.text()));
        }
      }
    }
  }

  private static long zeros(Shape shape, PredicateInput input) {
    double[] cases = input.cases(shape, CASES);
    return IntStream.range(0, CASES).filter(i -> shape.exactSign(cases, i) == 0).count();
  }

  private static long[] build(Constructor constructor, int start) {
    long[] out = new long[3];
    constructor.build(start, out);
    return out;
  }
}
