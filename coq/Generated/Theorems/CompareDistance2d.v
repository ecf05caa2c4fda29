(* Generated from formulas/compareDistance2d.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.compareDistance2d *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.CompareDistance2d Formulas.CompareDistance2d Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem compareDistance2d_filter_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_filter CompareDistance2dFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.compareDistance2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem compareDistance2d_filter_answers (p_x p_y q_x q_y r_x r_y : double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ nearest_double 1 (-486) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ nearest_double 1 (-486) in
  let m := mx ⊕ my in
  less m (nearest_double 1 (508)) = true ->
  3 * (dyadic (4720897) (-71) * product_of [m; m]) <
    Rabs (Spec.compareDistance2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y))
      ->
  returns CompareDistance2dFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (sign (Spec.compareDistance2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real
      r_y))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (4720897) (-71) (-486)) 508 _ [p_x; p_y; q_x; q_y;
    r_x; r_y] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem compareDistance2d_small_integer_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_filter CompareDistance2dSmallInteger_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.compareDistance2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem compareDistance2d_single_limb_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage CompareDistance2dSingleLimb_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.compareDistance2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ CompareDistance2dSingleLimb_signOfLimbs); [by_evaluation
    .. | reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem compareDistance2d_interval_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage CompareDistance2dInterval_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.compareDistance2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem compareDistance2d_fixed_width_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage CompareDistance2dFixedWidth_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.compareDistance2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ CompareDistance2dFixedWidth_signOfLimbs); [by_evaluation
    .. | reflexivity].
Qed.

Definition regrouped : expansion :=
  let t0 := Coordinate 2 in
  let t1 := Combined Times t0 t0 in
  let t2 := Coordinate 3 in
  let t3 := Combined Times t2 t2 in
  let t4 := Combined Plus t1 t3 in
  let t5 := Coordinate 4 in
  let t6 := Combined Times t5 t5 in
  let t7 := Coordinate 5 in
  let t8 := Combined Times t7 t7 in
  let t9 := Combined Plus t6 t8 in
  let t10 := Combined Minus t4 t9 in
  let t11 := Coordinate 0 in
  let t12 := Combined Plus t5 t5 in
  let t13 := Combined Minus t0 t12 in
  let t14 := Combined Plus t13 t0 in
  let t15 := Combined Times t11 t14 in
  let t16 := Combined Minus t10 t15 in
  let t17 := Coordinate 1 in
  let t18 := Combined Plus t7 t7 in
  let t19 := Combined Minus t2 t18 in
  let t20 := Combined Plus t19 t2 in
  let t21 := Combined Times t17 t20 in
  Combined Minus t16 t21.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem compareDistance2d_wide_range_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage CompareDistance2dWideRange_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.compareDistance2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  apply (wide_range_sound regrouped 6); [by_evaluation .. | reflexivity | by_expansion].
Qed.

(** The last stage returns the exact sign. *)
Theorem compareDistance2d_exact_sound (p_x p_y q_x q_y r_x r_y : double) :
  exact_stage CompareDistance2dExact_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.compareDistance2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem compareDistance2d_exact (p_x p_y q_x q_y r_x r_y : double) :
  exact_predicate Predicates_compareDistance2d
    [("px", p_x); ("py", p_y); ("qx", q_x); ("qy", q_y); ("rx", r_x); ("ry", r_y)]%string
    (sign (Spec.compareDistance2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real
      r_y))).
Proof.
  apply (cascade_exact ["px"; "py"; "qx"; "qy"; "rx"; "ry"]%string [p_x; p_y; q_x; q_y; r_x; r_y] _
    eq_refl false _ [CompareDistance2dFilter_sign; CompareDistance2dSmallInteger_sign]
    Predicates_compareDistance2dSlowPath [] Finite_require [CompareDistance2dSingleLimb_sign;
    CompareDistance2dInterval_sign; CompareDistance2dFixedWidth_sign;
    CompareDistance2dWideRange_sign] CompareDistance2dExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply compareDistance2d_filter_sound.
  - apply compareDistance2d_small_integer_sound.
  - apply compareDistance2d_single_limb_sound.
  - apply compareDistance2d_interval_sound.
  - apply compareDistance2d_fixed_width_sound.
  - apply compareDistance2d_wide_range_sound.
  - apply compareDistance2d_exact_sound.
Qed.
