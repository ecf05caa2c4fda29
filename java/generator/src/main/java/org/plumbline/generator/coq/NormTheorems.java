package org.plumbline.generator.coq;

import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.bound.Norm;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.java.Stage;

/** Writes that a norm filter is sound, and when it answers, for each kind of {@link Norm}. */
final class NormTheorems {
  private final TheoremFile file;
  private final Formula formula;
  private final Bounds bounds;
  private final String arguments;
  private final String specified;

  NormTheorems(TheoremFile file, Formula formula, Bounds bounds) {
    this.file = file;
    this.formula = formula;
    this.bounds = bounds;
    arguments = Terms.arguments(formula);
    specified = Terms.specified(formula);
  }

  void write() {
    switch (Norm.of(formula)) {
      case TERMS, ROWS -> {
        file.sound(Stage.NORM_FILTER, "sound_filter", "orientation_filter_sound formula vectors");
        orientationAnswers();
      }
      case EUCLIDEAN -> {
        file.sound(Stage.NORM_FILTER, "sound_filter", "norm_filter_sound formula vectors");
        euclideanAnswers();
      }
      case SQUARED -> {
        String parameters =
            "vectors (Constants %s (%d)) %s"
                .formatted(
                    bounds.delta().coq(),
                    Norm.SQUARED.floor(bounds),
                    Norm.squaredDelta(bounds).coq());
        file.sound(Stage.NORM_FILTER, "sound_filter", "squared_norm_sound formula " + parameters);
        squaredNormAnswers(parameters);
      }
    }
  }

  private void euclideanAnswers() {
    file.theorem(
        "The norm filter answers when nothing overflows and the determinant exceeds twice its"
            + " bound.",
        "norm_filter_answers",
        """
        let xs := %s in
          let threshold := value_of xs (norm_threshold formula vectors %s) in
          finite (value_of xs (poly_expr (poly formula))) -> finite threshold ->
          2 * real threshold <
            Rabs %s ->
          %s\
        """
            .formatted(arguments, file.constants(), specified, file.answer(Stage.NORM_FILTER)),
        file.answers("norm_filter_answers formula vectors " + file.constants()));
  }

  private void orientationAnswers() {
    file.theorem(
        "The norm filter answers when its bound is finite and the determinant exceeds twice that.",
        "norm_filter_answers",
        """
        let threshold := value_of %s (orientation_threshold vectors) in
          finite threshold ->
          2 * real threshold <
            Rabs %s ->
          %s\
        """
            .formatted(arguments, specified, file.answer(Stage.NORM_FILTER)),
        """
        rewrite <- meets_spec with (more := []). cbv zeta.
          refine (orientation_answers %s formula vectors _ eq_refl _ _); by_evaluation.\
        """
            .formatted(arguments));
  }

  private void squaredNormAnswers(String parameters) {
    file.theorem(
        "The norm filter answers when nothing overflows and the determinant is well above its"
            + " bound.",
        "norm_filter_answers",
        """
        let xs := %s in
          let value := value_of xs (poly_expr (poly formula)) in
          let squared := value_of xs (squared_threshold %s) in
          finite (value ⊗ value) -> finite squared ->
          5 * real squared <
            %s ^ 2 ->
          %s\
        """
            .formatted(arguments, parameters, specified, file.answer(Stage.NORM_FILTER)),
        file.answers("squared_norm_answers formula " + parameters));
  }
}
