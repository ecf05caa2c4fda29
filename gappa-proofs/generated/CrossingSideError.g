# Generated from formulas/crossingSide.formula by `make generate`. Do not edit.
# The rounding error of crossingSide when every difference is at most 1 in magnitude.
# Each value is divided by its scale. The digits after _m list the bounds whose product is
# that scale: 0 for x, 1 for y, 2 for the overall bound.

cx_m0 = homogen80x_init(cx_m0_exact);
pyMinusTy_m1 = homogen80x_init(pyMinusTy_m1_exact);
cy_m1 = homogen80x_init(cy_m1_exact);
pxMinusTx_m0 = homogen80x_init(pxMinusTx_m0_exact);
ax_m0 = homogen80x_init(ax_m0_exact);
by_m1 = homogen80x_init(by_m1_exact);
ay_m1 = homogen80x_init(ay_m1_exact);
bx_m0 = homogen80x_init(bx_m0_exact);
rxMinusPx_m0 = homogen80x_init(rxMinusPx_m0_exact);
ryMinusPy_m1 = homogen80x_init(ryMinusPy_m1_exact);

t1_m01 = homogen80x(cx_m0 * pyMinusTy_m1);
t2_m01 = homogen80x(cy_m1 * pxMinusTx_m0);
t3_m01 = homogen80x(t1_m01 - t2_m01);
t4_m01 = homogen80x(ax_m0 * by_m1);
t5_m01 = homogen80x(ay_m1 * bx_m0);
t6_m01 = homogen80x(t4_m01 - t5_m01);
t7_m0011 = homogen80x(t3_m01 * t6_m01);
t8_m01 = homogen80x(cx_m0 * ay_m1);
t9_m01 = homogen80x(cy_m1 * ax_m0);
t10_m01 = homogen80x(t8_m01 - t9_m01);
t11_m01 = homogen80x(rxMinusPx_m0 * by_m1);
t12_m01 = homogen80x(ryMinusPy_m1 * bx_m0);
t13_m01 = homogen80x(t11_m01 - t12_m01);
t14_m0011 = homogen80x(t10_m01 * t13_m01);
det_m0011 = homogen80x(t7_m0011 + t14_m0011);

t1_m01_exact = cx_m0_exact * pyMinusTy_m1_exact;
t2_m01_exact = cy_m1_exact * pxMinusTx_m0_exact;
t3_m01_exact = t1_m01_exact - t2_m01_exact;
t4_m01_exact = ax_m0_exact * by_m1_exact;
t5_m01_exact = ay_m1_exact * bx_m0_exact;
t6_m01_exact = t4_m01_exact - t5_m01_exact;
t7_m0011_exact = t3_m01_exact * t6_m01_exact;
t8_m01_exact = cx_m0_exact * ay_m1_exact;
t9_m01_exact = cy_m1_exact * ax_m0_exact;
t10_m01_exact = t8_m01_exact - t9_m01_exact;
t11_m01_exact = rxMinusPx_m0_exact * by_m1_exact;
t12_m01_exact = ryMinusPy_m1_exact * bx_m0_exact;
t13_m01_exact = t11_m01_exact - t12_m01_exact;
t14_m0011_exact = t10_m01_exact * t13_m01_exact;
det_m0011_exact = t7_m0011_exact + t14_m0011_exact;

{ cx_m0 in [-1, 1] /\
  pyMinusTy_m1 in [-1, 1] /\
  cy_m1 in [-1, 1] /\
  pxMinusTx_m0 in [-1, 1] /\
  ax_m0 in [-1, 1] /\
  by_m1 in [-1, 1] /\
  ay_m1 in [-1, 1] /\
  bx_m0 in [-1, 1] /\
  rxMinusPx_m0 in [-1, 1] /\
  ryMinusPy_m1 in [-1, 1]
  -> det_m0011 - det_m0011_exact in [-10490881b-70, 10490881b-70] }
