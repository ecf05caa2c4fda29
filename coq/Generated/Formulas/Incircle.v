(* Generated from formulas/incircle.formula by `make generate`. Do not edit. *)

From Coq Require Import List Reals.
From Plumbline Require Import Bound.Certified.
From Plumbline Require Trusted.Spec.
From Plumbline.Certificates.generated Require IncircleError IncircleRange.
Import ListNotations.

Definition ax_input := Difference 2 (Some 0) false.
Definition ay_input := Difference 3 (Some 1) false.
Definition bx_input := Difference 4 (Some 0) false.
Definition by_input := Difference 5 (Some 1) false.
Definition cx_input := Difference 6 (Some 0) false.
Definition cy_input := Difference 7 (Some 1) false.

Definition inputs := [ax_input; ay_input; bx_input; by_input; cx_input; cy_input].
Definition axes := [[ax_input; bx_input; cx_input]; [ay_input; by_input; cy_input]].
Definition vectors := [[ax_input; ay_input]; [bx_input; by_input]; [cx_input; cy_input]].

Definition cx_m0 := Leaf cx_input [0].
Definition ax_m2 := Leaf ax_input [2].
Definition t1_m22 := Op Times ax_m2 ax_m2.
Definition ay_m2 := Leaf ay_input [2].
Definition t2_m22 := Op Times ay_m2 ay_m2.
Definition al_m22 := Op Plus t1_m22 t2_m22.
Definition by_m1 := Leaf by_input [1].
Definition t3_m122 := Op Times al_m22 by_m1.
Definition ay_m1 := Leaf ay_input [1].
Definition bx_m2 := Leaf bx_input [2].
Definition t4_m22 := Op Times bx_m2 bx_m2.
Definition by_m2 := Leaf by_input [2].
Definition t5_m22 := Op Times by_m2 by_m2.
Definition bl_m22 := Op Plus t4_m22 t5_m22.
Definition t6_m122 := Op Times ay_m1 bl_m22.
Definition ly_m122 := Op Minus t3_m122 t6_m122.
Definition t7_m0122 := Op Times cx_m0 ly_m122.
Definition cy_m1 := Leaf cy_input [1].
Definition ax_m0 := Leaf ax_input [0].
Definition t8_m022 := Op Times ax_m0 bl_m22.
Definition bx_m0 := Leaf bx_input [0].
Definition t9_m022 := Op Times al_m22 bx_m0.
Definition xl_m022 := Op Minus t8_m022 t9_m022.
Definition t10_m0122 := Op Times cy_m1 xl_m022.
Definition t11_m0122 := Op Plus t7_m0122 t10_m0122.
Definition cx_m2 := Leaf cx_input [2].
Definition t12_m22 := Op Times cx_m2 cx_m2.
Definition cy_m2 := Leaf cy_input [2].
Definition t13_m22 := Op Times cy_m2 cy_m2.
Definition cl_m22 := Op Plus t12_m22 t13_m22.
Definition t14_m01 := Op Times ax_m0 by_m1.
Definition t15_m01 := Op Times ay_m1 bx_m0.
Definition xy_m01 := Op Minus t14_m01 t15_m01.
Definition t16_m0122 := Op Times cl_m22 xy_m01.
Definition det_m0122 := Op Minus t11_m0122 t16_m0122.

Lemma unit_error : unit_error_at_most det_m0122 (dyadic (8392705) (-69)).
Proof. by_error_certificate IncircleError.l1 det_m0122. Qed.

Lemma in_range : in_range_below det_m0122 253.
Proof. by_range_certificate IncircleRange.l1 det_m0122. Qed.

Definition formula := Build_certified 8 det_m0122 _ _ _ eq_refl eq_refl unit_error in_range.

Lemma meets_spec (p_x p_y q_x q_y r_x r_y s_x s_y : double) more :
  determinant (poly formula) ([p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] ++ more) =
  (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x) (real
    s_y)).
Proof. by_expansion. Qed.
