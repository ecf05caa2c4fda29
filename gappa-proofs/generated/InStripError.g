# Generated from formulas/inStrip.formula by `make generate`. Do not edit.
# The rounding error of inStrip when every difference is at most 1 in magnitude.
# Each value is divided by its scale. The digits after _m list the bounds whose product is
# that scale: 0 for x, 1 for y, 2 for Scalar, 3 for the overall bound.

d_m3 = homogen80x_init(d_m3_exact);
ax_m3 = homogen80x_init(ax_m3_exact);
ay_m3 = homogen80x_init(ay_m3_exact);
by_m3 = homogen80x_init(by_m3_exact);
bx_m3 = homogen80x_init(bx_m3_exact);

t1_m33 = homogen80x(d_m3 * d_m3);
t2_m33 = homogen80x(ax_m3 * ax_m3);
t3_m33 = homogen80x(ay_m3 * ay_m3);
t4_m33 = homogen80x(t2_m33 + t3_m33);
t5_m3333 = homogen80x(t1_m33 * t4_m33);
t6_m33 = homogen80x(ax_m3 * by_m3);
t7_m33 = homogen80x(ay_m3 * bx_m3);
t8_m33 = homogen80x(t6_m33 - t7_m33);
t9_m3333 = homogen80x(t8_m33 * t8_m33);
det_m3333 = homogen80x(t5_m3333 - t9_m3333);

t1_m33_exact = d_m3_exact * d_m3_exact;
t2_m33_exact = ax_m3_exact * ax_m3_exact;
t3_m33_exact = ay_m3_exact * ay_m3_exact;
t4_m33_exact = t2_m33_exact + t3_m33_exact;
t5_m3333_exact = t1_m33_exact * t4_m33_exact;
t6_m33_exact = ax_m3_exact * by_m3_exact;
t7_m33_exact = ay_m3_exact * bx_m3_exact;
t8_m33_exact = t6_m33_exact - t7_m33_exact;
t9_m3333_exact = t8_m33_exact * t8_m33_exact;
det_m3333_exact = t5_m3333_exact - t9_m3333_exact;

{ d_m3 in [-1, 1] /\
  ax_m3 in [-1, 1] /\
  ay_m3 in [-1, 1] /\
  by_m3 in [-1, 1] /\
  bx_m3 in [-1, 1]
  -> det_m3333 - det_m3333_exact in [-14687233b-71, 14687233b-71] }
