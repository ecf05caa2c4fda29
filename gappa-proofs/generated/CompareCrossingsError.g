# Generated from formulas/compareCrossings.formula by `make generate`. Do not edit.
# The rounding error of compareCrossings when every difference is at most 1 in magnitude.
# Each value is divided by its scale. The digits after _m list the bounds whose product is
# that scale: 0 for x, 1 for y, 2 for the overall bound.

pxMinusTx_m0 = homogen80x_init(pxMinusTx_m0_exact);
ax_m0 = homogen80x_init(ax_m0_exact);
by_m1 = homogen80x_init(by_m1_exact);
ay_m1 = homogen80x_init(ay_m1_exact);
bx_m0 = homogen80x_init(bx_m0_exact);
rxMinusPx_m0 = homogen80x_init(rxMinusPx_m0_exact);
ryMinusPy_m1 = homogen80x_init(ryMinusPy_m1_exact);
cx_m0 = homogen80x_init(cx_m0_exact);
ey_m1 = homogen80x_init(ey_m1_exact);
cy_m1 = homogen80x_init(cy_m1_exact);
ex_m0 = homogen80x_init(ex_m0_exact);
vxMinusTx_m0 = homogen80x_init(vxMinusTx_m0_exact);
vyMinusTy_m1 = homogen80x_init(vyMinusTy_m1_exact);

t1_m01 = homogen80x(ax_m0 * by_m1);
t2_m01 = homogen80x(ay_m1 * bx_m0);
first_m01 = homogen80x(t1_m01 - t2_m01);
t3_m001 = homogen80x(pxMinusTx_m0 * first_m01);
t4_m01 = homogen80x(rxMinusPx_m0 * by_m1);
t5_m01 = homogen80x(ryMinusPy_m1 * bx_m0);
t6_m01 = homogen80x(t4_m01 - t5_m01);
t7_m001 = homogen80x(ax_m0 * t6_m01);
t8_m001 = homogen80x(t3_m001 + t7_m001);
t9_m01 = homogen80x(cx_m0 * ey_m1);
t10_m01 = homogen80x(cy_m1 * ex_m0);
second_m01 = homogen80x(t9_m01 - t10_m01);
t11_m00011 = homogen80x(t8_m001 * second_m01);
t12_m01 = homogen80x(vxMinusTx_m0 * ey_m1);
t13_m01 = homogen80x(vyMinusTy_m1 * ex_m0);
t14_m01 = homogen80x(t12_m01 - t13_m01);
t15_m001 = homogen80x(cx_m0 * t14_m01);
t16_m00011 = homogen80x(t15_m001 * first_m01);
det_m00011 = homogen80x(t11_m00011 - t16_m00011);

t1_m01_exact = ax_m0_exact * by_m1_exact;
t2_m01_exact = ay_m1_exact * bx_m0_exact;
first_m01_exact = t1_m01_exact - t2_m01_exact;
t3_m001_exact = pxMinusTx_m0_exact * first_m01_exact;
t4_m01_exact = rxMinusPx_m0_exact * by_m1_exact;
t5_m01_exact = ryMinusPy_m1_exact * bx_m0_exact;
t6_m01_exact = t4_m01_exact - t5_m01_exact;
t7_m001_exact = ax_m0_exact * t6_m01_exact;
t8_m001_exact = t3_m001_exact + t7_m001_exact;
t9_m01_exact = cx_m0_exact * ey_m1_exact;
t10_m01_exact = cy_m1_exact * ex_m0_exact;
second_m01_exact = t9_m01_exact - t10_m01_exact;
t11_m00011_exact = t8_m001_exact * second_m01_exact;
t12_m01_exact = vxMinusTx_m0_exact * ey_m1_exact;
t13_m01_exact = vyMinusTy_m1_exact * ex_m0_exact;
t14_m01_exact = t12_m01_exact - t13_m01_exact;
t15_m001_exact = cx_m0_exact * t14_m01_exact;
t16_m00011_exact = t15_m001_exact * first_m01_exact;
det_m00011_exact = t11_m00011_exact - t16_m00011_exact;

{ pxMinusTx_m0 in [-1, 1] /\
  ax_m0 in [-1, 1] /\
  by_m1 in [-1, 1] /\
  ay_m1 in [-1, 1] /\
  bx_m0 in [-1, 1] /\
  rxMinusPx_m0 in [-1, 1] /\
  ryMinusPy_m1 in [-1, 1] /\
  cx_m0 in [-1, 1] /\
  ey_m1 in [-1, 1] /\
  cy_m1 in [-1, 1] /\
  ex_m0 in [-1, 1] /\
  vxMinusTx_m0 in [-1, 1] /\
  vyMinusTy_m1 in [-1, 1]
  -> det_m00011 - det_m00011_exact in [-9966337b-69, 9966337b-69] }
