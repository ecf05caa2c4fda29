# Generated from formulas/insphere.formula by `make generate`. Do not edit.
# The rounding error of insphere when every difference is at most 1 in magnitude.
# Each value is divided by its scale. The digits after _m list the bounds whose product is
# that scale: 0 for x, 1 for y, 2 for z, 3 for the overall bound.

dx_m0 = homogen80x_init(dx_m0_exact);
cy_m1 = homogen80x_init(cy_m1_exact);
az_m2 = homogen80x_init(az_m2_exact);
bx_m3 = homogen80x_init(bx_m3_exact);
by_m3 = homogen80x_init(by_m3_exact);
bz_m3 = homogen80x_init(bz_m3_exact);
ax_m3 = homogen80x_init(ax_m3_exact);
ay_m3 = homogen80x_init(ay_m3_exact);
az_m3 = homogen80x_init(az_m3_exact);
bz_m2 = homogen80x_init(bz_m2_exact);
cz_m2 = homogen80x_init(cz_m2_exact);
ay_m1 = homogen80x_init(ay_m1_exact);
by_m1 = homogen80x_init(by_m1_exact);
cx_m3 = homogen80x_init(cx_m3_exact);
cy_m3 = homogen80x_init(cy_m3_exact);
cz_m3 = homogen80x_init(cz_m3_exact);
dy_m1 = homogen80x_init(dy_m1_exact);
cx_m0 = homogen80x_init(cx_m0_exact);
ax_m0 = homogen80x_init(ax_m0_exact);
bx_m0 = homogen80x_init(bx_m0_exact);
dz_m2 = homogen80x_init(dz_m2_exact);
dx_m3 = homogen80x_init(dx_m3_exact);
dy_m3 = homogen80x_init(dy_m3_exact);
dz_m3 = homogen80x_init(dz_m3_exact);

