(* Generated from formulas/powerTest3d.formula by `make generate`. Do not edit. *)

From Coq Require Import List Reals.
From Plumbline Require Import Bound.Certified.
From Plumbline Require Trusted.Spec.
From Plumbline.Certificates.generated Require PowerTest3dError PowerTest3dRange.
Import ListNotations.

Definition ax_input := Difference 4 (Some 0) false.
Definition ay_input := Difference 5 (Some 1) false.
Definition az_input := Difference 6 (Some 2) false.
Definition aw_input := Difference 7 (Some 3) true.
Definition bx_input := Difference 8 (Some 0) false.
Definition by_input := Difference 9 (Some 1) false.
Definition bz_input := Difference 10 (Some 2) false.
Definition bw_input := Difference 11 (Some 3) true.
Definition cx_input := Difference 12 (Some 0) false.
Definition cy_input := Difference 13 (Some 1) false.
Definition cz_input := Difference 14 (Some 2) false.
Definition cw_input := Difference 15 (Some 3) true.
Definition dx_input := Difference 16 (Some 0) false.
Definition dy_input := Difference 17 (Some 1) false.
Definition dz_input := Difference 18 (Some 2) false.
Definition dw_input := Difference 19 (Some 3) true.

Definition inputs := [ax_input; ay_input; az_input; aw_input; bx_input; by_input; bz_input;
  bw_input; cx_input; cy_input; cz_input; cw_input; dx_input; dy_input; dz_input; dw_input].
Definition axes := [[ax_input; bx_input; cx_input; dx_input]; [ay_input; by_input; cy_input;
  dy_input]; [az_input; bz_input; cz_input; dz_input]; [aw_input; bw_input; cw_input; dw_input]].
Definition vectors := [[ax_input; ay_input; az_input; aw_input]; [bx_input; by_input; bz_input;
  bw_input]; [cx_input; cy_input; cz_input; cw_input]; [dx_input; dy_input; dz_input; dw_input]].

