(** The crossings of a ray count the full turns. Each vertex has a bearing in [0, 2 pi). An edge
    subtends the difference of its ends' bearings, plus a full turn for its crossing, and round a
    ring those differences cancel. *)

From Coq Require Import List ZArith Reals Lra Lia.
From Flocq Require Import Raux.
From Plumbline Require Import Trusted.Statements Trusted.Grid.Spec Trusted.Rings Rings.Crossing.
From Plumbline Require Trusted.Spec.
Local Open Scope R_scope.

Definition bearing (x y : R) : R :=
  let angle := acos (x / sqrt (x * x + y * y)) in if Rlt_bool y 0 then 2 * PI - angle else angle.

Lemma polar x y : ~ (x = 0 /\ y = 0) -> let b := bearing x y in
  (exists r, 0 < r /\ x = r * cos b /\ y = r * sin b) /\
  if Rlt_bool y 0 then PI < b < 2 * PI else 0 <= b <= PI.
Proof.
  intros Hnonzero. unfold bearing.
  assert (Hsquare : 0 < x * x + y * y)
    by (destruct (Req_dec x 0); [assert (y <> 0) by tauto|]; nra).
  assert (Hr := sqrt_lt_R0 _ Hsquare). assert (Hrr := sqrt_sqrt _ (Rlt_le _ _ Hsquare)).
  set (r := sqrt _) in *. assert (Hx : x = r * (x / r)) by (field; lra). set (u := x / r) in *.
  clearbody u r. clear Hnonzero Hsquare. subst x.
  assert (Hu : -1 <= u <= 1) by (assert (0 < r * r) by nra; assert (u * u <= 1) by nra; nra).
  assert (Hcos := cos_acos u Hu). assert (Hrange := acos_bound u). set (a := acos u) in *.
  assert (Hsin : r * sin a = Rabs y).
  { apply Rsqr_inj; [apply Rmult_le_pos; [lra | now apply sin_ge_0] | apply Rabs_pos|].
    rewrite <- Rsqr_abs, Rsqr_mult, sin2, Hcos. unfold Rsqr. lra. }
  cbv zeta. destruct (Rlt_bool_spec y 0) as [Hy|Hy].
  - rewrite Rabs_left in Hsin by exact Hy. split.
    + exists r. rewrite cos_minus, sin_minus, cos_2PI, sin_2PI, Hcos. lra.
    + assert (a <> 0) by (intros Ha; rewrite Ha, sin_0 in Hsin; lra).
      assert (a <> PI) by (intros Ha; rewrite Ha, sin_PI in Hsin; lra). lra.
  - rewrite Rabs_pos_eq in Hsin by exact Hy. split; [exists r; rewrite Hcos; lra | exact Hrange].
Qed.

Lemma sine_sign d : - (2 * PI) < d < 2 * PI ->
  (0 < sin d /\ (0 < d < PI \/ d < - PI)) \/ (sin d < 0 /\ (- PI < d < 0 \/ PI < d)) \/
  (sin d = 0 /\ (d = 0 \/ d = PI \/ d = - PI)).
Proof.
  intros Hd. assert (Hpi := PI_RGT_0). assert (Hodd := sin_neg d).
  assert (Hhalf : forall a, 0 < a < 2 * PI ->
    (0 < sin a /\ a < PI) \/ (sin a = 0 /\ a = PI) \/ (sin a < 0 /\ PI < a)).
  { intros a Ha. destruct (Rtotal_order a PI) as [Hless|[->|Hmore]].
    - left. split; [now apply sin_gt_0 | exact Hless].
    - rewrite sin_PI. lra.
    - right; right. split; [now apply sin_lt_0 | exact Hmore]. }
  destruct (Rtotal_order d 0) as [Hneg|[->|Hpos]];
    [specialize (Hhalf (- d)) | rewrite sin_0 | specialize (Hhalf d)]; lra.
Qed.

Lemma sign_scaled k s : 0 < k -> sign (k * s) = sign s.
Proof. intros Hk. unfold sign. now rewrite <- (Rmult_0_r k), Rcompare_mult_l, Rmult_0_r. Qed.

Definition bearing_from (c p : point2) := bearing (fst p - fst c) (snd p - snd c).

Lemma edge_angle c p q : ~ on_segment p q c ->
  subtends c (p, q) (bearing_from c q - bearing_from c p + IZR (crossing c (p, q)) * (2 * PI)).
