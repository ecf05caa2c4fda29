package org.plumbline.verifier.mutant;

import static org.plumbline.verifier.mutant.Patch.dropJump;
import static org.plumbline.verifier.mutant.Patch.dropLastCall;
import static org.plumbline.verifier.mutant.Patch.loadInstead;
import static org.plumbline.verifier.mutant.Patch.negate;
import static org.plumbline.verifier.mutant.Patch.opcode;
import static org.plumbline.verifier.mutant.Patch.swapLoads;

/** Damage to {@code Distances} and the tests behind it. */
final class DistanceMutants extends MutantList {
  private static final String POINT = "construction/Nearness.ofPoint";
  private static final String SEGMENTS = "construction/Nearness.ofSegments";

  @Override
  void define() {
    theorems = "DistanceMethods";
    breaks("DistanceMethods.ofPoint_result");
    code("distance-zero-is-too-small", POINT, opcode(IFGE, IFGT));
    code("distance-rim-is-outside", POINT, opcode(IFLT, IFLE));
    code("distance-strip-inside-out", POINT, negate("inStrip"));
    breaks("DistanceMethods.ofSegments_result");
    code("distance-of-a-crossing-is-missed", SEGMENTS, dropJump(IFNE));
    code("distance-from-the-wrong-end", SEGMENTS, loadInstead(12, 8));
    breaks("DistanceMethods.pointWithin_correct");
    code("distance-unchecked", "Distances.pointWithin", dropLastCall("require", 2));
    breaks("DistanceMethods.segmentsWithin_correct");
    code("distance-swaps-x-and-y", "Distances.segmentsWithin", swapLoads(0, 2));
  }
}
