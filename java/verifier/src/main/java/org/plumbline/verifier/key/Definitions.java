package org.plumbline.verifier.key;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.Choice;
import de.uka.ilkd.key.logic.op.IObserverFunction;
import de.uka.ilkd.key.proof.init.InitConfig;
import de.uka.ilkd.key.rule.Taclet;
import de.uka.ilkd.key.speclang.ClassAxiom;
import de.uka.ilkd.key.speclang.RepresentsAxiom;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.key_project.util.collection.ImmutableSet;
import org.plumbline.verifier.Rejection;

/**
 * Of all that KeY takes as axioms of classes, the definitions alone: those of static model methods,
 * and of the static invariants that it supplies for final classes. KeY would make their rules again
 * for every proof, which takes longer than many a proof.
 */
final class Definitions {
  private final Map<IObserverFunction, ClassAxiom> axioms = new LinkedHashMap<>();
  private final Map<IObserverFunction, List<Taclet>> rules = new LinkedHashMap<>();
  private final Services services;
  private final Set<Choice> choices;

  Definitions(InitConfig config) {
    services = config.getServices();
    choices = config.getActivatedChoices().toSet();
    for (ClassAxiom axiom :
        services
            .getSpecificationRepository()
            .getClassAxioms(services.getJavaInfo().getJavaLangObject())) {
      if (axiom instanceof RepresentsAxiom && axiom.getTarget().isStatic()) {
        axioms.put(axiom.getTarget(), axiom);
      }
    }
    axioms.keySet().forEach(defined -> define(defined, new HashSet<>()));
  }

  /** The rules that unfold all definitions but these. See {@link Claim#hidden}. */
  List<Taclet> hiding(List<String> hidden) {
    List<Taclet> shown = new ArrayList<>();
    rules.forEach(
        (defined, unfolding) -> {
          if (!hidden.contains(Prover.subject(defined))
              && !hidden.contains(defined.getContainerType().getFullName())) {
            shown.addAll(unfolding);
          }
        });
    return shown;
  }

  /** Defines what a definition uses before the definition itself, and so meets any cycle. */
  private void define(IObserverFunction defined, Set<IObserverFunction> started) {
    ClassAxiom axiom = axioms.get(defined);
    if (axiom == null || rules.containsKey(defined)) {
      return;
    }
    if (!started.add(defined)) {
      throw new Rejection("a recursive definition could be inconsistent: " + axiom.getName());
    }
    axiom.getUsedObservers(services).forEach(used -> define(used.second, started));
    ImmutableSet<Taclet> made =
        defined.getStateCount() == 0
            ? StatelessDefinition.rules(axiom, services)
            : axiom.getTaclets(ImmutableSet.empty(), services);
    rules.put(defined, made.stream().filter(rule -> rule.getChoices().eval(choices)).toList());
  }
}
