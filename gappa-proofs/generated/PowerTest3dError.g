# Generated from formulas/powerTest3d.formula by `make generate`. Do not edit.
# The rounding error of powerTest3d when every difference is at most 1 in magnitude.
# Each value is divided by its scale. The digits after _m list the bounds whose product is
# that scale: 0 for x, 1 for y, 2 for z, 3 for w, 4 for the overall bound.

dx_m0 = homogen80x_init(dx_m0_exact);
cy_m1 = homogen80x_init(cy_m1_exact);
az_m2 = homogen80x_init(az_m2_exact);
bx_m4 = homogen80x_init(bx_m4_exact);
by_m4 = homogen80x_init(by_m4_exact);
bz_m4 = homogen80x_init(bz_m4_exact);
bw_m44 = homogen80x_init(bw_m44_exact);
ax_m4 = homogen80x_init(ax_m4_exact);
ay_m4 = homogen80x_init(ay_m4_exact);
az_m4 = homogen80x_init(az_m4_exact);
aw_m44 = homogen80x_init(aw_m44_exact);
bz_m2 = homogen80x_init(bz_m2_exact);
cz_m2 = homogen80x_init(cz_m2_exact);
ay_m1 = homogen80x_init(ay_m1_exact);
by_m1 = homogen80x_init(by_m1_exact);
cx_m4 = homogen80x_init(cx_m4_exact);
cy_m4 = homogen80x_init(cy_m4_exact);
cz_m4 = homogen80x_init(cz_m4_exact);
cw_m44 = homogen80x_init(cw_m44_exact);
dy_m1 = homogen80x_init(dy_m1_exact);
cx_m0 = homogen80x_init(cx_m0_exact);
ax_m0 = homogen80x_init(ax_m0_exact);
bx_m0 = homogen80x_init(bx_m0_exact);
dz_m2 = homogen80x_init(dz_m2_exact);
dx_m4 = homogen80x_init(dx_m4_exact);
dy_m4 = homogen80x_init(dy_m4_exact);
dz_m4 = homogen80x_init(dz_m4_exact);
dw_m44 = homogen80x_init(dw_m44_exact);

