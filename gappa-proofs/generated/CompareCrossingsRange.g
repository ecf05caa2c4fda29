# Generated from formulas/compareCrossings.formula by `make generate`. Do not edit.
# No step of compareCrossings overflows when every difference is at most 2^203 in magnitude
# (its square for a weight). A _total sums the magnitudes of a value and of all its steps.

@rnd = float<ieee_64, ne>;

t1_fl = rnd(ax_fl * by_fl);
t2_fl = rnd(ay_fl * bx_fl);
first_fl = rnd(t1_fl - t2_fl);
t3_fl = rnd(pxMinusTx_fl * first_fl);
t4_fl = rnd(rxMinusPx_fl * by_fl);
t5_fl = rnd(ryMinusPy_fl * bx_fl);
t6_fl = rnd(t4_fl - t5_fl);
t7_fl = rnd(ax_fl * t6_fl);
t8_fl = rnd(t3_fl + t7_fl);
t9_fl = rnd(cx_fl * ey_fl);
t10_fl = rnd(cy_fl * ex_fl);
second_fl = rnd(t9_fl - t10_fl);
t11_fl = rnd(t8_fl * second_fl);
t12_fl = rnd(vxMinusTx_fl * ey_fl);
t13_fl = rnd(vyMinusTy_fl * ex_fl);
t14_fl = rnd(t12_fl - t13_fl);
t15_fl = rnd(cx_fl * t14_fl);
t16_fl = rnd(t15_fl * first_fl);
det_fl = rnd(t11_fl - t16_fl);

pxMinusTx_total = |pxMinusTx_fl|;
ax_total = |ax_fl|;
by_total = |by_fl|;
t1_total = |t1_fl| + (ax_total + by_total);
ay_total = |ay_fl|;
bx_total = |bx_fl|;
t2_total = |t2_fl| + (ay_total + bx_total);
first_total = |first_fl| + (t1_total + t2_total);
t3_total = |t3_fl| + (pxMinusTx_total + first_total);
rxMinusPx_total = |rxMinusPx_fl|;
t4_total = |t4_fl| + (rxMinusPx_total + by_total);
ryMinusPy_total = |ryMinusPy_fl|;
t5_total = |t5_fl| + (ryMinusPy_total + bx_total);
t6_total = |t6_fl| + (t4_total + t5_total);
t7_total = |t7_fl| + (ax_total + t6_total);
t8_total = |t8_fl| + (t3_total + t7_total);
cx_total = |cx_fl|;
ey_total = |ey_fl|;
t9_total = |t9_fl| + (cx_total + ey_total);
cy_total = |cy_fl|;
ex_total = |ex_fl|;
t10_total = |t10_fl| + (cy_total + ex_total);
second_total = |second_fl| + (t9_total + t10_total);
t11_total = |t11_fl| + (t8_total + second_total);
vxMinusTx_total = |vxMinusTx_fl|;
t12_total = |t12_fl| + (vxMinusTx_total + ey_total);
vyMinusTy_total = |vyMinusTy_fl|;
t13_total = |t13_fl| + (vyMinusTy_total + ex_total);
t14_total = |t14_fl| + (t12_total + t13_total);
t15_total = |t15_fl| + (cx_total + t14_total);
t16_total = |t16_fl| + (t15_total + first_total);
det_total = |det_fl| + (t11_total + t16_total);

{ pxMinusTx_fl in [-1b203, 1b203] /\
  ax_fl in [-1b203, 1b203] /\
  by_fl in [-1b203, 1b203] /\
  ay_fl in [-1b203, 1b203] /\
  bx_fl in [-1b203, 1b203] /\
  rxMinusPx_fl in [-1b203, 1b203] /\
  ryMinusPy_fl in [-1b203, 1b203] /\
  cx_fl in [-1b203, 1b203] /\
  ey_fl in [-1b203, 1b203] /\
  cy_fl in [-1b203, 1b203] /\
  ex_fl in [-1b203, 1b203] /\
  vxMinusTx_fl in [-1b203, 1b203] /\
  vyMinusTy_fl in [-1b203, 1b203]
  -> det_total in [0, 1b1023] }
