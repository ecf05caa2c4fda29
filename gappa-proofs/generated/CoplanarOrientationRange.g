# Generated from formulas/coplanarOrientation.formula by `make generate`. Do not edit.
# No step of coplanarOrientation overflows when every difference is at most 2^253 in magnitude
# (its square for a weight). A _total sums the magnitudes of a value and of all its steps.

@rnd = float<ieee_64, ne>;

t1_fl = rnd(ay_fl * bz_fl);
t2_fl = rnd(az_fl * by_fl);
mx_fl = rnd(t1_fl - t2_fl);
t3_fl = rnd(ay_fl * cz_fl);
t4_fl = rnd(az_fl * cy_fl);
nx_fl = rnd(t3_fl - t4_fl);
t5_fl = rnd(mx_fl * nx_fl);
t6_fl = rnd(az_fl * bx_fl);
t7_fl = rnd(ax_fl * bz_fl);
my_fl = rnd(t6_fl - t7_fl);
t8_fl = rnd(az_fl * cx_fl);
t9_fl = rnd(ax_fl * cz_fl);
ny_fl = rnd(t8_fl - t9_fl);
t10_fl = rnd(my_fl * ny_fl);
t11_fl = rnd(t5_fl + t10_fl);
t12_fl = rnd(ax_fl * by_fl);
t13_fl = rnd(ay_fl * bx_fl);
mz_fl = rnd(t12_fl - t13_fl);
t14_fl = rnd(ax_fl * cy_fl);
t15_fl = rnd(ay_fl * cx_fl);
nz_fl = rnd(t14_fl - t15_fl);
t16_fl = rnd(mz_fl * nz_fl);
det_fl = rnd(t11_fl + t16_fl);

ay_total = |ay_fl|;
bz_total = |bz_fl|;
t1_total = |t1_fl| + (ay_total + bz_total);
az_total = |az_fl|;
by_total = |by_fl|;
t2_total = |t2_fl| + (az_total + by_total);
mx_total = |mx_fl| + (t1_total + t2_total);
cz_total = |cz_fl|;
t3_total = |t3_fl| + (ay_total + cz_total);
cy_total = |cy_fl|;
t4_total = |t4_fl| + (az_total + cy_total);
nx_total = |nx_fl| + (t3_total + t4_total);
t5_total = |t5_fl| + (mx_total + nx_total);
bx_total = |bx_fl|;
t6_total = |t6_fl| + (az_total + bx_total);
ax_total = |ax_fl|;
t7_total = |t7_fl| + (ax_total + bz_total);
my_total = |my_fl| + (t6_total + t7_total);
cx_total = |cx_fl|;
t8_total = |t8_fl| + (az_total + cx_total);
t9_total = |t9_fl| + (ax_total + cz_total);
ny_total = |ny_fl| + (t8_total + t9_total);
t10_total = |t10_fl| + (my_total + ny_total);
t11_total = |t11_fl| + (t5_total + t10_total);
t12_total = |t12_fl| + (ax_total + by_total);
t13_total = |t13_fl| + (ay_total + bx_total);
mz_total = |mz_fl| + (t12_total + t13_total);
t14_total = |t14_fl| + (ax_total + cy_total);
t15_total = |t15_fl| + (ay_total + cx_total);
nz_total = |nz_fl| + (t14_total + t15_total);
t16_total = |t16_fl| + (mz_total + nz_total);
det_total = |det_fl| + (t11_total + t16_total);

{ ay_fl in [-1b253, 1b253] /\
  bz_fl in [-1b253, 1b253] /\
  az_fl in [-1b253, 1b253] /\
  by_fl in [-1b253, 1b253] /\
  cz_fl in [-1b253, 1b253] /\
  cy_fl in [-1b253, 1b253] /\
  bx_fl in [-1b253, 1b253] /\
  ax_fl in [-1b253, 1b253] /\
  cx_fl in [-1b253, 1b253]
  -> det_total in [0, 1b1023] }
