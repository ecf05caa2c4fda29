(* Generated from formulas/insphere.formula by `make generate`. Do not edit. *)

From Coq Require Import List Reals.
From Plumbline Require Import Bound.Certified.
From Plumbline Require Trusted.Spec.
From Plumbline.Certificates.generated Require InsphereError InsphereRange.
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
Definition dx_input := Difference 12 (Some 0) false.
Definition dy_input := Difference 13 (Some 1) false.
Definition dz_input := Difference 14 (Some 2) false.

Definition inputs := [ax_input; ay_input; az_input; bx_input; by_input; bz_input; cx_input;
  cy_input; cz_input; dx_input; dy_input; dz_input].
Definition axes := [[ax_input; bx_input; cx_input; dx_input]; [ay_input; by_input; cy_input;
  dy_input]; [az_input; bz_input; cz_input; dz_input]].
Definition vectors := [[ax_input; ay_input; az_input]; [bx_input; by_input; bz_input]; [cx_input;
  cy_input; cz_input]; [dx_input; dy_input; dz_input]].

Definition dx_m0 := Leaf dx_input [0].
Definition cy_m1 := Leaf cy_input [1].
Definition az_m2 := Leaf az_input [2].
Definition bx_m3 := Leaf bx_input [3].
Definition t1_m33 := Op Times bx_m3 bx_m3.
Definition by_m3 := Leaf by_input [3].
Definition t2_m33 := Op Times by_m3 by_m3.
Definition t3_m33 := Op Plus t1_m33 t2_m33.
Definition bz_m3 := Leaf bz_input [3].
Definition t4_m33 := Op Times bz_m3 bz_m3.
Definition bl_m33 := Op Plus t3_m33 t4_m33.
Definition t5_m233 := Op Times az_m2 bl_m33.
Definition ax_m3 := Leaf ax_input [3].
Definition t6_m33 := Op Times ax_m3 ax_m3.
Definition ay_m3 := Leaf ay_input [3].
Definition t7_m33 := Op Times ay_m3 ay_m3.
Definition t8_m33 := Op Plus t6_m33 t7_m33.
Definition az_m3 := Leaf az_input [3].
Definition t9_m33 := Op Times az_m3 az_m3.
Definition al_m33 := Op Plus t8_m33 t9_m33.
Definition bz_m2 := Leaf bz_input [2].
Definition t10_m233 := Op Times al_m33 bz_m2.
Definition zl_m233 := Op Minus t5_m233 t10_m233.
Definition t11_m1233 := Op Times cy_m1 zl_m233.
Definition cz_m2 := Leaf cz_input [2].
Definition ay_m1 := Leaf ay_input [1].
Definition t12_m133 := Op Times ay_m1 bl_m33.
Definition by_m1 := Leaf by_input [1].
Definition t13_m133 := Op Times al_m33 by_m1.
Definition yl_m133 := Op Minus t12_m133 t13_m133.
Definition t14_m1233 := Op Times cz_m2 yl_m133.
Definition t15_m1233 := Op Minus t11_m1233 t14_m1233.
Definition cx_m3 := Leaf cx_input [3].
Definition t16_m33 := Op Times cx_m3 cx_m3.
Definition cy_m3 := Leaf cy_input [3].
Definition t17_m33 := Op Times cy_m3 cy_m3.
Definition t18_m33 := Op Plus t16_m33 t17_m33.
Definition cz_m3 := Leaf cz_input [3].
Definition t19_m33 := Op Times cz_m3 cz_m3.
Definition cl_m33 := Op Plus t18_m33 t19_m33.
Definition t20_m12 := Op Times ay_m1 bz_m2.
Definition t21_m12 := Op Times az_m2 by_m1.
Definition yz_m12 := Op Minus t20_m12 t21_m12.
Definition t22_m1233 := Op Times cl_m33 yz_m12.
Definition yzl_m1233 := Op Plus t15_m1233 t22_m1233.
Definition t23_m01233 := Op Times dx_m0 yzl_m1233.
Definition dy_m1 := Leaf dy_input [1].
Definition cx_m0 := Leaf cx_input [0].
Definition t24_m0233 := Op Times cx_m0 zl_m233.
Definition ax_m0 := Leaf ax_input [0].
Definition t25_m033 := Op Times ax_m0 bl_m33.
Definition bx_m0 := Leaf bx_input [0].
Definition t26_m033 := Op Times al_m33 bx_m0.
Definition xl_m033 := Op Minus t25_m033 t26_m033.
Definition t27_m0233 := Op Times cz_m2 xl_m033.
Definition t28_m0233 := Op Minus t24_m0233 t27_m0233.
Definition t29_m02 := Op Times ax_m0 bz_m2.
Definition t30_m02 := Op Times az_m2 bx_m0.
Definition xz_m02 := Op Minus t29_m02 t30_m02.
Definition t31_m0233 := Op Times cl_m33 xz_m02.
Definition xzl_m0233 := Op Plus t28_m0233 t31_m0233.
Definition t32_m01233 := Op Times dy_m1 xzl_m0233.
Definition t33_m01233 := Op Minus t23_m01233 t32_m01233.
Definition dz_m2 := Leaf dz_input [2].
Definition t34_m0133 := Op Times cx_m0 yl_m133.
Definition t35_m0133 := Op Times cy_m1 xl_m033.
Definition t36_m0133 := Op Minus t34_m0133 t35_m0133.
Definition t37_m01 := Op Times ax_m0 by_m1.
Definition t38_m01 := Op Times ay_m1 bx_m0.
Definition xy_m01 := Op Minus t37_m01 t38_m01.
Definition t39_m0133 := Op Times cl_m33 xy_m01.
Definition xyl_m0133 := Op Plus t36_m0133 t39_m0133.
Definition t40_m01233 := Op Times dz_m2 xyl_m0133.
Definition dx_m3 := Leaf dx_input [3].
Definition t41_m33 := Op Times dx_m3 dx_m3.
Definition dy_m3 := Leaf dy_input [3].
Definition t42_m33 := Op Times dy_m3 dy_m3.
Definition t43_m33 := Op Plus t41_m33 t42_m33.
Definition dz_m3 := Leaf dz_input [3].
Definition t44_m33 := Op Times dz_m3 dz_m3.
Definition dl_m33 := Op Plus t43_m33 t44_m33.
Definition t45_m012 := Op Times cx_m0 yz_m12.
Definition t46_m012 := Op Times cy_m1 xz_m02.
Definition t47_m012 := Op Minus t45_m012 t46_m012.
Definition t48_m012 := Op Times cz_m2 xy_m01.
Definition xyz_m012 := Op Plus t47_m012 t48_m012.
Definition t49_m01233 := Op Times dl_m33 xyz_m012.
Definition t50_m01233 := Op Minus t40_m01233 t49_m01233.
Definition det_m01233 := Op Plus t33_m01233 t50_m01233.

Lemma unit_error : unit_error_at_most det_m01233 (dyadic (9048385) (-66)).
Proof. by_error_certificate InsphereError.l1 det_m01233. Qed.

Lemma in_range : in_range_below det_m01233 202.
Proof. by_range_certificate InsphereRange.l1 det_m01233. Qed.

Definition formula := Build_certified 15 det_m01233 _ _ _ eq_refl eq_refl unit_error in_range.

Lemma meets_spec (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) more :
  determinant (poly formula) ([p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y;
    t_z] ++ more) =
  (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real
    r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof. by_expansion. Qed.
