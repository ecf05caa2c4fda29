# Generated from formulas/collinear3d.formula by `make generate`. Do not edit.
# The rounding error of collinear3d when every difference is at most 1 in magnitude.
# Each value is divided by its scale. The digits after _m list the bounds whose product is
# that scale: 0 for x, 1 for y, 2 for z, 3 for the overall bound.

ay_m3 = homogen80x_init(ay_m3_exact);
bz_m3 = homogen80x_init(bz_m3_exact);
az_m3 = homogen80x_init(az_m3_exact);
by_m3 = homogen80x_init(by_m3_exact);
bx_m3 = homogen80x_init(bx_m3_exact);
ax_m3 = homogen80x_init(ax_m3_exact);

t1_m33 = homogen80x(ay_m3 * bz_m3);
t2_m33 = homogen80x(az_m3 * by_m3);
nx_m33 = homogen80x(t1_m33 - t2_m33);
t3_m3333 = homogen80x(nx_m33 * nx_m33);
t4_m33 = homogen80x(az_m3 * bx_m3);
t5_m33 = homogen80x(ax_m3 * bz_m3);
ny_m33 = homogen80x(t4_m33 - t5_m33);
t6_m3333 = homogen80x(ny_m33 * ny_m33);
t7_m3333 = homogen80x(t3_m3333 + t6_m3333);
t8_m33 = homogen80x(ax_m3 * by_m3);
t9_m33 = homogen80x(ay_m3 * bx_m3);
nz_m33 = homogen80x(t8_m33 - t9_m33);
t10_m3333 = homogen80x(nz_m33 * nz_m33);
det_m3333 = homogen80x(t7_m3333 + t10_m3333);

t1_m33_exact = ay_m3_exact * bz_m3_exact;
t2_m33_exact = az_m3_exact * by_m3_exact;
nx_m33_exact = t1_m33_exact - t2_m33_exact;
t3_m3333_exact = nx_m33_exact * nx_m33_exact;
t4_m33_exact = az_m3_exact * bx_m3_exact;
t5_m33_exact = ax_m3_exact * bz_m3_exact;
ny_m33_exact = t4_m33_exact - t5_m33_exact;
t6_m3333_exact = ny_m33_exact * ny_m33_exact;
t7_m3333_exact = t3_m3333_exact + t6_m3333_exact;
t8_m33_exact = ax_m3_exact * by_m3_exact;
t9_m33_exact = ay_m3_exact * bx_m3_exact;
nz_m33_exact = t8_m33_exact - t9_m33_exact;
t10_m3333_exact = nz_m33_exact * nz_m33_exact;
det_m3333_exact = t7_m3333_exact + t10_m3333_exact;

{ ay_m3 in [-1, 1] /\
  bz_m3 in [-1, 1] /\
  az_m3 in [-1, 1] /\
  by_m3 in [-1, 1] /\
  bx_m3 in [-1, 1] /\
  ax_m3 in [-1, 1]
  -> det_m3333 - det_m3333_exact in [-8392705b-69, 8392705b-69] }
