# Generated from formulas/angle3d.formula by `make generate`. Do not edit.
# No step of angle3d overflows when every difference is at most 2^509 in magnitude
# (its square for a weight). A _total sums the magnitudes of a value and of all its steps.

@rnd = float<ieee_64, ne>;

t1_fl = rnd(ax_fl * bx_fl);
t2_fl = rnd(ay_fl * by_fl);
t3_fl = rnd(t1_fl + t2_fl);
t4_fl = rnd(az_fl * bz_fl);
det_fl = rnd(t3_fl + t4_fl);

ax_total = |ax_fl|;
bx_total = |bx_fl|;
t1_total = |t1_fl| + (ax_total + bx_total);
ay_total = |ay_fl|;
by_total = |by_fl|;
t2_total = |t2_fl| + (ay_total + by_total);
t3_total = |t3_fl| + (t1_total + t2_total);
az_total = |az_fl|;
bz_total = |bz_fl|;
t4_total = |t4_fl| + (az_total + bz_total);
det_total = |det_fl| + (t3_total + t4_total);

{ ax_fl in [-1b509, 1b509] /\
  bx_fl in [-1b509, 1b509] /\
  ay_fl in [-1b509, 1b509] /\
  by_fl in [-1b509, 1b509] /\
  az_fl in [-1b509, 1b509] /\
  bz_fl in [-1b509, 1b509]
  -> det_total in [0, 1b1023] }
