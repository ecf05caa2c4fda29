package org.plumbline.verifier.key;

import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.IObserverFunction;
import de.uka.ilkd.key.logic.op.JFunction;
import de.uka.ilkd.key.logic.op.Quantifier;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.rule.OneStepSimplifier;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.rule.UseOperationContractRule;
import de.uka.ilkd.key.rule.UseOperationContractRule.Instantiation;
import de.uka.ilkd.key.strategy.RuleAppCost;
import de.uka.ilkd.key.strategy.RuleAppCostCollector;
import de.uka.ilkd.key.strategy.Strategy;
import de.uka.ilkd.key.strategy.StrategyProperties;
import de.uka.ilkd.key.strategy.TopRuleAppCost;
import de.uka.ilkd.key.strategy.feature.MutableState;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.key_project.logic.Name;

/**
 * KeY's own strategy, less some rule applications that cannot help. Leaving one out can lose a
 * proof, but never makes one.
 */
final class Search implements Strategy {
  private static final Map<String, String> OPTIONS =
      Map.of(
          StrategyProperties.METHOD_OPTIONS_KEY, StrategyProperties.METHOD_CONTRACT,
          StrategyProperties.LOOP_OPTIONS_KEY, StrategyProperties.LOOP_SCOPE_INV_TACLET,
          StrategyProperties.NON_LIN_ARITH_OPTIONS_KEY, StrategyProperties.NON_LIN_ARITH_DEF_OPS,
          StrategyProperties.QUERY_OPTIONS_KEY, StrategyProperties.QUERY_OFF,
          StrategyProperties.DEP_OPTIONS_KEY, StrategyProperties.DEP_OFF,
          StrategyProperties.STOPMODE_OPTIONS_KEY, StrategyProperties.STOPMODE_NONCLOSE);

  /** The digits of literals, and the characters of messages. */
  private static final Set<String> INERT_SORTS = Set.of("numbers", "Seq");

  private static final Set<String> LITERALS = Set.of("Z", "TRUE", "FALSE", "null");

  /** The rules that say what an operation on longs is. */
  private static final Pattern ON_LONGS = Pattern.compile("expand_\\w+Jlong|javaShift\\w+LongDef");

  private final Strategy standard;
  private final Optional<Unfolding> unfolding;

  Search(Proof proof, Optional<Unfolding> unfolding) {
    this.unfolding = unfolding;
    StrategyProperties properties = new StrategyProperties();
    OPTIONS.forEach(properties::setProperty);
    proof.getSettings().getStrategySettings().setActiveStrategyProperties(properties);
    standard =
        proof.getServices().getProfile().getDefaultStrategyFactory().create(proof, properties);
  }

  @Override
  public RuleAppCost computeCost(
      RuleApp step, PosInOccurrence position, Goal goal, MutableState state) {
    String rule = step.rule().name().toString();
    if (unfolding.isPresent() && position != null && isTooDeep(step, position.subTerm(), goal)) {
      return TopRuleAppCost.INSTANCE;
    }
    return position != null && (isFutile(rule, position.subTerm()) || mustWait(step, position))
        ? TopRuleAppCost.INSTANCE
        : standard.computeCost(step, position, goal, state);
  }

  /** Whether the term is a literal integer. */
  static boolean isInteger(Term term) {
    return term.op().name().toString().equals("Z");
  }

  static boolean isAboutAllDoubles(Term formula) {
    return formula.op().equals(Quantifier.ALL)
        && formula.boundVars().get(0).sort().name().toString().equals("double");
  }

  /** Whether the term compares a string literal, or reads a field of one. */
  static boolean isAboutMessage(Term term) {
    String operator = term.op().name().toString();
    return operator.equals("strPool")
        || ((operator.equals("equals") || operator.endsWith("::select"))
            && term.subs().stream().anyMatch(Search::isAboutMessage));
  }

  /**
   * Whether the step uses a contract of the core, a definition, or an operation on unknown longs.
   */
  private boolean isTooDeep(RuleApp step, Term focus, Goal goal) {
    if (step.rule() instanceof UseOperationContractRule) {
      Instantiation site =
          UseOperationContractRule.computeInstantiation(focus, goal.proof().getServices());
      return site != null && !Prover.subject(site.pm).startsWith("java.");
    }
    if (unfolding.orElseThrow().defines(step.rule())) {
      return true;
    }
    return ON_LONGS.matcher(step.rule().name().toString()).matches()
        && !focus.subs().stream().allMatch(Search::isInteger);
  }

  /** A claim about all doubles is left alone until {@link Driver} has chosen the doubles. */
  private static boolean mustWait(RuleApp step, PosInOccurrence position) {
    if (step.rule() instanceof OneStepSimplifier) {
      return false;
    }
    Term outer = position.sequentFormula().formula();
    for (int level = 0; level < position.depth(); level++) {
      if (isAboutAllDoubles(outer)) {
        return true;
      }
      outer = outer.sub(position.posInTerm().getIndexAt(level));
    }
    return isAboutAllDoubles(outer) && !step.rule().name().toString().equals("allRight");
  }

  /** Most of the time would go into trying every equation at every place in every term. */
  private static boolean isFutile(String rule, Term focus) {
    String sort = focus.sort().name().toString();
    String operator = focus.op().name().toString();
    if (INERT_SORTS.contains(sort) || operator.equals("C")) {
      return true;
    }
    // That a message exists is known of the current heap, and need not be traced to earlier ones.
    if (operator.endsWith("::select") && isAboutMessage(focus)) {
      return true;
    }
    if (rule.startsWith("selectCreatedOfAnon") && operator.equals("equals")) {
      return isFutile(rule, focus.sub(0));
    }
    if (!rule.startsWith("applyEq") && !rule.startsWith("apply_eq")) {
      return false;
    }
    // Only spec.Doubles.same equates doubles, and contracts put a model method on one side,
    // or a difference of the doubles that stand for a quantifier's variables.
    return sort.equals("double")
        ? !(focus.op() instanceof IObserverFunction || isDifferenceOfArbitrary(focus))
        : LITERALS.contains(operator) || sort.equals("Field");
  }

  private static boolean isDifferenceOfArbitrary(Term term) {
    return term.op().name().toString().equals("subDouble")
        && term.subs().stream()
            .anyMatch(sub -> sub.op() instanceof JFunction f && f.isSkolemConstant());
  }

  @Override
  public boolean isApprovedApp(RuleApp step, PosInOccurrence position, Goal goal) {
    return standard.isApprovedApp(step, position, goal);
  }

  @Override
  public void instantiateApp(
      RuleApp step, PosInOccurrence position, Goal goal, RuleAppCostCollector collector) {
    if (position == null || !mustWait(step, position)) {
      standard.instantiateApp(step, position, goal, collector);
    }
  }

  @Override
  public boolean isStopAtFirstNonCloseableGoal() {
    return true;
  }

  @Override
  public Name name() {
    return standard.name();
  }
}
