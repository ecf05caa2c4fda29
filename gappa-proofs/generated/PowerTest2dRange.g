# Generated from formulas/powerTest2d.formula by `make generate`. Do not edit.
# No step of powerTest2d overflows when every difference is at most 2^253 in magnitude
# (its square for a weight). A _total sums the magnitudes of a value and of all its steps.

@rnd = float<ieee_64, ne>;

t1_fl = rnd(ax_fl * ax_fl);
t2_fl = rnd(ay_fl * ay_fl);
t3_fl = rnd(t1_fl + t2_fl);
al_fl = rnd(t3_fl - aw_fl);
t4_fl = rnd(al_fl * by_fl);
t5_fl = rnd(bx_fl * bx_fl);
t6_fl = rnd(by_fl * by_fl);
t7_fl = rnd(t5_fl + t6_fl);
bl_fl = rnd(t7_fl - bw_fl);
t8_fl = rnd(ay_fl * bl_fl);
ly_fl = rnd(t4_fl - t8_fl);
t9_fl = rnd(cx_fl * ly_fl);
t10_fl = rnd(ax_fl * bl_fl);
t11_fl = rnd(al_fl * bx_fl);
xl_fl = rnd(t10_fl - t11_fl);
t12_fl = rnd(cy_fl * xl_fl);
t13_fl = rnd(t9_fl + t12_fl);
t14_fl = rnd(cx_fl * cx_fl);
t15_fl = rnd(cy_fl * cy_fl);
t16_fl = rnd(t14_fl + t15_fl);
cl_fl = rnd(t16_fl - cw_fl);
t17_fl = rnd(ax_fl * by_fl);
t18_fl = rnd(ay_fl * bx_fl);
xy_fl = rnd(t17_fl - t18_fl);
t19_fl = rnd(cl_fl * xy_fl);
det_fl = rnd(t13_fl - t19_fl);

cx_total = |cx_fl|;
ax_total = |ax_fl|;
t1_total = |t1_fl| + (ax_total + ax_total);
ay_total = |ay_fl|;
t2_total = |t2_fl| + (ay_total + ay_total);
t3_total = |t3_fl| + (t1_total + t2_total);
aw_total = |aw_fl|;
al_total = |al_fl| + (t3_total + aw_total);
by_total = |by_fl|;
t4_total = |t4_fl| + (al_total + by_total);
bx_total = |bx_fl|;
t5_total = |t5_fl| + (bx_total + bx_total);
t6_total = |t6_fl| + (by_total + by_total);
t7_total = |t7_fl| + (t5_total + t6_total);
bw_total = |bw_fl|;
bl_total = |bl_fl| + (t7_total + bw_total);
t8_total = |t8_fl| + (ay_total + bl_total);
ly_total = |ly_fl| + (t4_total + t8_total);
t9_total = |t9_fl| + (cx_total + ly_total);
cy_total = |cy_fl|;
t10_total = |t10_fl| + (ax_total + bl_total);
t11_total = |t11_fl| + (al_total + bx_total);
xl_total = |xl_fl| + (t10_total + t11_total);
t12_total = |t12_fl| + (cy_total + xl_total);
t13_total = |t13_fl| + (t9_total + t12_total);
t14_total = |t14_fl| + (cx_total + cx_total);
t15_total = |t15_fl| + (cy_total + cy_total);
t16_total = |t16_fl| + (t14_total + t15_total);
cw_total = |cw_fl|;
cl_total = |cl_fl| + (t16_total + cw_total);
t17_total = |t17_fl| + (ax_total + by_total);
t18_total = |t18_fl| + (ay_total + bx_total);
xy_total = |xy_fl| + (t17_total + t18_total);
t19_total = |t19_fl| + (cl_total + xy_total);
det_total = |det_fl| + (t13_total + t19_total);

{ cx_fl in [-1b253, 1b253] /\
  ax_fl in [-1b253, 1b253] /\
  ay_fl in [-1b253, 1b253] /\
  aw_fl in [-1b506, 1b506] /\
  by_fl in [-1b253, 1b253] /\
  bx_fl in [-1b253, 1b253] /\
  bw_fl in [-1b506, 1b506] /\
  cy_fl in [-1b253, 1b253] /\
  cw_fl in [-1b506, 1b506]
  -> det_total in [0, 1b1023] }
