package org.plumbline.bench.predicate;

import java.util.Arrays;
import java.util.List;
import org.plumbline.BoxedPredicates;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Sweep;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;

/** The predicates for a known box, against the general ones that they call. */
public final class BoxedTable {
  private BoxedTable() {}

  public static Table of() {
    return new Table("Time a call", Arrays.stream(Shape.values()).map(BoxedTable::row).toList());
  }

  private static Table.Row row(Shape shape) {
    PredicateInput input = PredicateInput.RANDOM;
    PredicateTables.Cases cases =
        new PredicateTables.Cases(shape, () -> input.cases(shape, Sweep.CASES));
    List<Contender> contenders =
        List.of(
            cases.contender("BoxedPredicates", () -> boxed(shape)),
            cases.contender(
                "Predicates", () -> PredicateTables.kernels(shape).get(Contender.PLUMBLINE)));
    // The same code runs in both columns, so the target allows for the spread of a measurement.
    List<Target> targets = List.of(Target.within(1.05, "Predicates"));
    return new Table.Row(shape.label() + " in a box", input.label, contenders, targets);
  }

  private static Kernel boxed(Shape shape) {
    BoxedPredicates unitBox = BoxedPredicates.of(0, 0, 0, 1, 1, 1);
    return switch (shape) {
      case ORIENT2D -> (Kernel.Orient2d) unitBox::orient2d;
      case INCIRCLE -> (Kernel.Incircle) unitBox::incircle;
      case ORIENT3D -> (Kernel.Orient3d) unitBox::orient3d;
      case INSPHERE -> (Kernel.Insphere) unitBox::insphere;
    };
  }
}
