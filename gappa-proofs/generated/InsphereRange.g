# Generated from formulas/insphere.formula by `make generate`. Do not edit.
# No step of insphere overflows when every difference is at most 2^202 in magnitude
# (its square for a weight). A _total sums the magnitudes of a value and of all its steps.

@rnd = float<ieee_64, ne>;

t1_fl = rnd(bx_fl * bx_fl);
t2_fl = rnd(by_fl * by_fl);
t3_fl = rnd(t1_fl + t2_fl);
t4_fl = rnd(bz_fl * bz_fl);
bl_fl = rnd(t3_fl + t4_fl);
t5_fl = rnd(az_fl * bl_fl);
t6_fl = rnd(ax_fl * ax_fl);
t7_fl = rnd(ay_fl * ay_fl);
t8_fl = rnd(t6_fl + t7_fl);
t9_fl = rnd(az_fl * az_fl);
al_fl = rnd(t8_fl + t9_fl);
t10_fl = rnd(al_fl * bz_fl);
zl_fl = rnd(t5_fl - t10_fl);
t11_fl = rnd(cy_fl * zl_fl);
t12_fl = rnd(ay_fl * bl_fl);
t13_fl = rnd(al_fl * by_fl);
yl_fl = rnd(t12_fl - t13_fl);
t14_fl = rnd(cz_fl * yl_fl);
t15_fl = rnd(t11_fl - t14_fl);
t16_fl = rnd(cx_fl * cx_fl);
t17_fl = rnd(cy_fl * cy_fl);
t18_fl = rnd(t16_fl + t17_fl);
t19_fl = rnd(cz_fl * cz_fl);
cl_fl = rnd(t18_fl + t19_fl);
t20_fl = rnd(ay_fl * bz_fl);
t21_fl = rnd(az_fl * by_fl);
yz_fl = rnd(t20_fl - t21_fl);
t22_fl = rnd(cl_fl * yz_fl);
yzl_fl = rnd(t15_fl + t22_fl);
t23_fl = rnd(dx_fl * yzl_fl);
t24_fl = rnd(cx_fl * zl_fl);
t25_fl = rnd(ax_fl * bl_fl);
t26_fl = rnd(al_fl * bx_fl);
xl_fl = rnd(t25_fl - t26_fl);
t27_fl = rnd(cz_fl * xl_fl);
t28_fl = rnd(t24_fl - t27_fl);
t29_fl = rnd(ax_fl * bz_fl);
t30_fl = rnd(az_fl * bx_fl);
xz_fl = rnd(t29_fl - t30_fl);
t31_fl = rnd(cl_fl * xz_fl);
xzl_fl = rnd(t28_fl + t31_fl);
t32_fl = rnd(dy_fl * xzl_fl);
t33_fl = rnd(t23_fl - t32_fl);
t34_fl = rnd(cx_fl * yl_fl);
t35_fl = rnd(cy_fl * xl_fl);
t36_fl = rnd(t34_fl - t35_fl);
t37_fl = rnd(ax_fl * by_fl);
t38_fl = rnd(ay_fl * bx_fl);
xy_fl = rnd(t37_fl - t38_fl);
t39_fl = rnd(cl_fl * xy_fl);
xyl_fl = rnd(t36_fl + t39_fl);
t40_fl = rnd(dz_fl * xyl_fl);
t41_fl = rnd(dx_fl * dx_fl);
t42_fl = rnd(dy_fl * dy_fl);
t43_fl = rnd(t41_fl + t42_fl);
t44_fl = rnd(dz_fl * dz_fl);
dl_fl = rnd(t43_fl + t44_fl);
t45_fl = rnd(cx_fl * yz_fl);
t46_fl = rnd(cy_fl * xz_fl);
t47_fl = rnd(t45_fl - t46_fl);
t48_fl = rnd(cz_fl * xy_fl);
xyz_fl = rnd(t47_fl + t48_fl);
t49_fl = rnd(dl_fl * xyz_fl);
t50_fl = rnd(t40_fl - t49_fl);
det_fl = rnd(t33_fl + t50_fl);

