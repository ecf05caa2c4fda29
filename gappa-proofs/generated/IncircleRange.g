# Generated from formulas/incircle.formula by `make generate`. Do not edit.
# No step of incircle overflows when every difference is at most 2^253 in magnitude
# (its square for a weight). A _total sums the magnitudes of a value and of all its steps.

@rnd = float<ieee_64, ne>;

t1_fl = rnd(ax_fl * ax_fl);
t2_fl = rnd(ay_fl * ay_fl);
al_fl = rnd(t1_fl + t2_fl);
t3_fl = rnd(al_fl * by_fl);
t4_fl = rnd(bx_fl * bx_fl);
t5_fl = rnd(by_fl * by_fl);
bl_fl = rnd(t4_fl + t5_fl);
t6_fl = rnd(ay_fl * bl_fl);
ly_fl = rnd(t3_fl - t6_fl);
t7_fl = rnd(cx_fl * ly_fl);
t8_fl = rnd(ax_fl * bl_fl);
t9_fl = rnd(al_fl * bx_fl);
xl_fl = rnd(t8_fl - t9_fl);
t10_fl = rnd(cy_fl * xl_fl);
t11_fl = rnd(t7_fl + t10_fl);
t12_fl = rnd(cx_fl * cx_fl);
t13_fl = rnd(cy_fl * cy_fl);
cl_fl = rnd(t12_fl + t13_fl);
t14_fl = rnd(ax_fl * by_fl);
t15_fl = rnd(ay_fl * bx_fl);
xy_fl = rnd(t14_fl - t15_fl);
t16_fl = rnd(cl_fl * xy_fl);
det_fl = rnd(t11_fl - t16_fl);

cx_total = |cx_fl|;
ax_total = |ax_fl|;
t1_total = |t1_fl| + (ax_total + ax_total);
ay_total = |ay_fl|;
t2_total = |t2_fl| + (ay_total + ay_total);
al_total = |al_fl| + (t1_total + t2_total);
by_total = |by_fl|;
t3_total = |t3_fl| + (al_total + by_total);
bx_total = |bx_fl|;
t4_total = |t4_fl| + (bx_total + bx_total);
t5_total = |t5_fl| + (by_total + by_total);
bl_total = |bl_fl| + (t4_total + t5_total);
t6_total = |t6_fl| + (ay_total + bl_total);
ly_total = |ly_fl| + (t3_total + t6_total);
t7_total = |t7_fl| + (cx_total + ly_total);
cy_total = |cy_fl|;
t8_total = |t8_fl| + (ax_total + bl_total);
t9_total = |t9_fl| + (al_total + bx_total);
xl_total = |xl_fl| + (t8_total + t9_total);
t10_total = |t10_fl| + (cy_total + xl_total);
t11_total = |t11_fl| + (t7_total + t10_total);
t12_total = |t12_fl| + (cx_total + cx_total);
t13_total = |t13_fl| + (cy_total + cy_total);
cl_total = |cl_fl| + (t12_total + t13_total);
t14_total = |t14_fl| + (ax_total + by_total);
t15_total = |t15_fl| + (ay_total + bx_total);
xy_total = |xy_fl| + (t14_total + t15_total);
t16_total = |t16_fl| + (cl_total + xy_total);
det_total = |det_fl| + (t11_total + t16_total);

{ cx_fl in [-1b253, 1b253] /\
  ax_fl in [-1b253, 1b253] /\
  ay_fl in [-1b253, 1b253] /\
  by_fl in [-1b253, 1b253] /\
  bx_fl in [-1b253, 1b253] /\
  cy_fl in [-1b253, 1b253]
  -> det_total in [0, 1b1023] }
