(* Generated from formulas/powerTest3d.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.powerTest3d *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.PowerTest3d Formulas.PowerTest3d Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem powerTest3d_filter_sound (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w
  t_x t_y t_z t_w : double) :
  sound_filter PowerTest3dFilter_sign [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w;
    s_x; s_y; s_z; s_w; t_x; t_y; t_z; t_w]
    (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real q_z)
      (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z) (real
      s_w) (real t_x) (real t_y) (real t_z) (real t_w)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem powerTest3d_filter_answers (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w
  t_x t_y t_z t_w : double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ p_x) ⊕ dabs (t_x ⊖ p_x) ⊕
    nearest_double 1 (-195) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ p_y) ⊕ dabs (t_y ⊖ p_y) ⊕
    nearest_double 1 (-195) in
  let mz := dabs (q_z ⊖ p_z) ⊕ dabs (r_z ⊖ p_z) ⊕ dabs (s_z ⊖ p_z) ⊕ dabs (t_z ⊖ p_z) ⊕
    nearest_double 1 (-195) in
  let mw := (let sum := dabs (q_w ⊖ p_w) ⊕ dabs (r_w ⊖ p_w) ⊕ dabs (s_w ⊖ p_w) ⊕ dabs (t_w ⊖ p_w) in
    dsqrt (sum ⊕ sum)) ⊕ nearest_double 1 (-195) in
  let m := mx ⊕ my ⊕ mz ⊕ mw in
  less m (nearest_double 1 (202)) = true ->
  3 * (dyadic (6065041) (-65) * product_of [mx; my; mz; m; m]) <
    Rabs (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real
      q_z) (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z)
      (real s_w) (real t_x) (real t_y) (real t_z) (real t_w)) ->
  returns PowerTest3dFilter_sign [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w; s_x;
    s_y; s_z; s_w; t_x; t_y; t_z; t_w]
    (sign (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real
      q_z) (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z)
      (real s_w) (real t_x) (real t_y) (real t_z) (real t_w))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (6065041) (-65) (-195)) 202 _ [p_x; p_y; p_z; p_w;
    q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w; s_x; s_y; s_z; s_w; t_x; t_y; t_z; t_w] eq_refl _ _);
    by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem powerTest3d_small_integer_sound (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z
  s_w t_x t_y t_z t_w : double) :
  sound_filter PowerTest3dSmallInteger_sign [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z;
    r_w; s_x; s_y; s_z; s_w; t_x; t_y; t_z; t_w]
    (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real q_z)
      (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z) (real
      s_w) (real t_x) (real t_y) (real t_z) (real t_w)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem powerTest3d_interval_sound (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w
  t_x t_y t_z t_w : double) :
  sound_stage PowerTest3dInterval_sign [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w;
    s_x; s_y; s_z; s_w; t_x; t_y; t_z; t_w]
    (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real q_z)
      (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z) (real
      s_w) (real t_x) (real t_y) (real t_z) (real t_w)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

