package org.plumbline.verifier.mutant;

import static org.plumbline.verifier.mutant.Mutant.append;
import static org.plumbline.verifier.mutant.Mutant.edit;
import static org.plumbline.verifier.mutant.Patch.always;
import static org.plumbline.verifier.mutant.Patch.constant;
import static org.plumbline.verifier.mutant.Patch.dropJump;
import static org.plumbline.verifier.mutant.Patch.dropLastCall;
import static org.plumbline.verifier.mutant.Patch.literal;
import static org.plumbline.verifier.mutant.Patch.negate;
import static org.plumbline.verifier.mutant.Patch.opcode;
import static org.plumbline.verifier.mutant.Patch.redirect;
import static org.plumbline.verifier.mutant.Patch.swapOperandsOf;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The mutants. Most damage orient2d, whose proofs are the quickest and use the same theory. */
final class Mutants extends MutantList {
  static final Set<String> QUICK =
      Set.of(
          "filter-delta-too-small",
          "filter-gives-up-early",
          "cascade-skips-a-finite-check",
          "rounding-tolerance-too-small",
          "batch-orient2d-skips-last-point",
          "certificate-damaged",
          "axiom-in-a-theorem",
          "model-ties-away-from-zero",
          "record-swaps-components",
          "record-accessor-returns-the-other",
          "jar-provides-a-service",
          "overlooked-record-accessor");

  private static final String FILTER = "filter/Orient2dFilter";
  private static final String UNUSED = "coq/Unused.v";

  private Mutants() {}

  static List<Mutant> all() {
    return Stream.of(
            new Mutants(),
            new StageMutants(),
            new BoxedMutants(),
            new BatchMutants(),
            new DistanceMutants(),
            new RingMutants(),
            new IntervalMutants(),
            new CheckerMutants(),
            new HullMutants(),
            new ConstrainedMutants(),
            new OverlayMutants(),
            new TriangleMutants(),
            new JarMutants())
        .flatMap(MutantList::stream)
        .toList();
  }

  @Override
  void define() {
    theorems = "Orient2d";
    filters();
    laterStages();
    proofs();
    otherPredicates();
    grid();
    constructions();
    segmentMethods();
    model();
  }

  private void filters() {
    breaks("Orient2d.orient2d_norm_filter_sound");
    String norm = "filter/Orient2dNormFilter";
    code("norm-delta-too-small", norm + ".sign", times(norm + ".DELTA", 0.25));
    code("determinant-adds", FILTER + ".determinant", opcode(DSUB, DADD));
    code("sign-from-wrong-bit", "filter/Sign.ofNonZero", literal(63, 62));

    breaks("Orient2d.orient2d_filter_sound");
    code("filter-delta-too-small", FILTER + ".sign", times(FILTER + ".DELTA", 1 - 1e-6));
    code("filter-overflow-guard-loosened", FILTER + ".sign", times(FILTER + ".CEILING", 0x1p8));
    code("filter-overflow-guard-removed", FILTER + ".sign", dropJump(IFGE));
    code("filter-guard-passes-nan", FILTER + ".sign", opcode(DCMPG, DCMPL));
    code("filter-underflow-guard-loosened", FILTER + ".sign", times(FILTER + ".FLOOR", 0x1p-100));
    code("filter-operator-swapped", FILTER + ".sign", opcode(DADD, DSUB));
    code("filter-operands-swapped", FILTER + ".sign", swapOperandsOf(DSUB));
    code("filter-sign-flipped", FILTER + ".sign", negate("ofNonZero"));
    code("filter-zero-test-inverted", FILTER + ".sign", opcode(IFEQ, IFNE));

    // These stay sound, and the soundness theorem, which comes first, must still go through.
    breaks("Orient2d.orient2d_filter_answers");
    code("filter-gives-up-early", FILTER + ".sign", times(FILTER + ".CEILING", 0x1p-400));
    code("filter-delta-too-large", FILTER + ".sign", times(FILTER + ".DELTA", 0x1p10));

    breaks("Orient2d.orient2d_filter_(sound|answers)");
    code("filter-always-gives-up", FILTER + ".sign", always(2));
  }

