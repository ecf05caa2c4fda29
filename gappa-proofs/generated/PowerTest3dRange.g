# Generated from formulas/powerTest3d.formula by `make generate`. Do not edit.
# No step of powerTest3d overflows when every difference is at most 2^202 in magnitude
# (its square for a weight). A _total sums the magnitudes of a value and of all its steps.

@rnd = float<ieee_64, ne>;

t1_fl = rnd(bx_fl * bx_fl);
t2_fl = rnd(by_fl * by_fl);
t3_fl = rnd(t1_fl + t2_fl);
t4_fl = rnd(bz_fl * bz_fl);
t5_fl = rnd(t3_fl + t4_fl);
bl_fl = rnd(t5_fl - bw_fl);
t6_fl = rnd(az_fl * bl_fl);
t7_fl = rnd(ax_fl * ax_fl);
t8_fl = rnd(ay_fl * ay_fl);
t9_fl = rnd(t7_fl + t8_fl);
t10_fl = rnd(az_fl * az_fl);
t11_fl = rnd(t9_fl + t10_fl);
al_fl = rnd(t11_fl - aw_fl);
t12_fl = rnd(al_fl * bz_fl);
zl_fl = rnd(t6_fl - t12_fl);
t13_fl = rnd(cy_fl * zl_fl);
t14_fl = rnd(ay_fl * bl_fl);
t15_fl = rnd(al_fl * by_fl);
yl_fl = rnd(t14_fl - t15_fl);
t16_fl = rnd(cz_fl * yl_fl);
t17_fl = rnd(t13_fl - t16_fl);
t18_fl = rnd(cx_fl * cx_fl);
t19_fl = rnd(cy_fl * cy_fl);
t20_fl = rnd(t18_fl + t19_fl);
t21_fl = rnd(cz_fl * cz_fl);
t22_fl = rnd(t20_fl + t21_fl);
cl_fl = rnd(t22_fl - cw_fl);
t23_fl = rnd(ay_fl * bz_fl);
t24_fl = rnd(az_fl * by_fl);
yz_fl = rnd(t23_fl - t24_fl);
t25_fl = rnd(cl_fl * yz_fl);
yzl_fl = rnd(t17_fl + t25_fl);
t26_fl = rnd(dx_fl * yzl_fl);
t27_fl = rnd(cx_fl * zl_fl);
t28_fl = rnd(ax_fl * bl_fl);
t29_fl = rnd(al_fl * bx_fl);
xl_fl = rnd(t28_fl - t29_fl);
t30_fl = rnd(cz_fl * xl_fl);
t31_fl = rnd(t27_fl - t30_fl);
t32_fl = rnd(ax_fl * bz_fl);
t33_fl = rnd(az_fl * bx_fl);
xz_fl = rnd(t32_fl - t33_fl);
t34_fl = rnd(cl_fl * xz_fl);
xzl_fl = rnd(t31_fl + t34_fl);
t35_fl = rnd(dy_fl * xzl_fl);
t36_fl = rnd(t26_fl - t35_fl);
t37_fl = rnd(cx_fl * yl_fl);
t38_fl = rnd(cy_fl * xl_fl);
t39_fl = rnd(t37_fl - t38_fl);
t40_fl = rnd(ax_fl * by_fl);
t41_fl = rnd(ay_fl * bx_fl);
xy_fl = rnd(t40_fl - t41_fl);
t42_fl = rnd(cl_fl * xy_fl);
xyl_fl = rnd(t39_fl + t42_fl);
t43_fl = rnd(dz_fl * xyl_fl);
t44_fl = rnd(dx_fl * dx_fl);
t45_fl = rnd(dy_fl * dy_fl);
t46_fl = rnd(t44_fl + t45_fl);
t47_fl = rnd(dz_fl * dz_fl);
t48_fl = rnd(t46_fl + t47_fl);
dl_fl = rnd(t48_fl - dw_fl);
t49_fl = rnd(cx_fl * yz_fl);
t50_fl = rnd(cy_fl * xz_fl);
t51_fl = rnd(t49_fl - t50_fl);
t52_fl = rnd(cz_fl * xy_fl);
xyz_fl = rnd(t51_fl + t52_fl);
t53_fl = rnd(dl_fl * xyz_fl);
t54_fl = rnd(t43_fl - t53_fl);
det_fl = rnd(t36_fl + t54_fl);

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
t5_total = |t5_fl| + (t3_total + t4_total);
bw_total = |bw_fl|;
bl_total = |bl_fl| + (t5_total + bw_total);
t6_total = |t6_fl| + (az_total + bl_total);
ax_total = |ax_fl|;
t7_total = |t7_fl| + (ax_total + ax_total);
ay_total = |ay_fl|;
t8_total = |t8_fl| + (ay_total + ay_total);
t9_total = |t9_fl| + (t7_total + t8_total);
t10_total = |t10_fl| + (az_total + az_total);
t11_total = |t11_fl| + (t9_total + t10_total);
aw_total = |aw_fl|;
al_total = |al_fl| + (t11_total + aw_total);
t12_total = |t12_fl| + (al_total + bz_total);
zl_total = |zl_fl| + (t6_total + t12_total);
t13_total = |t13_fl| + (cy_total + zl_total);
cz_total = |cz_fl|;
t14_total = |t14_fl| + (ay_total + bl_total);
t15_total = |t15_fl| + (al_total + by_total);
yl_total = |yl_fl| + (t14_total + t15_total);
t16_total = |t16_fl| + (cz_total + yl_total);
t17_total = |t17_fl| + (t13_total + t16_total);
cx_total = |cx_fl|;
t18_total = |t18_fl| + (cx_total + cx_total);
t19_total = |t19_fl| + (cy_total + cy_total);
t20_total = |t20_fl| + (t18_total + t19_total);
t21_total = |t21_fl| + (cz_total + cz_total);
t22_total = |t22_fl| + (t20_total + t21_total);
cw_total = |cw_fl|;
cl_total = |cl_fl| + (t22_total + cw_total);
t23_total = |t23_fl| + (ay_total + bz_total);
t24_total = |t24_fl| + (az_total + by_total);
yz_total = |yz_fl| + (t23_total + t24_total);
t25_total = |t25_fl| + (cl_total + yz_total);
yzl_total = |yzl_fl| + (t17_total + t25_total);
t26_total = |t26_fl| + (dx_total + yzl_total);
dy_total = |dy_fl|;
t27_total = |t27_fl| + (cx_total + zl_total);
t28_total = |t28_fl| + (ax_total + bl_total);
t29_total = |t29_fl| + (al_total + bx_total);
xl_total = |xl_fl| + (t28_total + t29_total);
t30_total = |t30_fl| + (cz_total + xl_total);
t31_total = |t31_fl| + (t27_total + t30_total);
t32_total = |t32_fl| + (ax_total + bz_total);
t33_total = |t33_fl| + (az_total + bx_total);
xz_total = |xz_fl| + (t32_total + t33_total);
t34_total = |t34_fl| + (cl_total + xz_total);
xzl_total = |xzl_fl| + (t31_total + t34_total);
t35_total = |t35_fl| + (dy_total + xzl_total);
t36_total = |t36_fl| + (t26_total + t35_total);
dz_total = |dz_fl|;
t37_total = |t37_fl| + (cx_total + yl_total);
t38_total = |t38_fl| + (cy_total + xl_total);
t39_total = |t39_fl| + (t37_total + t38_total);
t40_total = |t40_fl| + (ax_total + by_total);
t41_total = |t41_fl| + (ay_total + bx_total);
xy_total = |xy_fl| + (t40_total + t41_total);
t42_total = |t42_fl| + (cl_total + xy_total);
xyl_total = |xyl_fl| + (t39_total + t42_total);
t43_total = |t43_fl| + (dz_total + xyl_total);
t44_total = |t44_fl| + (dx_total + dx_total);
t45_total = |t45_fl| + (dy_total + dy_total);
t46_total = |t46_fl| + (t44_total + t45_total);
t47_total = |t47_fl| + (dz_total + dz_total);
t48_total = |t48_fl| + (t46_total + t47_total);
dw_total = |dw_fl|;
dl_total = |dl_fl| + (t48_total + dw_total);
t49_total = |t49_fl| + (cx_total + yz_total);
t50_total = |t50_fl| + (cy_total + xz_total);
t51_total = |t51_fl| + (t49_total + t50_total);
t52_total = |t52_fl| + (cz_total + xy_total);
xyz_total = |xyz_fl| + (t51_total + t52_total);
t53_total = |t53_fl| + (dl_total + xyz_total);
t54_total = |t54_fl| + (t43_total + t53_total);
det_total = |det_fl| + (t36_total + t54_total);

{ dx_fl in [-1b202, 1b202] /\
  cy_fl in [-1b202, 1b202] /\
  az_fl in [-1b202, 1b202] /\
  bx_fl in [-1b202, 1b202] /\
  by_fl in [-1b202, 1b202] /\
  bz_fl in [-1b202, 1b202] /\
  bw_fl in [-1b404, 1b404] /\
  ax_fl in [-1b202, 1b202] /\
  ay_fl in [-1b202, 1b202] /\
  aw_fl in [-1b404, 1b404] /\
  cz_fl in [-1b202, 1b202] /\
  cx_fl in [-1b202, 1b202] /\
  cw_fl in [-1b404, 1b404] /\
  dy_fl in [-1b202, 1b202] /\
  dz_fl in [-1b202, 1b202] /\
  dw_fl in [-1b404, 1b404]
  -> det_total in [0, 1b1023] }
