(* Generated from formulas/compareCrossings.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.compareCrossings *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.CompareCrossings Formulas.CompareCrossings Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem compareCrossings_filter_sound (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x
  w_y : double) :
  sound_filter CompareCrossingsFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x;
    u_y; v_x; v_y; w_x; w_y]
    (Spec.compareCrossings (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y) (real v_x) (real v_y) (real w_x)
      (real w_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem compareCrossings_filter_answers (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x
  w_y : double) :
  let mx := dabs (p_x ⊖ t_x) ⊕ dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ r_x) ⊕ dabs (u_x ⊖
    t_x) ⊕ dabs (v_x ⊖ t_x) ⊕ dabs (w_x ⊖ v_x) ⊕ nearest_double 1 (-195) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ r_y) ⊕ dabs (u_y ⊖ t_y) ⊕ dabs (v_y ⊖
    t_y) ⊕ dabs (w_y ⊖ v_y) ⊕ nearest_double 1 (-195) in
  let m := mx ⊕ my in
  less m (nearest_double 1 (203)) = true ->
  3 * (dyadic (4983169) (-68) * product_of [mx; mx; mx; my; my]) <
    Rabs (Spec.compareCrossings (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)
      (real s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y) (real v_x) (real v_y) (real
      w_x) (real w_y)) ->
  returns CompareCrossingsFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y;
    v_x; v_y; w_x; w_y]
    (sign (Spec.compareCrossings (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)
      (real s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y) (real v_x) (real v_y) (real
      w_x) (real w_y))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (4983169) (-68) (-195)) 203 _ [p_x; p_y; q_x; q_y;
    r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y; v_x; v_y; w_x; w_y] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem compareCrossings_small_integer_sound (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x
  v_y w_x w_y : double) :
  sound_filter CompareCrossingsSmallInteger_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y;
    u_x; u_y; v_x; v_y; w_x; w_y]
    (Spec.compareCrossings (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y) (real v_x) (real v_y) (real w_x)
      (real w_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem compareCrossings_single_limb_sound (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y
  w_x w_y : double) :
  sound_stage CompareCrossingsSingleLimb_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y;
    u_x; u_y; v_x; v_y; w_x; w_y]
    (Spec.compareCrossings (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y) (real v_x) (real v_y) (real w_x)
      (real w_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ CompareCrossingsSingleLimb_signOfLimbs); [by_evaluation
    .. | reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem compareCrossings_interval_sound (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x
  w_y : double) :
  sound_stage CompareCrossingsInterval_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x;
    u_y; v_x; v_y; w_x; w_y]
    (Spec.compareCrossings (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y) (real v_x) (real v_y) (real w_x)
      (real w_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem compareCrossings_fixed_width_sound (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y
  w_x w_y : double) :
  sound_stage CompareCrossingsFixedWidth_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y;
    u_x; u_y; v_x; v_y; w_x; w_y]
    (Spec.compareCrossings (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y) (real v_x) (real v_y) (real w_x)
      (real w_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ CompareCrossingsFixedWidth_signOfLimbs); [by_evaluation
    .. | reflexivity].
Qed.

Definition regrouped : expansion :=
  let t0 := Coordinate 2 in
  let t1 := Coordinate 4 in
  let t2 := Coordinate 7 in
  let t3 := Coordinate 8 in
  let t4 := Coordinate 13 in
  let t5 := Coordinate 15 in
  let t6 := Combined Minus t4 t5 in
  let t7 := Combined Times t3 t6 in
  let t8 := Coordinate 10 in
  let t9 := Combined Times t8 t6 in
  let t10 := Coordinate 11 in
  let t11 := Coordinate 12 in
  let t12 := Coordinate 14 in
  let t13 := Combined Minus t11 t12 in
  let t14 := Combined Times t10 t13 in
  let t15 := Combined Minus t9 t14 in
  let t16 := Combined Minus t7 t15 in
  let t17 := Coordinate 9 in
  let t18 := Combined Times t17 t13 in
  let t19 := Combined Minus t16 t18 in
  let t20 := Combined Times t2 t19 in
  let t21 := Combined Times t1 t20 in
  let t22 := Combined Times t11 t5 in
  let t23 := Combined Times t4 t12 in
  let t24 := Combined Minus t22 t23 in
  let t25 := Combined Times t8 t24 in
  let t26 := Combined Minus t14 t24 in
  let t27 := Combined Times t3 t26 in
  let t28 := Combined Plus t25 t27 in
  let t29 := Combined Times t8 t13 in
  let t30 := Combined Times t17 t29 in
  let t31 := Combined Minus t28 t30 in
  let t32 := Combined Times t2 t31 in
  let t33 := Combined Minus t21 t32 in
  let t34 := Coordinate 5 in
  let t35 := Coordinate 6 in
  let t36 := Combined Times t35 t19 in
  let t37 := Combined Minus t36 t31 in
  let t38 := Combined Times t34 t37 in
  let t39 := Combined Minus t33 t38 in
  let t40 := Combined Times t0 t39 in
  let t41 := Coordinate 3 in
  let t42 := Combined Times t1 t31 in
  let t43 := Combined Times t35 t31 in
  let t44 := Combined Minus t42 t43 in
  let t45 := Combined Times t41 t44 in
  let t46 := Combined Minus t40 t45 in
  let t47 := Coordinate 0 in
  let t48 := Combined Times t1 t19 in
  let t49 := Combined Minus t48 t36 in
  let t50 := Combined Times t41 t49 in
  let t51 := Combined Minus t50 t39 in
  let t52 := Combined Times t47 t51 in
  let t53 := Combined Plus t46 t52 in
  let t54 := Coordinate 1 in
  let t55 := Combined Times t0 t49 in
  let t56 := Combined Minus t55 t44 in
  let t57 := Combined Times t54 t56 in
  Combined Minus t53 t57.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem compareCrossings_wide_range_sound (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y
  w_x w_y : double) :
  sound_stage CompareCrossingsWideRange_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x;
    u_y; v_x; v_y; w_x; w_y]
    (Spec.compareCrossings (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y) (real v_x) (real v_y) (real w_x)
      (real w_y)).
Proof.
  apply (wide_range_sound regrouped 16); [by_evaluation .. | reflexivity | by_expansion].
Qed.

(** The last stage returns the exact sign. *)
Theorem compareCrossings_exact_sound (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x
  w_y : double) :
  exact_stage CompareCrossingsExact_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x;
    u_y; v_x; v_y; w_x; w_y]
    (Spec.compareCrossings (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y) (real v_x) (real v_y) (real w_x)
      (real w_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem compareCrossings_exact (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x w_y :
  double) :
  exact_predicate Predicates_compareCrossings
    [("px", p_x); ("py", p_y); ("qx", q_x); ("qy", q_y); ("rx", r_x); ("ry", r_y); ("sx", s_x);
      ("sy", s_y); ("tx", t_x); ("ty", t_y); ("ux", u_x); ("uy", u_y); ("vx", v_x); ("vy", v_y);
      ("wx", w_x); ("wy", w_y)]%string
    (sign (Spec.compareCrossings (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)
      (real s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y) (real v_x) (real v_y) (real
      w_x) (real w_y))).
Proof.
  apply (cascade_exact ["px"; "py"; "qx"; "qy"; "rx"; "ry"; "sx"; "sy"; "tx"; "ty"; "ux"; "uy";
    "vx"; "vy"; "wx"; "wy"]%string [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y; v_x;
    v_y; w_x; w_y] _ eq_refl false _ [CompareCrossingsFilter_sign;
    CompareCrossingsSmallInteger_sign] Predicates_compareCrossingsSlowPath [] Finite_require
    [CompareCrossingsSingleLimb_sign; CompareCrossingsInterval_sign;
    CompareCrossingsFixedWidth_sign; CompareCrossingsWideRange_sign] CompareCrossingsExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply compareCrossings_filter_sound.
  - apply compareCrossings_small_integer_sound.
  - apply compareCrossings_single_limb_sound.
  - apply compareCrossings_interval_sound.
  - apply compareCrossings_fixed_width_sound.
  - apply compareCrossings_wide_range_sound.
  - apply compareCrossings_exact_sound.
Qed.
