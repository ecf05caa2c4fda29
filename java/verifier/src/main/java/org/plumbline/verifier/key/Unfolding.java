package org.plumbline.verifier.key;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.PosInTerm;
import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Equality;
import de.uka.ilkd.key.logic.op.IObserverFunction;
import de.uka.ilkd.key.logic.op.Operator;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.rule.NoPosTacletApp;
import de.uka.ilkd.key.rule.OneStepSimplifier;
import de.uka.ilkd.key.rule.RewriteTaclet;
import de.uka.ilkd.key.rule.Rule;
import de.uka.ilkd.key.rule.Taclet;
import de.uka.ilkd.key.util.MiscTools;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Unfolds all definitions in a goal at once, with KeY's rules for them. KeY's strategy would weigh
 * every rule at every place of the growing term after each step.
 */
final class Unfolding {
  private final Map<Operator, Taclet> rules = new HashMap<>();
  private final Set<Term> unfolded = Collections.newSetFromMap(new IdentityHashMap<>());

  Unfolding(List<Taclet> definitions) {
    for (Taclet rule : definitions) {
      Operator defined = ((RewriteTaclet) rule).find().op();
      if (defined instanceof IObserverFunction method && method.getStateCount() == 0) {
        rules.put(defined, rule);
      }
    }
  }

  /** Whether this is a rule that {@link #apply} uses. */
  boolean defines(Rule rule) {
    return rule instanceof RewriteTaclet taclet && taclet.equals(rules.get(taclet.find().op()));
  }

  /** Also decides the conditions in the definitions that the goal knows. */
  void apply(Goal goal) {
    Services services = goal.proof().getServices();
    OneStepSimplifier simplifier = MiscTools.findOneStepSimplifier(goal.proof());
    for (int index = 1; index <= goal.sequent().size(); index++) {
      Optional<PosInOccurrence> call = innermost(formula(goal, index));
      if (call.isEmpty()) {
        continue;
      }
      Driver.forgetRules(goal);
      int size = goal.sequent().size();
      while (call.isPresent()) {
        PosInOccurrence place = call.get();
        NoPosTacletApp rule =
            comparesLiterals(place.subTerm())
                ? goal.indexOfTaclets().lookup("equal_literals")
                : NoPosTacletApp.createNoPosTacletApp(rules.get(place.subTerm().op()));
        goal.apply(rule.matchFind(place, services).setPosInOccurrence(place, services));
        // A formula that the goal has already is dropped.
        call = goal.sequent().size() == size ? innermost(formula(goal, index)) : Optional.empty();
      }
      if (goal.sequent().size() == size && simplifier.isApplicable(goal, formula(goal, index))) {
        goal.apply(simplifier.createApp(formula(goal, index), services));
      }
      index = 0;
    }
  }

  private static boolean comparesLiterals(Term term) {
    return term.op().equals(Equality.EQUALS) && term.subs().stream().allMatch(Search::isInteger);
  }

  private static PosInOccurrence formula(Goal goal, int index) {
    SequentFormula formula = goal.sequent().getFormulabyNr(index);
    return new PosInOccurrence(
        formula, PosInTerm.getTopLevel(), goal.sequent().numberInAntec(index));
  }

  /** Arguments come first, since a definition may repeat them. */
  private Optional<PosInOccurrence> innermost(PosInOccurrence place) {
    Term term = place.subTerm();
    if (unfolded.contains(term)) {
      return Optional.empty();
    }
    for (int i = 0; i < term.arity(); i++) {
      Optional<PosInOccurrence> inside = innermost(place.down(i));
      if (inside.isPresent()) {
        return inside;
      }
    }
    if (rules.containsKey(term.op()) || comparesLiterals(term)) {
      return Optional.of(place);
    }
    unfolded.add(term);
    return Optional.empty();
  }
}
