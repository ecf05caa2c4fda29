(* Generated from formulas/angle3d.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.angle3d *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.Angle3d Formulas.Angle3d Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem angle3d_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_filter Angle3dFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.angle3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real
      r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem angle3d_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  let mx := dabs (p_x ⊖ q_x) ⊕ dabs (r_x ⊖ q_x) ⊕ nearest_double 1 (-486) in
  let my := dabs (p_y ⊖ q_y) ⊕ dabs (r_y ⊖ q_y) ⊕ nearest_double 1 (-486) in
  let mz := dabs (p_z ⊖ q_z) ⊕ dabs (r_z ⊖ q_z) ⊕ nearest_double 1 (-486) in
  let m := mx ⊕ my ⊕ mz in
  less m (nearest_double 1 (509)) = true ->
  3 * (dyadic (7343617) (-72) * product_of [m; m]) <
    Rabs (Spec.angle3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z)) ->
  returns Angle3dFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (sign (Spec.angle3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (7343617) (-72) (-486)) 509 _ [p_x; p_y; p_z; q_x;
    q_y; q_z; r_x; r_y; r_z] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem angle3d_small_integer_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_filter Angle3dSmallInteger_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.angle3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real
      r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem angle3d_single_limb_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage Angle3dSingleLimb_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.angle3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real
      r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ Angle3dSingleLimb_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem angle3d_interval_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage Angle3dInterval_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.angle3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real
      r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem angle3d_fixed_width_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage Angle3dFixedWidth_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.angle3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real
      r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ Angle3dFixedWidth_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

Definition regrouped : expansion :=
  let t0 := Coordinate 3 in
  let t1 := Combined Times t0 t0 in
  let t2 := Coordinate 4 in
  let t3 := Combined Times t2 t2 in
  let t4 := Combined Plus t1 t3 in
  let t5 := Coordinate 5 in
  let t6 := Combined Times t5 t5 in
  let t7 := Combined Plus t4 t6 in
  let t8 := Coordinate 6 in
  let t9 := Combined Times t0 t8 in
  let t10 := Combined Minus t7 t9 in
  let t11 := Coordinate 7 in
  let t12 := Combined Times t2 t11 in
  let t13 := Combined Minus t10 t12 in
  let t14 := Coordinate 8 in
  let t15 := Combined Times t5 t14 in
  let t16 := Combined Minus t13 t15 in
  let t17 := Coordinate 0 in
  let t18 := Combined Minus t0 t8 in
  let t19 := Combined Times t17 t18 in
  let t20 := Combined Minus t16 t19 in
  let t21 := Coordinate 1 in
  let t22 := Combined Minus t2 t11 in
  let t23 := Combined Times t21 t22 in
  let t24 := Combined Minus t20 t23 in
  let t25 := Coordinate 2 in
  let t26 := Combined Minus t5 t14 in
  let t27 := Combined Times t25 t26 in
  Combined Minus t24 t27.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem angle3d_wide_range_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage Angle3dWideRange_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.angle3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real
      r_y) (real r_z)).
Proof.
  apply (wide_range_sound regrouped 9); [by_evaluation .. | reflexivity | by_expansion].
Qed.

(** The last stage returns the exact sign. *)
Theorem angle3d_exact_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  exact_stage Angle3dExact_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.angle3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real
      r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem angle3d_exact (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  exact_predicate Predicates_angle3d
    [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y); ("qz", q_z); ("rx", r_x);
      ("ry", r_y); ("rz", r_z)]%string
    (sign (Spec.angle3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z))).
Proof.
  apply (cascade_exact ["px"; "py"; "pz"; "qx"; "qy"; "qz"; "rx"; "ry"; "rz"]%string [p_x; p_y; p_z;
    q_x; q_y; q_z; r_x; r_y; r_z] _ eq_refl false _ [Angle3dFilter_sign; Angle3dSmallInteger_sign]
    Predicates_angle3dSlowPath [] Finite_require [Angle3dSingleLimb_sign; Angle3dInterval_sign;
    Angle3dFixedWidth_sign; Angle3dWideRange_sign] Angle3dExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply angle3d_filter_sound.
  - apply angle3d_small_integer_sound.
  - apply angle3d_single_limb_sound.
  - apply angle3d_interval_sound.
  - apply angle3d_fixed_width_sound.
  - apply angle3d_wide_range_sound.
  - apply angle3d_exact_sound.
Qed.