Definition regrouped : expansion :=
  let t0 := Coordinate 4 in
  let t1 := Combined Times t0 t0 in
  let t2 := Coordinate 5 in
  let t3 := Combined Times t2 t2 in
  let t4 := Combined Plus t1 t3 in
  let t5 := Coordinate 6 in
  let t6 := Combined Times t5 t5 in
  let t7 := Combined Plus t4 t6 in
  let t8 := Coordinate 7 in
  let t9 := Combined Minus t7 t8 in
  let t10 := Coordinate 8 in
  let t11 := Coordinate 13 in
  let t12 := Coordinate 18 in
  let t13 := Combined Times t11 t12 in
  let t14 := Coordinate 14 in
  let t15 := Coordinate 17 in
  let t16 := Combined Times t14 t15 in
  let t17 := Combined Minus t13 t16 in
  let t18 := Combined Times t10 t17 in
  let t19 := Coordinate 9 in
  let t20 := Coordinate 12 in
  let t21 := Combined Times t20 t12 in
  let t22 := Coordinate 16 in
  let t23 := Combined Times t14 t22 in
  let t24 := Combined Minus t21 t23 in
  let t25 := Combined Times t19 t24 in
  let t26 := Combined Minus t18 t25 in
  let t27 := Coordinate 10 in
  let t28 := Combined Times t20 t15 in
  let t29 := Combined Times t11 t22 in
  let t30 := Combined Minus t28 t29 in
  let t31 := Combined Times t27 t30 in
  let t32 := Combined Plus t26 t31 in
  let t33 := Combined Times t9 t32 in
  let t34 := Combined Times t10 t10 in
  let t35 := Combined Times t19 t19 in
  let t36 := Combined Plus t34 t35 in
  let t37 := Combined Times t27 t27 in
  let t38 := Combined Plus t36 t37 in
  let t39 := Coordinate 11 in
  let t40 := Combined Minus t38 t39 in
  let t41 := Combined Times t40 t17 in
  let t42 := Combined Times t20 t20 in
  let t43 := Combined Times t11 t11 in
  let t44 := Combined Plus t42 t43 in
  let t45 := Combined Times t14 t14 in
  let t46 := Combined Plus t44 t45 in
  let t47 := Coordinate 15 in
  let t48 := Combined Minus t46 t47 in
  let t49 := Combined Times t48 t12 in
  let t50 := Combined Times t22 t22 in
  let t51 := Combined Times t15 t15 in
  let t52 := Combined Plus t50 t51 in
  let t53 := Combined Times t12 t12 in
  let t54 := Combined Plus t52 t53 in
  let t55 := Coordinate 19 in
  let t56 := Combined Minus t54 t55 in
  let t57 := Combined Times t14 t56 in
  let t58 := Combined Minus t49 t57 in
  let t59 := Combined Times t19 t58 in
  let t60 := Combined Minus t41 t59 in
  let t61 := Combined Times t48 t15 in
  let t62 := Combined Times t11 t56 in
  let t63 := Combined Minus t61 t62 in
  let t64 := Combined Times t27 t63 in
  let t65 := Combined Plus t60 t64 in
  let t66 := Combined Times t0 t65 in
  let t67 := Combined Minus t33 t66 in
  let t68 := Combined Times t40 t24 in
  let t69 := Combined Times t10 t58 in
  let t70 := Combined Minus t68 t69 in
  let t71 := Combined Times t48 t22 in
  let t72 := Combined Times t20 t56 in
  let t73 := Combined Minus t71 t72 in
  let t74 := Combined Times t27 t73 in
  let t75 := Combined Plus t70 t74 in
  let t76 := Combined Times t2 t75 in
  let t77 := Combined Plus t67 t76 in
  let t78 := Combined Times t40 t30 in
  let t79 := Combined Times t10 t63 in
  let t80 := Combined Minus t78 t79 in
  let t81 := Combined Times t19 t73 in
  let t82 := Combined Plus t80 t81 in
  let t83 := Combined Times t5 t82 in
  let t84 := Combined Minus t77 t83 in
  let t85 := Coordinate 0 in
  let t86 := Combined Minus t14 t12 in
  let t87 := Combined Times t19 t86 in
  let t88 := Combined Plus t17 t87 in
  let t89 := Combined Minus t11 t15 in
  let t90 := Combined Times t27 t89 in
  let t91 := Combined Minus t88 t90 in
  let t92 := Combined Times t9 t91 in
  let t93 := Combined Minus t92 t65 in
  let t94 := Combined Times t40 t86 in
  let t95 := Combined Plus t58 t94 in
  let t96 := Combined Minus t48 t56 in
  let t97 := Combined Times t27 t96 in
  let t98 := Combined Minus t95 t97 in
  let t99 := Combined Times t2 t98 in
  let t100 := Combined Minus t93 t99 in
  let t101 := Combined Times t40 t89 in
  let t102 := Combined Plus t63 t101 in
  let t103 := Combined Times t19 t96 in
  let t104 := Combined Minus t102 t103 in
  let t105 := Combined Times t5 t104 in
  let t106 := Combined Plus t100 t105 in
  let t107 := Combined Times t85 t106 in
  let t108 := Combined Minus t84 t107 in
  let t109 := Combined Times t85 t85 in
  let t110 := Coordinate 1 in
  let t111 := Combined Times t110 t110 in
  let t112 := Combined Plus t109 t111 in
  let t113 := Coordinate 2 in
  let t114 := Combined Times t113 t113 in
  let t115 := Combined Plus t112 t114 in
  let t116 := Coordinate 3 in
  let t117 := Combined Minus t115 t116 in
  let t118 := Combined Times t0 t91 in
  let t119 := Combined Minus t118 t32 in
  let t120 := Combined Times t10 t86 in
  let t121 := Combined Plus t24 t120 in
  let t122 := Combined Minus t20 t22 in
  let t123 := Combined Times t27 t122 in
  let t124 := Combined Minus t121 t123 in
  let t125 := Combined Times t2 t124 in
  let t126 := Combined Minus t119 t125 in
  let t127 := Combined Times t10 t89 in
  let t128 := Combined Plus t30 t127 in
  let t129 := Combined Times t19 t122 in
  let t130 := Combined Minus t128 t129 in
  let t131 := Combined Times t5 t130 in
  let t132 := Combined Plus t126 t131 in
  let t133 := Combined Times t117 t132 in
  let t134 := Combined Plus t108 t133 in
  let t135 := Combined Times t9 t124 in
  let t136 := Combined Times t0 t98 in
  let t137 := Combined Plus t75 t136 in
  let t138 := Combined Minus t135 t137 in
  let t139 := Combined Times t10 t96 in
  let t140 := Combined Minus t73 t139 in
  let t141 := Combined Times t40 t122 in
  let t142 := Combined Plus t140 t141 in
  let t143 := Combined Times t5 t142 in
  let t144 := Combined Plus t138 t143 in
  let t145 := Combined Times t110 t144 in
  let t146 := Combined Plus t134 t145 in
  let t147 := Combined Times t9 t130 in
  let t148 := Combined Times t0 t104 in
  let t149 := Combined Plus t82 t148 in
  let t150 := Combined Minus t147 t149 in
  let t151 := Combined Times t2 t142 in
  let t152 := Combined Plus t150 t151 in
  let t153 := Combined Times t113 t152 in
  Combined Minus t146 t153.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem powerTest3d_wide_range_sound (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z
  s_w t_x t_y t_z t_w : double) :
  sound_stage PowerTest3dWideRange_sign [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w;
    s_x; s_y; s_z; s_w; t_x; t_y; t_z; t_w]
    (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real q_z)
      (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z) (real
      s_w) (real t_x) (real t_y) (real t_z) (real t_w)).
