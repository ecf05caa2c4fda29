# Generated from formulas/inStrip.formula by `make generate`. Do not edit.
# No step of inStrip overflows when every difference is at most 2^254 in magnitude
# (its square for a weight). A _total sums the magnitudes of a value and of all its steps.

@rnd = float<ieee_64, ne>;

t1_fl = rnd(d_fl * d_fl);
t2_fl = rnd(ax_fl * ax_fl);
t3_fl = rnd(ay_fl * ay_fl);
t4_fl = rnd(t2_fl + t3_fl);
t5_fl = rnd(t1_fl * t4_fl);
t6_fl = rnd(ax_fl * by_fl);
t7_fl = rnd(ay_fl * bx_fl);
t8_fl = rnd(t6_fl - t7_fl);
t9_fl = rnd(t8_fl * t8_fl);
det_fl = rnd(t5_fl - t9_fl);

d_total = |d_fl|;
t1_total = |t1_fl| + (d_total + d_total);
ax_total = |ax_fl|;
t2_total = |t2_fl| + (ax_total + ax_total);
ay_total = |ay_fl|;
t3_total = |t3_fl| + (ay_total + ay_total);
t4_total = |t4_fl| + (t2_total + t3_total);
t5_total = |t5_fl| + (t1_total + t4_total);
by_total = |by_fl|;
t6_total = |t6_fl| + (ax_total + by_total);
bx_total = |bx_fl|;
t7_total = |t7_fl| + (ay_total + bx_total);
t8_total = |t8_fl| + (t6_total + t7_total);
t9_total = |t9_fl| + (t8_total + t8_total);
det_total = |det_fl| + (t5_total + t9_total);

{ d_fl in [-1b254, 1b254] /\
  ax_fl in [-1b254, 1b254] /\
  ay_fl in [-1b254, 1b254] /\
  by_fl in [-1b254, 1b254] /\
  bx_fl in [-1b254, 1b254]
  -> det_total in [0, 1b1023] }
