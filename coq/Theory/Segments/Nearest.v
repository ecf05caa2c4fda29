(** Where a segment is nearest to a point, and to another segment. *)
From Coq Require Import Reals Lra.
From Plumbline Require Import Trusted.Grid.Spec Trusted.Segments.Spec Trusted.Segments.Distance
  Segments.Transversal.
From Plumbline Require Trusted.Spec.
Open Scope R_scope.

Lemma squared_distance_nonnegative a b : 0 <= squared_distance2 a b.
Proof. destruct a, b. apply Rplus_le_le_0_compat; apply pow2_ge_0. Qed.

Lemma distance_at_most a b d : 0 <= d -> distance a b <= d <-> squared_distance2 a b <= d ^ 2.
Proof.
  intros Hd. unfold distance. rewrite <- (sqrt_pow2 d Hd) at 1. split.
  - apply sqrt_le_0; [apply squared_distance_nonnegative | apply pow2_ge_0].
  - apply sqrt_le_1_alt.
Qed.

Lemma distance_nonnegative a b : 0 <= distance a b.
Proof. apply sqrt_pos. Qed.

Lemma distance_symmetric a b : distance a b = distance b a.
Proof. destruct a, b. unfold distance, squared_distance2. f_equal. ring. Qed.

(** ** A point: the least value of a t^2 - 2 b t + c on [0, 1] *)

Definition dips (a b c : R) : Prop := exists t, 0 <= t <= 1 /\ a * t ^ 2 - 2 * b * t + c <= 0.

Lemma dips_at_start a b c : 0 <= a -> b <= 0 -> dips a b c <-> c <= 0.
Proof.
  intros Ha Hb. split; [intros (t & Ht & Hlow) | exists 0; lra].
  assert (Hsquare := Rmult_le_pos _ _ Ha (pow2_ge_0 t)). nra.
Qed.

Lemma dips_at_end a b c : 0 <= a -> a <= b -> dips a b c <-> a - 2 * b + c <= 0.
Proof.
  intros Ha Hb. split; [intros (t & Ht & Hlow) | exists 1; lra].
  assert (Hsquare := Rmult_le_pos _ _ Ha (pow2_ge_0 (1 - t))).
  assert (Hslope : 0 <= (b - a) * (1 - t)) by (apply Rmult_le_pos; lra). lra.
Qed.

Lemma dips_between a b c : 0 < b < a -> dips a b c <-> a * c <= b ^ 2.
Proof.
  intros Hb. split.
  - intros (t & _ & Hlow). assert (Hsquare := pow2_ge_0 (a * t - b)).
    apply (Rmult_le_compat_l a) in Hlow; lra.
  - intros Hlow. exists (b / a). assert (Ht : b = a * (b / a)) by (field; lra).
    revert Ht. generalize (b / a). intros t ->. split; [nra|].
    apply (Rmult_le_reg_l a); lra.
Qed.

Section Point.
Variables px py qx qy rx ry d : R.
Hypothesis Hd : 0 <= d.
Local Notation within := (point_within (px, py) (qx, qy) (rx, ry) d).
Local Notation at_p := (Spec.angle2d qx qy px py rx ry).
Local Notation at_q := (Spec.angle2d px py qx qy rx ry).

Lemma within_dips : within <-> dips (Spec.dist2 px py qx qy) at_p (- Spec.inDisk px py rx ry d).
Proof.
  unfold Spec.inDisk, Spec.dist2, Spec.angle2d. split.
  - intros (a & (t & Ht & ->) & Hnear%distance_at_most); [|exact Hd].
    exists t. unfold squared_distance2 in Hnear. lra.
  - intros (t & Ht & Hlow). eexists. split; [now exists t|].
    apply distance_at_most; [exact Hd|]. unfold squared_distance2. lra.
Qed.

Let length_nonnegative : 0 <= Spec.dist2 px py qx qy :=
  squared_distance_nonnegative (px, py) (qx, qy).

Let angles : at_q = Spec.dist2 px py qx qy - at_p.
Proof. unfold Spec.dist2, Spec.angle2d. ring. Qed.

