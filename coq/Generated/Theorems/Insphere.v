(* Generated from formulas/insphere.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.insphere *)
(* bytecode: org.plumbline.interval.InsphereInterval.sign *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.Insphere Formulas.Insphere Stages.All Stages.CompensatedSign.
Import ListNotations.
Local Open Scope R_scope.

(** The norm-filter stage gives up or returns the exact sign. *)
Theorem insphere_norm_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  sound_filter InsphereNormFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z;
    t_x; t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (squared_norm_sound formula vectors); [by_evaluation .. | reflexivity].
Qed.

(** The norm filter answers when nothing overflows and the determinant is well above its bound. *)
Theorem insphere_norm_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  let value := value_of xs (poly_expr (poly formula)) in
  let squared := value_of xs (squared_threshold vectors) in
  finite (value ⊗ value) -> finite squared ->
  5 * real squared <
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)) ^ 2
      ->
  returns InsphereNormFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x;
    t_y; t_z]
    (sign (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real
      t_z))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (squared_norm_answers formula vectors _ [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x;
    s_y; s_z; t_x; t_y; t_z] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem insphere_small_integer_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  sound_filter InsphereSmallInteger_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y;
    s_z; t_x; t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The filter stage gives up or returns the exact sign. *)
Theorem insphere_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double)
  :
  sound_filter InsphereFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x;
    t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem insphere_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ p_x) ⊕ dabs (t_x ⊖ p_x) ⊕
    nearest_double 1 (-195) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ p_y) ⊕ dabs (t_y ⊖ p_y) ⊕
    nearest_double 1 (-195) in
  let mz := dabs (q_z ⊖ p_z) ⊕ dabs (r_z ⊖ p_z) ⊕ dabs (s_z ⊖ p_z) ⊕ dabs (t_z ⊖ p_z) ⊕
    nearest_double 1 (-195) in
  let m := mx ⊕ my ⊕ mz in
  less m (nearest_double 1 (202)) = true ->
  3 * (dyadic (4524193) (-65) * product_of [mx; my; mz; m; m]) <
    Rabs (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)) ->
  returns InsphereFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y;
    t_z]
    (sign (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real
      t_z))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (4524193) (-65) (-195)) 202 _ [p_x; p_y; p_z; q_x;
    q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] eq_refl _ _); by_evaluation.
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem insphere_single_limb_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  sound_stage InsphereSingleLimb_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z;
    t_x; t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ InsphereSingleLimb_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The compensated stage gives up or returns the exact sign. *)
