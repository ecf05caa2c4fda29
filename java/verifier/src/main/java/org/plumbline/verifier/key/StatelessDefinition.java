package org.plumbline.verifier.key;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.LocationVariable;
import de.uka.ilkd.key.rule.Taclet;
import de.uka.ilkd.key.rule.tacletbuilder.TacletGenerator;
import de.uka.ilkd.key.speclang.ClassAxiom;
import de.uka.ilkd.key.util.MiscTools;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.key_project.util.collection.ImmutableList;
import org.key_project.util.collection.ImmutableSet;

/**
 * The definition of a no_state model method. KeY 2.12.3 makes two rules of a definition, one for
 * each setting of modelFields, and crashes on the one that is switched off when there is no heap.
 * This has KeY make the other only.
 */
final class StatelessDefinition {
  private StatelessDefinition() {}

  /** The definition must not be recursive. */
  static ImmutableSet<Taclet> rules(ClassAxiom original, Services services) {
    // Mapping is the only access to the two terms: the precondition, then the equation.
    List<Term> terms = new ArrayList<>();
    original.map(
        term -> {
          terms.add(term);
          return term;
        },
        services);
    Term equation = terms.get(1);
    ImmutableList<LocationVariable> parameters =
        ImmutableList.fromList(
            equation.sub(0).subs().stream().map(sub -> (LocationVariable) sub.op()).toList());
    return TacletGenerator.getInstance()
        .generateFunctionalRepresentsTaclets(
            MiscTools.toValidTacletName(original.getName()),
            terms.get(0),
            equation,
            original.getKJT(),
            original.getTarget(),
            List.of(),
            null,
            parameters,
            Map.of(),
            ImmutableSet.empty(),
            false,
            services);
  }
}