(** An end at which the angle is not acute is the nearest point. Otherwise the foot is. *)
Theorem nearest_at_start : at_p <= 0 -> within <-> 0 <= Spec.inDisk px py rx ry d.
Proof. intros Hp. rewrite within_dips, dips_at_start by assumption. lra. Qed.

Theorem nearest_at_end : at_q <= 0 -> within <-> 0 <= Spec.inDisk qx qy rx ry d.
Proof.
  intros Hq. rewrite within_dips, dips_at_end by lra. clear.
  unfold Spec.inDisk, Spec.dist2, Spec.angle2d. lra.
Qed.

Theorem nearest_between : 0 < at_p -> 0 < at_q -> within <-> 0 <= Spec.inStrip px py qx qy rx ry d.
Proof.
  intros Hp Hq. rewrite within_dips, dips_between by lra. clear.
  unfold Spec.inStrip, Spec.inDisk, Spec.dist2, Spec.angle2d, Spec.orient2d, Spec.det2. lra.
Qed.
End Point.

(** ** Two segments: slide a point along each, never apart, until they meet or one is at an end *)

Definition is_end (t : R) : Prop := t = 0 \/ t = 1.

Lemma slide t step : 0 <= t <= 1 -> exists l, 0 <= l <= 1 /\ (l = 1 \/ is_end (t + l * step)) /\
  forall k, 0 <= k <= l -> 0 <= t + k * step <= 1.
Proof.
  intros Ht.
  assert (Hstop : exists l, 0 <= l <= 1 /\ (l = 1 \/ is_end (t + l * step)) /\
    0 <= t + l * step <= 1).
  { unfold is_end. destruct (Rlt_dec (t + step) 0); [|destruct (Rlt_dec 1 (t + step))].
    - exists (- t / step). assert (Hend : - t / step * step = - t) by (field; lra). nra.
    - exists ((1 - t) / step). assert (Hend : (1 - t) / step * step = 1 - t) by (field; lra). nra.
    - exists 1. lra. }
  destruct Hstop as (l & Hl & Hend & Hinside). exists l. split; [|split]; try assumption.
  clear Hend. intros k Hk. destruct (Rle_dec 0 step); nra.
Qed.

Lemma slide_both t u dt du : 0 <= t <= 1 -> 0 <= u <= 1 ->
  exists l, 0 <= l <= 1 /\ 0 <= t + l * dt <= 1 /\ 0 <= u + l * du <= 1 /\
    (l = 1 \/ is_end (t + l * dt) \/ is_end (u + l * du)).
