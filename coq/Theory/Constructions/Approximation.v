(** The error analysis of arithmetic on a head and a tail, over the reals. *)

From Coq Require Import Reals ZArith Lia Lra.
From Flocq Require Import Core.
From Plumbline Require Export Arith.Doubles.
Local Open Scope R_scope.

Notation tiny := (pow2 (-1022)).

(** Against a size of at least this, what underflow loses is of third order. *)
Notation least := (pow2 (-900)).

(** Head + tail is near x, relative to a size that bounds the head. The depth k counts roundings. *)
Definition approximates (k x head tail size : R) : Prop :=
  Rabs head <= size /\ Rabs tail <= k * roundoff * size /\
  Rabs (head + tail - x) <= 2 * k * k * roundoff * roundoff * size.

Lemma tiny_is_small s : least <= s -> 0 < tiny <= roundoff * roundoff * s.
Proof.
  intros Hs. split; [apply bpow_gt_0|]. apply Rle_trans with (pow2 (-53) * pow2 (-53) * least).
  - rewrite <- !bpow_plus. now apply bpow_le.
  - change (pow2 (-53)) with roundoff. lra.
Qed.

(** Splits every bound on an absolute value. *)
Ltac two_sided :=
  repeat match goal with H : Rabs _ <= _ |- _ => apply Rabs_le_inv in H end;
  try apply Rabs_le; lra.