t1_m33 = homogen80x(bx_m3 * bx_m3);
t2_m33 = homogen80x(by_m3 * by_m3);
t3_m33 = homogen80x(t1_m33 + t2_m33);
t4_m33 = homogen80x(bz_m3 * bz_m3);
bl_m33 = homogen80x(t3_m33 + t4_m33);
t5_m233 = homogen80x(az_m2 * bl_m33);
t6_m33 = homogen80x(ax_m3 * ax_m3);
t7_m33 = homogen80x(ay_m3 * ay_m3);
t8_m33 = homogen80x(t6_m33 + t7_m33);
t9_m33 = homogen80x(az_m3 * az_m3);
al_m33 = homogen80x(t8_m33 + t9_m33);
t10_m233 = homogen80x(al_m33 * bz_m2);
zl_m233 = homogen80x(t5_m233 - t10_m233);
t11_m1233 = homogen80x(cy_m1 * zl_m233);
t12_m133 = homogen80x(ay_m1 * bl_m33);
t13_m133 = homogen80x(al_m33 * by_m1);
yl_m133 = homogen80x(t12_m133 - t13_m133);
t14_m1233 = homogen80x(cz_m2 * yl_m133);
t15_m1233 = homogen80x(t11_m1233 - t14_m1233);
t16_m33 = homogen80x(cx_m3 * cx_m3);
t17_m33 = homogen80x(cy_m3 * cy_m3);
t18_m33 = homogen80x(t16_m33 + t17_m33);
t19_m33 = homogen80x(cz_m3 * cz_m3);
cl_m33 = homogen80x(t18_m33 + t19_m33);
t20_m12 = homogen80x(ay_m1 * bz_m2);
t21_m12 = homogen80x(az_m2 * by_m1);
yz_m12 = homogen80x(t20_m12 - t21_m12);
t22_m1233 = homogen80x(cl_m33 * yz_m12);
yzl_m1233 = homogen80x(t15_m1233 + t22_m1233);
t23_m01233 = homogen80x(dx_m0 * yzl_m1233);
t24_m0233 = homogen80x(cx_m0 * zl_m233);
t25_m033 = homogen80x(ax_m0 * bl_m33);
t26_m033 = homogen80x(al_m33 * bx_m0);
xl_m033 = homogen80x(t25_m033 - t26_m033);
t27_m0233 = homogen80x(cz_m2 * xl_m033);
t28_m0233 = homogen80x(t24_m0233 - t27_m0233);
t29_m02 = homogen80x(ax_m0 * bz_m2);
t30_m02 = homogen80x(az_m2 * bx_m0);
xz_m02 = homogen80x(t29_m02 - t30_m02);
t31_m0233 = homogen80x(cl_m33 * xz_m02);
xzl_m0233 = homogen80x(t28_m0233 + t31_m0233);
t32_m01233 = homogen80x(dy_m1 * xzl_m0233);
t33_m01233 = homogen80x(t23_m01233 - t32_m01233);
t34_m0133 = homogen80x(cx_m0 * yl_m133);
t35_m0133 = homogen80x(cy_m1 * xl_m033);
t36_m0133 = homogen80x(t34_m0133 - t35_m0133);
t37_m01 = homogen80x(ax_m0 * by_m1);
t38_m01 = homogen80x(ay_m1 * bx_m0);
xy_m01 = homogen80x(t37_m01 - t38_m01);
t39_m0133 = homogen80x(cl_m33 * xy_m01);
xyl_m0133 = homogen80x(t36_m0133 + t39_m0133);
t40_m01233 = homogen80x(dz_m2 * xyl_m0133);
t41_m33 = homogen80x(dx_m3 * dx_m3);
t42_m33 = homogen80x(dy_m3 * dy_m3);
t43_m33 = homogen80x(t41_m33 + t42_m33);
t44_m33 = homogen80x(dz_m3 * dz_m3);
dl_m33 = homogen80x(t43_m33 + t44_m33);
t45_m012 = homogen80x(cx_m0 * yz_m12);
t46_m012 = homogen80x(cy_m1 * xz_m02);
t47_m012 = homogen80x(t45_m012 - t46_m012);
t48_m012 = homogen80x(cz_m2 * xy_m01);
xyz_m012 = homogen80x(t47_m012 + t48_m012);
t49_m01233 = homogen80x(dl_m33 * xyz_m012);
t50_m01233 = homogen80x(t40_m01233 - t49_m01233);
det_m01233 = homogen80x(t33_m01233 + t50_m01233);

