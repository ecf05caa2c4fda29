(* Generated from formulas/powerTest2d.formula by `make generate`. Do not edit. *)

From Coq Require Import List Reals.
From Plumbline Require Import Bound.Certified.
From Plumbline Require Trusted.Spec.
From Plumbline.Certificates.generated Require PowerTest2dError PowerTest2dRange.
Import ListNotations.

Definition ax_input := Difference 3 (Some 0) false.
Definition ay_input := Difference 4 (Some 1) false.
Definition aw_input := Difference 5 (Some 2) true.
Definition bx_input := Difference 6 (Some 0) false.
Definition by_input := Difference 7 (Some 1) false.
Definition bw_input := Difference 8 (Some 2) true.
Definition cx_input := Difference 9 (Some 0) false.
Definition cy_input := Difference 10 (Some 1) false.
Definition cw_input := Difference 11 (Some 2) true.

Definition inputs := [ax_input; ay_input; aw_input; bx_input; by_input; bw_input; cx_input;
  cy_input; cw_input].
Definition axes := [[ax_input; bx_input; cx_input]; [ay_input; by_input; cy_input]; [aw_input;
  bw_input; cw_input]].
Definition vectors := [[ax_input; ay_input; aw_input]; [bx_input; by_input; bw_input]; [cx_input;
  cy_input; cw_input]].

Definition cx_m0 := Leaf cx_input [0].
Definition ax_m3 := Leaf ax_input [3].
Definition t1_m33 := Op Times ax_m3 ax_m3.
Definition ay_m3 := Leaf ay_input [3].
Definition t2_m33 := Op Times ay_m3 ay_m3.
Definition t3_m33 := Op Plus t1_m33 t2_m33.
Definition aw_m33 := Leaf aw_input [3; 3].
Definition al_m33 := Op Minus t3_m33 aw_m33.
Definition by_m1 := Leaf by_input [1].
Definition t4_m133 := Op Times al_m33 by_m1.
Definition ay_m1 := Leaf ay_input [1].
Definition bx_m3 := Leaf bx_input [3].
Definition t5_m33 := Op Times bx_m3 bx_m3.
Definition by_m3 := Leaf by_input [3].
Definition t6_m33 := Op Times by_m3 by_m3.
Definition t7_m33 := Op Plus t5_m33 t6_m33.
Definition bw_m33 := Leaf bw_input [3; 3].
Definition bl_m33 := Op Minus t7_m33 bw_m33.
Definition t8_m133 := Op Times ay_m1 bl_m33.
Definition ly_m133 := Op Minus t4_m133 t8_m133.
Definition t9_m0133 := Op Times cx_m0 ly_m133.
Definition cy_m1 := Leaf cy_input [1].
Definition ax_m0 := Leaf ax_input [0].
Definition t10_m033 := Op Times ax_m0 bl_m33.
Definition bx_m0 := Leaf bx_input [0].
Definition t11_m033 := Op Times al_m33 bx_m0.
Definition xl_m033 := Op Minus t10_m033 t11_m033.
Definition t12_m0133 := Op Times cy_m1 xl_m033.
Definition t13_m0133 := Op Plus t9_m0133 t12_m0133.
Definition cx_m3 := Leaf cx_input [3].
Definition t14_m33 := Op Times cx_m3 cx_m3.
Definition cy_m3 := Leaf cy_input [3].
Definition t15_m33 := Op Times cy_m3 cy_m3.
Definition t16_m33 := Op Plus t14_m33 t15_m33.
Definition cw_m33 := Leaf cw_input [3; 3].
Definition cl_m33 := Op Minus t16_m33 cw_m33.
Definition t17_m01 := Op Times ax_m0 by_m1.
Definition t18_m01 := Op Times ay_m1 bx_m0.
Definition xy_m01 := Op Minus t17_m01 t18_m01.
Definition t19_m0133 := Op Times cl_m33 xy_m01.
Definition det_m0133 := Op Minus t13_m0133 t19_m0133.

Lemma unit_error : unit_error_at_most det_m0133 (dyadic (12589057) (-69)).
Proof. by_error_certificate PowerTest2dError.l1 det_m0133. Qed.

Lemma in_range : in_range_below det_m0133 253.
Proof. by_range_certificate PowerTest2dRange.l1 det_m0133. Qed.

Definition formula := Build_certified 12 det_m0133 _ _ _ eq_refl eq_refl unit_error in_range.

Lemma meets_spec (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) more :
  determinant (poly formula) ([p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w] ++ more)
    =
  (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real r_x)
    (real r_y) (real r_w) (real s_x) (real s_y) (real s_w)).
Proof. by_expansion. Qed.
