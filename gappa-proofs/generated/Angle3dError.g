# Generated from formulas/angle3d.formula by `make generate`. Do not edit.
# The rounding error of angle3d when every difference is at most 1 in magnitude.
# Each value is divided by its scale. The digits after _m list the bounds whose product is
# that scale: 0 for x, 1 for y, 2 for z, 3 for the overall bound.

ax_m3 = homogen80x_init(ax_m3_exact);
bx_m3 = homogen80x_init(bx_m3_exact);
ay_m3 = homogen80x_init(ay_m3_exact);
by_m3 = homogen80x_init(by_m3_exact);
az_m3 = homogen80x_init(az_m3_exact);
bz_m3 = homogen80x_init(bz_m3_exact);

t1_m33 = homogen80x(ax_m3 * bx_m3);
t2_m33 = homogen80x(ay_m3 * by_m3);
t3_m33 = homogen80x(t1_m33 + t2_m33);
t4_m33 = homogen80x(az_m3 * bz_m3);
det_m33 = homogen80x(t3_m33 + t4_m33);

t1_m33_exact = ax_m3_exact * bx_m3_exact;
t2_m33_exact = ay_m3_exact * by_m3_exact;
t3_m33_exact = t1_m33_exact + t2_m33_exact;
t4_m33_exact = az_m3_exact * bz_m3_exact;
det_m33_exact = t3_m33_exact + t4_m33_exact;

{ ax_m3 in [-1, 1] /\
  bx_m3 in [-1, 1] /\
  ay_m3 in [-1, 1] /\
  by_m3 in [-1, 1] /\
  az_m3 in [-1, 1] /\
  bz_m3 in [-1, 1]
  -> det_m33 - det_m33_exact in [-14687233b-73, 14687233b-73] }
