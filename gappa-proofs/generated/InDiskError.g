# Generated from formulas/inDisk.formula by `make generate`. Do not edit.
# The rounding error of inDisk when every difference is at most 1 in magnitude.
# Each value is divided by its scale. The digits after _m list the bounds whose product is
# that scale: 0 for x, 1 for y, 2 for Scalar, 3 for the overall bound.

d_m3 = homogen80x_init(d_m3_exact);
ax_m3 = homogen80x_init(ax_m3_exact);
ay_m3 = homogen80x_init(ay_m3_exact);

t1_m33 = homogen80x(d_m3 * d_m3);
t2_m33 = homogen80x(ax_m3 * ax_m3);
t3_m33 = homogen80x(ay_m3 * ay_m3);
t4_m33 = homogen80x(t2_m33 + t3_m33);
det_m33 = homogen80x(t1_m33 - t4_m33);

t1_m33_exact = d_m3_exact * d_m3_exact;
t2_m33_exact = ax_m3_exact * ax_m3_exact;
t3_m33_exact = ay_m3_exact * ay_m3_exact;
t4_m33_exact = t2_m33_exact + t3_m33_exact;
det_m33_exact = t1_m33_exact - t4_m33_exact;

{ d_m3 in [-1, 1] /\
  ax_m3 in [-1, 1] /\
  ay_m3 in [-1, 1]
  -> det_m33 - det_m33_exact in [-13638145b-73, 13638145b-73] }
