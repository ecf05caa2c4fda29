(* Generated from formulas/collinear3d.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.collinear3d *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.Collinear3d Formulas.Collinear3d Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem collinear3d_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_filter Collinear3dFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.collinear3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem collinear3d_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ nearest_double 1 (-244) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ nearest_double 1 (-244) in
  let mz := dabs (q_z ⊖ p_z) ⊕ dabs (r_z ⊖ p_z) ⊕ nearest_double 1 (-244) in
  let m := mx ⊕ my ⊕ mz in
  less m (nearest_double 1 (253)) = true ->
  3 * (dyadic (4196353) (-68) * product_of [m; m; m; m]) <
    Rabs (Spec.collinear3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)) ->
  returns Collinear3dFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (sign (Spec.collinear3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (4196353) (-68) (-244)) 253 _ [p_x; p_y; p_z; q_x;
    q_y; q_z; r_x; r_y; r_z] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem collinear3d_small_integer_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_filter Collinear3dSmallInteger_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.collinear3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem collinear3d_single_limb_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage Collinear3dSingleLimb_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.collinear3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ Collinear3dSingleLimb_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem collinear3d_interval_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage Collinear3dInterval_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.collinear3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem collinear3d_fixed_width_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage Collinear3dFixedWidth_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.collinear3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ Collinear3dFixedWidth_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

Definition regrouped : expansion :=
  let t0 := Coordinate 3 in
  let t1 := Combined Times t0 t0 in
  let t2 := Coordinate 7 in
  let t3 := Combined Times t2 t2 in
  let t4 := Coordinate 8 in
  let t5 := Combined Times t4 t4 in
  let t6 := Combined Plus t3 t5 in
  let t7 := Combined Times t1 t6 in
  let t8 := Coordinate 4 in
  let t9 := Combined Times t0 t8 in
  let t10 := Coordinate 6 in
  let t11 := Combined Times t10 t2 in
  let t12 := Combined Plus t11 t11 in
  let t13 := Combined Times t9 t12 in
  let t14 := Combined Minus t7 t13 in
  let t15 := Coordinate 5 in
  let t16 := Combined Times t0 t15 in
  let t17 := Combined Times t10 t4 in
  let t18 := Combined Plus t17 t17 in
  let t19 := Combined Times t16 t18 in
  let t20 := Combined Minus t14 t19 in
  let t21 := Combined Times t8 t8 in
  let t22 := Combined Times t10 t10 in
  let t23 := Combined Plus t22 t5 in
  let t24 := Combined Times t21 t23 in
  let t25 := Combined Plus t20 t24 in
  let t26 := Combined Times t8 t15 in
  let t27 := Combined Times t2 t4 in
  let t28 := Combined Plus t27 t27 in
  let t29 := Combined Times t26 t28 in
  let t30 := Combined Minus t25 t29 in
  let t31 := Combined Times t15 t15 in
  let t32 := Combined Plus t22 t3 in
  let t33 := Combined Times t31 t32 in
  let t34 := Combined Plus t30 t33 in
  let t35 := Coordinate 0 in
  let t36 := Combined Plus t2 t2 in
  let t37 := Combined Times t9 t36 in
  let t38 := Combined Plus t6 t6 in
  let t39 := Combined Times t0 t38 in
  let t40 := Combined Minus t37 t39 in
  let t41 := Combined Plus t4 t4 in
  let t42 := Combined Times t16 t41 in
  let t43 := Combined Plus t40 t42 in
  let t44 := Combined Times t8 t12 in
  let t45 := Combined Plus t43 t44 in
  let t46 := Combined Plus t21 t31 in
  let t47 := Combined Plus t10 t10 in
  let t48 := Combined Times t46 t47 in
  let t49 := Combined Minus t45 t48 in
  let t50 := Combined Times t15 t18 in
  let t51 := Combined Plus t49 t50 in
  let t52 := Combined Times t35 t51 in
  let t53 := Combined Plus t34 t52 in
  let t54 := Combined Times t35 t35 in
  let t55 := Combined Times t8 t36 in
  let t56 := Combined Minus t6 t55 in
  let t57 := Combined Plus t56 t46 in
  let t58 := Combined Times t15 t41 in
  let t59 := Combined Minus t57 t58 in
  let t60 := Combined Times t54 t59 in
  let t61 := Combined Plus t53 t60 in
  let t62 := Coordinate 1 in
  let t63 := Combined Times t35 t62 in
  let t64 := Combined Times t0 t36 in
  let t65 := Combined Minus t12 t64 in
  let t66 := Combined Plus t65 t9 in
  let t67 := Combined Plus t66 t9 in
  let t68 := Combined Times t8 t47 in
  let t69 := Combined Minus t67 t68 in
  let t70 := Combined Times t63 t69 in
  let t71 := Combined Minus t61 t70 in
  let t72 := Coordinate 2 in
  let t73 := Combined Times t35 t72 in
  let t74 := Combined Times t0 t41 in
  let t75 := Combined Minus t18 t74 in
  let t76 := Combined Plus t75 t16 in
  let t77 := Combined Plus t76 t16 in
  let t78 := Combined Times t15 t47 in
  let t79 := Combined Minus t77 t78 in
  let t80 := Combined Times t73 t79 in
  let t81 := Combined Minus t71 t80 in
  let t82 := Combined Plus t1 t31 in
  let t83 := Combined Times t82 t36 in
  let t84 := Combined Times t0 t12 in
  let t85 := Combined Minus t83 t84 in
  let t86 := Combined Times t9 t47 in
  let t87 := Combined Minus t85 t86 in
  let t88 := Combined Plus t23 t23 in
  let t89 := Combined Times t8 t88 in
  let t90 := Combined Plus t87 t89 in
  let t91 := Combined Times t26 t41 in
  let t92 := Combined Minus t90 t91 in
  let t93 := Combined Times t15 t28 in
  let t94 := Combined Minus t92 t93 in
  let t95 := Combined Times t62 t94 in
  let t96 := Combined Minus t81 t95 in
  let t97 := Combined Times t62 t62 in
  let t98 := Combined Times t0 t47 in
  let t99 := Combined Minus t23 t98 in
  let t100 := Combined Plus t99 t82 in
  let t101 := Combined Minus t100 t58 in
  let t102 := Combined Times t97 t101 in
  let t103 := Combined Plus t96 t102 in
  let t104 := Combined Times t62 t72 in
  let t105 := Combined Times t8 t41 in
  let t106 := Combined Minus t28 t105 in
  let t107 := Combined Plus t106 t26 in
  let t108 := Combined Plus t107 t26 in
  let t109 := Combined Times t15 t36 in
  let t110 := Combined Minus t108 t109 in
  let t111 := Combined Times t104 t110 in
  let t112 := Combined Minus t103 t111 in
  let t113 := Combined Plus t1 t21 in
  let t114 := Combined Times t113 t41 in
  let t115 := Combined Times t0 t18 in
  let t116 := Combined Minus t114 t115 in
  let t117 := Combined Times t16 t47 in
  let t118 := Combined Minus t116 t117 in
  let t119 := Combined Times t8 t28 in
  let t120 := Combined Minus t118 t119 in
  let t121 := Combined Times t26 t36 in
  let t122 := Combined Minus t120 t121 in
  let t123 := Combined Plus t32 t32 in
  let t124 := Combined Times t15 t123 in
  let t125 := Combined Plus t122 t124 in
  let t126 := Combined Times t72 t125 in
  let t127 := Combined Minus t112 t126 in
  let t128 := Combined Times t72 t72 in
  let t129 := Combined Minus t32 t98 in
  let t130 := Combined Plus t129 t113 in
  let t131 := Combined Minus t130 t55 in
  let t132 := Combined Times t128 t131 in
  Combined Plus t127 t132.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem collinear3d_wide_range_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage Collinear3dWideRange_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.collinear3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z)).
