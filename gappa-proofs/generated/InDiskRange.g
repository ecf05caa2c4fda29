# Generated from formulas/inDisk.formula by `make generate`. Do not edit.
# No step of inDisk overflows when every difference is at most 2^509 in magnitude
# (its square for a weight). A _total sums the magnitudes of a value and of all its steps.

@rnd = float<ieee_64, ne>;

t1_fl = rnd(d_fl * d_fl);
t2_fl = rnd(ax_fl * ax_fl);
t3_fl = rnd(ay_fl * ay_fl);
t4_fl = rnd(t2_fl + t3_fl);
det_fl = rnd(t1_fl - t4_fl);

d_total = |d_fl|;
t1_total = |t1_fl| + (d_total + d_total);
ax_total = |ax_fl|;
t2_total = |t2_fl| + (ax_total + ax_total);
ay_total = |ay_fl|;
t3_total = |t3_fl| + (ay_total + ay_total);
t4_total = |t4_fl| + (t2_total + t3_total);
det_total = |det_fl| + (t1_total + t4_total);

{ d_fl in [-1b509, 1b509] /\
  ax_fl in [-1b509, 1b509] /\
  ay_fl in [-1b509, 1b509]
  -> det_total in [0, 1b1023] }
