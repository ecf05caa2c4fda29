package org.plumbline.verifier.mutant;

import static org.plumbline.verifier.mutant.Patch.dropLastCall;
import static org.plumbline.verifier.mutant.Patch.loadInstead;
import static org.plumbline.verifier.mutant.Patch.negate;
import static org.plumbline.verifier.mutant.Patch.opcode;
import static org.plumbline.verifier.mutant.Patch.skipLastRound;
import static org.plumbline.verifier.mutant.Patch.swapLoads;

import java.util.List;
import java.util.Locale;

/** Damage to BatchPredicates, from the public methods down to their loops. */
final class BatchMutants extends MutantList {
  @Override
  void define() {
    for (String type : List.of("Orient2d", "Orient3d", "Incircle", "Insphere")) {
      String name = type.toLowerCase(Locale.ROOT);
      theorems = type + "Batch";
      breaks(theorems + "." + name + "_batch_exact");
      code("batch-" + name + "-swaps-x-and-y", "BatchPredicates." + name, swapLoads(0, 2));
      breaks(theorems + ".decide_fills");
      code(
          "batch-" + name + "-skips-last-point", "batch/" + type + "Loops.decide", skipLastRound());
    }

    theorems = "Orient2dBatch";
    breaks("Orient2dBatch.settle_settles");
    code("batch-exact-sign-flipped", "batch/Orient2dBatch.settle", negate("orient2d"));
    code("batch-leaves-last-open", "batch/Orient2dBatch.settle", skipLastRound());
    breaks("Orient2dBatch.run_finishes");
    code("batch-skips-a-check", "batch/Orient2dBatch.run", dropLastCall("requireFit", 3));
    code("batch-fixed-part-of-other-axis", "batch/Orient2dBatch.run", loadInstead(13, 11));

    theorems = "BatchParts";
    breaks("BatchParts.requireFit_checks");
    code("batch-accepts-its-own-output", "batch/Columns.requireFit", opcode(IF_ACMPNE, IF_ACMPEQ));
    breaks("BatchParts.product_result");
    code("batch-block-adds", "batch/Chunks.product", opcode(DMUL, DADD));
    breaks("BatchParts.firstOpen_result");
    code("batch-block-too-long", "batch/Chunks.firstOpen", Patch.literal(8, 7));
  }
}
