(* Generated from formulas/inDisk.formula by `make generate`. Do not edit. *)

From Coq Require Import List Reals.
From Plumbline Require Import Bound.Certified.
From Plumbline Require Trusted.Spec.
From Plumbline.Certificates.generated Require InDiskError InDiskRange.
Import ListNotations.

Definition ax_input := Difference 2 (Some 0) false.
Definition ay_input := Difference 3 (Some 1) false.
Definition d_input := Difference 4 None false.

Definition inputs := [ax_input; ay_input; d_input].
Definition axes := [[ax_input]; [ay_input]; [d_input]].
Definition vectors := [[ax_input; ay_input]; [d_input]].

Definition d_m3 := Leaf d_input [3].
Definition t1_m33 := Op Times d_m3 d_m3.
Definition ax_m3 := Leaf ax_input [3].
Definition t2_m33 := Op Times ax_m3 ax_m3.
Definition ay_m3 := Leaf ay_input [3].
Definition t3_m33 := Op Times ay_m3 ay_m3.
Definition t4_m33 := Op Plus t2_m33 t3_m33.
Definition det_m33 := Op Minus t1_m33 t4_m33.

Lemma unit_error : unit_error_at_most det_m33 (dyadic (13638145) (-73)).
Proof. by_error_certificate InDiskError.l1 det_m33. Qed.

Lemma in_range : in_range_below det_m33 509.
Proof. by_range_certificate InDiskRange.l1 det_m33. Qed.

Definition formula := Build_certified 5 det_m33 _ _ _ eq_refl eq_refl unit_error in_range.

Lemma meets_spec (p_x p_y q_x q_y d_Scalar : double) more :
  determinant (poly formula) ([p_x; p_y; q_x; q_y; d_Scalar] ++ more) =
  (Spec.inDisk (real p_x) (real p_y) (real q_x) (real q_y) (real d_Scalar)).
Proof. by_expansion. Qed.
