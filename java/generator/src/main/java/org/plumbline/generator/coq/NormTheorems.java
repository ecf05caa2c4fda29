package org.plumbline.generator.coq;

import org.plumbline.generator.bound.Norm;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.java.Stage;

/** Writes that a norm filter is sound, and when it answers, for each kind of {@link Norm}. */
final class NormTheorems {
  private final TheoremFile file;
  private final Formula formula;
  private final String arguments;
  private final String specified;

  NormTheorems(TheoremFile file, Formula formula) {
    this.file = file;
    this.formula = formula;
    arguments = Terms.arguments(formula);
    specified = Terms.specified(formula);
  }

  void write() {
    if (Norm.of(formula) == Norm.SQUARED) {
      file.sound(Stage.NORM_FILTER, "sound_filter", "squared_norm_sound formula vectors");
      squaredNormAnswers();
    } else {
      file.sound(Stage.NORM_FILTER, "sound_filter", "norm_filter_sound formula vectors");
      plainAnswers();
    }
  }

  private void plainAnswers() {
    file.theorem(
        "The norm filter answers when its bound is finite and the determinant exceeds twice that.",
        "norm_filter_answers",
        """
        let threshold := value_of %s (norm_threshold vectors) in
          finite threshold ->
          2 * real threshold <
            Rabs %s ->
          %s\
        """
            .formatted(arguments, specified, file.answer(Stage.NORM_FILTER)),
        """
        rewrite <- meets_spec with (more := []). cbv zeta.
          refine (threshold_answers %s formula _ (norm_filter_error_bound _ _ vectors _) eq_refl _ _); by_evaluation.\
        """
            .formatted(arguments));
  }

  private void squaredNormAnswers() {
    file.theorem(
        "The norm filter answers when nothing overflows and the determinant is well above its"
            + " bound.",
        "norm_filter_answers",
        """
        let xs := %s in
          let value := value_of xs (poly_expr (poly formula)) in
          let squared := value_of xs (squared_threshold vectors) in
          finite (value ⊗ value) -> finite squared ->
          5 * real squared <
            %s ^ 2 ->
          %s\
        """
            .formatted(arguments, specified, file.answer(Stage.NORM_FILTER)),
        file.answers("squared_norm_answers formula vectors"));
  }
}
