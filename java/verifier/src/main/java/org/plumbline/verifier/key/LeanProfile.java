package org.plumbline.verifier.key;

import de.uka.ilkd.key.logic.label.OriginTermLabel;
import de.uka.ilkd.key.logic.label.TermLabelManager.TermLabelConfiguration;
import de.uka.ilkd.key.proof.init.InitConfig;
import de.uka.ilkd.key.proof.init.JavaProfile;
import de.uka.ilkd.key.rule.BuiltInRule;
import de.uka.ilkd.key.rule.ObserverToUpdateRule;
import de.uka.ilkd.key.rule.QueryExpand;
import de.uka.ilkd.key.rule.UseDependencyContractRule;
import de.uka.ilkd.key.rule.merge.MergeRule;
import java.util.Set;
import org.key_project.util.collection.ImmutableList;

/** KeY's rules for Java, less some that no proof here needs and that are costly to try. */
final class LeanProfile extends JavaProfile {
  private static final Set<BuiltInRule> UNUSED =
      Set.of(
          MergeRule.INSTANCE,
          ObserverToUpdateRule.INSTANCE,
          QueryExpand.INSTANCE,
          UseDependencyContractRule.INSTANCE);

  /** These are matched against every subterm. */
  private static final Set<String> UNUSED_TACLETS =
      Set.of(
          "pullOut",
          "applyEqRigid",
          "apply_eq_monomials_rigid",
          "apply_eq_boolean_rigid",
          "apply_eq_boolean_rigid_2");

  /** Takes the unused taclets from those that KeY has loaded. */
  static void prune(InitConfig config) {
    config.setTaclets(
        config.getTaclets().stream()
            .filter(rule -> !UNUSED_TACLETS.contains(rule.name().toString()))
            .toList());
  }

  /** Even switched off, the labels of origin have KeY copy every term that a rule rewrites. */
  @Override
  protected ImmutableList<TermLabelConfiguration> computeTermLabelConfiguration() {
    return super.computeTermLabelConfiguration()
        .filter(label -> !label.getTermLabelName().equals(OriginTermLabel.NAME));
  }

  @Override
  protected ImmutableList<BuiltInRule> initBuiltInRules() {
    return super.initBuiltInRules().filter(rule -> !UNUSED.contains(rule));
  }
}
