package org.plumbline.generator.java;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.generator.Catalogue;
import org.plumbline.generator.formula.Formula;

/** The stages of a predicate. */
public enum Stage {
  NORM_FILTER("filter", "NormFilter", "norm-filter"),
  FILTER("filter", "Filter", "filter"),
  SMALL_INTEGER("exact", "SmallInteger", "small-integer"),
  SINGLE_LIMB("exact", "SingleLimb", "single-limb"),
  INTERVAL("interval", "Interval", "interval"),
  FIXED_WIDTH("exact", "FixedWidth", "fixed-width"),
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
    List<Stage> first =
        Catalogue.isMain(formula)
            ? List.of(NORM_FILTER, SMALL_INTEGER, FILTER)
            : List.of(FILTER, SMALL_INTEGER);
    return Stream.concat(first.stream(), Stream.of(SINGLE_LIMB, INTERVAL, FIXED_WIDTH, EXACT))
        .filter(stage -> stage != SINGLE_LIMB || SingleLimbClass.suits(formula))
        .filter(stage -> stage != FIXED_WIDTH || FixedWidthClass.suits(formula))
        .toList();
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
