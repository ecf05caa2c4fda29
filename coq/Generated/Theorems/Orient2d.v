(* Generated from formulas/orient2d.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.orient2d *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.Orient2d Formulas.Orient2d Stages.All Stages.Words
  Stages.CompensatedSign.
Import ListNotations.
Local Open Scope R_scope.

(** The norm-filter stage gives up or returns the exact sign. *)
Theorem orient2d_norm_filter_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_filter Orient2dNormFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (norm_filter_sound formula vectors); [by_evaluation .. | reflexivity].
Qed.

(** The norm filter answers when its bound is finite and the determinant exceeds twice that. *)
Theorem orient2d_norm_filter_answers (p_x p_y q_x q_y r_x r_y : double) :
  let threshold := value_of [p_x; p_y; q_x; q_y; r_x; r_y] (norm_threshold vectors) in
  finite threshold ->
  2 * real threshold <
    Rabs (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  returns Orient2dNormFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (sign (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (threshold_answers [p_x; p_y; q_x; q_y; r_x; r_y] formula _ (norm_filter_error_bound _ _
    vectors _) eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem orient2d_small_integer_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_filter Orient2dSmallInteger_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The word stage gives up or returns the exact sign. *)
Theorem orient2d_word_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_filter Orient2dWord_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (words_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The filter stage gives up or returns the exact sign. *)
Theorem orient2d_filter_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_filter Orient2dFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem orient2d_filter_answers (p_x p_y q_x q_y r_x r_y : double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ nearest_double 1 (-486) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ nearest_double 1 (-486) in
  let m := mx ⊕ my in
  less m (nearest_double 1 (509)) = true ->
  3 * (dyadic (4196353) (-72) * product_of [mx; my]) <
    Rabs (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  returns Orient2dFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (sign (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (4196353) (-72) (-486)) 509 _ [p_x; p_y; q_x; q_y;
    r_x; r_y] eq_refl _ _); by_evaluation.
Qed.

(** The compensated stage gives up or returns the exact sign. *)
Theorem orient2d_compensated_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage Orient2dCompensated_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (compensated_sound formula 450 97); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem orient2d_fixed_width_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage Orient2dFixedWidth_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ Orient2dFixedWidth_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

Definition regrouped : expansion :=
  let t0 := Coordinate 2 in
  let t1 := Coordinate 5 in
  let t2 := Combined Times t0 t1 in
  let t3 := Coordinate 3 in
  let t4 := Coordinate 4 in
  let t5 := Combined Times t3 t4 in
  let t6 := Combined Minus t2 t5 in
  let t7 := Coordinate 0 in
  let t8 := Combined Minus t3 t1 in
  let t9 := Combined Times t7 t8 in
  let t10 := Combined Plus t6 t9 in
  let t11 := Coordinate 1 in
  let t12 := Combined Minus t0 t4 in
  let t13 := Combined Times t11 t12 in
  Combined Minus t10 t13.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem orient2d_wide_range_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage Orient2dWideRange_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  apply (wide_range_sound regrouped 6); [by_evaluation .. | reflexivity | by_expansion].
Qed.

(** The last stage returns the exact sign. *)
Theorem orient2d_exact_sound (p_x p_y q_x q_y r_x r_y : double) :
  exact_stage Orient2dExact_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem orient2d_exact (p_x p_y q_x q_y r_x r_y : double) :
  exact_predicate Predicates_orient2d
    [("px", p_x); ("py", p_y); ("qx", q_x); ("qy", q_y); ("rx", r_x); ("ry", r_y)]%string
    (sign (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y))).
Proof.
  apply (cascade_exact ["px"; "py"; "qx"; "qy"; "rx"; "ry"]%string [p_x; p_y; q_x; q_y; r_x; r_y] _
    eq_refl false _ [Orient2dNormFilter_sign; Orient2dSmallInteger_sign] Predicates_orient2dSlowPath
    [Orient2dWord_sign; Orient2dFilter_sign] Finite_require [Orient2dCompensated_sign;
    Orient2dFixedWidth_sign; Orient2dWideRange_sign] Orient2dExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply orient2d_norm_filter_sound.
  - apply orient2d_small_integer_sound.
  - apply orient2d_word_sound.
  - apply orient2d_filter_sound.
  - apply orient2d_compensated_sound.
  - apply orient2d_fixed_width_sound.
  - apply orient2d_wide_range_sound.
  - apply orient2d_exact_sound.
Qed.
