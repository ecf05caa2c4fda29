# Generated from formulas/incircle.formula by `make generate`. Do not edit.
# The rounding error of incircle when every difference is at most 1 in magnitude.
# Each value is divided by its scale. The digits after _m list the bounds whose product is
# that scale: 0 for x, 1 for y, 2 for the overall bound.

cx_m0 = homogen80x_init(cx_m0_exact);
ax_m2 = homogen80x_init(ax_m2_exact);
ay_m2 = homogen80x_init(ay_m2_exact);
by_m1 = homogen80x_init(by_m1_exact);
ay_m1 = homogen80x_init(ay_m1_exact);
bx_m2 = homogen80x_init(bx_m2_exact);
by_m2 = homogen80x_init(by_m2_exact);
cy_m1 = homogen80x_init(cy_m1_exact);
ax_m0 = homogen80x_init(ax_m0_exact);
bx_m0 = homogen80x_init(bx_m0_exact);
cx_m2 = homogen80x_init(cx_m2_exact);
cy_m2 = homogen80x_init(cy_m2_exact);

t1_m22 = homogen80x(ax_m2 * ax_m2);
t2_m22 = homogen80x(ay_m2 * ay_m2);
al_m22 = homogen80x(t1_m22 + t2_m22);
t3_m122 = homogen80x(al_m22 * by_m1);
t4_m22 = homogen80x(bx_m2 * bx_m2);
t5_m22 = homogen80x(by_m2 * by_m2);
bl_m22 = homogen80x(t4_m22 + t5_m22);
t6_m122 = homogen80x(ay_m1 * bl_m22);
ly_m122 = homogen80x(t3_m122 - t6_m122);
t7_m0122 = homogen80x(cx_m0 * ly_m122);
t8_m022 = homogen80x(ax_m0 * bl_m22);
t9_m022 = homogen80x(al_m22 * bx_m0);
xl_m022 = homogen80x(t8_m022 - t9_m022);
t10_m0122 = homogen80x(cy_m1 * xl_m022);
t11_m0122 = homogen80x(t7_m0122 + t10_m0122);
t12_m22 = homogen80x(cx_m2 * cx_m2);
t13_m22 = homogen80x(cy_m2 * cy_m2);
cl_m22 = homogen80x(t12_m22 + t13_m22);
t14_m01 = homogen80x(ax_m0 * by_m1);
t15_m01 = homogen80x(ay_m1 * bx_m0);
xy_m01 = homogen80x(t14_m01 - t15_m01);
t16_m0122 = homogen80x(cl_m22 * xy_m01);
det_m0122 = homogen80x(t11_m0122 - t16_m0122);

t1_m22_exact = ax_m2_exact * ax_m2_exact;
t2_m22_exact = ay_m2_exact * ay_m2_exact;
al_m22_exact = t1_m22_exact + t2_m22_exact;
t3_m122_exact = al_m22_exact * by_m1_exact;
t4_m22_exact = bx_m2_exact * bx_m2_exact;
t5_m22_exact = by_m2_exact * by_m2_exact;
bl_m22_exact = t4_m22_exact + t5_m22_exact;
t6_m122_exact = ay_m1_exact * bl_m22_exact;
ly_m122_exact = t3_m122_exact - t6_m122_exact;
t7_m0122_exact = cx_m0_exact * ly_m122_exact;
t8_m022_exact = ax_m0_exact * bl_m22_exact;
t9_m022_exact = al_m22_exact * bx_m0_exact;
xl_m022_exact = t8_m022_exact - t9_m022_exact;
t10_m0122_exact = cy_m1_exact * xl_m022_exact;
t11_m0122_exact = t7_m0122_exact + t10_m0122_exact;
t12_m22_exact = cx_m2_exact * cx_m2_exact;
t13_m22_exact = cy_m2_exact * cy_m2_exact;
cl_m22_exact = t12_m22_exact + t13_m22_exact;
t14_m01_exact = ax_m0_exact * by_m1_exact;
t15_m01_exact = ay_m1_exact * bx_m0_exact;
xy_m01_exact = t14_m01_exact - t15_m01_exact;
t16_m0122_exact = cl_m22_exact * xy_m01_exact;
det_m0122_exact = t11_m0122_exact - t16_m0122_exact;

{ cx_m0 in [-1, 1] /\
  ax_m2 in [-1, 1] /\
  ay_m2 in [-1, 1] /\
  by_m1 in [-1, 1] /\
  ay_m1 in [-1, 1] /\
  bx_m2 in [-1, 1] /\
  by_m2 in [-1, 1] /\
  cy_m1 in [-1, 1] /\
  ax_m0 in [-1, 1] /\
  bx_m0 in [-1, 1] /\
  cx_m2 in [-1, 1] /\
  cy_m2 in [-1, 1]
  -> det_m0122 - det_m0122_exact in [-8392705b-69, 8392705b-69] }