t1_m33_exact = bx_m3_exact * bx_m3_exact;
t2_m33_exact = by_m3_exact * by_m3_exact;
t3_m33_exact = t1_m33_exact + t2_m33_exact;
t4_m33_exact = bz_m3_exact * bz_m3_exact;
bl_m33_exact = t3_m33_exact + t4_m33_exact;
t5_m233_exact = az_m2_exact * bl_m33_exact;
t6_m33_exact = ax_m3_exact * ax_m3_exact;
t7_m33_exact = ay_m3_exact * ay_m3_exact;
t8_m33_exact = t6_m33_exact + t7_m33_exact;
t9_m33_exact = az_m3_exact * az_m3_exact;
al_m33_exact = t8_m33_exact + t9_m33_exact;
t10_m233_exact = al_m33_exact * bz_m2_exact;
zl_m233_exact = t5_m233_exact - t10_m233_exact;
t11_m1233_exact = cy_m1_exact * zl_m233_exact;
t12_m133_exact = ay_m1_exact * bl_m33_exact;
t13_m133_exact = al_m33_exact * by_m1_exact;
yl_m133_exact = t12_m133_exact - t13_m133_exact;
t14_m1233_exact = cz_m2_exact * yl_m133_exact;
t15_m1233_exact = t11_m1233_exact - t14_m1233_exact;
t16_m33_exact = cx_m3_exact * cx_m3_exact;
t17_m33_exact = cy_m3_exact * cy_m3_exact;
t18_m33_exact = t16_m33_exact + t17_m33_exact;
t19_m33_exact = cz_m3_exact * cz_m3_exact;
cl_m33_exact = t18_m33_exact + t19_m33_exact;
t20_m12_exact = ay_m1_exact * bz_m2_exact;
t21_m12_exact = az_m2_exact * by_m1_exact;
yz_m12_exact = t20_m12_exact - t21_m12_exact;
t22_m1233_exact = cl_m33_exact * yz_m12_exact;
yzl_m1233_exact = t15_m1233_exact + t22_m1233_exact;
t23_m01233_exact = dx_m0_exact * yzl_m1233_exact;
t24_m0233_exact = cx_m0_exact * zl_m233_exact;
t25_m033_exact = ax_m0_exact * bl_m33_exact;
t26_m033_exact = al_m33_exact * bx_m0_exact;
xl_m033_exact = t25_m033_exact - t26_m033_exact;
t27_m0233_exact = cz_m2_exact * xl_m033_exact;
t28_m0233_exact = t24_m0233_exact - t27_m0233_exact;
t29_m02_exact = ax_m0_exact * bz_m2_exact;
t30_m02_exact = az_m2_exact * bx_m0_exact;
xz_m02_exact = t29_m02_exact - t30_m02_exact;
t31_m0233_exact = cl_m33_exact * xz_m02_exact;
xzl_m0233_exact = t28_m0233_exact + t31_m0233_exact;
t32_m01233_exact = dy_m1_exact * xzl_m0233_exact;
t33_m01233_exact = t23_m01233_exact - t32_m01233_exact;
t34_m0133_exact = cx_m0_exact * yl_m133_exact;
t35_m0133_exact = cy_m1_exact * xl_m033_exact;
t36_m0133_exact = t34_m0133_exact - t35_m0133_exact;
t37_m01_exact = ax_m0_exact * by_m1_exact;
t38_m01_exact = ay_m1_exact * bx_m0_exact;
xy_m01_exact = t37_m01_exact - t38_m01_exact;
t39_m0133_exact = cl_m33_exact * xy_m01_exact;
xyl_m0133_exact = t36_m0133_exact + t39_m0133_exact;
t40_m01233_exact = dz_m2_exact * xyl_m0133_exact;
t41_m33_exact = dx_m3_exact * dx_m3_exact;
t42_m33_exact = dy_m3_exact * dy_m3_exact;
t43_m33_exact = t41_m33_exact + t42_m33_exact;
t44_m33_exact = dz_m3_exact * dz_m3_exact;
dl_m33_exact = t43_m33_exact + t44_m33_exact;
t45_m012_exact = cx_m0_exact * yz_m12_exact;
t46_m012_exact = cy_m1_exact * xz_m02_exact;
t47_m012_exact = t45_m012_exact - t46_m012_exact;
t48_m012_exact = cz_m2_exact * xy_m01_exact;
xyz_m012_exact = t47_m012_exact + t48_m012_exact;
t49_m01233_exact = dl_m33_exact * xyz_m012_exact;
t50_m01233_exact = t40_m01233_exact - t49_m01233_exact;
det_m01233_exact = t33_m01233_exact + t50_m01233_exact;

{ dx_m0 in [-1, 1] /\
  cy_m1 in [-1, 1] /\
  az_m2 in [-1, 1] /\
  bx_m3 in [-1, 1] /\
  by_m3 in [-1, 1] /\
  bz_m3 in [-1, 1] /\
  ax_m3 in [-1, 1] /\
  ay_m3 in [-1, 1] /\
  az_m3 in [-1, 1] /\
  bz_m2 in [-1, 1] /\
  cz_m2 in [-1, 1] /\
  ay_m1 in [-1, 1] /\
  by_m1 in [-1, 1] /\
  cx_m3 in [-1, 1] /\
  cy_m3 in [-1, 1] /\
  cz_m3 in [-1, 1] /\
  dy_m1 in [-1, 1] /\
  cx_m0 in [-1, 1] /\
  ax_m0 in [-1, 1] /\
  bx_m0 in [-1, 1] /\
  dz_m2 in [-1, 1] /\
  dx_m3 in [-1, 1] /\
  dy_m3 in [-1, 1] /\
  dz_m3 in [-1, 1]
  -> det_m01233 - det_m01233_exact in [-9048385b-66, 9048385b-66] }
