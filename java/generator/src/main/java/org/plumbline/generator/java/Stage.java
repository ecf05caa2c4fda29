package org.plumbline.generator.java;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.generator.Catalogue;
import org.plumbline.generator.bound.Norm;
import org.plumbline.generator.formula.Formula;

/** The stages of a predicate. */
public enum Stage {
  NORM_FILTER("filter", "NormFilter", "norm-filter"),
  PERMANENT("filter", "PermanentFilter", "permanent-filter"),
  FILTER("filter", "Filter", "filter"),
  SMALL_INTEGER("exact", "SmallInteger", "small-integer"),
  WORD("exact", "Word", "word"),
  SINGLE_LIMB("exact", "SingleLimb", "single-limb"),
  INTERVAL("interval", "Interval", "interval"),
  COMPENSATED("filter", "Compensated", "compensated"),
  FIXED_WIDTH("exact", "FixedWidth", "fixed-width"),
  WIDE_RANGE("exact", "WideRange", "wide-range"),
  EXACT("exact", "Exact", "exact");

  private final String subpackage;
  private final String suffix;
  private final String label;

  Stage(String subpackage, String suffix, String label) {
    this.subpackage = subpackage;
    this.suffix = suffix;
    this.label = label;
  }

  /** The stages that the formula has, in the order in which a call tries them. */
  public static List<Stage> of(Formula formula) {
    // After the norm filter, integer grids go first: on them the other filter would fail again.
    List<Stage> first;
    if (!Catalogue.isMain(formula)) {
      first = List.of(FILTER, SMALL_INTEGER, SINGLE_LIMB, INTERVAL);
    } else if (WordClass.suits(formula)) {
      first = List.of(NORM_FILTER, SMALL_INTEGER, WORD, FILTER, COMPENSATED);
    } else if (Norm.of(formula) == Norm.EUCLIDEAN) {
      first = List.of(NORM_FILTER, SMALL_INTEGER, PERMANENT, FILTER, SINGLE_LIMB, COMPENSATED);
    } else {
      first = List.of(NORM_FILTER, SMALL_INTEGER, FILTER, SINGLE_LIMB, COMPENSATED);
    }
    return Stream.concat(first.stream(), Stream.of(FIXED_WIDTH, WIDE_RANGE, EXACT))
        .filter(stage -> stage != SINGLE_LIMB || SingleLimbClass.suits(formula))
        .filter(stage -> stage != FIXED_WIDTH || FixedWidthClass.suits(formula))
        .filter(stage -> stage != WIDE_RANGE || WideRangeClass.nodes(formula).isPresent())
        .toList();
  }

  /**
   * The stages that are written and proved but not called: intervals for the predicates of 3D
   * Delaunay triangulation, with which the benchmarks repeat Melquiond and Pion's comparison.
   */
  public static List<Stage> spare(Formula formula) {
    return Catalogue.isMain(formula) && formula.axes().size() == 3 ? List.of(INTERVAL) : List.of();
  }

  /** The stages that have a class. */
  public static List<Stage> written(Formula formula) {
    return Stream.concat(of(formula).stream(), spare(formula).stream()).toList();
  }

  /** Whether the stage gives up on NaN and infinity, and so may run before they are refused. */
  public boolean takesAnyDouble() {
    return List.of(NORM_FILTER, PERMANENT, FILTER, SMALL_INTEGER, WORD).contains(this);
  }

  /** The stage's name in reports. */
  public String label() {
    return label;
  }

  /** The package of the stage's classes in plumbline-core. */
  public String packageName() {
    return "org.plumbline." + subpackage;
  }

  /** The simple name of the class whose method {@code sign} is this stage of the formula. */
  public String className(Formula formula) {
    return formula.typeName() + suffix;
  }
}
