# Generated from formulas/crossingSide.formula by `make generate`. Do not edit.
# No step of crossingSide overflows when every difference is at most 2^254 in magnitude
# (its square for a weight). A _total sums the magnitudes of a value and of all its steps.

@rnd = float<ieee_64, ne>;

t1_fl = rnd(cx_fl * pyMinusTy_fl);
t2_fl = rnd(cy_fl * pxMinusTx_fl);
t3_fl = rnd(t1_fl - t2_fl);
t4_fl = rnd(ax_fl * by_fl);
t5_fl = rnd(ay_fl * bx_fl);
t6_fl = rnd(t4_fl - t5_fl);
t7_fl = rnd(t3_fl * t6_fl);
t8_fl = rnd(cx_fl * ay_fl);
t9_fl = rnd(cy_fl * ax_fl);
t10_fl = rnd(t8_fl - t9_fl);
t11_fl = rnd(rxMinusPx_fl * by_fl);
t12_fl = rnd(ryMinusPy_fl * bx_fl);
t13_fl = rnd(t11_fl - t12_fl);
t14_fl = rnd(t10_fl * t13_fl);
det_fl = rnd(t7_fl + t14_fl);

cx_total = |cx_fl|;
pyMinusTy_total = |pyMinusTy_fl|;
t1_total = |t1_fl| + (cx_total + pyMinusTy_total);
cy_total = |cy_fl|;
pxMinusTx_total = |pxMinusTx_fl|;
t2_total = |t2_fl| + (cy_total + pxMinusTx_total);
t3_total = |t3_fl| + (t1_total + t2_total);
ax_total = |ax_fl|;
by_total = |by_fl|;
t4_total = |t4_fl| + (ax_total + by_total);
ay_total = |ay_fl|;
bx_total = |bx_fl|;
t5_total = |t5_fl| + (ay_total + bx_total);
t6_total = |t6_fl| + (t4_total + t5_total);
t7_total = |t7_fl| + (t3_total + t6_total);
t8_total = |t8_fl| + (cx_total + ay_total);
t9_total = |t9_fl| + (cy_total + ax_total);
t10_total = |t10_fl| + (t8_total + t9_total);
rxMinusPx_total = |rxMinusPx_fl|;
t11_total = |t11_fl| + (rxMinusPx_total + by_total);
ryMinusPy_total = |ryMinusPy_fl|;
t12_total = |t12_fl| + (ryMinusPy_total + bx_total);
t13_total = |t13_fl| + (t11_total + t12_total);
t14_total = |t14_fl| + (t10_total + t13_total);
det_total = |det_fl| + (t7_total + t14_total);

{ cx_fl in [-1b254, 1b254] /\
  pyMinusTy_fl in [-1b254, 1b254] /\
  cy_fl in [-1b254, 1b254] /\
  pxMinusTx_fl in [-1b254, 1b254] /\
  ax_fl in [-1b254, 1b254] /\
  by_fl in [-1b254, 1b254] /\
  ay_fl in [-1b254, 1b254] /\
  bx_fl in [-1b254, 1b254] /\
  rxMinusPx_fl in [-1b254, 1b254] /\
  ryMinusPy_fl in [-1b254, 1b254]
  -> det_total in [0, 1b1023] }
