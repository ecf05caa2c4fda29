(* Generated from formulas/orient3d.formula by `make generate`. Do not edit. *)

From Coq Require Import List Reals.
From Plumbline Require Import Bound.Certified.
From Plumbline Require Trusted.Spec.
From Plumbline.Certificates.generated Require Orient3dError Orient3dRange.
Import ListNotations.

Definition ax_input := Difference 3 (Some 0) false.
Definition ay_input := Difference 4 (Some 1) false.
Definition az_input := Difference 5 (Some 2) false.
Definition bx_input := Difference 6 (Some 0) false.
Definition by_input := Difference 7 (Some 1) false.
Definition bz_input := Difference 8 (Some 2) false.
Definition cx_input := Difference 9 (Some 0) false.
Definition cy_input := Difference 10 (Some 1) false.
Definition cz_input := Difference 11 (Some 2) false.

Definition inputs := [ax_input; ay_input; az_input; bx_input; by_input; bz_input; cx_input;
  cy_input; cz_input].
Definition axes := [[ax_input; bx_input; cx_input]; [ay_input; by_input; cy_input]; [az_input;
  bz_input; cz_input]].
Definition vectors := [[ax_input; ay_input; az_input]; [bx_input; by_input; bz_input]; [cx_input;
  cy_input; cz_input]].

Definition cx_m0 := Leaf cx_input [0].
Definition ay_m1 := Leaf ay_input [1].
Definition bz_m2 := Leaf bz_input [2].
Definition t1_m12 := Op Times ay_m1 bz_m2.
Definition az_m2 := Leaf az_input [2].
Definition by_m1 := Leaf by_input [1].
Definition t2_m12 := Op Times az_m2 by_m1.
Definition nx_m12 := Op Minus t1_m12 t2_m12.
Definition t3_m012 := Op Times cx_m0 nx_m12.
Definition cy_m1 := Leaf cy_input [1].
Definition bx_m0 := Leaf bx_input [0].
Definition t4_m02 := Op Times az_m2 bx_m0.
Definition ax_m0 := Leaf ax_input [0].
Definition t5_m02 := Op Times ax_m0 bz_m2.
Definition ny_m02 := Op Minus t4_m02 t5_m02.
Definition t6_m012 := Op Times cy_m1 ny_m02.
Definition t7_m012 := Op Plus t3_m012 t6_m012.
Definition cz_m2 := Leaf cz_input [2].
Definition t8_m01 := Op Times ax_m0 by_m1.
Definition t9_m01 := Op Times ay_m1 bx_m0.
Definition nz_m01 := Op Minus t8_m01 t9_m01.
Definition t10_m012 := Op Times cz_m2 nz_m01.
Definition det_m012 := Op Plus t7_m012 t10_m012.

Lemma unit_error : unit_error_at_most det_m012 (dyadic (12064513) (-71)).
Proof. by_error_certificate Orient3dError.l1 det_m012. Qed.

Lemma in_range : in_range_below det_m012 338.
Proof. by_range_certificate Orient3dRange.l1 det_m012. Qed.

Definition formula := Build_certified 12 det_m012 _ _ _ eq_refl eq_refl unit_error in_range.

Lemma meets_spec (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) more :
  determinant (poly formula) ([p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z] ++ more)
    =
  (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real
    r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof. by_expansion. Qed.
