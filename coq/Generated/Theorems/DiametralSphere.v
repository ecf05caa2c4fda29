(* Generated from formulas/diametralSphere.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.diametralSphere *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.DiametralSphere Formulas.DiametralSphere Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem diametralSphere_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_filter DiametralSphereFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem diametralSphere_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  let mx := dabs (q_x ⊖ r_x) ⊕ dabs (r_x ⊖ p_x) ⊕ nearest_double 1 (-486) in
  let my := dabs (q_y ⊖ r_y) ⊕ dabs (r_y ⊖ p_y) ⊕ nearest_double 1 (-486) in
  let mz := dabs (q_z ⊖ r_z) ⊕ dabs (r_z ⊖ p_z) ⊕ nearest_double 1 (-486) in
  let m := mx ⊕ my ⊕ mz in
  less m (nearest_double 1 (509)) = true ->
  3 * (dyadic (7343617) (-72) * product_of [m; m]) <
    Rabs (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z)) ->
  returns DiametralSphereFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (sign (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (7343617) (-72) (-486)) 509 _ [p_x; p_y; p_z; q_x;
    q_y; q_z; r_x; r_y; r_z] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem diametralSphere_small_integer_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_filter DiametralSphereSmallInteger_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem diametralSphere_single_limb_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage DiametralSphereSingleLimb_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ DiametralSphereSingleLimb_signOfLimbs); [by_evaluation
    .. | reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem diametralSphere_interval_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage DiametralSphereInterval_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem diametralSphere_fixed_width_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage DiametralSphereFixedWidth_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ DiametralSphereFixedWidth_signOfLimbs); [by_evaluation
    .. | reflexivity].
Qed.

Definition regrouped : expansion :=
  let t0 := Coordinate 3 in
  let t1 := Coordinate 6 in
  let t2 := Combined Times t0 t1 in
  let t3 := Combined Times t1 t1 in
  let t4 := Coordinate 7 in
  let t5 := Combined Times t4 t4 in
  let t6 := Combined Plus t3 t5 in
  let t7 := Coordinate 8 in
  let t8 := Combined Times t7 t7 in
  let t9 := Combined Plus t6 t8 in
  let t10 := Combined Minus t2 t9 in
  let t11 := Coordinate 4 in
  let t12 := Combined Times t11 t4 in
  let t13 := Combined Plus t10 t12 in
  let t14 := Coordinate 5 in
  let t15 := Combined Times t14 t7 in
  let t16 := Combined Plus t13 t15 in
  let t17 := Coordinate 0 in
  let t18 := Combined Minus t0 t1 in
  let t19 := Combined Times t17 t18 in
  let t20 := Combined Minus t16 t19 in
  let t21 := Coordinate 1 in
  let t22 := Combined Minus t11 t4 in
  let t23 := Combined Times t21 t22 in
  let t24 := Combined Minus t20 t23 in
  let t25 := Coordinate 2 in
  let t26 := Combined Minus t14 t7 in
  let t27 := Combined Times t25 t26 in
  Combined Minus t24 t27.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem diametralSphere_wide_range_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage DiametralSphereWideRange_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  apply (wide_range_sound regrouped 9); [by_evaluation .. | reflexivity | by_expansion].
Qed.

(** The last stage returns the exact sign. *)
Theorem diametralSphere_exact_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  exact_stage DiametralSphereExact_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem diametralSphere_exact (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  exact_predicate Predicates_diametralSphere
    [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y); ("qz", q_z); ("rx", r_x);
      ("ry", r_y); ("rz", r_z)]%string
    (sign (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z))).
Proof.
  apply (cascade_exact ["px"; "py"; "pz"; "qx"; "qy"; "qz"; "rx"; "ry"; "rz"]%string [p_x; p_y; p_z;
    q_x; q_y; q_z; r_x; r_y; r_z] _ eq_refl false _ [DiametralSphereFilter_sign;
    DiametralSphereSmallInteger_sign] Predicates_diametralSphereSlowPath [] Finite_require
    [DiametralSphereSingleLimb_sign; DiametralSphereInterval_sign; DiametralSphereFixedWidth_sign;
    DiametralSphereWideRange_sign] DiametralSphereExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply diametralSphere_filter_sound.
  - apply diametralSphere_small_integer_sound.
  - apply diametralSphere_single_limb_sound.
  - apply diametralSphere_interval_sound.
  - apply diametralSphere_fixed_width_sound.
  - apply diametralSphere_wide_range_sound.
  - apply diametralSphere_exact_sound.
Qed.
