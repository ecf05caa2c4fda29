(* Generated from formulas/powerTest2d.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.powerTest2d *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.PowerTest2d Formulas.PowerTest2d Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem powerTest2d_filter_sound (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  sound_filter PowerTest2dFilter_sign [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]
    (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real r_x)
      (real r_y) (real r_w) (real s_x) (real s_y) (real s_w)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem powerTest2d_filter_answers (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ p_x) ⊕ nearest_double 1 (-244) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ p_y) ⊕ nearest_double 1 (-244) in
  let mw := (let sum := dabs (q_w ⊖ p_w) ⊕ dabs (r_w ⊖ p_w) ⊕ dabs (s_w ⊖ p_w) in dsqrt (sum ⊕ sum))
    ⊕ nearest_double 1 (-244) in
  let m := mx ⊕ my ⊕ mw in
  less m (nearest_double 1 (253)) = true ->
  3 * (dyadic (6294529) (-68) * product_of [mx; my; m; m]) <
    Rabs (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real
      r_x) (real r_y) (real r_w) (real s_x) (real s_y) (real s_w)) ->
  returns PowerTest2dFilter_sign [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]
    (sign (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real
      r_x) (real r_y) (real r_w) (real s_x) (real s_y) (real s_w))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (6294529) (-68) (-244)) 253 _ [p_x; p_y; p_w; q_x;
    q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem powerTest2d_small_integer_sound (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  sound_filter PowerTest2dSmallInteger_sign [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y;
    s_w]
    (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real r_x)
      (real r_y) (real r_w) (real s_x) (real s_y) (real s_w)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem powerTest2d_interval_sound (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  sound_stage PowerTest2dInterval_sign [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]
    (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real r_x)
      (real r_y) (real r_w) (real s_x) (real s_y) (real s_w)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

Definition regrouped : expansion :=
  let t0 := Coordinate 0 in
  let t1 := Combined Times t0 t0 in
  let t2 := Coordinate 1 in
  let t3 := Combined Times t2 t2 in
  let t4 := Combined Plus t1 t3 in
  let t5 := Coordinate 2 in
  let t6 := Combined Minus t4 t5 in
  let t7 := Coordinate 6 in
  let t8 := Coordinate 10 in
  let t9 := Combined Times t7 t8 in
  let t10 := Coordinate 7 in
  let t11 := Coordinate 9 in
  let t12 := Combined Times t10 t11 in
  let t13 := Combined Minus t9 t12 in
  let t14 := Coordinate 3 in
  let t15 := Combined Minus t10 t8 in
  let t16 := Combined Times t14 t15 in
  let t17 := Combined Plus t13 t16 in
  let t18 := Coordinate 4 in
  let t19 := Combined Minus t7 t11 in
  let t20 := Combined Times t18 t19 in
  let t21 := Combined Minus t17 t20 in
  let t22 := Combined Times t6 t21 in
  let t23 := Combined Times t14 t14 in
  let t24 := Combined Times t18 t18 in
  let t25 := Combined Plus t23 t24 in
  let t26 := Coordinate 5 in
  let t27 := Combined Minus t25 t26 in
  let t28 := Combined Times t27 t13 in
  let t29 := Combined Times t7 t7 in
  let t30 := Combined Times t10 t10 in
  let t31 := Combined Plus t29 t30 in
  let t32 := Coordinate 8 in
  let t33 := Combined Minus t31 t32 in
  let t34 := Combined Times t33 t8 in
  let t35 := Combined Times t11 t11 in
  let t36 := Combined Times t8 t8 in
  let t37 := Combined Plus t35 t36 in
  let t38 := Coordinate 11 in
  let t39 := Combined Minus t37 t38 in
  let t40 := Combined Times t10 t39 in
  let t41 := Combined Minus t34 t40 in
  let t42 := Combined Times t14 t41 in
  let t43 := Combined Minus t28 t42 in
  let t44 := Combined Times t33 t11 in
  let t45 := Combined Times t7 t39 in
  let t46 := Combined Minus t44 t45 in
  let t47 := Combined Times t18 t46 in
  let t48 := Combined Plus t43 t47 in
  let t49 := Combined Times t27 t15 in
  let t50 := Combined Plus t41 t49 in
  let t51 := Combined Minus t33 t39 in
  let t52 := Combined Times t18 t51 in
  let t53 := Combined Minus t50 t52 in
  let t54 := Combined Times t0 t53 in
  let t55 := Combined Plus t48 t54 in
  let t56 := Combined Minus t22 t55 in
  let t57 := Combined Times t14 t51 in
  let t58 := Combined Minus t46 t57 in
  let t59 := Combined Times t27 t19 in
  let t60 := Combined Plus t58 t59 in
  let t61 := Combined Times t2 t60 in
  Combined Plus t56 t61.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem powerTest2d_wide_range_sound (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  sound_stage PowerTest2dWideRange_sign [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]
    (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real r_x)
      (real r_y) (real r_w) (real s_x) (real s_y) (real s_w)).
Proof.
  apply (wide_range_sound regrouped 12); [by_evaluation .. | reflexivity | by_expansion].
Qed.

(** The last stage returns the exact sign. *)
Theorem powerTest2d_exact_sound (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  exact_stage PowerTest2dExact_sign [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]
    (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real r_x)
      (real r_y) (real r_w) (real s_x) (real s_y) (real s_w)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem powerTest2d_exact (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  exact_predicate Predicates_powerTest2d
    [("px", p_x); ("py", p_y); ("pw", p_w); ("qx", q_x); ("qy", q_y); ("qw", q_w); ("rx", r_x);
      ("ry", r_y); ("rw", r_w); ("sx", s_x); ("sy", s_y); ("sw", s_w)]%string
    (sign (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real
      r_x) (real r_y) (real r_w) (real s_x) (real s_y) (real s_w))).
Proof.
  apply (cascade_exact ["px"; "py"; "pw"; "qx"; "qy"; "qw"; "rx"; "ry"; "rw"; "sx"; "sy";
    "sw"]%string [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w] _ eq_refl false _
    [PowerTest2dFilter_sign; PowerTest2dSmallInteger_sign] Predicates_powerTest2dSlowPath []
    Finite_require [PowerTest2dInterval_sign; PowerTest2dWideRange_sign] PowerTest2dExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply powerTest2d_filter_sound.
  - apply powerTest2d_small_integer_sound.
  - apply powerTest2d_interval_sound.
  - apply powerTest2d_wide_range_sound.
  - apply powerTest2d_exact_sound.
Qed.
