package org.plumbline.verifier.mutant;

import static org.plumbline.verifier.mutant.Mutants.times;
import static org.plumbline.verifier.mutant.Patch.dropJump;
import static org.plumbline.verifier.mutant.Patch.literal;
import static org.plumbline.verifier.mutant.Patch.negate;
import static org.plumbline.verifier.mutant.Patch.opcode;
import static org.plumbline.verifier.mutant.Patch.redirect;

/** Damage to the norm filters, and to the stages that only some predicates have. */
final class StageMutants extends MutantList {
  @Override
  void define() {
    normFilters();
    String small = "exact/InsphereSmallInteger";
    theorems = "Insphere";
    breaks("Insphere.insphere_small_integer_sound");
    code("small-doubles-limit-loosened", small + ".sign", times(small + ".LIMIT", 2));
    theorems = "Orient2d";
    word();
    compensated();
    wideRange();
    breaks("Orient2d.orient2d_exact");
    code("cascade-flips-an-inline-stage", "Predicates.orient2d", negate("sign"));
  }

  private void normFilters() {
    String terms = "filter/Orient2dNormFilter";
    theorems = "Orient2d";
    breaks("Orient2d.orient2d_norm_filter_sound");
    code("terms-ignore-underflow", terms + ".sign", times(terms + ".FLOOR", 0));
    code("terms-cancel", terms + ".sign", opcode(DADD, DSUB));
    code("terms-pass-nan", terms + ".sign", opcode(DCMPL, DCMPG));

    String rows = "filter/Orient3dNormFilter";
    theorems = "Orient3d";
    breaks("Orient3d.orient3d_norm_filter_sound");
    code("rows-delta-too-small", rows + ".sign", times(rows + ".DELTA", 0.5));
    code("rows-ignore-underflow", rows + ".sign", times(rows + ".SQUARED_FLOOR", 0));

    String circle = "filter/IncircleNormFilter";
    theorems = "Incircle";
    breaks("Incircle.incircle_norm_filter_sound");
    code("circle-delta-too-small", circle + ".sign", times(circle + ".DELTA", 0.5));
    code("circle-ignores-underflow", circle + ".sign", times(circle + ".SQUARED_FLOOR", 0));

    String permanent = "filter/IncirclePermanentFilter";
    breaks("Incircle.incircle_permanent_filter_sound");
    code("permanent-delta-too-small", permanent + ".sign", times(permanent + ".DELTA", 0.5));
    code("permanent-ignores-underflow", permanent + ".sign", times(permanent + ".FLOOR", 0));
    code("permanent-cancels", permanent + ".sign", opcode(DADD, DSUB));

    String squared = "filter/InsphereNormFilter";
    theorems = "Insphere";
    breaks("Insphere.insphere_norm_filter_sound");
    code("squared-delta-too-small", squared + ".sign", times(squared + ".SQUARED_DELTA", 0.5));
    code("squared-floor-too-low", squared + ".sign", times(squared + ".SQUARED_FLOOR", 0x1p-100));
  }

  private void word() {
    String sign = "exact/Orient2dWord.sign";
    breaks("Orient2d.orient2d_word_sound");
    code("word-scale-too-large", "exact/Words.shift", literal(8, 10));
    code("word-scales-down", sign, opcode(IFGE, IFNE));
    code("word-takes-fractions", sign, dropJump(IFNE));
    code("word-takes-nan", sign, opcode(DCMPG, DCMPL));
    code("word-splits-at-the-wrong-bit", "exact/Words.signOfDifference", literal(63, 62));
  }

  private void compensated() {
    String owner = "filter/Orient2dCompensated";
    breaks("Orient2d.orient2d_compensated_sound");
    code("compensated-tolerance-too-small", owner + ".sign", times(owner + ".TOLERANCE", 0x1p-8));
    code("compensated-ignores-underflow", owner + ".sign", times(owner + ".FLOOR", 0));
    code("compensated-ignores-overflow", owner + ".sign", dropJump(IFEQ));
  }

  private void wideRange() {
    String sign = "exact/Orient2dWideRange.sign";
    breaks("Orient2d.orient2d_wide_range_sound");
    code("wide-tolerance-too-small", sign, times("exact/Wide.TOLERANCE", 0x1p-20));
    code("wide-takes-the-smaller-exponent", sign, redirect("max", "min"));
    code("wide-flips-a-monomial", sign, opcode(DSUB, DADD));
    code("wide-keeps-too-much-of-a-small-term", "exact/Wide.aligned", literal(-60, -20));
  }
}
