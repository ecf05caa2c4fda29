(* Generated from formulas/orient2d.formula by `make generate`. Do not edit. *)

From Coq Require Import List Reals.
From Plumbline Require Import Bound.Certified.
From Plumbline Require Trusted.Spec.
From Plumbline.Certificates.generated Require Orient2dError Orient2dRange.
Import ListNotations.

Definition ax_input := Difference 2 (Some 0) false.
Definition ay_input := Difference 3 (Some 1) false.
Definition bx_input := Difference 4 (Some 0) false.
Definition by_input := Difference 5 (Some 1) false.

Definition inputs := [ax_input; ay_input; bx_input; by_input].
Definition axes := [[ax_input; bx_input]; [ay_input; by_input]].
Definition vectors := [[ax_input; ay_input]; [bx_input; by_input]].

Definition ax_m0 := Leaf ax_input [0].
Definition by_m1 := Leaf by_input [1].
Definition t1_m01 := Op Times ax_m0 by_m1.
Definition ay_m1 := Leaf ay_input [1].
Definition bx_m0 := Leaf bx_input [0].
Definition t2_m01 := Op Times ay_m1 bx_m0.
Definition det_m01 := Op Minus t1_m01 t2_m01.

Lemma unit_error : unit_error_at_most det_m01 (dyadic (8392705) (-73)).
Proof. by_error_certificate Orient2dError.l1 det_m01. Qed.

Lemma in_range : in_range_below det_m01 509.
Proof. by_range_certificate Orient2dRange.l1 det_m01. Qed.

Definition formula := Build_certified 6 det_m01 _ _ _ eq_refl eq_refl unit_error in_range.

Lemma meets_spec (p_x p_y q_x q_y r_x r_y : double) more :
  determinant (poly formula) ([p_x; p_y; q_x; q_y; r_x; r_y] ++ more) =
  (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof. by_expansion. Qed.
