# Generated from formulas/orient3d.formula by `make generate`. Do not edit.
# The rounding error of orient3d when every difference is at most 1 in magnitude.
# Each value is divided by its scale. The digits after _m list the bounds whose product is
# that scale: 0 for x, 1 for y, 2 for z, 3 for the overall bound.

cx_m0 = homogen80x_init(cx_m0_exact);
ay_m1 = homogen80x_init(ay_m1_exact);
bz_m2 = homogen80x_init(bz_m2_exact);
az_m2 = homogen80x_init(az_m2_exact);
by_m1 = homogen80x_init(by_m1_exact);
cy_m1 = homogen80x_init(cy_m1_exact);
bx_m0 = homogen80x_init(bx_m0_exact);
ax_m0 = homogen80x_init(ax_m0_exact);
cz_m2 = homogen80x_init(cz_m2_exact);

t1_m12 = homogen80x(ay_m1 * bz_m2);
t2_m12 = homogen80x(az_m2 * by_m1);
nx_m12 = homogen80x(t1_m12 - t2_m12);
t3_m012 = homogen80x(cx_m0 * nx_m12);
t4_m02 = homogen80x(az_m2 * bx_m0);
t5_m02 = homogen80x(ax_m0 * bz_m2);
ny_m02 = homogen80x(t4_m02 - t5_m02);
t6_m012 = homogen80x(cy_m1 * ny_m02);
t7_m012 = homogen80x(t3_m012 + t6_m012);
t8_m01 = homogen80x(ax_m0 * by_m1);
t9_m01 = homogen80x(ay_m1 * bx_m0);
nz_m01 = homogen80x(t8_m01 - t9_m01);
t10_m012 = homogen80x(cz_m2 * nz_m01);
det_m012 = homogen80x(t7_m012 + t10_m012);

t1_m12_exact = ay_m1_exact * bz_m2_exact;
t2_m12_exact = az_m2_exact * by_m1_exact;
nx_m12_exact = t1_m12_exact - t2_m12_exact;
t3_m012_exact = cx_m0_exact * nx_m12_exact;
t4_m02_exact = az_m2_exact * bx_m0_exact;
t5_m02_exact = ax_m0_exact * bz_m2_exact;
ny_m02_exact = t4_m02_exact - t5_m02_exact;
t6_m012_exact = cy_m1_exact * ny_m02_exact;
t7_m012_exact = t3_m012_exact + t6_m012_exact;
t8_m01_exact = ax_m0_exact * by_m1_exact;
t9_m01_exact = ay_m1_exact * bx_m0_exact;
nz_m01_exact = t8_m01_exact - t9_m01_exact;
t10_m012_exact = cz_m2_exact * nz_m01_exact;
det_m012_exact = t7_m012_exact + t10_m012_exact;

{ cx_m0 in [-1, 1] /\
  ay_m1 in [-1, 1] /\
  bz_m2 in [-1, 1] /\
  az_m2 in [-1, 1] /\
  by_m1 in [-1, 1] /\
  cy_m1 in [-1, 1] /\
  bx_m0 in [-1, 1] /\
  ax_m0 in [-1, 1] /\
  cz_m2 in [-1, 1]
  -> det_m012 - det_m012_exact in [-12064513b-71, 12064513b-71] }
