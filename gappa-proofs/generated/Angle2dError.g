# Generated from formulas/angle2d.formula by `make generate`. Do not edit.
# The rounding error of angle2d when every difference is at most 1 in magnitude.
# Each value is divided by its scale. The digits after _m list the bounds whose product is
# that scale: 0 for x, 1 for y, 2 for the overall bound.

ax_m2 = homogen80x_init(ax_m2_exact);
bx_m2 = homogen80x_init(bx_m2_exact);
ay_m2 = homogen80x_init(ay_m2_exact);
by_m2 = homogen80x_init(by_m2_exact);

t1_m22 = homogen80x(ax_m2 * bx_m2);
t2_m22 = homogen80x(ay_m2 * by_m2);
det_m22 = homogen80x(t1_m22 + t2_m22);

t1_m22_exact = ax_m2_exact * bx_m2_exact;
t2_m22_exact = ay_m2_exact * by_m2_exact;
det_m22_exact = t1_m22_exact + t2_m22_exact;

{ ax_m2 in [-1, 1] /\
  bx_m2 in [-1, 1] /\
  ay_m2 in [-1, 1] /\
  by_m2 in [-1, 1]
  -> det_m22 - det_m22_exact in [-8392705b-73, 8392705b-73] }