t1_m44 = homogen80x(bx_m4 * bx_m4);
t2_m44 = homogen80x(by_m4 * by_m4);
t3_m44 = homogen80x(t1_m44 + t2_m44);
t4_m44 = homogen80x(bz_m4 * bz_m4);
t5_m44 = homogen80x(t3_m44 + t4_m44);
bl_m44 = homogen80x(t5_m44 - bw_m44);
t6_m244 = homogen80x(az_m2 * bl_m44);
t7_m44 = homogen80x(ax_m4 * ax_m4);
t8_m44 = homogen80x(ay_m4 * ay_m4);
t9_m44 = homogen80x(t7_m44 + t8_m44);
t10_m44 = homogen80x(az_m4 * az_m4);
t11_m44 = homogen80x(t9_m44 + t10_m44);
al_m44 = homogen80x(t11_m44 - aw_m44);
t12_m244 = homogen80x(al_m44 * bz_m2);
zl_m244 = homogen80x(t6_m244 - t12_m244);
t13_m1244 = homogen80x(cy_m1 * zl_m244);
t14_m144 = homogen80x(ay_m1 * bl_m44);
t15_m144 = homogen80x(al_m44 * by_m1);
yl_m144 = homogen80x(t14_m144 - t15_m144);
t16_m1244 = homogen80x(cz_m2 * yl_m144);
t17_m1244 = homogen80x(t13_m1244 - t16_m1244);
t18_m44 = homogen80x(cx_m4 * cx_m4);
t19_m44 = homogen80x(cy_m4 * cy_m4);
t20_m44 = homogen80x(t18_m44 + t19_m44);
t21_m44 = homogen80x(cz_m4 * cz_m4);
t22_m44 = homogen80x(t20_m44 + t21_m44);
cl_m44 = homogen80x(t22_m44 - cw_m44);
t23_m12 = homogen80x(ay_m1 * bz_m2);
t24_m12 = homogen80x(az_m2 * by_m1);
yz_m12 = homogen80x(t23_m12 - t24_m12);
t25_m1244 = homogen80x(cl_m44 * yz_m12);
yzl_m1244 = homogen80x(t17_m1244 + t25_m1244);
t26_m01244 = homogen80x(dx_m0 * yzl_m1244);
t27_m0244 = homogen80x(cx_m0 * zl_m244);
t28_m044 = homogen80x(ax_m0 * bl_m44);
t29_m044 = homogen80x(al_m44 * bx_m0);
xl_m044 = homogen80x(t28_m044 - t29_m044);
t30_m0244 = homogen80x(cz_m2 * xl_m044);
t31_m0244 = homogen80x(t27_m0244 - t30_m0244);
t32_m02 = homogen80x(ax_m0 * bz_m2);
t33_m02 = homogen80x(az_m2 * bx_m0);
xz_m02 = homogen80x(t32_m02 - t33_m02);
t34_m0244 = homogen80x(cl_m44 * xz_m02);
xzl_m0244 = homogen80x(t31_m0244 + t34_m0244);
t35_m01244 = homogen80x(dy_m1 * xzl_m0244);
t36_m01244 = homogen80x(t26_m01244 - t35_m01244);
t37_m0144 = homogen80x(cx_m0 * yl_m144);
t38_m0144 = homogen80x(cy_m1 * xl_m044);
t39_m0144 = homogen80x(t37_m0144 - t38_m0144);
t40_m01 = homogen80x(ax_m0 * by_m1);
t41_m01 = homogen80x(ay_m1 * bx_m0);
xy_m01 = homogen80x(t40_m01 - t41_m01);
t42_m0144 = homogen80x(cl_m44 * xy_m01);
xyl_m0144 = homogen80x(t39_m0144 + t42_m0144);
t43_m01244 = homogen80x(dz_m2 * xyl_m0144);
t44_m44 = homogen80x(dx_m4 * dx_m4);
t45_m44 = homogen80x(dy_m4 * dy_m4);
t46_m44 = homogen80x(t44_m44 + t45_m44);
t47_m44 = homogen80x(dz_m4 * dz_m4);
t48_m44 = homogen80x(t46_m44 + t47_m44);
dl_m44 = homogen80x(t48_m44 - dw_m44);
t49_m012 = homogen80x(cx_m0 * yz_m12);
t50_m012 = homogen80x(cy_m1 * xz_m02);
t51_m012 = homogen80x(t49_m012 - t50_m012);
t52_m012 = homogen80x(cz_m2 * xy_m01);
xyz_m012 = homogen80x(t51_m012 + t52_m012);
t53_m01244 = homogen80x(dl_m44 * xyz_m012);
t54_m01244 = homogen80x(t43_m01244 - t53_m01244);
det_m01244 = homogen80x(t36_m01244 + t54_m01244);