Proof.
  destruct c as [x y], p as [px py], q as [qx qy]. unfold bearing_from. cbn [fst snd]. intros Hoff.
  destruct (polar (px - x) (py - y)) as [(r & Hr & Hpx & Hpy) Ha].
  { intros Hat. apply Hoff. exists 0. split; [|f_equal]; lra. }
  destruct (polar (qx - x) (qy - y)) as [(s & Hs & Hqx & Hqy) Hb].
  { intros Hat. apply Hoff. exists 1. split; [|f_equal]; lra. }
  set (a := bearing (px - x) _) in *. set (b := bearing (qx - x) _) in *. clearbody a b.
  assert (Hpi := PI_RGT_0).
  assert (Hnot_opposite : b - a <> PI /\ b - a <> - PI).
  { enough (Hopposite : ~ (cos b = - cos a /\ sin b = - sin a)).
    - split; intros Hd; apply Hopposite; [replace b with (a + PI) | replace a with (b + PI)];
        rewrite ?neg_cos, ?neg_sin; lra.
    - intros [Hcos Hsin]. rewrite Hcos in Hqx. rewrite Hsin in Hqy. apply Hoff.
      exists (r / (r + s)). assert (Ht : r / (r + s) * (r + s) = r) by (field; lra).
      split; [clear - Ht Hr Hs; nra|].
      replace (qx - px) with (- (r + s) * cos a) by lra.
      replace (qy - py) with (- (r + s) * sin a) by lra.
      f_equal; [replace px with (x + r * cos a) by lra | replace py with (y + r * sin a) by lra];
        field; lra. }
  assert (Hside : sign (Spec.orient2d px py qx qy x y) = sign (sin (b - a))).
  { rewrite <- (sign_scaled (r * s) (sin _)) by now apply Rmult_lt_0_compat. f_equal.
    transitivity ((px - x) * (qy - y) - (py - y) * (qx - x)); [unfold Spec.orient2d, Spec.det2|];
      [|rewrite Hpx, Hpy, Hqx, Hqy, sin_minus]; ring. }
  split.
  - unfold crossing, rise. rewrite Hside. clear Hside Hpx Hpy Hqx Hqy Hoff.
    destruct (Rlt_bool_spec (py - y) 0), (Rlt_bool_spec py y); try lra.
    all: destruct (Rlt_bool_spec (qy - y) 0), (Rlt_bool_spec qy y); try lra.
    all: cbn -[Z.div sign]; try lra.
    all: assert (Hsine := sine_sign (b - a) ltac:(lra)); unfold sign.
    all: destruct (Rcompare_spec (sin (b - a)) 0); cbn; lra.
  - exists (s / r). split; [now apply Rdiv_lt_0_compat|].
    set (k := crossing _ _). assert (Hrange : (-1 <= k <= 1)%Z) by apply crossing_range.
    clearbody k. set (angle := b - a + _).
    assert (Hturned : cos b = cos (angle + a) /\ sin b = sin (angle + a)).
    { replace (angle + a) with (b + IZR k * (2 * PI)) by (unfold angle; ring).
      assert (k = 0 \/ k = 1 \/ k = -1)%Z as [->|[->| ->]] by lia;
        [rewrite Rmult_0_l, Rplus_0_r | rewrite Rmult_1_l
        | replace (b + _) with (b - 2 * PI) by ring];
        rewrite ?cos_minus, ?sin_minus, ?cos_plus, ?sin_plus, ?cos_2PI, ?sin_2PI; lra. }
    rewrite Hpx, Hpy, Hqx, Hqy. destruct Hturned as [-> ->]. rewrite cos_plus, sin_plus.
    split; field; lra.
Qed.

(** The edges leave each point as often as they reach it. *)
Definition closed (es : list edge) :=
  forall f : point2 -> R, total (map (fun e => f (snd e) - f (fst e)) es) = 0.

Lemma total_app xs ys : total (xs ++ ys) = total xs + total ys.
Proof. unfold total. induction xs; cbn [app fold_right]; lra. Qed.