Proof.
  intros (l & Hl & Hend & Ht)%(slide t dt) (k & Hk & Hend' & Hu)%(slide u du).
  destruct (Rle_dec l k); [exists l | exists k];
    (split; [|split; [apply Ht | split; [apply Hu | tauto]]]); clear Hend Hend'; lra.
Qed.

(** Steps along a and b that close the gap w, or else keep it and lead to an end. *)
Lemma steps ax ay bx b_y wx wy t u : exists dt du k,
  (k = 1 \/ k = 0 /\ (dt = - t \/ du = - u)) /\
  du * bx - dt * ax = - k * wx /\ du * b_y - dt * ay = - k * wy.
Proof.
  destruct (Req_dec (ax * b_y - ay * bx) 0) as [Hparallel | Hcrossing].
  - destruct (Req_dec ax 0) as [Hx | Hx]; [destruct (Req_dec ay 0) as [Hy | Hy]|].
    + exists (- t), 0, 0. subst. lra.
    + exists (- u * b_y / ay), (- u), 0. split; [auto|].
      replace bx with (ax * b_y / ay) by (field_simplify_eq; lra). now split; field.
    + exists (- u * bx / ax), (- u), 0. split; [auto|].
      replace b_y with (ay * bx / ax) by (field_simplify_eq; lra). now split; field.
  - exists ((wx * b_y - wy * bx) / (ax * b_y - ay * bx)),
      ((wx * ay - wy * ax) / (ax * b_y - ay * bx)), 1.
    split; [auto|]. now split; field.
Qed.

Lemma closer_pair p q r s t u : 0 <= t <= 1 -> 0 <= u <= 1 ->
  exists t' u', 0 <= t' <= 1 /\ 0 <= u' <= 1 /\
    distance (along p q t') (along r s u') <= distance (along p q t) (along r s u) /\
    (along p q t' = along r s u' \/ is_end t' \/ is_end u').
Proof.
  intros Ht Hu.
  destruct (steps (fst q - fst p) (snd q - snd p) (fst s - fst r) (snd s - snd r)
    (fst (along r s u) - fst (along p q t)) (snd (along r s u) - snd (along p q t)) t u)
    as (dt & du & k & Hk & Hx & Hy).
  destruct (slide_both t u dt du Ht Hu) as (l & Hl & Ht' & Hu' & Hend).
  exists (t + l * dt), (u + l * du). split; [exact Ht'|]. split; [exact Hu'|]. split.
  - apply sqrt_le_1_alt.
    replace (squared_distance2 (along p q (t + l * dt)) (along r s (u + l * du)))
      with ((1 - l * k) ^ 2 * squared_distance2 (along p q t) (along r s u)).
    + rewrite <- (Rmult_1_l (squared_distance2 _ _)) at 2.
      apply Rmult_le_compat_r; [apply squared_distance_nonnegative|].
      clear - Hk Hl. destruct Hk as [-> | [-> _]]; nra.
    + clear - Hx Hy. apply (f_equal (Rmult l)) in Hx, Hy. unfold squared_distance2, along in *.
      cbn [fst snd] in *. rewrite Rmult_plus_distr_l, <- !Rpow_mult_distr. f_equal; f_equal; lra.
  - destruct Hend as [-> | Hend]; [|now right]. clear - Hk Hx Hy. destruct Hk as [-> | [_ Hstep]].
    + left. unfold along in *. cbn [fst snd] in *. f_equal; lra.
    + right. clear Hx Hy. unfold is_end. lra.
Qed.

(** Two segments are within a distance if they meet, or an end of one is within it of the other. *)
Theorem within_at_an_end p q r s d : 0 <= d ->
  segments_within p q r s d <->
  (exists c, common p q r s c) \/ point_within p q r d \/ point_within p q s d \/
    point_within r s p d \/ point_within r s q d.
Proof.
  intros Hd. destruct (along_ends p q) as [Hp Hq], (along_ends r s) as [Hr Hs].
  assert (Hon : forall a b t, 0 <= t <= 1 -> on_segment a b (along a b t))
    by (intros a b t Ht; apply on_segment_along; now exists t).
  split.
  - intros (a & b & (t & Ht & ->)%on_segment_along & (u & Hu & ->)%on_segment_along & Hnear).
    destruct (closer_pair p q r s t u Ht Hu)
      as (t' & u' & Ha%(Hon p q) & Hb%(Hon r s) & Hcloser & Hend).
    apply (Rle_trans _ _ _ Hcloser) in Hnear. unfold point_within.
    destruct Hend as [Hsame | [[-> | ->] | [-> | ->]]].
    + left. exists (along p q t'). split; [|rewrite Hsame]; assumption.
    + rewrite Hp, distance_symmetric in Hnear. eauto 8.
    + rewrite Hq, distance_symmetric in Hnear. eauto 8.
    + rewrite Hr in Hnear. eauto 8.
    + rewrite Hs in Hnear. eauto 8.
  - assert (Hends : forall a b, on_segment a b a /\ on_segment a b b).
    { intros a b. destruct (along_ends a b) as [Ha Hb].
      split; [rewrite <- Ha at 2 | rewrite <- Hb at 2]; apply Hon; lra. }
    destruct (Hends p q), (Hends r s). clear Hon Hends. unfold segments_within.
    intros [(c & Hpq & Hrs) | [(a & Ha & Hnear) | [(a & Ha & Hnear) |
      [(a & Ha & Hnear) | (a & Ha & Hnear)]]]].
    + exists c, c. repeat split; try assumption. apply distance_at_most; [exact Hd|].
      destruct c. assert (Hsquare := pow2_ge_0 d). unfold squared_distance2. lra.
    + now exists a, r.
    + now exists a, s.
    + exists p, a. now rewrite distance_symmetric.
    + exists q, a. now rewrite distance_symmetric.
Qed.
