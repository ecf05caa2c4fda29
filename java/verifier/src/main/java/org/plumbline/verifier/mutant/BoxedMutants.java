package org.plumbline.verifier.mutant;

import static org.plumbline.verifier.mutant.Patch.opcode;
import static org.plumbline.verifier.mutant.Patch.swapLoads;

import java.util.List;

/** Damage to BoxedPredicates. */
final class BoxedMutants extends MutantList {
  @Override
  void define() {
    theorems = "Boxed";
    breaks("Boxed.side_result");
    code("box-refuses-to-be-flat", "BoxedPredicates.side", opcode(IFLE, IFLT));
    breaks("Boxed.of_result");
    code("box-in-space-swaps-limits", "BoxedPredicates.of(DDDDDD)", swapLoads(0, 6));
    breaks("Boxed.box_in_plane");
    code("box-in-plane-swaps-x-and-y", "BoxedPredicates.of(DDDD)", swapLoads(0, 2));
    for (String name : List.of("orient2d", "orient3d", "incircle", "insphere")) {
      breaks("Boxed.boxed_" + name);
      code("box-" + name + "-swaps-x-and-y", "BoxedPredicates." + name, swapLoads(1, 3));
    }
  }
}