Lemma deeper k k' x h t s : 0 <= k <= k' -> approximates k x h t s -> approximates k' x h t s.
Proof.
  intros Hk (Hh & Ht & Hx). assert (Hs := Rle_trans _ _ _ (Rabs_pos h) Hh).
  assert (k * s <= k' * s) by nra.
  assert (k * k * s <= k' * k' * s) by (apply Rmult_le_compat_r; nra).
  repeat split; lra.
Qed.

Lemma opposite k x h t s : approximates k x h t s -> approximates k (- x) (- h) (- t) s.
Proof. intros (Hh & Ht & Hx). repeat split; two_sided. Qed.

Lemma exactly x s : Rabs x <= s -> approximates 0 x x 0 s.
Proof. intros Hx. repeat split; two_sided. Qed.

Lemma rnd_opp x : rnd (- x) = - rnd x.
Proof. apply round_NE_opp. Qed.

Lemma rnd_below x size s : Rabs x <= size -> rnd size <= s -> least <= s ->
  Rabs (rnd x) <= s /\ Rabs (rnd x - x) <= roundoff * s /\ size <= (1 + roundoff) * s.
Proof.
  intros Hx Hs Hleast%tiny_is_small. assert (Hsize := Rle_trans _ _ _ (Rabs_pos x) Hx).
  assert (Habs : Rabs (rnd x) <= s).
  { rewrite <- round_NE_abs by typeclasses eauto. eapply Rle_trans; [apply rnd_le|]; eassumption. }
  split; [exact Habs|]. split; [apply rnd_error_by_result; lra|].
  assert (Herror : Rabs (rnd size - size) <= roundoff * s).
  { apply rnd_error_by_result; [rewrite Rabs_pos_eq by now apply rnd_nonnegative|]; lra. }
  two_sided.
Qed.

Lemma exact_gap x s : Rabs (rnd x) <= s -> least <= s -> approximates 1 x (rnd x) (x - rnd x) s.
Proof.
  intros Hs Htiny%tiny_is_small. assert (Herror := rnd_error_by_result x s Hs ltac:(lra)).
  repeat split; two_sided.
Qed.

(** Records the error of rounding y, which is at most k times the first order. *)
Local Ltac rounding y k s :=
  assert (Rabs (rnd y - y) <= roundoff * (k * roundoff * s)) by (apply rnd_error; two_sided).

Lemma sum_approximates k xa ha ta sa xb hb tb sb s : 0 <= k <= 1000 ->
  approximates k xa ha ta sa -> approximates k xb hb tb sb -> rnd (sa + sb) <= s -> least <= s ->
  approximates (k + 2) (xa + xb) (rnd (ha + hb)) (rnd (ha + hb - rnd (ha + hb) + rnd (ta + tb))) s.
Proof.
  intros Hk (Hha & Hta & Hxa) (Hhb & Htb & Hxb) Hs Hleast. assert (Htiny := tiny_is_small s Hleast).
  destruct (rnd_below (ha + hb) (sa + sb) s) as (Hhead & Herror & Hsize); [two_sided | easy ..|].
  assert (0 <= k * s <= 1000 * s) by nra. assert (0 <= k * k * s <= 1000 * (k * s)) by nra.
  assert (k * (sa + sb) <= k * ((1 + roundoff) * s)) by (apply Rmult_le_compat_l; lra).
  assert (k * k * (sa + sb) <= k * k * ((1 + roundoff) * s)) by (apply Rmult_le_compat_l; nra).
  rounding (ta + tb) (k + 1) s. rounding (ha + hb - rnd (ha + hb) + rnd (ta + tb)) (k + 2) s.
  repeat split; two_sided.
Qed.

Lemma product_approximates ka xa ha ta sa kb xb hb tb sb error s : 0 <= ka <= 1000 ->
  0 <= kb <= 1000 ->
  approximates ka xa ha ta sa -> approximates kb xb hb tb sb -> rnd (sa * sb) <= s -> least <= s ->
  Rabs (ha * hb - (rnd (ha * hb) + error)) <= tiny ->
  approximates (ka + kb + 2) (xa * xb) (rnd (ha * hb))
    (rnd (error + rnd (rnd (ha * tb) + rnd (ta * hb)))) s.
Proof.
  intros Hka Hkb (Hha & Hta & Hxa) (Hhb & Htb & Hxb) Hs Hleast Hdekker.
  assert (Htiny := tiny_is_small s Hleast).
  assert (Hsa := Rle_trans _ _ _ (Rabs_pos _) Hha).
  assert (Hsb := Rle_trans _ _ _ (Rabs_pos _) Hhb).
  assert (Hmult : forall a b A B, Rabs a <= A -> Rabs b <= B -> Rabs (a * b) <= A * B).
  { intros. rewrite Rabs_mult. apply Rmult_le_compat; auto using Rabs_pos. }
  destruct (rnd_below (ha * hb) (sa * sb) s) as (Hhead & Herror & Hsize); auto.
  assert (Htimes : forall a b A B, Rabs a <= A * sa -> Rabs b <= B * sb -> 0 <= A * B ->
    Rabs (a * b) <= A * B * ((1 + roundoff) * s)).
  { intros a b A B Ha Hb Hpositive. eapply Rle_trans; [apply Hmult; eassumption|].
    generalize (Rmult_le_compat_l _ _ _ Hpositive Hsize). lra. }
  assert (Hwhole_a : Rabs (ha + ta) <= 1.000001 * sa) by (assert (ka * sa <= 1000 * sa) by nra;
    two_sided).
  assert (Hwhole_b : Rabs xb <= 1.000001 * sb).
  { assert (0 <= kb * sb <= 1000 * sb) by nra. assert (kb * kb * sb <= 1000 * (kb * sb)) by nra.
    two_sided. }
  assert (Hsquares : 0 <= ka * ka /\ 0 <= kb * kb /\ 0 <= ka * kb) by (clear - Hka Hkb; nra).
  assert (H1 := Htimes ha tb 1 _ ltac:(lra) Htb ltac:(lra)).
  assert (H2 := Htimes ta hb _ 1 Hta ltac:(lra) ltac:(lra)).
  assert (H3 := Htimes ta tb _ _ Hta Htb ltac:(lra)).
  assert (H4 := Htimes _ _ _ _ Hxa Hwhole_b ltac:(lra)).
  assert (H5 := Htimes _ _ _ _ Hwhole_a Hxb ltac:(lra)).
  assert (Hpositive : 0 <= s) by lra.
  clear - Hka Hkb Htiny Hdekker Hhead Herror Hpositive H1 H2 H3 H4 H5.
  assert (Hscale : forall k x, 0 <= k <= 1000 -> 0 <= x -> 0 <= k * x <= 1000 * x)
    by (clear; intros; nra).
  assert (Ha := Hscale ka s Hka Hpositive). assert (Hb := Hscale kb s Hkb Hpositive).
  generalize (Hscale ka _ Hka (proj1 Ha)), (Hscale kb _ Hkb (proj1 Hb)),
    (Hscale ka _ Hka (proj1 Hb)).
  clear Hscale. intros.
  rounding (ha * tb) (kb + 1) s. rounding (ta * hb) (ka + 1) s.
  rounding (rnd (ha * tb) + rnd (ta * hb)) (ka + kb + 1) s.
  rounding (error + rnd (rnd (ha * tb) + rnd (ta * hb))) (ka + kb + 2) s.
  repeat split; two_sided.
Qed.

(** Head + tail as one double. *)
Lemma collapsed k x h t s tolerance : approximates k x h t s -> least <= s -> 1 <= k ->
  4 * k * k * roundoff * roundoff <= tolerance ->
  Rabs (rnd (h + t) - x) <= roundoff * Rabs (rnd (h + t)) + 0.6 * (s * tolerance).
Proof.
  intros (_ & _ & Hx) Htiny%tiny_is_small Hk Htolerance.
  assert (Herror := rnd_error_with_underflow (h + t)).
  assert (1 * s <= k * k * s) by (apply Rmult_le_compat_r; nra).
  generalize (Rmult_le_compat_l s _ _ ltac:(lra) Htolerance). intros. two_sided.
Qed.

(** 2^-42. *)
Notation guard := (/ 4398046511104).

(** Even the inverse of the largest double loses only two bits to underflow. *)
Lemma inverse_is_close r d : d <> 0 -> Rabs d < pow2 1024 ->
  Rabs (r * rnd (1 / d) - r / d) <= 4 * roundoff * Rabs (r / d).
Proof.
  intros Hd Hrange. assert (Hinverse : pow2 (-1024) < Rabs (1 / d)).
  { unfold Rdiv. rewrite Rmult_1_l, Rabs_inv, (bpow_opp radix2 1024 : pow2 (-1024) = _).
    apply Rinv_lt_contravar; [|easy].
    apply Rmult_lt_0_compat; [now apply Rabs_pos_lt | apply bpow_gt_0]. }
  assert (Htiny : tiny = 4 * pow2 (-1024)) by (change 4 with (pow2 2); now rewrite <- bpow_plus).
  assert (Herror := rnd_error (1 / d) (4 * Rabs (1 / d)) ltac:(generalize (Rabs_pos (1 / d));
    lra) ltac:(lra)).
  replace (r / d) with (r * (1 / d)) by now field. rewrite <- Rmult_minus_distr_l, !(Rabs_mult r).
  generalize (Rmult_le_compat_l _ _ _ (Rabs_pos r) Herror). lra.
Qed.

(** The computed quotient of r and d, which stand for the exact R and D. *)
Lemma step_is_close R D r d slack : d <> 0 -> Rabs d < pow2 1024 -> 0 <= slack ->
  Rabs (d - D) <= guard * Rabs d -> Rabs (r - R) <= roundoff * Rabs r + 0.6 * slack ->
  let step := rnd (r * rnd (1 / d)) in
  D <> 0 /\ Rabs (step - R / D) <= 2 * guard * Rabs step + 0.65 * (slack / Rabs d) + tiny.
Proof.
  intros Hd Hrange Hslack Hdivisor Hresidual step. assert (Habs := Rabs_pos_lt d Hd).
  assert (HD : D <> 0) by (intros ->; rewrite Rminus_0_r in Hdivisor; lra). split; [exact HD|].
  assert (Hover : forall x, Rabs (x / d) = Rabs x / Rabs d)
    by (intros; unfold Rdiv; now rewrite Rabs_mult, Rabs_inv).
  assert (Hinverse := Rinv_0_lt_compat _ Habs).
  assert (H1 : Rabs ((r - R) / d) <= roundoff * Rabs (r / d) + 0.6 * (slack / Rabs d)).
  { rewrite !Hover. generalize (Rmult_le_compat_r _ _ _ (Rlt_le _ _ Hinverse) Hresidual). lra. }
  assert (H2 : Rabs (R / D * ((d - D) / d)) <= Rabs (R / D) * guard).
  { rewrite Rabs_mult, Hover. apply Rmult_le_compat_l; [apply Rabs_pos|].
    apply Rmult_le_reg_r with (Rabs d); [easy|]. now field_simplify; lra. }
  replace (R / D * ((d - D) / d)) with (R / D - r / d + (r - R) / d) in H2 by now field.
  assert (Hpositive : 0 <= slack / Rabs d) by (apply Rmult_le_pos; lra).
  assert (H3 := inverse_is_close r d Hd Hrange).
  assert (H4 := rnd_error_with_underflow (r * rnd (1 / d))). fold step in H4.
  assert (Hnear : Rabs (step - r / d) <=
    Rabs (step - r * rnd (1 / d)) + Rabs (r * rnd (1 / d) - r / d))
    by (clear; split_Rabs; lra).
  assert (Hfar : Rabs (step - R / D) <=
    Rabs (step - r / d) + Rabs (R / D - r / d + (r - R) / d) + Rabs ((r - R) / d))
      by (clear; split_Rabs; lra).
  generalize (bpow_gt_0 radix2 (-1022)), (Rabs_pos step), (Rabs_triang_inv (R / D) step),
    (Rabs_triang_inv (r / d) step).
  rewrite (Rabs_minus_sym (R / D)), (Rabs_minus_sym (r / d)).
  clear - H1 H2 H3 H4 Hnear Hfar Hpositive. lra.
Qed.

Lemma rnd_at_least x : 0 <= x -> 0 <= rnd x /\ 0.999 * x - tiny <= rnd x.
Proof.
  intros Hx. assert (Hpositive := rnd_nonnegative x Hx). assert (Htiny := bpow_gt_0 radix2 (-1022)).
  assert (Herror := rnd_error_with_underflow x). rewrite (Rabs_pos_eq (rnd x)) in Herror by easy.
  apply Rabs_le_inv in Herror. lra.
Qed.

Lemma radius_at_least w tolerance e c : 0 <= w -> 0 <= tolerance <= 1 -> 0 <= e -> 0 <= c ->
  0.99 * (w * tolerance + 4 * guard * (e + c)) + 1000 * tiny <=
  rnd (rnd (rnd (rnd (rnd w * tolerance) + pow2 (-1000)) + rnd (e * (4 * guard))) + rnd
    (c * (4 * guard))).
Proof.
  intros Hw Htolerance He Hc. assert (Htiny := bpow_gt_0 radix2 (-1022)).
  replace (pow2 (-1000)) with (4194304 * tiny) by (change 4194304 with (pow2 22);
    now rewrite <- bpow_plus).
  destruct (rnd_at_least w Hw).
  assert (0 <= w * tolerance /\ 0 <= rnd w * tolerance /\ 0.999 * (w * tolerance) - tiny <=
    rnd w * tolerance) by nra.
  destruct (rnd_at_least (rnd w * tolerance)), (rnd_at_least (e * (4 * guard))),
    (rnd_at_least (c * (4 * guard))); try lra.
  set (first := rnd (rnd w * tolerance) + _). destruct (rnd_at_least first); [unfold first; lra|].
  set (second := rnd first + _). destruct (rnd_at_least second); [unfold second; lra|].
  set (third := rnd second + _).
  destruct (rnd_at_least third); unfold third, second, first in *; lra.
Qed.
