# Generated from formulas/orient2d.formula by `make generate`. Do not edit.
# The rounding error of orient2d when every difference is at most 1 in magnitude.
# Each value is divided by its scale. The digits after _m list the bounds whose product is
# that scale: 0 for x, 1 for y, 2 for the overall bound.

ax_m0 = homogen80x_init(ax_m0_exact);
by_m1 = homogen80x_init(by_m1_exact);
ay_m1 = homogen80x_init(ay_m1_exact);
bx_m0 = homogen80x_init(bx_m0_exact);

t1_m01 = homogen80x(ax_m0 * by_m1);
t2_m01 = homogen80x(ay_m1 * bx_m0);
det_m01 = homogen80x(t1_m01 - t2_m01);

t1_m01_exact = ax_m0_exact * by_m1_exact;
t2_m01_exact = ay_m1_exact * bx_m0_exact;
det_m01_exact = t1_m01_exact - t2_m01_exact;

{ ax_m0 in [-1, 1] /\
  by_m1 in [-1, 1] /\
  ay_m1 in [-1, 1] /\
  bx_m0 in [-1, 1]
  -> det_m01 - det_m01_exact in [-8392705b-73, 8392705b-73] }
