(* Generated from formulas/diametralCircle.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.diametralCircle *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.DiametralCircle Formulas.DiametralCircle Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem diametralCircle_filter_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_filter DiametralCircleFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.diametralCircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem diametralCircle_filter_answers (p_x p_y q_x q_y r_x r_y : double) :
  let mx := dabs (q_x ⊖ r_x) ⊕ dabs (r_x ⊖ p_x) ⊕ nearest_double 1 (-486) in
  let my := dabs (q_y ⊖ r_y) ⊕ dabs (r_y ⊖ p_y) ⊕ nearest_double 1 (-486) in
  let m := mx ⊕ my in
  less m (nearest_double 1 (509)) = true ->
  3 * (dyadic (4196353) (-72) * product_of [m; m]) <
    Rabs (Spec.diametralCircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  returns DiametralCircleFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (sign (Spec.diametralCircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (4196353) (-72) (-486)) 509 _ [p_x; p_y; q_x; q_y;
    r_x; r_y] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem diametralCircle_small_integer_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage DiametralCircleSmallInteger_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.diametralCircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem diametralCircle_single_limb_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage DiametralCircleSingleLimb_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.diametralCircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ DiametralCircleSingleLimb_signOfLimbs); [by_evaluation
    .. | reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem diametralCircle_interval_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage DiametralCircleInterval_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.diametralCircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem diametralCircle_fixed_width_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage DiametralCircleFixedWidth_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.diametralCircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ DiametralCircleFixedWidth_signOfLimbs); [by_evaluation
    .. | reflexivity].
Qed.

(** The last stage returns the exact sign. *)
Theorem diametralCircle_exact_sound (p_x p_y q_x q_y r_x r_y : double) :
  exact_stage DiametralCircleExact_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.diametralCircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem diametralCircle_exact (p_x p_y q_x q_y r_x r_y : double) :
  exact_predicate Predicates_diametralCircle
    [("px", p_x); ("py", p_y); ("qx", q_x); ("qy", q_y); ("rx", r_x); ("ry", r_y)]%string
    (sign (Spec.diametralCircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y))).
Proof.
  apply (cascade_exact ["px"; "py"; "qx"; "qy"; "rx"; "ry"]%string [p_x; p_y; q_x; q_y; r_x; r_y] _
    eq_refl false _ DiametralCircleFilter_sign Predicates_diametralCircleSlowPath Finite_require
    [DiametralCircleSmallInteger_sign; DiametralCircleSingleLimb_sign; DiametralCircleInterval_sign;
    DiametralCircleFixedWidth_sign] DiametralCircleExact_sign);
    [by_evaluation .. | | repeat apply Forall_cons; [.. | apply Forall_nil] |].
  - apply diametralCircle_filter_sound.
  - apply diametralCircle_small_integer_sound.
  - apply diametralCircle_single_limb_sound.
  - apply diametralCircle_interval_sound.
  - apply diametralCircle_fixed_width_sound.
  - apply diametralCircle_exact_sound.
Qed.
