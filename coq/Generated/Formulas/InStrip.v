(* Generated from formulas/inStrip.formula by `make generate`. Do not edit. *)

From Coq Require Import List Reals.
From Plumbline Require Import Bound.Certified.
From Plumbline Require Trusted.Spec.
From Plumbline.Certificates.generated Require InStripError InStripRange.
Import ListNotations.

Definition ax_input := Difference 2 (Some 0) false.
Definition ay_input := Difference 3 (Some 1) false.
Definition bx_input := Difference 4 (Some 0) false.
Definition by_input := Difference 5 (Some 1) false.
Definition d_input := Difference 6 None false.

Definition inputs := [ax_input; ay_input; bx_input; by_input; d_input].
Definition axes := [[ax_input; bx_input]; [ay_input; by_input]; [d_input]].
Definition vectors := [[ax_input; ay_input]; [bx_input; by_input]; [d_input]].

Definition d_m3 := Leaf d_input [3].
Definition t1_m33 := Op Times d_m3 d_m3.
Definition ax_m3 := Leaf ax_input [3].
Definition t2_m33 := Op Times ax_m3 ax_m3.
Definition ay_m3 := Leaf ay_input [3].
Definition t3_m33 := Op Times ay_m3 ay_m3.
Definition t4_m33 := Op Plus t2_m33 t3_m33.
Definition t5_m3333 := Op Times t1_m33 t4_m33.
Definition by_m3 := Leaf by_input [3].
Definition t6_m33 := Op Times ax_m3 by_m3.
Definition bx_m3 := Leaf bx_input [3].
Definition t7_m33 := Op Times ay_m3 bx_m3.
Definition t8_m33 := Op Minus t6_m33 t7_m33.
Definition t9_m3333 := Op Times t8_m33 t8_m33.
Definition det_m3333 := Op Minus t5_m3333 t9_m3333.

Lemma unit_error : unit_error_at_most det_m3333 (dyadic (14687233) (-71)).
Proof. by_error_certificate InStripError.l1 det_m3333. Qed.

Lemma in_range : in_range_below det_m3333 254.
Proof. by_range_certificate InStripRange.l1 det_m3333. Qed.

Definition formula := Build_certified 7 det_m3333 _ _ _ eq_refl eq_refl unit_error in_range.

Lemma meets_spec (p_x p_y q_x q_y r_x r_y d_Scalar : double) more :
  determinant (poly formula) ([p_x; p_y; q_x; q_y; r_x; r_y; d_Scalar] ++ more) =
  (Spec.inStrip (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real d_Scalar)).
Proof. by_expansion. Qed.
