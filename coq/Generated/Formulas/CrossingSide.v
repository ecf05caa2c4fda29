(* Generated from formulas/crossingSide.formula by `make generate`. Do not edit. *)

From Coq Require Import List Reals.
From Plumbline Require Import Bound.Certified.
From Plumbline Require Trusted.Spec.
From Plumbline.Certificates.generated Require CrossingSideError CrossingSideRange.
Import ListNotations.

Definition pxMinusTx_input := Difference 0 (Some 8) false.
Definition pyMinusTy_input := Difference 1 (Some 9) false.
Definition ax_input := Difference 2 (Some 0) false.
Definition ay_input := Difference 3 (Some 1) false.
Definition rxMinusPx_input := Difference 4 (Some 0) false.
Definition ryMinusPy_input := Difference 5 (Some 1) false.
Definition bx_input := Difference 6 (Some 4) false.
Definition by_input := Difference 7 (Some 5) false.
Definition cx_input := Difference 10 (Some 8) false.
Definition cy_input := Difference 11 (Some 9) false.

Definition inputs := [pxMinusTx_input; pyMinusTy_input; ax_input; ay_input; rxMinusPx_input;
  ryMinusPy_input; bx_input; by_input; cx_input; cy_input].
Definition axes := [[pxMinusTx_input; ax_input; rxMinusPx_input; bx_input; cx_input];
  [pyMinusTy_input; ay_input; ryMinusPy_input; by_input; cy_input]].
Definition vectors := [[pxMinusTx_input; pyMinusTy_input]; [ax_input; ay_input]; [rxMinusPx_input;
  ryMinusPy_input]; [bx_input; by_input]; [cx_input; cy_input]].

Definition cx_m0 := Leaf cx_input [0].
Definition pyMinusTy_m1 := Leaf pyMinusTy_input [1].
Definition t1_m01 := Op Times cx_m0 pyMinusTy_m1.
Definition cy_m1 := Leaf cy_input [1].
Definition pxMinusTx_m0 := Leaf pxMinusTx_input [0].
Definition t2_m01 := Op Times cy_m1 pxMinusTx_m0.
Definition t3_m01 := Op Minus t1_m01 t2_m01.
Definition ax_m0 := Leaf ax_input [0].
Definition by_m1 := Leaf by_input [1].
Definition t4_m01 := Op Times ax_m0 by_m1.
Definition ay_m1 := Leaf ay_input [1].
Definition bx_m0 := Leaf bx_input [0].
Definition t5_m01 := Op Times ay_m1 bx_m0.
Definition t6_m01 := Op Minus t4_m01 t5_m01.
Definition t7_m0011 := Op Times t3_m01 t6_m01.
Definition t8_m01 := Op Times cx_m0 ay_m1.
Definition t9_m01 := Op Times cy_m1 ax_m0.
Definition t10_m01 := Op Minus t8_m01 t9_m01.
Definition rxMinusPx_m0 := Leaf rxMinusPx_input [0].
Definition t11_m01 := Op Times rxMinusPx_m0 by_m1.
Definition ryMinusPy_m1 := Leaf ryMinusPy_input [1].
Definition t12_m01 := Op Times ryMinusPy_m1 bx_m0.
Definition t13_m01 := Op Minus t11_m01 t12_m01.
Definition t14_m0011 := Op Times t10_m01 t13_m01.
Definition det_m0011 := Op Plus t7_m0011 t14_m0011.

Lemma unit_error : unit_error_at_most det_m0011 (dyadic (10490881) (-70)).
Proof. by_error_certificate CrossingSideError.l1 det_m0011. Qed.

Lemma in_range : in_range_below det_m0011 254.
Proof. by_range_certificate CrossingSideRange.l1 det_m0011. Qed.

Definition formula := Build_certified 12 det_m0011 _ _ _ eq_refl eq_refl unit_error in_range.

Lemma meets_spec (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) more :
  determinant (poly formula) ([p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y] ++ more)
    =
  (Spec.crossingSide (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
    (real s_y) (real t_x) (real t_y) (real u_x) (real u_y)).
Proof. by_expansion. Qed.
