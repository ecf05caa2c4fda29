package org.plumbline.generator.java;

import java.util.Arrays;
import java.util.List;
import org.plumbline.generator.Catalogue;
import org.plumbline.generator.formula.Formula;

/** The stages of a predicate, in the order in which a call tries them. */
public enum Stage {
  NORM_FILTER("filter", "NormFilter", "norm-filter"),
  FILTER("filter", "Filter", "filter"),
  SMALL_INTEGER("exact", "SmallInteger", "small-integer"),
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

  /** The stages that the formula has. */
  public static List<Stage> of(Formula formula) {
    return Arrays.stream(values())
        .filter(stage -> stage != NORM_FILTER || Catalogue.isMain(formula))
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
