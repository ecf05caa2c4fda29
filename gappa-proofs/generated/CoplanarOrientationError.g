# Generated from formulas/coplanarOrientation.formula by `make generate`. Do not edit.
# The rounding error of coplanarOrientation when every difference is at most 1 in magnitude.
# Each value is divided by its scale. The digits after _m list the bounds whose product is
# that scale: 0 for x, 1 for y, 2 for z, 3 for the overall bound.

ay_m3 = homogen80x_init(ay_m3_exact);
bz_m3 = homogen80x_init(bz_m3_exact);
az_m3 = homogen80x_init(az_m3_exact);
by_m3 = homogen80x_init(by_m3_exact);
cz_m3 = homogen80x_init(cz_m3_exact);
cy_m3 = homogen80x_init(cy_m3_exact);
bx_m3 = homogen80x_init(bx_m3_exact);
ax_m3 = homogen80x_init(ax_m3_exact);
cx_m3 = homogen80x_init(cx_m3_exact);

t1_m33 = homogen80x(ay_m3 * bz_m3);
t2_m33 = homogen80x(az_m3 * by_m3);
mx_m33 = homogen80x(t1_m33 - t2_m33);
t3_m33 = homogen80x(ay_m3 * cz_m3);
t4_m33 = homogen80x(az_m3 * cy_m3);
nx_m33 = homogen80x(t3_m33 - t4_m33);
t5_m3333 = homogen80x(mx_m33 * nx_m33);
t6_m33 = homogen80x(az_m3 * bx_m3);
t7_m33 = homogen80x(ax_m3 * bz_m3);
my_m33 = homogen80x(t6_m33 - t7_m33);
t8_m33 = homogen80x(az_m3 * cx_m3);
t9_m33 = homogen80x(ax_m3 * cz_m3);
ny_m33 = homogen80x(t8_m33 - t9_m33);
t10_m3333 = homogen80x(my_m33 * ny_m33);
t11_m3333 = homogen80x(t5_m3333 + t10_m3333);
t12_m33 = homogen80x(ax_m3 * by_m3);
t13_m33 = homogen80x(ay_m3 * bx_m3);
mz_m33 = homogen80x(t12_m33 - t13_m33);
t14_m33 = homogen80x(ax_m3 * cy_m3);
t15_m33 = homogen80x(ay_m3 * cx_m3);
nz_m33 = homogen80x(t14_m33 - t15_m33);
t16_m3333 = homogen80x(mz_m33 * nz_m33);
det_m3333 = homogen80x(t11_m3333 + t16_m3333);

t1_m33_exact = ay_m3_exact * bz_m3_exact;
t2_m33_exact = az_m3_exact * by_m3_exact;
mx_m33_exact = t1_m33_exact - t2_m33_exact;
t3_m33_exact = ay_m3_exact * cz_m3_exact;
t4_m33_exact = az_m3_exact * cy_m3_exact;
nx_m33_exact = t3_m33_exact - t4_m33_exact;
t5_m3333_exact = mx_m33_exact * nx_m33_exact;
t6_m33_exact = az_m3_exact * bx_m3_exact;
t7_m33_exact = ax_m3_exact * bz_m3_exact;
my_m33_exact = t6_m33_exact - t7_m33_exact;
t8_m33_exact = az_m3_exact * cx_m3_exact;
t9_m33_exact = ax_m3_exact * cz_m3_exact;
ny_m33_exact = t8_m33_exact - t9_m33_exact;
t10_m3333_exact = my_m33_exact * ny_m33_exact;
t11_m3333_exact = t5_m3333_exact + t10_m3333_exact;
t12_m33_exact = ax_m3_exact * by_m3_exact;
t13_m33_exact = ay_m3_exact * bx_m3_exact;
mz_m33_exact = t12_m33_exact - t13_m33_exact;
t14_m33_exact = ax_m3_exact * cy_m3_exact;
t15_m33_exact = ay_m3_exact * cx_m3_exact;
nz_m33_exact = t14_m33_exact - t15_m33_exact;
t16_m3333_exact = mz_m33_exact * nz_m33_exact;
det_m3333_exact = t11_m3333_exact + t16_m3333_exact;

{ ay_m3 in [-1, 1] /\
  bz_m3 in [-1, 1] /\
  az_m3 in [-1, 1] /\
  by_m3 in [-1, 1] /\
  cz_m3 in [-1, 1] /\
  cy_m3 in [-1, 1] /\
  bx_m3 in [-1, 1] /\
  ax_m3 in [-1, 1] /\
  cx_m3 in [-1, 1]
  -> det_m3333 - det_m3333_exact in [-8392705b-69, 8392705b-69] }
