(* Generated from formulas/angle2d.formula by `make generate`. Do not edit. *)

From Coq Require Import List Reals.
From Plumbline Require Import Bound.Certified.
From Plumbline Require Trusted.Spec.
From Plumbline.Certificates.generated Require Angle2dError Angle2dRange.
Import ListNotations.

Definition ax_input := Difference 0 (Some 2) false.
Definition ay_input := Difference 1 (Some 3) false.
Definition bx_input := Difference 4 (Some 2) false.
Definition by_input := Difference 5 (Some 3) false.

Definition inputs := [ax_input; ay_input; bx_input; by_input].
Definition axes := [[ax_input; bx_input]; [ay_input; by_input]].
Definition vectors := [[ax_input; ay_input]; [bx_input; by_input]].

Definition ax_m2 := Leaf ax_input [2].
Definition bx_m2 := Leaf bx_input [2].
Definition t1_m22 := Op Times ax_m2 bx_m2.
Definition ay_m2 := Leaf ay_input [2].
Definition by_m2 := Leaf by_input [2].
Definition t2_m22 := Op Times ay_m2 by_m2.
Definition det_m22 := Op Plus t1_m22 t2_m22.

Lemma unit_error : unit_error_at_most det_m22 (dyadic (8392705) (-73)).
Proof. by_error_certificate Angle2dError.l1 det_m22. Qed.

Lemma in_range : in_range_below det_m22 509.
Proof. by_range_certificate Angle2dRange.l1 det_m22. Qed.

Definition formula := Build_certified 6 det_m22 _ _ _ eq_refl eq_refl unit_error in_range.

Lemma meets_spec (p_x p_y q_x q_y r_x r_y : double) more :
  determinant (poly formula) ([p_x; p_y; q_x; q_y; r_x; r_y] ++ more) =
  (Spec.angle2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof. by_expansion. Qed.
