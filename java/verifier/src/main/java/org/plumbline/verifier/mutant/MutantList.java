package org.plumbline.verifier.mutant;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.plumbline.verifier.mutant.Mutant.Check;
import org.plumbline.verifier.mutant.Mutant.Damage;

/** The mutants of one topic, and the words in which they are listed. */
abstract class MutantList implements Opcodes {
  /** What is run on the mutants that follow. */
  Check check = Check.PROOFS;

  /** The file of theorems that is checked for the mutants that follow. */
  String theorems = "";

  /** A pattern for the cause for which the mutants that follow must be rejected. */
  String expected = "";

  private final List<Mutant> all = new ArrayList<>();

  abstract void define();

  final Stream<Mutant> stream() {
    define();
    return all.stream();
  }

  /** The mutants that follow must be refused in this proof, with all before it accepted. */
  final void breaks(String proof) {
    expected = "Coq refuses " + proof;
  }

  final void code(String name, String method, Patch patch) {
    add(name, Mutant.patch(method, patch));
  }

  final void add(String name, Damage damage) {
    all.add(new Mutant(name, check, theorems, damage, expected));
  }
}
