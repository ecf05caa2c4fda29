package org.plumbline.verifier.key;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.PosInTerm;
import de.uka.ilkd.key.logic.Sequent;
import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.TermBuilder;
import de.uka.ilkd.key.logic.op.LocationVariable;
import de.uka.ilkd.key.logic.op.Modality;
import de.uka.ilkd.key.logic.op.SchemaVariable;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.rule.ContractRuleApp;
import de.uka.ilkd.key.rule.NoPosTacletApp;
import de.uka.ilkd.key.rule.OneStepSimplifier;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.rule.TacletApp;
import de.uka.ilkd.key.rule.UseOperationContractRule;
import de.uka.ilkd.key.rule.UseOperationContractRule.Instantiation;
import de.uka.ilkd.key.speclang.Contract;
import de.uka.ilkd.key.speclang.FunctionalOperationContract;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.key_project.logic.Name;

/**
 * Applies the steps that {@link Search} ranks first, and a few that KeY would leave to a person at
 * its window. All are rules of KeY, so a bad choice can lose a proof but never make one.
 */
final class Driver {
  private final Services services;
  private final Optional<Unfolding> unfolding;
  private final NoPosTacletApp cut;
  private final NoPosTacletApp instantiate;
  private final NoPosTacletApp hideLeft;
  private final NoPosTacletApp hideRight;
  private final Deque<Goal> open = new ArrayDeque<>();

  /** The case of a contract that a goal has been split for, and is to use at its next call. */
  private final IdentityHashMap<Goal, Contract> chosenCases = new IdentityHashMap<>();

  /** With an unfolding, the proof inlines: see {@link Claim#inlines}. */
  Driver(Proof proof, Optional<Unfolding> unfolding) {
    this.unfolding = unfolding;
    services = proof.getServices();
    proof.setActiveStrategy(new Search(proof, unfolding));
    OneStepSimplifier.refreshOSS(proof);
    proof.setRuleAppIndexToAutoMode();
    Goal root = proof.openGoals().head();
    cut = root.indexOfTaclets().lookup("cut");
    instantiate = root.indexOfTaclets().lookup("allLeftHide");
    hideLeft = root.indexOfTaclets().lookup("hide_left");
    hideRight = root.indexOfTaclets().lookup("hide_right");
    open.push(root);
  }

  /** Works until the proof closes, the steps run out, or no rule fits a goal, which it returns. */
  Optional<Goal> run(int maxSteps) {
    for (int steps = 0; steps < maxSteps && !open.isEmpty(); steps++) {
      Goal goal = open.pop();
      if (unfolding.isPresent() && !hasCode(goal)) {
        unfolding.get().apply(goal);
      }
      RuleApp step = next(goal);
      if (step == null) {
        return Optional.of(goal);
      }
      List<Goal> rest = step instanceof ContractRuleApp call ? call(goal, call) : apply(goal, step);
      if (unfolding.isPresent() && rest.size() == 1 && isOnCode(step)) {
        StraightLine.run(goal);
      }
      rest.stream().filter(left -> !left.node().isClosed()).forEach(open::push);
    }
    return Optional.empty();
  }

  /** Stops KeY from keeping track of the rules that fit, until the strategy next asks for one. */
  static void forgetRules(Goal goal) {
    goal.ruleAppIndex().clearIndexes();
    goal.getRuleAppManager().clearCache();
  }

  private static boolean isOnCode(RuleApp step) {
    return step instanceof TacletApp
        && step.posInOccurrence() != null
        && step.posInOccurrence().subTerm().op() instanceof Modality;
  }

  private static boolean hasCode(Goal goal) {
    return goal.sequent().asList().stream()
        .anyMatch(fact -> fact.formula().containsJavaBlockRecursive());
  }

  private static RuleApp next(Goal goal) {
    RuleApp step = goal.getRuleAppManager().next();
    if (step == null) {
      goal.ruleAppIndex().scanBuiltInRules(goal);
      step = goal.getRuleAppManager().next();
    }
    return step;
  }

  /** Where the goal comes to be about arbitrary doubles, lemmas about all doubles follow suit. */
  private List<Goal> apply(Goal goal, RuleApp step) {
    List<Goal> rest = goal.apply(step).toList();
    if (step.rule().name().toString().equals("allRight")) {
      Term claim = step.posInOccurrence().subTerm();
      Term constant = (Term) ((TacletApp) step).instantiations().lookupValue(new Name("sk"));
      for (SequentFormula lemma : goal.sequent().antecedent()) {
        if (Search.isAboutAllDoubles(lemma.formula())
            && boundName(lemma.formula()).equals(boundName(claim))) {
          goal.apply(with(at(instantiate, lemma, true), constant));
        }
      }
    }
    return rest;
  }

  /**
   * Splits on the precondition of a callee's normal case, so that each branch uses one case. KeY
   * would merge them, and since an exception is allocated, every call would then change the heap.
   */
  private List<Goal> call(Goal goal, ContractRuleApp call) {
    Instantiation site =
        UseOperationContractRule.computeInstantiation(call.posInOccurrence().subTerm(), services);
    List<FunctionalOperationContract> cases =
        UseOperationContractRule.getApplicableContracts(site, services).stream()
            .sorted(Prover.NORMAL_FIRST)
            .toList();
    Contract chosen = chosenCases.remove(goal);
    if (chosen != null && cases.contains(chosen)) {
      List<Goal> branches = apply(goal, call.setContract(chosen));
      // The first branch is the callee's precondition, and the others come after the call.
      branches.stream().skip(1).forEach(this::forgetMessages);
      return branches;
    }
    if (cases.size() != 2 || !site.pm.isStatic()) {
      return apply(goal, call);
    }
    // KeY lists the branches last first.
    List<Goal> branches = apply(goal, with(cut, precondition(cases.get(0), site)));
    chosenCases.put(branches.get(1), cases.get(0));
    chosenCases.put(branches.get(0), cases.get(1));
    branches.forEach(branch -> branch.ruleAppIndex().scanBuiltInRules(branch));
    return branches;
  }

  /** Hides that string literals exist. These long terms would slow every later step. */
  private void forgetMessages(Goal goal) {
    Sequent sequent = goal.sequent();
    for (SequentFormula fact : sequent) {
      if (Search.isAboutMessage(fact.formula())) {
        boolean isGiven = sequent.antecedent().contains(fact);
        goal.apply(at(isGiven ? hideLeft : hideRight, fact, isGiven));
      }
    }
  }

  private TacletApp at(NoPosTacletApp rule, SequentFormula formula, boolean isInAntecedent) {
    PosInOccurrence place = new PosInOccurrence(formula, PosInTerm.getTopLevel(), isInAntecedent);
    return rule.matchFind(place, services).setPosInOccurrence(place, services);
  }

  private Term precondition(Contract contract, Instantiation site) {
    TermBuilder terms = services.getTermBuilder();
    LocationVariable heap = services.getTypeConverter().getHeapLDT().getHeap();
    return terms.apply(
        site.u,
        contract.getPre(heap, terms.var(heap), null, site.actualParams, Map.of(), services));
  }

  /** The rule with its one open variable filled in, if KeY accepts the term for it. */
  private TacletApp with(TacletApp rule, Term value) {
    SchemaVariable variable = rule.uninstantiatedVars().iterator().next();
    return rule.addCheckedInstantiation(variable, value, services, true);
  }

  private static Name boundName(Term quantified) {
    return quantified.boundVars().get(0).name();
  }
}
