package org.plumbline.verifier.key;

import de.uka.ilkd.key.control.KeYEnvironment;
import de.uka.ilkd.key.java.JavaTools;
import de.uka.ilkd.key.java.abstraction.KeYJavaType;
import de.uka.ilkd.key.java.statement.JmlAssert;
import de.uka.ilkd.key.logic.Choice;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.TermBuilder;
import de.uka.ilkd.key.logic.op.Equality;
import de.uka.ilkd.key.logic.op.IObserverFunction;
import de.uka.ilkd.key.logic.op.LocationVariable;
import de.uka.ilkd.key.logic.op.Quantifier;
import de.uka.ilkd.key.pp.LogicPrinter;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.proof.init.FunctionalOperationContractPO;
import de.uka.ilkd.key.proof.init.InitConfig;
import de.uka.ilkd.key.proof.init.ProofInputException;
import de.uka.ilkd.key.proof.io.ProblemLoaderException;
import de.uka.ilkd.key.proof.mgt.AxiomJustification;
import de.uka.ilkd.key.proof.mgt.SpecificationRepository;
import de.uka.ilkd.key.rule.AbstractContractRuleApp;
import de.uka.ilkd.key.rule.JmlAssertRule;
import de.uka.ilkd.key.rule.NoPosTacletApp;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.rule.Taclet;
import de.uka.ilkd.key.settings.ProofIndependentSettings;
import de.uka.ilkd.key.speclang.Contract;
import de.uka.ilkd.key.speclang.FunctionalOperationContract;
import de.uka.ilkd.key.util.KeYConstants;
import de.uka.ilkd.key.util.KeYTypeUtil;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.key_project.logic.Name;
import org.key_project.util.collection.DefaultImmutableSet;
import org.key_project.util.collection.ImmutableSet;
import org.plumbline.verifier.Rejection;

/** KeY with a workspace loaded. No SMT solver takes part, and no limit depends on the clock. */
final class Prover {
  /** KeY's defaults ignore overflow, and allow for extended precision, which Java 17 rules out. */
  private static final List<String> SEMANTICS =
      List.of(
          "intRules:javaSemantics",
          "floatRules:assumeStrictfp",
          "runtimeExceptions:allow",
          "modelFields:treatAsAxiom");

  /** The rules that stand for a JDK method, as a stub's contract does. */
  private static final Map<String, String> LIBRARY_RULES =
      Map.of(
          "doubleAbs",
          "java.lang.Math.abs",
          "doubleRint",
          "java.lang.Math.rint",
          "doubleSqrt",
          "java.lang.Math.sqrt");

  private static final int MAX_STEPS = 100_000;

  /** The order of a contract's cases, whose names start with their behavior. */
  static final Comparator<Contract> NORMAL_FIRST =
      Comparator.comparing(Contract::getName).reversed();

  /**
   * The end of the search for the proof of a method's contract.
   *
   * @param contracts the methods whose contracts or library rules the proof used
   * @param lemmas what its assume statements said: a model method's name, or else the formula
   * @param stuckGoal a goal to which no rule applies; empty if closed or out of steps
   */
  record Attempt(
      boolean isClosed,
      int steps,
      SortedSet<String> contracts,
      SortedSet<String> lemmas,
      Optional<String> stuckGoal) {}

  private final KeYEnvironment<?> environment;
  private final Definitions definitions;
  private final Map<String, List<FunctionalOperationContract>> cases = new TreeMap<>();

  Prover(Workspace workspace) {
    QuickParsing.install();
    // Labels that say where a term came from serve only KeY's window, and slow every step.
    ProofIndependentSettings.DEFAULT_INSTANCE.getTermLabelSettings().setUseOriginLabels(false);
    try {
      environment =
          KeYEnvironment.load(
              new LeanProfile(),
              workspace.sources().toFile(),
              List.of(workspace.library().toFile()),
              workspace.jdk().toFile(),
              List.of(workspace.rules().toAbsolutePath().toFile()),
              true);
    } catch (ProblemLoaderException e) {
      throw new Rejection("KeY cannot load the sources: " + causes(e));
    }
    chooseSemantics(environment.getInitConfig());
    LeanProfile.prune(environment.getInitConfig());
    definitions = new Definitions(environment.getInitConfig());
    SpecificationRepository repository = environment.getSpecificationRepository();
    for (Contract contract : repository.getAllContracts()) {
      if (contract instanceof FunctionalOperationContract operation
          && !operation.getTarget().isModel()
          && !isPlaceholder(operation)
          && !subject(operation.getTarget()).startsWith("java.")) {
        cases
            .computeIfAbsent(subject(operation.getTarget()), s -> new ArrayList<>())
            .add(operation);
      }
    }
    // The normal case first: it is the one that a wrong result leaves open.
    cases.values().forEach(list -> list.sort(NORMAL_FIRST));
  }

  static String version() {
    return KeYConstants.VERSION.split(" ", 2)[0];
  }