Proof.
  apply (wide_range_sound regrouped 9); [by_evaluation .. | reflexivity | by_expansion].
Qed.

(** The last stage returns the exact sign. *)
Theorem collinear3d_exact_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  exact_stage Collinear3dExact_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.collinear3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem collinear3d_exact (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  exact_predicate Predicates_collinear3d
    [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y); ("qz", q_z); ("rx", r_x);
      ("ry", r_y); ("rz", r_z)]%string
    (is_zero (Spec.collinear3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z))).
Proof.
  apply (cascade_exact ["px"; "py"; "pz"; "qx"; "qy"; "qz"; "rx"; "ry"; "rz"]%string [p_x; p_y; p_z;
    q_x; q_y; q_z; r_x; r_y; r_z] _ eq_refl true _ [Collinear3dFilter_sign;
    Collinear3dSmallInteger_sign] Predicates_collinear3dSlowPath [] Finite_require
    [Collinear3dSingleLimb_sign; Collinear3dInterval_sign; Collinear3dFixedWidth_sign;
    Collinear3dWideRange_sign] Collinear3dExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply collinear3d_filter_sound.
  - apply collinear3d_small_integer_sound.
  - apply collinear3d_single_limb_sound.
  - apply collinear3d_interval_sound.
  - apply collinear3d_fixed_width_sound.
  - apply collinear3d_wide_range_sound.
  - apply collinear3d_exact_sound.
Qed.
