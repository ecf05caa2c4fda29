(* Generated from formulas/coplanarOrientation.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.coplanarOrientation *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.CoplanarOrientation Formulas.CoplanarOrientation Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem coplanarOrientation_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double)
  :
  sound_filter CoplanarOrientationFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x;
    s_y; s_z]
    (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem coplanarOrientation_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z :
  double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ p_x) ⊕ nearest_double 1 (-244) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ p_y) ⊕ nearest_double 1 (-244) in
  let mz := dabs (q_z ⊖ p_z) ⊕ dabs (r_z ⊖ p_z) ⊕ dabs (s_z ⊖ p_z) ⊕ nearest_double 1 (-244) in
  let m := mx ⊕ my ⊕ mz in
  less m (nearest_double 1 (253)) = true ->
  3 * (dyadic (4196353) (-68) * product_of [m; m; m; m]) <
    Rabs (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)) ->
  returns CoplanarOrientationFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y;
    s_z]
    (sign (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real
      q_z) (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (4196353) (-68) (-244)) 253 _ [p_x; p_y; p_z; q_x;
    q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem coplanarOrientation_small_integer_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z :
  double) :
  sound_filter CoplanarOrientationSmallInteger_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z;
    s_x; s_y; s_z]
    (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem coplanarOrientation_single_limb_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z :
  double) :
  sound_stage CoplanarOrientationSingleLimb_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x;
    s_y; s_z]
    (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ CoplanarOrientationSingleLimb_signOfLimbs);
    [by_evaluation .. | reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem coplanarOrientation_interval_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z :
  double) :
  sound_stage CoplanarOrientationInterval_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x;
    s_y; s_z]
    (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem coplanarOrientation_fixed_width_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z :
  double) :
  sound_stage CoplanarOrientationFixedWidth_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x;
    s_y; s_z]
    (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ CoplanarOrientationFixedWidth_signOfLimbs);
    [by_evaluation .. | reflexivity].
Qed.