t1_m44_exact = bx_m4_exact * bx_m4_exact;
t2_m44_exact = by_m4_exact * by_m4_exact;
t3_m44_exact = t1_m44_exact + t2_m44_exact;
t4_m44_exact = bz_m4_exact * bz_m4_exact;
t5_m44_exact = t3_m44_exact + t4_m44_exact;
bl_m44_exact = t5_m44_exact - bw_m44_exact;
t6_m244_exact = az_m2_exact * bl_m44_exact;
t7_m44_exact = ax_m4_exact * ax_m4_exact;
t8_m44_exact = ay_m4_exact * ay_m4_exact;
t9_m44_exact = t7_m44_exact + t8_m44_exact;
t10_m44_exact = az_m4_exact * az_m4_exact;
t11_m44_exact = t9_m44_exact + t10_m44_exact;
al_m44_exact = t11_m44_exact - aw_m44_exact;
t12_m244_exact = al_m44_exact * bz_m2_exact;
zl_m244_exact = t6_m244_exact - t12_m244_exact;
t13_m1244_exact = cy_m1_exact * zl_m244_exact;
t14_m144_exact = ay_m1_exact * bl_m44_exact;
t15_m144_exact = al_m44_exact * by_m1_exact;
yl_m144_exact = t14_m144_exact - t15_m144_exact;
t16_m1244_exact = cz_m2_exact * yl_m144_exact;
t17_m1244_exact = t13_m1244_exact - t16_m1244_exact;
t18_m44_exact = cx_m4_exact * cx_m4_exact;
t19_m44_exact = cy_m4_exact * cy_m4_exact;
t20_m44_exact = t18_m44_exact + t19_m44_exact;
t21_m44_exact = cz_m4_exact * cz_m4_exact;
t22_m44_exact = t20_m44_exact + t21_m44_exact;
cl_m44_exact = t22_m44_exact - cw_m44_exact;
t23_m12_exact = ay_m1_exact * bz_m2_exact;
t24_m12_exact = az_m2_exact * by_m1_exact;
yz_m12_exact = t23_m12_exact - t24_m12_exact;
t25_m1244_exact = cl_m44_exact * yz_m12_exact;
yzl_m1244_exact = t17_m1244_exact + t25_m1244_exact;
t26_m01244_exact = dx_m0_exact * yzl_m1244_exact;
t27_m0244_exact = cx_m0_exact * zl_m244_exact;
t28_m044_exact = ax_m0_exact * bl_m44_exact;
t29_m044_exact = al_m44_exact * bx_m0_exact;
xl_m044_exact = t28_m044_exact - t29_m044_exact;
t30_m0244_exact = cz_m2_exact * xl_m044_exact;
t31_m0244_exact = t27_m0244_exact - t30_m0244_exact;
t32_m02_exact = ax_m0_exact * bz_m2_exact;
t33_m02_exact = az_m2_exact * bx_m0_exact;
xz_m02_exact = t32_m02_exact - t33_m02_exact;
t34_m0244_exact = cl_m44_exact * xz_m02_exact;
xzl_m0244_exact = t31_m0244_exact + t34_m0244_exact;
t35_m01244_exact = dy_m1_exact * xzl_m0244_exact;
t36_m01244_exact = t26_m01244_exact - t35_m01244_exact;
t37_m0144_exact = cx_m0_exact * yl_m144_exact;
t38_m0144_exact = cy_m1_exact * xl_m044_exact;
t39_m0144_exact = t37_m0144_exact - t38_m0144_exact;
t40_m01_exact = ax_m0_exact * by_m1_exact;
t41_m01_exact = ay_m1_exact * bx_m0_exact;
xy_m01_exact = t40_m01_exact - t41_m01_exact;
t42_m0144_exact = cl_m44_exact * xy_m01_exact;
xyl_m0144_exact = t39_m0144_exact + t42_m0144_exact;
t43_m01244_exact = dz_m2_exact * xyl_m0144_exact;
t44_m44_exact = dx_m4_exact * dx_m4_exact;
t45_m44_exact = dy_m4_exact * dy_m4_exact;
t46_m44_exact = t44_m44_exact + t45_m44_exact;
t47_m44_exact = dz_m4_exact * dz_m4_exact;
t48_m44_exact = t46_m44_exact + t47_m44_exact;
dl_m44_exact = t48_m44_exact - dw_m44_exact;
t49_m012_exact = cx_m0_exact * yz_m12_exact;
t50_m012_exact = cy_m1_exact * xz_m02_exact;
t51_m012_exact = t49_m012_exact - t50_m012_exact;
t52_m012_exact = cz_m2_exact * xy_m01_exact;
xyz_m012_exact = t51_m012_exact + t52_m012_exact;
t53_m01244_exact = dl_m44_exact * xyz_m012_exact;
t54_m01244_exact = t43_m01244_exact - t53_m01244_exact;
det_m01244_exact = t36_m01244_exact + t54_m01244_exact;

{ dx_m0 in [-1, 1] /\
  cy_m1 in [-1, 1] /\
  az_m2 in [-1, 1] /\
  bx_m4 in [-1, 1] /\
  by_m4 in [-1, 1] /\
  bz_m4 in [-1, 1] /\
  bw_m44 in [-1, 1] /\
  ax_m4 in [-1, 1] /\
  ay_m4 in [-1, 1] /\
  az_m4 in [-1, 1] /\
  aw_m44 in [-1, 1] /\
  bz_m2 in [-1, 1] /\
  cz_m2 in [-1, 1] /\
  ay_m1 in [-1, 1] /\
  by_m1 in [-1, 1] /\
  cx_m4 in [-1, 1] /\
  cy_m4 in [-1, 1] /\
  cz_m4 in [-1, 1] /\
  cw_m44 in [-1, 1] /\
  dy_m1 in [-1, 1] /\
  cx_m0 in [-1, 1] /\
  ax_m0 in [-1, 1] /\
  bx_m0 in [-1, 1] /\
  dz_m2 in [-1, 1] /\
  dx_m4 in [-1, 1] /\
  dy_m4 in [-1, 1] /\
  dz_m4 in [-1, 1] /\
  dw_m44 in [-1, 1]
  -> det_m01244 - det_m01244_exact in [-12130081b-66, 12130081b-66] }
