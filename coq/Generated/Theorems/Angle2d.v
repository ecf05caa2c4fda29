(* Generated from formulas/angle2d.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.angle2d *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.Angle2d Formulas.Angle2d Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem angle2d_filter_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_filter Angle2dFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.angle2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem angle2d_filter_answers (p_x p_y q_x q_y r_x r_y : double) :
  let mx := dabs (p_x ⊖ q_x) ⊕ dabs (r_x ⊖ q_x) ⊕ nearest_double 1 (-486) in
  let my := dabs (p_y ⊖ q_y) ⊕ dabs (r_y ⊖ q_y) ⊕ nearest_double 1 (-486) in
  let m := mx ⊕ my in
  less m (nearest_double 1 (509)) = true ->
  3 * (dyadic (4196353) (-72) * product_of [m; m]) <
    Rabs (Spec.angle2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  returns Angle2dFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (sign (Spec.angle2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (4196353) (-72) (-486)) 509 _ [p_x; p_y; q_x; q_y;
    r_x; r_y] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem angle2d_small_integer_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_filter Angle2dSmallInteger_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.angle2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem angle2d_single_limb_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage Angle2dSingleLimb_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.angle2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ Angle2dSingleLimb_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem angle2d_interval_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage Angle2dInterval_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.angle2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem angle2d_fixed_width_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage Angle2dFixedWidth_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.angle2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ Angle2dFixedWidth_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

Definition regrouped : expansion :=
  let t0 := Coordinate 2 in
  let t1 := Combined Times t0 t0 in
  let t2 := Coordinate 3 in
  let t3 := Combined Times t2 t2 in
  let t4 := Combined Plus t1 t3 in
  let t5 := Coordinate 4 in
  let t6 := Combined Times t0 t5 in
  let t7 := Combined Minus t4 t6 in
  let t8 := Coordinate 5 in
  let t9 := Combined Times t2 t8 in
  let t10 := Combined Minus t7 t9 in
  let t11 := Coordinate 0 in
  let t12 := Combined Minus t0 t5 in
  let t13 := Combined Times t11 t12 in
  let t14 := Combined Minus t10 t13 in
  let t15 := Coordinate 1 in
  let t16 := Combined Minus t2 t8 in
  let t17 := Combined Times t15 t16 in
  Combined Minus t14 t17.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem angle2d_wide_range_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage Angle2dWideRange_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.angle2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  apply (wide_range_sound regrouped 6); [by_evaluation .. | reflexivity | by_expansion].
Qed.

(** The last stage returns the exact sign. *)
Theorem angle2d_exact_sound (p_x p_y q_x q_y r_x r_y : double) :
  exact_stage Angle2dExact_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.angle2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem angle2d_exact (p_x p_y q_x q_y r_x r_y : double) :
  exact_predicate Predicates_angle2d
    [("px", p_x); ("py", p_y); ("qx", q_x); ("qy", q_y); ("rx", r_x); ("ry", r_y)]%string
    (sign (Spec.angle2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y))).
Proof.
  apply (cascade_exact ["px"; "py"; "qx"; "qy"; "rx"; "ry"]%string [p_x; p_y; q_x; q_y; r_x; r_y] _
    eq_refl false _ [Angle2dFilter_sign; Angle2dSmallInteger_sign] Predicates_angle2dSlowPath []
    Finite_require [Angle2dSingleLimb_sign; Angle2dInterval_sign; Angle2dFixedWidth_sign;
    Angle2dWideRange_sign] Angle2dExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply angle2d_filter_sound.
  - apply angle2d_small_integer_sound.
  - apply angle2d_single_limb_sound.
  - apply angle2d_interval_sound.
  - apply angle2d_fixed_width_sound.
  - apply angle2d_wide_range_sound.
  - apply angle2d_exact_sound.
Qed.