  private void laterStages() {
    String smallInteger = "exact/Orient2dSmallInteger";
    breaks("Orient2d.orient2d_small_integer_sound");
    code("small-integer-limit-loosened", smallInteger + ".sign", times(smallInteger + ".LIMIT", 2));
    code("small-integer-takes-fractions", smallInteger + ".sign", dropJump(IFNE));

    String fixedWidth = "exact/Orient2dFixedWidth";
    breaks("Orient2d.orient2d_fixed_width_sound");
    code("fixed-width-range-loosened", fixedWidth + ".sign", times("exact/Limbs.LIMIT", 0x1p16));
    code("decoding-grain-too-coarse", "exact/Dyadic.grain", literal(1075, 1073));
    code("fixed-width-carry-subtracted", fixedWidth + ".signOfLimbs", opcode(LADD, LSUB));

    breaks("Orient2d.orient2d_wide_range_sound");
    code("decoding-subnormals-as-normal", "exact/Dyadic.significand", redirect("min", "max"));

    breaks("Orient2d.orient2d_exact_sound");
    code("big-integer-adds", "exact/Orient2dExact.sign", redirect("subtract", "add"));
    code("big-integer-unit-too-coarse", "exact/Orient2dExact.sign", redirect("min", "max"));

    breaks("Orient2d.orient2d_exact");
    code("cascade-returns-uncertain", "Predicates.orient2dSlowPath", opcode(ICONST_2, ICONST_3));
    code("cascade-flips-a-stage", "Predicates.orient2dSlowPath", negate("sign"));
    code("cascade-skips-a-finite-check", "Predicates.orient2dSlowPath", dropLastCall("require", 2));
    code("finite-check-passes-nan", "exact/Finite.require", opcode(DCMPG, DCMPL));
  }

  private void proofs() {
    String script = "gappa-proofs/generated/Orient2dError.g";
    String bound = "in \\[-(\\d+)b-(\\d+), \\d+b-\\d+\\] \\}";
    breaks("Orient2dError.\\w+");
    add(
        "certificate-damaged",
        edit(
            "build/coq/Certificates/generated/Orient2dError.v",
            "(Float2 \\(\\d+)\\d\\) \\(-1",
            "$1) (-1"));
    breaks("Orient2d.unit_error");
    add("certificate-of-a-weaker-bound", edit(script, bound, "in [-1b-40, 1b-40] }"));
    expected = "Gappa cannot prove the bound";
    add("script-claims-too-much", edit(script, bound, "in [-1b-60, 1b-60] }"));

    String file = "coq/Generated/Theorems/Orient2d.v";
    expected = "Orient2d assumes: .*cheat|Axioms: .*cheat";
    add(
        "axiom-in-a-theorem",
        append(file, "Axiom cheat : False.\nTheorem absurd : False. exact cheat. Qed."));
    expected = "Orient2d assumes: .*eq_rect_eq";
    add(
        "axiom-of-a-library",
        append(
            file,
            "Require Eqdep.\n"
                + "Theorem uip (p : 0 = 0) : p = eq_refl. apply Eqdep.EqdepTheory.UIP_refl. Qed."));
    expected = "Axioms: Plumbline.Unused.cheat";
    add("axiom-in-an-unused-file", append(UNUSED, "Axiom cheat : False."));
    add("admitted-in-an-unused-file", append(UNUSED, "Lemma cheat : False. Admitted."));
    expected = ".*unsafe \\(co\\)fixpoints: Plumbline.Unused.cheat";
    add(
        "termination-unchecked",
        append(UNUSED, "Unset Guard Checking. Fixpoint cheat (n : nat) : False := cheat n."));
  }

