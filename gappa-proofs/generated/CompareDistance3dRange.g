# Generated from formulas/compareDistance3d.formula by `make generate`. Do not edit.
# No step of compareDistance3d overflows when every difference is at most 2^508 in magnitude
# (its square for a weight). A _total sums the magnitudes of a value and of all its steps.

@rnd = float<ieee_64, ne>;

t1_fl = rnd(ax_fl * ax_fl);
t2_fl = rnd(ay_fl * ay_fl);
t3_fl = rnd(t1_fl + t2_fl);
t4_fl = rnd(az_fl * az_fl);
t5_fl = rnd(t3_fl + t4_fl);
t6_fl = rnd(bx_fl * bx_fl);
t7_fl = rnd(by_fl * by_fl);
t8_fl = rnd(t6_fl + t7_fl);
t9_fl = rnd(bz_fl * bz_fl);
t10_fl = rnd(t8_fl + t9_fl);
det_fl = rnd(t5_fl - t10_fl);

ax_total = |ax_fl|;
t1_total = |t1_fl| + (ax_total + ax_total);
ay_total = |ay_fl|;
t2_total = |t2_fl| + (ay_total + ay_total);
t3_total = |t3_fl| + (t1_total + t2_total);
az_total = |az_fl|;
t4_total = |t4_fl| + (az_total + az_total);
t5_total = |t5_fl| + (t3_total + t4_total);
bx_total = |bx_fl|;
t6_total = |t6_fl| + (bx_total + bx_total);
by_total = |by_fl|;
t7_total = |t7_fl| + (by_total + by_total);
t8_total = |t8_fl| + (t6_total + t7_total);
bz_total = |bz_fl|;
t9_total = |t9_fl| + (bz_total + bz_total);
t10_total = |t10_fl| + (t8_total + t9_total);
det_total = |det_fl| + (t5_total + t10_total);

{ ax_fl in [-1b508, 1b508] /\
  ay_fl in [-1b508, 1b508] /\
  az_fl in [-1b508, 1b508] /\
  bx_fl in [-1b508, 1b508] /\
  by_fl in [-1b508, 1b508] /\
  bz_fl in [-1b508, 1b508]
  -> det_total in [0, 1b1023] }
