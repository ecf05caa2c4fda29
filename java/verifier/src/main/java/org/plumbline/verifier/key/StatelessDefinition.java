package org.plumbline.verifier.key;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.java.abstraction.KeYJavaType;
import de.uka.ilkd.key.java.declaration.modifier.VisibilityModifier;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.IObserverFunction;
import de.uka.ilkd.key.logic.op.LocationVariable;
import de.uka.ilkd.key.rule.Taclet;
import de.uka.ilkd.key.rule.tacletbuilder.TacletGenerator;
import de.uka.ilkd.key.speclang.ClassAxiom;
import de.uka.ilkd.key.util.MiscTools;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.key_project.logic.sort.Sort;
import org.key_project.util.collection.ImmutableList;
import org.key_project.util.collection.ImmutableSet;
import org.key_project.util.collection.Pair;
import org.plumbline.verifier.Rejection;

/**
 * The definition of a no_state model method. KeY 2.12.3 makes two rules of a definition, one for
 * each setting of modelFields, and crashes on the one that is switched off when there is no heap.
 * This has KeY make the other only.
 */
final class StatelessDefinition extends ClassAxiom {
  private final ClassAxiom original;

  StatelessDefinition(ClassAxiom original) {
    this.original = original;
  }

  @Override
  public ImmutableSet<Taclet> getTaclets(
      ImmutableSet<Pair<Sort, IObserverFunction>> cycle, Services services) {
    if (cycle.size() > 1
        || getUsedObservers(services).exists(used -> used.second.equals(getTarget()))) {
      throw new Rejection("a recursive definition could be inconsistent: " + getName());
    }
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
            MiscTools.toValidTacletName(getName()),
            terms.get(0),
            equation,
            getKJT(),
            getTarget(),
            List.of(),
            null,
            parameters,
            Map.of(),
            ImmutableSet.empty(),
            false,
            services);
  }

  @Override
  public ImmutableSet<Pair<Sort, IObserverFunction>> getUsedObservers(Services services) {
    return original.getUsedObservers(services);
  }

  @Override
  public ClassAxiom map(UnaryOperator<Term> operation, Services services) {
    return new StatelessDefinition((ClassAxiom) original.map(operation, services));
  }

  @Override
  public IObserverFunction getTarget() {
    return original.getTarget();
  }

  @Override
  public String getName() {
    return original.getName();
  }

  @Override
  public VisibilityModifier getVisibility() {
    return original.getVisibility();
  }

  @Override
  public KeYJavaType getKJT() {
    return original.getKJT();
  }
}
