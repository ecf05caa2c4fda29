package org.plumbline.verifier.mutant;

import static org.plumbline.verifier.mutant.Patch.constant;
import static org.plumbline.verifier.mutant.Patch.dropJump;
import static org.plumbline.verifier.mutant.Patch.dropLastCall;
import static org.plumbline.verifier.mutant.Patch.negate;
import static org.plumbline.verifier.mutant.Patch.opcode;
import static org.plumbline.verifier.mutant.Patch.skipLastRound;
import static org.plumbline.verifier.mutant.Patch.swapLoads;

/** The mutants of {@code Rings} and the loops behind it. */
final class RingMutants extends MutantList {
  private static final String WINDING = "ring/Winding.";
  private static final String AREA = "ring/Area.";

  @Override
  void define() {
    layout();
    winding();
    methods();
    area();
  }

  private void layout() {
    theorems = "RingLayout";
    breaks("RingLayout.vertices_correct");
    code("ring-odd-length-passes", "ring/Layout.vertices", opcode(IFEQ, IFGE));
    breaks("RingLayout.requireStarts_correct");
    code("ring-last-start-unchecked", "ring/Layout.requireStarts", skipLastRound());
    breaks("RingLayout.requireFinite_correct");
    code("ring-last-coordinate-unchecked", "ring/Layout.requireFinite", skipLastRound());
  }

  private void winding() {
    theorems = "RingWinding";
    breaks("RingWinding.isBetween_result");
    code("ring-edge-lacks-an-end", WINDING + "isBetween", opcode(IFGT, IFGE));
    breaks("RingWinding.crossing_result");
    code("ring-side-flipped", WINDING + "crossing", negate("orient2d"));
    code("ring-vertex-counts-twice", WINDING + "crossing", opcode(IFGE, IFGT));
    breaks("RingWinding.endOfRun_result");
    code("ring-run-passes-nan", WINDING + "endOfRun", opcode(DCMPG, DCMPL));
    breaks("RingWinding.ofRing_result");
    code("ring-last-edge-skipped", WINDING + "ofRing", skipLastRound());
    code("ring-quick-test-passes-nan", WINDING + "ofRing", opcode(DCMPL, DCMPG));
    breaks("RingWinding.ofRings_result");
    code("ring-last-ring-skipped", WINDING + "ofRings", skipLastRound());
  }

  private void methods() {
    theorems = "RingMethods";
    breaks("RingMethods.requirePoint_result");
    code("ring-y-unchecked", "Rings.requirePoint", dropLastCall("require", 2));
    breaks("RingMethods.checked_result");
    code("ring-nan-is-boundary", "Rings.checked", dropLastCall("requireFinite", 1));
    breaks("RingMethods.location_result");
    code("ring-inside-out", "Rings.location", opcode(IFNE, IFEQ));
    breaks("RingMethods.locate_exact");
    code("ring-locate-swaps-x-and-y", "Rings.locate([DDD)", swapLoads(1, 3));
    breaks("RingMethods.locate_in_rings_exact");
    code("ring-set-locate-swaps-x-and-y", "Rings.locate([D[IDD)", swapLoads(2, 4));
    breaks("RingMethods.windingNumber_exact");
    code("ring-winding-swaps-x-and-y", "Rings.windingNumber([DDD)", swapLoads(1, 3));
    breaks("RingMethods.windingNumber_of_rings_exact");
    code("ring-set-winding-swaps-x-and-y", "Rings.windingNumber([D[IDD)", swapLoads(2, 4));
  }

  private void area() {
    theorems = "RingArea";
    breaks("RingArea.filter_result");
    code(
        "ring-area-bound-too-small",
        AREA + "filter",
        constant(AREA + "ERROR_PER_VERTEX", e -> e.doubleValue() / 64));
    code("ring-area-filter-never-gives-up", AREA + "filter", dropJump(IFLE));
    code("ring-area-filter-skips-a-vertex", AREA + "filter", skipLastRound());
    breaks("RingArea.unit_result");
    code("ring-area-unit-skips-a-coordinate", AREA + "unit", skipLastRound());
    breaks("RingArea.exact_result");
    code("ring-area-exact-skips-an-edge", AREA + "exact", skipLastRound());
    breaks("RingArea.areaSign_exact");
    code("ring-area-sign-flipped", "Rings.areaSign", negate("sign"));
  }
}