Lemma closed_edges vertices : closed (edges vertices).
Proof.
  intros f. assert (Hpath : forall ps p default,
    total (map (fun e => f (snd e) - f (fst e)) (combine (p :: ps) ps)) =
    f (last (p :: ps) default) - f p).
  { induction ps as [|q ps IH]; intros p default; [cbn; ring|].
    change (f q - f p + total (map (fun e => f (snd e) - f (fst e)) (combine (q :: ps) ps)) =
      f (last (q :: ps) default) - f p). rewrite (IH q default). ring. }
  unfold edges. rewrite (Hpath _ _ (0, 0)). destruct vertices; apply Rminus_diag_eq; reflexivity.
Qed.

Lemma closed_flat_map {A} (rings : A -> list edge) items :
  (forall a, closed (rings a)) -> closed (flat_map rings items).
Proof.
  intros Hclosed f. induction items as [|a items IH]; [reflexivity|].
  cbn [flat_map]. rewrite map_app, total_app, IH, Hclosed. ring.
Qed.

Lemma crossings_wind es c : closed es -> ~ on_boundary es c -> winds es c (crossings c es).
Proof.
  intros Hclosed Hoff. split; [exact Hoff|].
  rewrite <- (Rplus_0_l (_ * _)), <- (Hclosed (bearing_from c)). clear Hclosed.
  induction es as [|[p q] es IH]; [exists nil; split; [constructor | cbn; ring]|].
  rewrite on_boundary_cons in Hoff.
  destruct IH as (angles & Hangles & Htotal); [tauto|]. eexists (_ :: angles). split.
  - constructor; [apply edge_angle; tauto | exact Hangles].
  - unfold total, crossings in *. cbn [map fold_right fst snd]. rewrite Htotal, plus_IZR. ring.
Qed.

(** * The specification leaves no choice *)

Lemma subtends_unique c p q a b : ~ on_segment p q c ->
  subtends c (p, q) a -> subtends c (p, q) b -> a = b.
Proof.
  destruct c as [x y], p as [px py], q as [qx qy].
  intros Hoff (Ha & k & Hk & Hax & Hay) (Hb & l & Hl & Hbx & Hby).
  assert (Hnorm : (px - x) * (px - x) + (py - y) * (py - y) <> 0).
  { intros Hzero%Rplus_sqr_eq_0. apply Hoff. exists 0. split; [|f_equal]; lra. }
  rewrite Hax in Hbx. rewrite Hay in Hby. clear Hoff Hax Hay.
  set (u := px - x) in *. set (v := py - y) in *. clearbody u v.
  assert (Hsame : k * cos a = l * cos b /\ k * sin a = l * sin b).
  { generalize (f_equal (Rmult u) Hbx) (f_equal (Rmult v) Hbx).
    generalize (f_equal (Rmult u) Hby) (f_equal (Rmult v) Hby).
    split; apply (Rmult_eq_reg_r (u * u + v * v)); lra. }
  destruct Hsame as [Hcos Hsin]. clear Hbx Hby Hnorm.
  assert (Hparallel : k * sin (a - b) = 0).
  { rewrite sin_minus. generalize (f_equal (Rmult (sin b)) Hcos) (f_equal (Rmult (cos b)) Hsin).
    lra. }
  assert (Hforward : k * cos (a - b) = l).
  { rewrite cos_minus. generalize (f_equal (Rmult (cos b)) Hcos) (f_equal (Rmult (sin b)) Hsin).
    generalize (f_equal (Rmult l) (sin2_cos2 b)). unfold Rsqr. lra. }
  apply Rmult_integral in Hparallel. assert (Hsine := sine_sign (a - b) ltac:(lra)).
  assert (a - b = 0 \/ a - b = PI \/ a - b = - PI) as [Hd|[Hd|Hd]] by lra;
    rewrite Hd, ?cos_neg, ?cos_PI in Hforward; lra.
Qed.

Lemma winds_unique es c turns others : winds es c turns -> winds es c others -> turns = others.
Proof.
  intros (Hoff & angles & Hangles & Hturns) (_ & more & Hmore & Hothers).
  apply eq_IZR, (Rmult_eq_reg_r (2 * PI)); [|generalize PI_RGT_0; lra].
  rewrite <- Hturns, <- Hothers. f_equal. clear Hturns Hothers. revert more Hmore.
  induction Hangles as [|[p q] a es angles Ha _ IH]; intros more Hmore; inversion_clear Hmore;
    [easy|].
  rewrite on_boundary_cons in Hoff.
  f_equal; [apply (subtends_unique c p q) | apply IH]; tauto.
Qed.
