# Generated from formulas/powerTest2d.formula by `make generate`. Do not edit.
# The rounding error of powerTest2d when every difference is at most 1 in magnitude.
# Each value is divided by its scale. The digits after _m list the bounds whose product is
# that scale: 0 for x, 1 for y, 2 for w, 3 for the overall bound.

cx_m0 = homogen80x_init(cx_m0_exact);
ax_m3 = homogen80x_init(ax_m3_exact);
ay_m3 = homogen80x_init(ay_m3_exact);
aw_m33 = homogen80x_init(aw_m33_exact);
by_m1 = homogen80x_init(by_m1_exact);
ay_m1 = homogen80x_init(ay_m1_exact);
bx_m3 = homogen80x_init(bx_m3_exact);
by_m3 = homogen80x_init(by_m3_exact);
bw_m33 = homogen80x_init(bw_m33_exact);
cy_m1 = homogen80x_init(cy_m1_exact);
ax_m0 = homogen80x_init(ax_m0_exact);
bx_m0 = homogen80x_init(bx_m0_exact);
cx_m3 = homogen80x_init(cx_m3_exact);
cy_m3 = homogen80x_init(cy_m3_exact);
cw_m33 = homogen80x_init(cw_m33_exact);

t1_m33 = homogen80x(ax_m3 * ax_m3);
t2_m33 = homogen80x(ay_m3 * ay_m3);
t3_m33 = homogen80x(t1_m33 + t2_m33);
al_m33 = homogen80x(t3_m33 - aw_m33);
t4_m133 = homogen80x(al_m33 * by_m1);
t5_m33 = homogen80x(bx_m3 * bx_m3);
t6_m33 = homogen80x(by_m3 * by_m3);
t7_m33 = homogen80x(t5_m33 + t6_m33);
bl_m33 = homogen80x(t7_m33 - bw_m33);
t8_m133 = homogen80x(ay_m1 * bl_m33);
ly_m133 = homogen80x(t4_m133 - t8_m133);
t9_m0133 = homogen80x(cx_m0 * ly_m133);
t10_m033 = homogen80x(ax_m0 * bl_m33);
t11_m033 = homogen80x(al_m33 * bx_m0);
xl_m033 = homogen80x(t10_m033 - t11_m033);
t12_m0133 = homogen80x(cy_m1 * xl_m033);
t13_m0133 = homogen80x(t9_m0133 + t12_m0133);
t14_m33 = homogen80x(cx_m3 * cx_m3);
t15_m33 = homogen80x(cy_m3 * cy_m3);
t16_m33 = homogen80x(t14_m33 + t15_m33);
cl_m33 = homogen80x(t16_m33 - cw_m33);
t17_m01 = homogen80x(ax_m0 * by_m1);
t18_m01 = homogen80x(ay_m1 * bx_m0);
xy_m01 = homogen80x(t17_m01 - t18_m01);
t19_m0133 = homogen80x(cl_m33 * xy_m01);
det_m0133 = homogen80x(t13_m0133 - t19_m0133);

t1_m33_exact = ax_m3_exact * ax_m3_exact;
t2_m33_exact = ay_m3_exact * ay_m3_exact;
t3_m33_exact = t1_m33_exact + t2_m33_exact;
al_m33_exact = t3_m33_exact - aw_m33_exact;
t4_m133_exact = al_m33_exact * by_m1_exact;
t5_m33_exact = bx_m3_exact * bx_m3_exact;
t6_m33_exact = by_m3_exact * by_m3_exact;
t7_m33_exact = t5_m33_exact + t6_m33_exact;
bl_m33_exact = t7_m33_exact - bw_m33_exact;
t8_m133_exact = ay_m1_exact * bl_m33_exact;
ly_m133_exact = t4_m133_exact - t8_m133_exact;
t9_m0133_exact = cx_m0_exact * ly_m133_exact;
t10_m033_exact = ax_m0_exact * bl_m33_exact;
t11_m033_exact = al_m33_exact * bx_m0_exact;
xl_m033_exact = t10_m033_exact - t11_m033_exact;
t12_m0133_exact = cy_m1_exact * xl_m033_exact;
t13_m0133_exact = t9_m0133_exact + t12_m0133_exact;
t14_m33_exact = cx_m3_exact * cx_m3_exact;
t15_m33_exact = cy_m3_exact * cy_m3_exact;
t16_m33_exact = t14_m33_exact + t15_m33_exact;
cl_m33_exact = t16_m33_exact - cw_m33_exact;
t17_m01_exact = ax_m0_exact * by_m1_exact;
t18_m01_exact = ay_m1_exact * bx_m0_exact;
xy_m01_exact = t17_m01_exact - t18_m01_exact;
t19_m0133_exact = cl_m33_exact * xy_m01_exact;
det_m0133_exact = t13_m0133_exact - t19_m0133_exact;

{ cx_m0 in [-1, 1] /\
  ax_m3 in [-1, 1] /\
  ay_m3 in [-1, 1] /\
  aw_m33 in [-1, 1] /\
  by_m1 in [-1, 1] /\
  ay_m1 in [-1, 1] /\
  bx_m3 in [-1, 1] /\
  by_m3 in [-1, 1] /\
  bw_m33 in [-1, 1] /\
  cy_m1 in [-1, 1] /\
  ax_m0 in [-1, 1] /\
  bx_m0 in [-1, 1] /\
  cx_m3 in [-1, 1] /\
  cy_m3 in [-1, 1] /\
  cw_m33 in [-1, 1]
  -> det_m0133 - det_m0133_exact in [-12589057b-69, 12589057b-69] }
