package org.plumbline.verifier.key;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.PosInTerm;
import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Modality;
import de.uka.ilkd.key.logic.op.UpdateApplication;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.rulefilter.TacletFilter;
import de.uka.ilkd.key.rule.FindTaclet;
import de.uka.ilkd.key.rule.NoPosTacletApp;
import de.uka.ilkd.key.rule.OneStepSimplifier;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.rule.TacletApp;
import de.uka.ilkd.key.strategy.RuleAppCost;
import de.uka.ilkd.key.strategy.TopRuleAppCost;
import de.uka.ilkd.key.strategy.feature.MutableState;
import de.uka.ilkd.key.util.MiscTools;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Runs code up to its next branch or contract, with the rules that {@link Search} ranks first for
 * each statement. KeY would look for rules in the values of all variables after each step.
 */
final class StraightLine {
  private final Goal goal;
  private final Services services;
  private final OneStepSimplifier simplifier;

  private StraightLine(Goal goal) {
    this.goal = goal;
    services = goal.proof().getServices();
    simplifier = MiscTools.findOneStepSimplifier(goal.proof());
  }

  static void run(Goal goal) {
    StraightLine line = new StraightLine(goal);
    for (Optional<RuleApp> step = line.next(); step.isPresent(); step = line.next()) {
      Driver.forgetRules(goal);
      goal.apply(step.get());
    }
  }

  private Optional<RuleApp> next() {
    for (SequentFormula formula : goal.sequent().succedent()) {
      Term term = formula.formula();
      if (term.containsJavaBlockRecursive()) {
        PosInOccurrence whole = new PosInOccurrence(formula, PosInTerm.getTopLevel(), false);
        if (simplifier.isApplicable(goal, whole)) {
          return Optional.of(simplifier.createApp(whole, services));
        }
        return term.op() instanceof UpdateApplication && term.sub(1).op() instanceof Modality
            ? translation(whole).or(() -> statement(whole))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** The step from Java's last operation to the logic's. That is the value of the last update. */
  private Optional<RuleApp> translation(PosInOccurrence whole) {
    PosInOccurrence place = whole.down(0);
    while (place.subTerm().sort() == whole.subTerm().sub(0).sort() && place.subTerm().arity() > 0) {
      place = place.down(place.subTerm().arity() - 1);
    }
    return place.subTerm().op().name().toString().startsWith("java")
        ? cheapest(place)
        : Optional.empty();
  }

  private Optional<RuleApp> statement(PosInOccurrence whole) {
    boolean hasOtherRule =
        goal.ruleAppIndex().getBuiltInRules(goal, whole).stream()
            .anyMatch(step -> !(cost(step, whole) instanceof TopRuleAppCost));
    return hasOtherRule ? Optional.empty() : cheapest(whole.down(1));
  }

  /** Empty if the cheapest rule for the place splits the goal, or needs more than a match. */
  private Optional<RuleApp> cheapest(PosInOccurrence place) {
    TacletApp best = null;
    RuleAppCost least = TopRuleAppCost.INSTANCE;
    for (NoPosTacletApp match : matches(place).toList()) {
      TacletApp step = match.setPosInOccurrence(place, services);
      RuleAppCost cost = cost(step, place);
      if (cost.compareTo(least) < 0) {
        best = step;
        least = cost;
      }
    }
    if (best == null || best.taclet().goalTemplates().size() != 1) {
      return Optional.empty();
    }
    return Optional.ofNullable(best.complete() ? best : best.tryToInstantiate(services));
  }

  /** The automatic rules for the operator at the place, and not those that fit any term. */
  private Stream<NoPosTacletApp> matches(PosInOccurrence place) {
    return goal.indexOfTaclets().getRewriteTaclet(place, TacletFilter.TRUE, services).stream()
        .filter(match -> !match.taclet().getRuleSets().isEmpty())
        .filter(match -> match.taclet().ifSequent().isEmpty())
        .filter(match -> ((FindTaclet) match.taclet()).find().arity() > 0);
  }

  private RuleAppCost cost(RuleApp step, PosInOccurrence place) {
    return goal.getGoalStrategy().computeCost(step, place, goal, new MutableState());
  }
}
