(* Generated from formulas/incircle.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.incircle *)
(* bytecode: org.plumbline.filter.IncircleStaticFilter.bound *)
(* bytecode: org.plumbline.filter.IncircleStaticFilter.threshold *)
(* bytecode: org.plumbline.filter.IncircleStaticFilter.sign *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.Incircle Formulas.Incircle Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The norm-filter stage gives up or returns the exact sign. *)
Theorem incircle_norm_filter_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_filter IncircleNormFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (norm_filter_sound formula vectors); [by_evaluation .. | reflexivity].
Qed.

(** The norm filter answers when nothing overflows and the determinant exceeds twice its bound. *)
Theorem incircle_norm_filter_answers (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] in
  let threshold := value_of xs (norm_threshold formula vectors (Constants (4196353) (-68) (-244)))
    in
  finite (value_of xs (poly_expr (poly formula))) -> finite threshold ->
  2 * real threshold <
    Rabs (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)) ->
  returns IncircleNormFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (sign (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (norm_filter_answers formula vectors (Constants (4196353) (-68) (-244)) _ [p_x; p_y; q_x;
    q_y; r_x; r_y; s_x; s_y] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem incircle_small_integer_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_stage IncircleSmallInteger_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The filter stage gives up or returns the exact sign. *)
Theorem incircle_filter_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_filter IncircleFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem incircle_filter_answers (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ p_x) ⊕ nearest_double 1 (-244) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ p_y) ⊕ nearest_double 1 (-244) in
  let m := mx ⊕ my in
  less m (nearest_double 1 (253)) = true ->
  3 * (dyadic (4196353) (-68) * product_of [mx; my; m; m]) <
    Rabs (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)) ->
  returns IncircleFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (sign (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (4196353) (-68) (-244)) 253 _ [p_x; p_y; q_x; q_y;
    r_x; r_y; s_x; s_y] eq_refl _ _); by_evaluation.
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem incircle_single_limb_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_stage IncircleSingleLimb_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ IncircleSingleLimb_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem incircle_interval_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_stage IncircleInterval_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem incircle_fixed_width_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_stage IncircleFixedWidth_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ IncircleFixedWidth_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The last stage returns the exact sign. *)
Theorem incircle_exact_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  exact_stage IncircleExact_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The static filter gives up or returns the exact sign, whatever box it was made for. *)
Theorem incircle_static_filter_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_static_filter IncircleStaticFilter_bound IncircleStaticFilter_threshold
    IncircleStaticFilter_sign
    [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  apply (static_filter_sound formula inputs);
    [by_evaluation .. | reflexivity | apply meets_spec].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem incircle_exact (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  exact_predicate Predicates_incircle
    [("px", p_x); ("py", p_y); ("qx", q_x); ("qy", q_y); ("rx", r_x); ("ry", r_y); ("sx", s_x);
      ("sy", s_y)]%string
    (sign (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y))).
Proof.
  apply (cascade_exact ["px"; "py"; "qx"; "qy"; "rx"; "ry"; "sx"; "sy"]%string [p_x; p_y; q_x; q_y;
    r_x; r_y; s_x; s_y] _ eq_refl false _ IncircleNormFilter_sign Predicates_incircleSlowPath
    Finite_require [IncircleSmallInteger_sign; IncircleFilter_sign; IncircleSingleLimb_sign;
    IncircleInterval_sign; IncircleFixedWidth_sign] IncircleExact_sign);
    [by_evaluation .. | | repeat apply Forall_cons; [.. | apply Forall_nil] |].
  - apply incircle_norm_filter_sound.
  - apply incircle_small_integer_sound.
  - apply filter_is_stage, incircle_filter_sound.
  - apply incircle_single_limb_sound.
  - apply incircle_interval_sound.
  - apply incircle_fixed_width_sound.
  - apply incircle_exact_sound.
Qed.