dx_total = |dx_fl|;
cy_total = |cy_fl|;
az_total = |az_fl|;
bx_total = |bx_fl|;
t1_total = |t1_fl| + (bx_total + bx_total);
by_total = |by_fl|;
t2_total = |t2_fl| + (by_total + by_total);
t3_total = |t3_fl| + (t1_total + t2_total);
bz_total = |bz_fl|;
t4_total = |t4_fl| + (bz_total + bz_total);
bl_total = |bl_fl| + (t3_total + t4_total);
t5_total = |t5_fl| + (az_total + bl_total);
ax_total = |ax_fl|;
t6_total = |t6_fl| + (ax_total + ax_total);
ay_total = |ay_fl|;
t7_total = |t7_fl| + (ay_total + ay_total);
t8_total = |t8_fl| + (t6_total + t7_total);
t9_total = |t9_fl| + (az_total + az_total);
al_total = |al_fl| + (t8_total + t9_total);
t10_total = |t10_fl| + (al_total + bz_total);
zl_total = |zl_fl| + (t5_total + t10_total);
t11_total = |t11_fl| + (cy_total + zl_total);
cz_total = |cz_fl|;
t12_total = |t12_fl| + (ay_total + bl_total);
t13_total = |t13_fl| + (al_total + by_total);
yl_total = |yl_fl| + (t12_total + t13_total);
t14_total = |t14_fl| + (cz_total + yl_total);
t15_total = |t15_fl| + (t11_total + t14_total);
cx_total = |cx_fl|;
t16_total = |t16_fl| + (cx_total + cx_total);
t17_total = |t17_fl| + (cy_total + cy_total);
t18_total = |t18_fl| + (t16_total + t17_total);
t19_total = |t19_fl| + (cz_total + cz_total);
cl_total = |cl_fl| + (t18_total + t19_total);
t20_total = |t20_fl| + (ay_total + bz_total);
t21_total = |t21_fl| + (az_total + by_total);
yz_total = |yz_fl| + (t20_total + t21_total);
t22_total = |t22_fl| + (cl_total + yz_total);
yzl_total = |yzl_fl| + (t15_total + t22_total);
t23_total = |t23_fl| + (dx_total + yzl_total);
dy_total = |dy_fl|;
t24_total = |t24_fl| + (cx_total + zl_total);
t25_total = |t25_fl| + (ax_total + bl_total);
t26_total = |t26_fl| + (al_total + bx_total);
xl_total = |xl_fl| + (t25_total + t26_total);
t27_total = |t27_fl| + (cz_total + xl_total);
t28_total = |t28_fl| + (t24_total + t27_total);
t29_total = |t29_fl| + (ax_total + bz_total);
t30_total = |t30_fl| + (az_total + bx_total);
xz_total = |xz_fl| + (t29_total + t30_total);
t31_total = |t31_fl| + (cl_total + xz_total);
xzl_total = |xzl_fl| + (t28_total + t31_total);
t32_total = |t32_fl| + (dy_total + xzl_total);
t33_total = |t33_fl| + (t23_total + t32_total);
dz_total = |dz_fl|;
t34_total = |t34_fl| + (cx_total + yl_total);
t35_total = |t35_fl| + (cy_total + xl_total);
t36_total = |t36_fl| + (t34_total + t35_total);
t37_total = |t37_fl| + (ax_total + by_total);
t38_total = |t38_fl| + (ay_total + bx_total);
xy_total = |xy_fl| + (t37_total + t38_total);
t39_total = |t39_fl| + (cl_total + xy_total);
xyl_total = |xyl_fl| + (t36_total + t39_total);
t40_total = |t40_fl| + (dz_total + xyl_total);
t41_total = |t41_fl| + (dx_total + dx_total);
t42_total = |t42_fl| + (dy_total + dy_total);
t43_total = |t43_fl| + (t41_total + t42_total);
t44_total = |t44_fl| + (dz_total + dz_total);
dl_total = |dl_fl| + (t43_total + t44_total);
t45_total = |t45_fl| + (cx_total + yz_total);
t46_total = |t46_fl| + (cy_total + xz_total);
t47_total = |t47_fl| + (t45_total + t46_total);
t48_total = |t48_fl| + (cz_total + xy_total);
xyz_total = |xyz_fl| + (t47_total + t48_total);
t49_total = |t49_fl| + (dl_total + xyz_total);
t50_total = |t50_fl| + (t40_total + t49_total);
det_total = |det_fl| + (t33_total + t50_total);

{ dx_fl in [-1b202, 1b202] /\
  cy_fl in [-1b202, 1b202] /\
  az_fl in [-1b202, 1b202] /\
  bx_fl in [-1b202, 1b202] /\
  by_fl in [-1b202, 1b202] /\
  bz_fl in [-1b202, 1b202] /\
  ax_fl in [-1b202, 1b202] /\
  ay_fl in [-1b202, 1b202] /\
  cz_fl in [-1b202, 1b202] /\
  cx_fl in [-1b202, 1b202] /\
  dy_fl in [-1b202, 1b202] /\
  dz_fl in [-1b202, 1b202]
  -> det_total in [0, 1b1023] }