Proof.
  apply (wide_range_sound regrouped 20); [by_evaluation .. | reflexivity | by_expansion].
Qed.

(** The last stage returns the exact sign. *)
Theorem powerTest3d_exact_sound (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x
  t_y t_z t_w : double) :
  exact_stage PowerTest3dExact_sign [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w;
    s_x; s_y; s_z; s_w; t_x; t_y; t_z; t_w]
    (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real q_z)
      (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z) (real
      s_w) (real t_x) (real t_y) (real t_z) (real t_w)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem powerTest3d_exact (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y
  t_z t_w : double) :
  exact_predicate Predicates_powerTest3d
    [("px", p_x); ("py", p_y); ("pz", p_z); ("pw", p_w); ("qx", q_x); ("qy", q_y); ("qz", q_z);
      ("qw", q_w); ("rx", r_x); ("ry", r_y); ("rz", r_z); ("rw", r_w); ("sx", s_x); ("sy", s_y);
      ("sz", s_z); ("sw", s_w); ("tx", t_x); ("ty", t_y); ("tz", t_z); ("tw", t_w)]%string
    (sign (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real
      q_z) (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z)
      (real s_w) (real t_x) (real t_y) (real t_z) (real t_w))).
Proof.
  apply (cascade_exact ["px"; "py"; "pz"; "pw"; "qx"; "qy"; "qz"; "qw"; "rx"; "ry"; "rz"; "rw";
    "sx"; "sy"; "sz"; "sw"; "tx"; "ty"; "tz"; "tw"]%string [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w;
    r_x; r_y; r_z; r_w; s_x; s_y; s_z; s_w; t_x; t_y; t_z; t_w] _ eq_refl false _
    [PowerTest3dFilter_sign; PowerTest3dSmallInteger_sign] Predicates_powerTest3dSlowPath []
    Finite_require [PowerTest3dInterval_sign; PowerTest3dWideRange_sign] PowerTest3dExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply powerTest3d_filter_sound.
  - apply powerTest3d_small_integer_sound.
  - apply powerTest3d_interval_sound.
  - apply powerTest3d_wide_range_sound.
  - apply powerTest3d_exact_sound.
Qed.
