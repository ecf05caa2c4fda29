# Generated from formulas/angle2d.formula by `make generate`. Do not edit.
# No step of angle2d overflows when every difference is at most 2^509 in magnitude
# (its square for a weight). A _total sums the magnitudes of a value and of all its steps.

@rnd = float<ieee_64, ne>;

t1_fl = rnd(ax_fl * bx_fl);
t2_fl = rnd(ay_fl * by_fl);
det_fl = rnd(t1_fl + t2_fl);

ax_total = |ax_fl|;
bx_total = |bx_fl|;
t1_total = |t1_fl| + (ax_total + bx_total);
ay_total = |ay_fl|;
by_total = |by_fl|;
t2_total = |t2_fl| + (ay_total + by_total);
det_total = |det_fl| + (t1_total + t2_total);

{ ax_fl in [-1b509, 1b509] /\
  bx_fl in [-1b509, 1b509] /\
  ay_fl in [-1b509, 1b509] /\
  by_fl in [-1b509, 1b509]
  -> det_total in [0, 1b1023] }
