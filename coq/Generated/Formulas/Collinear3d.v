(* Generated from formulas/collinear3d.formula by `make generate`. Do not edit. *)

From Coq Require Import List Reals.
From Plumbline Require Import Bound.Certified.
From Plumbline Require Trusted.Spec.
From Plumbline.Certificates.generated Require Collinear3dError Collinear3dRange.
Import ListNotations.

Definition ax_input := Difference 3 (Some 0) false.
Definition ay_input := Difference 4 (Some 1) false.
Definition az_input := Difference 5 (Some 2) false.
Definition bx_input := Difference 6 (Some 0) false.
Definition by_input := Difference 7 (Some 1) false.
Definition bz_input := Difference 8 (Some 2) false.

Definition inputs := [ax_input; ay_input; az_input; bx_input; by_input; bz_input].
Definition axes := [[ax_input; bx_input]; [ay_input; by_input]; [az_input; bz_input]].
Definition vectors := [[ax_input; ay_input; az_input]; [bx_input; by_input; bz_input]].

Definition ay_m3 := Leaf ay_input [3].
Definition bz_m3 := Leaf bz_input [3].
Definition t1_m33 := Op Times ay_m3 bz_m3.
Definition az_m3 := Leaf az_input [3].
Definition by_m3 := Leaf by_input [3].
Definition t2_m33 := Op Times az_m3 by_m3.
Definition nx_m33 := Op Minus t1_m33 t2_m33.
Definition t3_m3333 := Op Times nx_m33 nx_m33.
Definition bx_m3 := Leaf bx_input [3].
Definition t4_m33 := Op Times az_m3 bx_m3.
Definition ax_m3 := Leaf ax_input [3].
Definition t5_m33 := Op Times ax_m3 bz_m3.
Definition ny_m33 := Op Minus t4_m33 t5_m33.
Definition t6_m3333 := Op Times ny_m33 ny_m33.
Definition t7_m3333 := Op Plus t3_m3333 t6_m3333.
Definition t8_m33 := Op Times ax_m3 by_m3.
Definition t9_m33 := Op Times ay_m3 bx_m3.
Definition nz_m33 := Op Minus t8_m33 t9_m33.
Definition t10_m3333 := Op Times nz_m33 nz_m33.
Definition det_m3333 := Op Plus t7_m3333 t10_m3333.

Lemma unit_error : unit_error_at_most det_m3333 (dyadic (8392705) (-69)).
Proof. by_error_certificate Collinear3dError.l1 det_m3333. Qed.

Lemma in_range : in_range_below det_m3333 253.
Proof. by_range_certificate Collinear3dRange.l1 det_m3333. Qed.

Definition formula := Build_certified 9 det_m3333 _ _ _ eq_refl eq_refl unit_error in_range.

Lemma meets_spec (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) more :
  determinant (poly formula) ([p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z] ++ more) =
  (Spec.collinear3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
    (real r_y) (real r_z)).
Proof. by_expansion. Qed.
