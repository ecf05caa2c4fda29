# Generated from formulas/compareDistance2d.formula by `make generate`. Do not edit.
# No step of compareDistance2d overflows when every difference is at most 2^508 in magnitude
# (its square for a weight). A _total sums the magnitudes of a value and of all its steps.

@rnd = float<ieee_64, ne>;

t1_fl = rnd(ax_fl * ax_fl);
t2_fl = rnd(ay_fl * ay_fl);
t3_fl = rnd(t1_fl + t2_fl);
t4_fl = rnd(bx_fl * bx_fl);
t5_fl = rnd(by_fl * by_fl);
t6_fl = rnd(t4_fl + t5_fl);
det_fl = rnd(t3_fl - t6_fl);

ax_total = |ax_fl|;
t1_total = |t1_fl| + (ax_total + ax_total);
ay_total = |ay_fl|;
t2_total = |t2_fl| + (ay_total + ay_total);
t3_total = |t3_fl| + (t1_total + t2_total);
bx_total = |bx_fl|;
t4_total = |t4_fl| + (bx_total + bx_total);
by_total = |by_fl|;
t5_total = |t5_fl| + (by_total + by_total);
t6_total = |t6_fl| + (t4_total + t5_total);
det_total = |det_fl| + (t3_total + t6_total);

{ ax_fl in [-1b508, 1b508] /\
  ay_fl in [-1b508, 1b508] /\
  bx_fl in [-1b508, 1b508] /\
  by_fl in [-1b508, 1b508]
  -> det_total in [0, 1b1023] }