  private void otherPredicates() {
    theorems = "Orient2dBatch";
    breaks("Orient2dBatch.orient2d_batch_filter_sound");
    code(
        "batch-delta-too-small",
        "filter/Orient2dBatchFilter.threshold",
        times(FILTER + ".DELTA", 0.25));
    code("batch-ignores-the-threshold", "filter/BatchSign.of", opcode(DADD, DSUB));
    theorems = "Angle2d";
    String singleLimb = "exact/Angle2dSingleLimb.sign";
    breaks("Angle2d.angle2d_single_limb_sound");
    code("single-limb-takes-rounded-differences", singleLimb, times("exact/Limbs.LIMIT", 2));
    breaks("Angle2d.angle2d_interval_sound");
    code(
        "interval-radius-too-small",
        "interval/Radius.widen",
        times("interval/Radius.ROUNDOFF", 0.5));
    code("interval-ignores-underflow", "interval/Radius.widen", times("interval/Radius.SLACK", 0));
    theorems = "Incircle";
    breaks("Incircle.incircle_filter_sound");
    code(
        "incircle-delta-too-small",
        "filter/IncircleFilter.sign",
        times("filter/IncircleFilter.DELTA", 0.5));
    theorems = "Orient3d";
    breaks("Orient3d.orient3d_exact_sound");
    code("orient3d-sign-flipped", "exact/Orient3dExact.sign", negate("signum"));
    theorems = "Insphere";
    breaks("Insphere.insphere_fixed_width_sound");
    code("insphere-limb-added", "exact/InsphereFixedWidth.signOfLimbs", opcode(LSUB, LADD));
    theorems = "Collinear3d";
    breaks("Collinear3d.collinear3d_exact");
    code("collinear3d-answer-inverted", "Predicates.collinear3d", opcode(IFNE, IFEQ));
  }

  private void grid() {
    String filter = "construction/GridFilter";
    String exact = "construction/GridExact";
    String quick = "construction/GridQuickFilter";
    theorems = "Grid";
    breaks("GridQuickFilter.roundDifference_filters");
    code(
        "grid-quick-quotient-too-large",
        quick + ".roundDifference",
        times(quick + ".LARGEST_QUOTIENT", 256));
    breaks("GridFilter.roundQuotient\\w*");
    code(
        "grid-error-bound-too-small",
        filter + ".roundQuotient",
        times(filter + ".NUMERATOR_ERROR", 0x1p-4));
    breaks("GridFilter.circumcenter3d_filters");
    code("grid-filter-limit-loosened", filter + ".circumcenter3d", times(filter + ".LIMIT_3D", 8));
    breaks("GridExact.round_\\w*");
    code("grid-ties-to-odd", exact + ".round", opcode(IFNE, IFEQ));
    breaks("GridExact.roundBig\\w*");
    code("grid-big-quotient-off", exact + ".roundBig", redirect("subtract", "add"));
    breaks("GridExact.circumcenter2d_exact");
    code(
        "grid-long-limit-loosened", exact + ".circumcenter2d", times(exact + ".TRIANGLE_LIMIT", 8));
    breaks("Grid.intersection_correct");
    code("grid-difference-is-a-sum", "construction/Grid.intersectionSlowPath", opcode(LSUB, LADD));
  }