Definition dx_m0 := Leaf dx_input [0].
Definition cy_m1 := Leaf cy_input [1].
Definition az_m2 := Leaf az_input [2].
Definition bx_m4 := Leaf bx_input [4].
Definition t1_m44 := Op Times bx_m4 bx_m4.
Definition by_m4 := Leaf by_input [4].
Definition t2_m44 := Op Times by_m4 by_m4.
Definition t3_m44 := Op Plus t1_m44 t2_m44.
Definition bz_m4 := Leaf bz_input [4].
Definition t4_m44 := Op Times bz_m4 bz_m4.
Definition t5_m44 := Op Plus t3_m44 t4_m44.
Definition bw_m44 := Leaf bw_input [4; 4].
Definition bl_m44 := Op Minus t5_m44 bw_m44.
Definition t6_m244 := Op Times az_m2 bl_m44.
Definition ax_m4 := Leaf ax_input [4].
Definition t7_m44 := Op Times ax_m4 ax_m4.
Definition ay_m4 := Leaf ay_input [4].
Definition t8_m44 := Op Times ay_m4 ay_m4.
Definition t9_m44 := Op Plus t7_m44 t8_m44.
Definition az_m4 := Leaf az_input [4].
Definition t10_m44 := Op Times az_m4 az_m4.
Definition t11_m44 := Op Plus t9_m44 t10_m44.
Definition aw_m44 := Leaf aw_input [4; 4].
Definition al_m44 := Op Minus t11_m44 aw_m44.
Definition bz_m2 := Leaf bz_input [2].
Definition t12_m244 := Op Times al_m44 bz_m2.
Definition zl_m244 := Op Minus t6_m244 t12_m244.
Definition t13_m1244 := Op Times cy_m1 zl_m244.
Definition cz_m2 := Leaf cz_input [2].
Definition ay_m1 := Leaf ay_input [1].
Definition t14_m144 := Op Times ay_m1 bl_m44.
Definition by_m1 := Leaf by_input [1].
Definition t15_m144 := Op Times al_m44 by_m1.
Definition yl_m144 := Op Minus t14_m144 t15_m144.
Definition t16_m1244 := Op Times cz_m2 yl_m144.
Definition t17_m1244 := Op Minus t13_m1244 t16_m1244.
Definition cx_m4 := Leaf cx_input [4].
Definition t18_m44 := Op Times cx_m4 cx_m4.
Definition cy_m4 := Leaf cy_input [4].
Definition t19_m44 := Op Times cy_m4 cy_m4.
Definition t20_m44 := Op Plus t18_m44 t19_m44.
Definition cz_m4 := Leaf cz_input [4].
Definition t21_m44 := Op Times cz_m4 cz_m4.
Definition t22_m44 := Op Plus t20_m44 t21_m44.
Definition cw_m44 := Leaf cw_input [4; 4].
Definition cl_m44 := Op Minus t22_m44 cw_m44.
Definition t23_m12 := Op Times ay_m1 bz_m2.
Definition t24_m12 := Op Times az_m2 by_m1.
Definition yz_m12 := Op Minus t23_m12 t24_m12.
Definition t25_m1244 := Op Times cl_m44 yz_m12.
Definition yzl_m1244 := Op Plus t17_m1244 t25_m1244.
Definition t26_m01244 := Op Times dx_m0 yzl_m1244.
Definition dy_m1 := Leaf dy_input [1].
Definition cx_m0 := Leaf cx_input [0].
Definition t27_m0244 := Op Times cx_m0 zl_m244.
Definition ax_m0 := Leaf ax_input [0].
Definition t28_m044 := Op Times ax_m0 bl_m44.
Definition bx_m0 := Leaf bx_input [0].
Definition t29_m044 := Op Times al_m44 bx_m0.
Definition xl_m044 := Op Minus t28_m044 t29_m044.
Definition t30_m0244 := Op Times cz_m2 xl_m044.
Definition t31_m0244 := Op Minus t27_m0244 t30_m0244.
Definition t32_m02 := Op Times ax_m0 bz_m2.
Definition t33_m02 := Op Times az_m2 bx_m0.
Definition xz_m02 := Op Minus t32_m02 t33_m02.
Definition t34_m0244 := Op Times cl_m44 xz_m02.
Definition xzl_m0244 := Op Plus t31_m0244 t34_m0244.
Definition t35_m01244 := Op Times dy_m1 xzl_m0244.
Definition t36_m01244 := Op Minus t26_m01244 t35_m01244.
Definition dz_m2 := Leaf dz_input [2].
Definition t37_m0144 := Op Times cx_m0 yl_m144.
Definition t38_m0144 := Op Times cy_m1 xl_m044.
Definition t39_m0144 := Op Minus t37_m0144 t38_m0144.
Definition t40_m01 := Op Times ax_m0 by_m1.
Definition t41_m01 := Op Times ay_m1 bx_m0.
Definition xy_m01 := Op Minus t40_m01 t41_m01.
Definition t42_m0144 := Op Times cl_m44 xy_m01.
Definition xyl_m0144 := Op Plus t39_m0144 t42_m0144.
Definition t43_m01244 := Op Times dz_m2 xyl_m0144.
Definition dx_m4 := Leaf dx_input [4].
Definition t44_m44 := Op Times dx_m4 dx_m4.
Definition dy_m4 := Leaf dy_input [4].
Definition t45_m44 := Op Times dy_m4 dy_m4.
Definition t46_m44 := Op Plus t44_m44 t45_m44.
Definition dz_m4 := Leaf dz_input [4].
Definition t47_m44 := Op Times dz_m4 dz_m4.
Definition t48_m44 := Op Plus t46_m44 t47_m44.
Definition dw_m44 := Leaf dw_input [4; 4].
Definition dl_m44 := Op Minus t48_m44 dw_m44.
Definition t49_m012 := Op Times cx_m0 yz_m12.
Definition t50_m012 := Op Times cy_m1 xz_m02.
Definition t51_m012 := Op Minus t49_m012 t50_m012.
Definition t52_m012 := Op Times cz_m2 xy_m01.
Definition xyz_m012 := Op Plus t51_m012 t52_m012.
Definition t53_m01244 := Op Times dl_m44 xyz_m012.
Definition t54_m01244 := Op Minus t43_m01244 t53_m01244.
Definition det_m01244 := Op Plus t36_m01244 t54_m01244.

Lemma unit_error : unit_error_at_most det_m01244 (dyadic (12130081) (-66)).
Proof. by_error_certificate PowerTest3dError.l1 det_m01244. Qed.

Lemma in_range : in_range_below det_m01244 202.
Proof. by_range_certificate PowerTest3dRange.l1 det_m01244. Qed.

Definition formula := Build_certified 20 det_m01244 _ _ _ eq_refl eq_refl unit_error in_range.

Lemma meets_spec (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w :
  double) more :
  determinant (poly formula) ([p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w; s_x; s_y;
    s_z; s_w; t_x; t_y; t_z; t_w] ++ more) =
  (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real q_z)
    (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z) (real
    s_w) (real t_x) (real t_y) (real t_z) (real t_w)).
Proof. by_expansion. Qed.