Definition regrouped : expansion :=
  let t0 := Coordinate 3 in
  let t1 := Combined Times t0 t0 in
  let t2 := Coordinate 7 in
  let t3 := Coordinate 10 in
  let t4 := Combined Times t2 t3 in
  let t5 := Coordinate 8 in
  let t6 := Coordinate 11 in
  let t7 := Combined Times t5 t6 in
  let t8 := Combined Plus t4 t7 in
  let t9 := Combined Times t1 t8 in
  let t10 := Coordinate 4 in
  let t11 := Combined Times t0 t10 in
  let t12 := Coordinate 6 in
  let t13 := Combined Times t12 t3 in
  let t14 := Coordinate 9 in
  let t15 := Combined Times t2 t14 in
  let t16 := Combined Plus t13 t15 in
  let t17 := Combined Times t11 t16 in
  let t18 := Combined Minus t9 t17 in
  let t19 := Coordinate 5 in
  let t20 := Combined Times t0 t19 in
  let t21 := Combined Times t12 t6 in
  let t22 := Combined Times t5 t14 in
  let t23 := Combined Plus t21 t22 in
  let t24 := Combined Times t20 t23 in
  let t25 := Combined Minus t18 t24 in
  let t26 := Combined Times t10 t10 in
  let t27 := Combined Times t12 t14 in
  let t28 := Combined Plus t27 t7 in
  let t29 := Combined Times t26 t28 in
  let t30 := Combined Plus t25 t29 in
  let t31 := Combined Times t10 t19 in
  let t32 := Combined Times t2 t6 in
  let t33 := Combined Times t5 t3 in
  let t34 := Combined Plus t32 t33 in
  let t35 := Combined Times t31 t34 in
  let t36 := Combined Minus t30 t35 in
  let t37 := Combined Times t19 t19 in
  let t38 := Combined Plus t27 t4 in
  let t39 := Combined Times t37 t38 in
  let t40 := Combined Plus t36 t39 in
  let t41 := Coordinate 0 in
  let t42 := Combined Plus t3 t2 in
  let t43 := Combined Times t11 t42 in
  let t44 := Combined Plus t3 t3 in
  let t45 := Combined Times t2 t44 in
  let t46 := Combined Plus t6 t6 in
  let t47 := Combined Times t5 t46 in
  let t48 := Combined Plus t45 t47 in
  let t49 := Combined Times t0 t48 in
  let t50 := Combined Minus t43 t49 in
  let t51 := Combined Plus t6 t5 in
  let t52 := Combined Times t20 t51 in
  let t53 := Combined Plus t50 t52 in
  let t54 := Combined Times t10 t16 in
  let t55 := Combined Plus t53 t54 in
  let t56 := Combined Plus t26 t37 in
  let t57 := Combined Plus t14 t12 in
  let t58 := Combined Times t56 t57 in
  let t59 := Combined Minus t55 t58 in
  let t60 := Combined Times t19 t23 in
  let t61 := Combined Plus t59 t60 in
  let t62 := Combined Times t41 t61 in
  let t63 := Combined Plus t40 t62 in
  let t64 := Combined Times t41 t41 in
  let t65 := Combined Times t10 t42 in
  let t66 := Combined Minus t8 t65 in
  let t67 := Combined Plus t66 t56 in
  let t68 := Combined Times t19 t51 in
  let t69 := Combined Minus t67 t68 in
  let t70 := Combined Times t64 t69 in
  let t71 := Combined Plus t63 t70 in
  let t72 := Coordinate 1 in
  let t73 := Combined Times t41 t72 in
  let t74 := Combined Times t0 t42 in
  let t75 := Combined Minus t16 t74 in
  let t76 := Combined Plus t75 t11 in
  let t77 := Combined Plus t76 t11 in
  let t78 := Combined Times t10 t57 in
  let t79 := Combined Minus t77 t78 in
  let t80 := Combined Times t73 t79 in
  let t81 := Combined Minus t71 t80 in
  let t82 := Coordinate 2 in
  let t83 := Combined Times t41 t82 in
  let t84 := Combined Times t0 t51 in
  let t85 := Combined Minus t23 t84 in
  let t86 := Combined Plus t85 t20 in
  let t87 := Combined Plus t86 t20 in
  let t88 := Combined Times t19 t57 in
  let t89 := Combined Minus t87 t88 in
  let t90 := Combined Times t83 t89 in
  let t91 := Combined Minus t81 t90 in
  let t92 := Combined Plus t1 t37 in
  let t93 := Combined Times t92 t42 in
  let t94 := Combined Times t0 t16 in
  let t95 := Combined Minus t93 t94 in
  let t96 := Combined Times t11 t57 in
  let t97 := Combined Minus t95 t96 in
  let t98 := Combined Plus t14 t14 in
  let t99 := Combined Times t12 t98 in
  let t100 := Combined Plus t99 t47 in
  let t101 := Combined Times t10 t100 in
  let t102 := Combined Plus t97 t101 in
  let t103 := Combined Times t31 t51 in
  let t104 := Combined Minus t102 t103 in
  let t105 := Combined Times t19 t34 in
  let t106 := Combined Minus t104 t105 in
  let t107 := Combined Times t72 t106 in
  let t108 := Combined Minus t91 t107 in
  let t109 := Combined Times t72 t72 in
  let t110 := Combined Times t0 t57 in
  let t111 := Combined Minus t28 t110 in
  let t112 := Combined Plus t111 t92 in
  let t113 := Combined Minus t112 t68 in
  let t114 := Combined Times t109 t113 in
  let t115 := Combined Plus t108 t114 in
  let t116 := Combined Times t72 t82 in
  let t117 := Combined Times t10 t51 in
  let t118 := Combined Minus t34 t117 in
  let t119 := Combined Plus t118 t31 in
  let t120 := Combined Plus t119 t31 in
  let t121 := Combined Times t19 t42 in
  let t122 := Combined Minus t120 t121 in
  let t123 := Combined Times t116 t122 in
  let t124 := Combined Minus t115 t123 in
  let t125 := Combined Plus t1 t26 in
  let t126 := Combined Times t125 t51 in
  let t127 := Combined Times t0 t23 in
  let t128 := Combined Minus t126 t127 in
  let t129 := Combined Times t20 t57 in
  let t130 := Combined Minus t128 t129 in
  let t131 := Combined Times t10 t34 in
  let t132 := Combined Minus t130 t131 in
  let t133 := Combined Times t31 t42 in
  let t134 := Combined Minus t132 t133 in
  let t135 := Combined Plus t99 t45 in
  let t136 := Combined Times t19 t135 in
  let t137 := Combined Plus t134 t136 in
  let t138 := Combined Times t82 t137 in
  let t139 := Combined Minus t124 t138 in
  let t140 := Combined Times t82 t82 in
  let t141 := Combined Minus t38 t110 in
  let t142 := Combined Plus t141 t125 in
  let t143 := Combined Minus t142 t65 in
  let t144 := Combined Times t140 t143 in
  Combined Plus t139 t144.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem coplanarOrientation_wide_range_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z :
  double) :
  sound_stage CoplanarOrientationWideRange_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x;
    s_y; s_z]
    (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  apply (wide_range_sound regrouped 12); [by_evaluation .. | reflexivity | by_expansion].
Qed.

(** The last stage returns the exact sign. *)
Theorem coplanarOrientation_exact_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  exact_stage CoplanarOrientationExact_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y;
    s_z]
    (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem coplanarOrientation_exact (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  exact_predicate Predicates_coplanarOrientation
    [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y); ("qz", q_z); ("rx", r_x);
      ("ry", r_y); ("rz", r_z); ("sx", s_x); ("sy", s_y); ("sz", s_z)]%string
    (sign (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real
      q_z) (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z))).
Proof.
  apply (cascade_exact ["px"; "py"; "pz"; "qx"; "qy"; "qz"; "rx"; "ry"; "rz"; "sx"; "sy";
    "sz"]%string [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z] _ eq_refl false _
    [CoplanarOrientationFilter_sign; CoplanarOrientationSmallInteger_sign]
    Predicates_coplanarOrientationSlowPath [] Finite_require [CoplanarOrientationSingleLimb_sign;
    CoplanarOrientationInterval_sign; CoplanarOrientationFixedWidth_sign;
    CoplanarOrientationWideRange_sign] CoplanarOrientationExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply coplanarOrientation_filter_sound.
  - apply coplanarOrientation_small_integer_sound.
  - apply coplanarOrientation_single_limb_sound.
  - apply coplanarOrientation_interval_sound.
  - apply coplanarOrientation_fixed_width_sound.
  - apply coplanarOrientation_wide_range_sound.
  - apply coplanarOrientation_exact_sound.
Qed.