  /** The methods outside the JDK for which KeY found a contract. */
  Set<String> specifiedMethods() {
    return cases.keySet();
  }

  /** Tries each case of the method's contract, until one stays open. */
  Attempt prove(Claim claim) {
    int steps = 0;
    SortedSet<String> contracts = new TreeSet<>();
    SortedSet<String> lemmas = new TreeSet<>();
    for (FunctionalOperationContract contract : cases.get(claim.subject())) {
      Proof proof = start(contract, claim.hidden());
      try {
        Optional<Unfolding> unfolding =
            claim.inlines()
                ? Optional.of(new Unfolding(definitions.hiding(claim.hidden())))
                : Optional.empty();
        Optional<Goal> stuckGoal = new Driver(proof, unfolding).run(MAX_STEPS);
        steps += proof.countNodes();
        collectAssumptions(proof, contracts, lemmas);
        if (!proof.closed()) {
          return new Attempt(false, steps, contracts, lemmas, stuckGoal.map(Prover::print));
        }
      } finally {
        proof.dispose();
      }
    }
    return new Attempt(true, steps, contracts, lemmas, Optional.empty());
  }

  private Proof start(FunctionalOperationContract contract, List<String> hidden) {
    try {
      return environment.createProof(
          new FunctionalOperationContractPO(environment.getInitConfig(), contract) {
            @Override
            protected void collectClassAxioms(KeYJavaType type, InitConfig config) {
              List<Taclet> rules = definitions.hiding(hidden);
              config.registerRules(rules, AxiomJustification.INSTANCE);
              taclets =
                  DefaultImmutableSet.fromCollection(
                      rules.stream().map(NoPosTacletApp::createNoPosTacletApp).toList());
            }
          });
    } catch (ProofInputException e) {
      throw new Rejection("KeY cannot state " + contract.getName() + ": " + causes(e));
    }
  }

  private static void collectAssumptions(Proof proof, Set<String> contracts, Set<String> lemmas) {
    for (Iterator<Node> nodes = proof.root().subtreeIterator(); nodes.hasNext(); ) {
      RuleApp step = nodes.next().getAppliedRuleApp();
      if (step == null) {
        continue;
      }
      Optional.ofNullable(LIBRARY_RULES.get(step.rule().name().toString()))
          .ifPresent(contracts::add);
      if (step instanceof AbstractContractRuleApp call) {
        contracts.add(subject(call.getInstantiation().getTarget()));
      }
      if (step.rule().equals(JmlAssertRule.ASSUME_INSTANCE)) {
        Term program = TermBuilder.goBelowUpdates(step.posInOccurrence().subTerm());
        JmlAssert statement = (JmlAssert) JavaTools.getActiveStatement(program.javaBlock());
        SpecificationRepository repository = proof.getServices().getSpecificationRepository();
        Term condition = repository.getStatementSpec(statement).term(JmlAssert.INDEX_CONDITION);
        // Coq proves a lemma for all arguments.
        while (condition.op().equals(Quantifier.ALL)) {
          condition = condition.sub(0);
        }
        boolean isComparedWithTrue =
            condition.op().equals(Equality.EQUALS)
                && condition.sub(1).op().equals(proof.getServices().getTermBuilder().TRUE().op());
        lemmas.add(
            (isComparedWithTrue ? condition.sub(0) : condition).op()
                    instanceof IObserverFunction lemma
                ? subject(lemma)
                : LogicPrinter.quickPrintTerm(condition, proof.getServices()).strip());
      }
    }
  }

  /** KeY gives a library method without a contract one that promises nothing. */
  private boolean isPlaceholder(FunctionalOperationContract contract) {
    TermBuilder terms = environment.getServices().getTermBuilder();
    return KeYTypeUtil.isLibraryClass(contract.getKJT())
        && contract.getEnsures((LocationVariable) terms.getBaseHeap().op()).equals(terms.tt());
  }

  private static void chooseSemantics(InitConfig config) {
    ImmutableSet<Choice> choices = config.getActivatedChoices();
    for (String name : SEMANTICS) {
      Choice wanted = config.choiceNS().lookup(new Name(name));
      for (Choice choice : choices) {
        if (choice.category().equals(wanted.category())) {
          choices = choices.remove(choice);
        }
      }
      choices = choices.add(wanted);
    }
    config.setActivatedChoices(choices);
  }

  static String subject(IObserverFunction method) {
    return method.getContainerType().getFullName() + "." + simpleName(method);
  }

  private static String simpleName(IObserverFunction method) {
    return method.name().toString().replaceFirst(".*::", "");
  }

  private static String print(Goal goal) {
    return LogicPrinter.quickPrintSequent(goal.sequent(), goal.proof().getServices());
  }

  private static String causes(Throwable failure) {
    String own = String.valueOf(failure.getMessage());
    String deeper = failure.getCause() == null ? "" : causes(failure.getCause());
    return deeper.isEmpty() || own.contains(deeper) ? own : own + "\n" + deeper;
  }
}