Theorem insphere_compensated_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  sound_stage InsphereCompensated_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z;
    t_x; t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (compensated_sound formula 180 94); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem insphere_fixed_width_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  sound_stage InsphereFixedWidth_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z;
    t_x; t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ InsphereFixedWidth_signOfLimbs); [by_evaluation .. |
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
  let t9 := Coordinate 10 in
  let t10 := Coordinate 14 in
  let t11 := Combined Times t9 t10 in
  let t12 := Coordinate 11 in
  let t13 := Coordinate 13 in
  let t14 := Combined Times t12 t13 in
  let t15 := Combined Minus t11 t14 in
  let t16 := Combined Times t8 t15 in
  let t17 := Coordinate 7 in
  let t18 := Coordinate 9 in
  let t19 := Combined Times t18 t10 in
  let t20 := Coordinate 12 in
  let t21 := Combined Times t12 t20 in
  let t22 := Combined Minus t19 t21 in
  let t23 := Combined Times t17 t22 in
  let t24 := Combined Minus t16 t23 in
  let t25 := Coordinate 8 in
  let t26 := Combined Times t18 t13 in
  let t27 := Combined Times t9 t20 in
  let t28 := Combined Minus t26 t27 in
  let t29 := Combined Times t25 t28 in
  let t30 := Combined Plus t24 t29 in
  let t31 := Combined Times t7 t30 in
  let t32 := Combined Times t8 t8 in
  let t33 := Combined Times t17 t17 in
  let t34 := Combined Plus t32 t33 in
  let t35 := Combined Times t25 t25 in
  let t36 := Combined Plus t34 t35 in
  let t37 := Combined Times t36 t15 in
  let t38 := Combined Times t18 t18 in
  let t39 := Combined Times t9 t9 in
  let t40 := Combined Plus t38 t39 in
  let t41 := Combined Times t12 t12 in
  let t42 := Combined Plus t40 t41 in
  let t43 := Combined Times t42 t10 in
  let t44 := Combined Times t20 t20 in
  let t45 := Combined Times t13 t13 in
  let t46 := Combined Plus t44 t45 in
  let t47 := Combined Times t10 t10 in
  let t48 := Combined Plus t46 t47 in
  let t49 := Combined Times t12 t48 in
  let t50 := Combined Minus t43 t49 in
  let t51 := Combined Times t17 t50 in
  let t52 := Combined Minus t37 t51 in
  let t53 := Combined Times t42 t13 in
  let t54 := Combined Times t9 t48 in
  let t55 := Combined Minus t53 t54 in
  let t56 := Combined Times t25 t55 in
  let t57 := Combined Plus t52 t56 in
  let t58 := Combined Times t0 t57 in
  let t59 := Combined Minus t31 t58 in
  let t60 := Combined Times t36 t22 in
  let t61 := Combined Times t8 t50 in
  let t62 := Combined Minus t60 t61 in
  let t63 := Combined Times t42 t20 in
  let t64 := Combined Times t18 t48 in
  let t65 := Combined Minus t63 t64 in
  let t66 := Combined Times t25 t65 in
  let t67 := Combined Plus t62 t66 in
  let t68 := Combined Times t2 t67 in
  let t69 := Combined Plus t59 t68 in
  let t70 := Combined Times t36 t28 in
  let t71 := Combined Times t8 t55 in
  let t72 := Combined Minus t70 t71 in
  let t73 := Combined Times t17 t65 in
  let t74 := Combined Plus t72 t73 in
  let t75 := Combined Times t5 t74 in
  let t76 := Combined Minus t69 t75 in
  let t77 := Coordinate 0 in
  let t78 := Combined Minus t12 t10 in
  let t79 := Combined Times t17 t78 in
  let t80 := Combined Plus t15 t79 in
  let t81 := Combined Minus t9 t13 in
  let t82 := Combined Times t25 t81 in
  let t83 := Combined Minus t80 t82 in
  let t84 := Combined Times t7 t83 in
  let t85 := Combined Minus t84 t57 in
  let t86 := Combined Times t36 t78 in
  let t87 := Combined Plus t50 t86 in
  let t88 := Combined Minus t42 t48 in
  let t89 := Combined Times t25 t88 in
  let t90 := Combined Minus t87 t89 in
  let t91 := Combined Times t2 t90 in
  let t92 := Combined Minus t85 t91 in
  let t93 := Combined Times t36 t81 in
  let t94 := Combined Plus t55 t93 in
  let t95 := Combined Times t17 t88 in
  let t96 := Combined Minus t94 t95 in
  let t97 := Combined Times t5 t96 in
  let t98 := Combined Plus t92 t97 in
  let t99 := Combined Times t77 t98 in
  let t100 := Combined Minus t76 t99 in
  let t101 := Combined Times t77 t77 in
  let t102 := Coordinate 1 in
  let t103 := Combined Times t102 t102 in
  let t104 := Combined Plus t101 t103 in
  let t105 := Coordinate 2 in
  let t106 := Combined Times t105 t105 in
  let t107 := Combined Plus t104 t106 in
  let t108 := Combined Times t0 t83 in
  let t109 := Combined Minus t108 t30 in
  let t110 := Combined Times t8 t78 in
  let t111 := Combined Plus t22 t110 in
  let t112 := Combined Minus t18 t20 in
  let t113 := Combined Times t25 t112 in
  let t114 := Combined Minus t111 t113 in
  let t115 := Combined Times t2 t114 in
  let t116 := Combined Minus t109 t115 in
  let t117 := Combined Times t8 t81 in
  let t118 := Combined Plus t28 t117 in
  let t119 := Combined Times t17 t112 in
  let t120 := Combined Minus t118 t119 in
  let t121 := Combined Times t5 t120 in
  let t122 := Combined Plus t116 t121 in
  let t123 := Combined Times t107 t122 in
  let t124 := Combined Plus t100 t123 in
  let t125 := Combined Times t7 t114 in
  let t126 := Combined Times t0 t90 in
  let t127 := Combined Plus t67 t126 in
  let t128 := Combined Minus t125 t127 in
  let t129 := Combined Times t8 t88 in
  let t130 := Combined Minus t65 t129 in
  let t131 := Combined Times t36 t112 in
  let t132 := Combined Plus t130 t131 in
  let t133 := Combined Times t5 t132 in
  let t134 := Combined Plus t128 t133 in
  let t135 := Combined Times t102 t134 in
  let t136 := Combined Plus t124 t135 in
  let t137 := Combined Times t7 t120 in
  let t138 := Combined Times t0 t96 in
  let t139 := Combined Plus t74 t138 in
  let t140 := Combined Minus t137 t139 in
  let t141 := Combined Times t2 t132 in
  let t142 := Combined Plus t140 t141 in
  let t143 := Combined Times t105 t142 in
  Combined Minus t136 t143.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem insphere_wide_range_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  sound_stage InsphereWideRange_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z;
    t_x; t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  apply (wide_range_sound regrouped 15); [by_evaluation .. | reflexivity | by_expansion].
Qed.

(** The last stage returns the exact sign. *)
Theorem insphere_exact_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double)
  :
  exact_stage InsphereExact_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x;
    t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem insphere_interval_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  sound_stage InsphereInterval_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z;
    t_x; t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem insphere_exact (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  exact_predicate Predicates_insphere
    [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y); ("qz", q_z); ("rx", r_x);
      ("ry", r_y); ("rz", r_z); ("sx", s_x); ("sy", s_y); ("sz", s_z); ("tx", t_x); ("ty", t_y);
      ("tz", t_z)]%string
    (sign (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real
      t_z))).
Proof.
  apply (cascade_exact ["px"; "py"; "pz"; "qx"; "qy"; "qz"; "rx"; "ry"; "rz"; "sx"; "sy"; "sz";
    "tx"; "ty"; "tz"]%string [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y;
    t_z] _ eq_refl false _ [InsphereNormFilter_sign; InsphereSmallInteger_sign]
    Predicates_insphereSlowPath [InsphereFilter_sign] Finite_require [InsphereSingleLimb_sign;
    InsphereCompensated_sign; InsphereFixedWidth_sign; InsphereWideRange_sign] InsphereExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply insphere_norm_filter_sound.
  - apply insphere_small_integer_sound.
  - apply insphere_filter_sound.
  - apply insphere_single_limb_sound.
  - apply insphere_compensated_sound.
  - apply insphere_fixed_width_sound.
  - apply insphere_wide_range_sound.
  - apply insphere_exact_sound.
Qed.