  private void constructions() {
    theorems = "Projection2d";
    String stages = "rounded/Projection2dXStages";
    String round = "filter/Quotient.round";
    breaks("Projection2d.x_is_filter");
    code("rounding-tolerance-too-small", stages + ".filter", times(stages + ".TOLERANCE", 0x1p-8));
    code("rounding-ignores-underflow", stages + ".filter", times(stages + ".FLOOR", 0));
    code("rounding-guard-loosened", round, times("filter/Quotient.GUARD", 0x1p30));
    code("rounding-ends-not-compared", round, dropJump(IFNE));
    code(
        "rounding-splits-wrongly",
        "filter/Compensated.highHalf",
        times("filter/Compensated.SPLITTER", 2));

    breaks("Projection2d.x_ties_sound");
    code("ties-trust-too-few-residues", stages + ".ifExactly", literal(58, 120));
    code("ties-residue-drops-a-bit", "exact/Residue.product", literal(61, 60));

    breaks("Projection2d.x_exact_sound");
    code("ratio-ties-not-to-even", "exact/Ratio.ofPositive", opcode(LAND, LOR));
    code("ratio-rounds-subnormals-twice", "exact/Ratio.ofPositive", literal(-1074, -1100));

    breaks("Projection2d.point_correct");
    String entry = "rounded/Projection2dConstruction";
    code("point-skips-a-finite-check", entry + ".point", dropLastCall("require", 2));
    code("point-ignores-a-zero-denominator", entry + ".slowPath", opcode(IFEQ, IFNE));

    breaks("Projection2d.projection2d_correct");
    code(
        "point-wrapper-swaps-arguments",
        "Constructions.projection2d",
        swapOperandsOf(INVOKESTATIC));
  }

  private void segmentMethods() {
    theorems = "SegmentMethods";
    breaks("SegmentMethods.isBefore_result");
    code("segments-order-not-strict", "construction/Segments.isBefore", opcode(IFGE, IFGT));
    breaks("SegmentMethods.touchingEnd_result");
    code(
        "segments-touch-at-the-wrong-end",
        "construction/Segments.touchingEnd",
        opcode(ICONST_2, ICONST_3));
    breaks("SegmentMethods.relation_result");
    code(
        "segments-relation-misnamed", "construction/Segments.relation", opcode(ICONST_2, ICONST_3));
    breaks("SegmentMethods.ofOrdered_result");
    code("segments-overlap-starts-early", "construction/Segments.ofOrdered", opcode(IFEQ, IFNE));

    theorems = "GridMethods";
    breaks("GridMethods.circumcenter2d_correct");
    code("grid-wrapper-repeats-x", "GridConstructions.circumcenter2d", opcode(ICONST_1, ICONST_0));
    breaks("GridMethods.circumcenter3d_correct");
    code(
        "grid-wrapper-swaps-arguments",
        "GridConstructions.circumcenter3d",
        swapOperandsOf(INVOKESTATIC));
    breaks("GridMethods.gridContact_result");
    code("grid-contact-at-the-wrong-end", "construction/Segments.gridContact", opcode(IFNE, IFEQ));
  }

  private void model() {
    String values = "coq/Trusted/Jvm/Values.v";
    check = Mutant.Check.MODEL;
    theorems = "";
    expected = "the model differs: Probe_DADD";
    add("model-ties-away-from-zero", edit(values, "Bplus mode_NE", "Bplus mode_NA"));
    expected = "the model differs: Probe_LSHR";
    add("model-shift-unmasked", edit(values, "a / 2 \\^ \\(b mod 64\\)", "a / 2 ^ (b mod 128)"));
    expected = "the model differs: Probe_divide_\\d+";
    add("model-divides-downwards", edit(values, "Big \\(Z.quot a b\\)", "Big (a / b)"));
    String loops = "coq/Trusted/Jvm/Loops.v";
    expected = "the model differs: Specimen_l\\w+";
    add("model-reads-past-the-end", edit(loops, "k <\\? size", "k <=? size"));
    add("model-counter-does-not-wrap", edit(loops, "wrap32 \\(z \\+ amount\\)", "z + amount"));
    expected = "the model differs: Probe_narrowing";
    add(
        "model-boolean-not-narrowed",
        edit("coq/Trusted/Jvm/Semantics.v", "\\(apply_binary IAnd v \\(Int 1\\)\\)", "v"));
  }

  static Patch times(String field, double factor) {
    return constant(
        field,
        value -> {
          if (value instanceof Long) {
            return value.longValue() * (long) factor;
          }
          return value.doubleValue() * factor;
        });
  }
}
