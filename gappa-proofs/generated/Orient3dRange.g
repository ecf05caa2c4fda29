# Generated from formulas/orient3d.formula by `make generate`. Do not edit.
# No step of orient3d overflows when every difference is at most 2^338 in magnitude
# (its square for a weight). A _total sums the magnitudes of a value and of all its steps.

@rnd = float<ieee_64, ne>;

t1_fl = rnd(ay_fl * bz_fl);
t2_fl = rnd(az_fl * by_fl);
nx_fl = rnd(t1_fl - t2_fl);
t3_fl = rnd(cx_fl * nx_fl);
t4_fl = rnd(az_fl * bx_fl);
t5_fl = rnd(ax_fl * bz_fl);
ny_fl = rnd(t4_fl - t5_fl);
t6_fl = rnd(cy_fl * ny_fl);
t7_fl = rnd(t3_fl + t6_fl);
t8_fl = rnd(ax_fl * by_fl);
t9_fl = rnd(ay_fl * bx_fl);
nz_fl = rnd(t8_fl - t9_fl);
t10_fl = rnd(cz_fl * nz_fl);
det_fl = rnd(t7_fl + t10_fl);

cx_total = |cx_fl|;
ay_total = |ay_fl|;
bz_total = |bz_fl|;
t1_total = |t1_fl| + (ay_total + bz_total);
az_total = |az_fl|;
by_total = |by_fl|;
t2_total = |t2_fl| + (az_total + by_total);
nx_total = |nx_fl| + (t1_total + t2_total);
t3_total = |t3_fl| + (cx_total + nx_total);
cy_total = |cy_fl|;
bx_total = |bx_fl|;
t4_total = |t4_fl| + (az_total + bx_total);
ax_total = |ax_fl|;
t5_total = |t5_fl| + (ax_total + bz_total);
ny_total = |ny_fl| + (t4_total + t5_total);
t6_total = |t6_fl| + (cy_total + ny_total);
t7_total = |t7_fl| + (t3_total + t6_total);
cz_total = |cz_fl|;
t8_total = |t8_fl| + (ax_total + by_total);
t9_total = |t9_fl| + (ay_total + bx_total);
nz_total = |nz_fl| + (t8_total + t9_total);
t10_total = |t10_fl| + (cz_total + nz_total);
det_total = |det_fl| + (t7_total + t10_total);

{ cx_fl in [-1b338, 1b338] /\
  ay_fl in [-1b338, 1b338] /\
  bz_fl in [-1b338, 1b338] /\
  az_fl in [-1b338, 1b338] /\
  by_fl in [-1b338, 1b338] /\
  cy_fl in [-1b338, 1b338] /\
  bx_fl in [-1b338, 1b338] /\
  ax_fl in [-1b338, 1b338] /\
  cz_fl in [-1b338, 1b338]
  -> det_total in [0, 1b1023] }
