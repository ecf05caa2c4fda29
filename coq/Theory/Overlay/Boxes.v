(** When a segment meets a box, and the doubles that bound the box round a point of a tube. *)

From Coq Require Import Bool ZArith Reals Lra Lia.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Trusted.Statements Arith.Decoding.
From Plumbline Require Trusted.Spec.
Local Open Scope R_scope.

Definition meets (px py qx qy x y rx ry : R) := exists t, 0 <= t <= 1 /\
  Rabs (x - (px + t * (qx - px))) <= rx /\ Rabs (y - (py + t * (qy - py))) <= ry.

Lemma entry_time a d : 0 <= d -> a <= d ->
  exists t, 0 <= t <= 1 /\ a <= t * d /\ (t = 0 \/ 0 < d /\ t * d = a).
Proof.
  intros Hd Ha. destruct (Rle_lt_dec a 0); [exists 0; lra|].
  assert (Ht : a / d * d = a) by (field; lra). exists (a / d). split; [nra | lra].
Qed.

(** The segment is in the box once it has entered the box's range on both axes. *)
Lemma rising_meets dx dy a b c d : 0 <= dx -> 0 <= dy ->
  a <= b -> a <= dx -> 0 <= b -> c <= d -> c <= dy -> 0 <= d -> a * dy <= d * dx ->
    c * dx <= b * dy ->
  exists t, 0 <= t <= 1 /\ a <= t * dx <= b /\ c <= t * dy <= d.
Proof.
  intros Hdx Hdy Hab Ha Hb Hcd Hc Hd Habove Hbelow.
  destruct (entry_time a dx Hdx Ha) as (s & Hs & Hsa & Hsx), (entry_time c dy Hdy Hc)
    as (t & Ht & Htc & Hty).
  destruct (Rle_lt_dec t s) as [Hlater|Hlater%Rlt_le]; [exists s | exists t].
  - apply (Rmult_le_compat_r dy _ _ Hdy) in Hlater. destruct Hsx as [-> |[Hwide <-]]; [lra|].
    enough (s * dy <= d) by lra. clear - Hwide Habove. nra.
  - apply (Rmult_le_compat_r dx _ _ Hdx) in Hlater. destruct Hty as [-> |[Htall <-]]; [lra|].
    enough (t * dx <= b) by lra. clear - Htall Hbelow. nra.
Qed.

Lemma corners_straddle px py qx qy x y rx ry left right bottom top : px <= qx -> py <= qy ->
  Rabs (left - x) <= rx -> Rabs (right - x) <= rx -> Rabs (bottom - y) <= ry ->
    Rabs (top - y) <= ry ->
  left <= qx -> px <= right -> bottom <= qy -> py <= top ->
  0 <= Spec.orient2d px py qx qy left top -> Spec.orient2d px py qx qy right bottom <= 0 ->
  meets px py qx qy x y rx ry.
Proof.
  unfold Spec.orient2d, Spec.det2.
  intros Hx Hy Hl%Rabs_le_inv Hr%Rabs_le_inv Hb%Rabs_le_inv Ht%Rabs_le_inv ? ? ? ? Habove Hbelow.
  assert (Hscaled : forall d a b, 0 <= d -> a <= b -> a * d <= b * d)
    by (intros; now apply Rmult_le_compat_r).
  destruct (rising_meets (qx - px) (qy - py) (x - rx - px) (x + rx - px) (y - ry - py)
    (y + ry - py))
    as (t & Hrange & Hacross & Hup); try lra.
  - generalize (Hscaled (qy - py) (x - rx) left) (Hscaled (qx - px) top (y + ry)). lra.
  - generalize (Hscaled (qx - px) (y - ry) bottom) (Hscaled (qy - py) right (x + rx)). lra.
  - exists t. repeat split; try apply Rabs_le; lra.
Qed.

Lemma meets_mirrored_x px py qx qy x y rx ry :
  meets (- px) py (- qx) qy (- x) y rx ry -> meets px py qx qy x y rx ry.
Proof.
  intros (t & Ht & Hx%Rabs_le_inv & Hy). exists t. repeat split; try easy. apply Rabs_le. lra.
Qed.

Lemma meets_mirrored_y px py qx qy x y rx ry :
  meets px (- py) qx (- qy) x (- y) rx ry -> meets px py qx qy x y rx ry.
Proof.
  intros (t & Ht & Hx & Hy%Rabs_le_inv). exists t. repeat split; try easy. apply Rabs_le. lra.
Qed.

(** * Doubles *)

Lemma opp_finite a : finite a -> finite (Bopp a).
Proof. unfold finite. now rewrite is_finite_Bopp. Qed.

Lemma opp_real a : real (Bopp a) = - real a.
Proof. apply B2R_Bopp. Qed.

Lemma at_most_real a b : finite a -> finite b -> at_most a b = Rle_bool (real a) (real b).
Proof.
  intros Ha Hb. unfold at_most, less, equal, Rle_bool, real. rewrite Bcompare_correct by easy.
  now destruct (Rcompare _ _).
Qed.

Lemma at_most_true a b : finite a -> finite b -> at_most a b = true -> real a <= real b.
Proof.
  intros Ha Hb. rewrite at_most_real by easy. now destruct (Rle_bool_spec (real a) (real b)).
Qed.

Lemma at_most_false a b : finite a -> finite b -> at_most a b = false ->
  real (Bopp a) <= real (Bopp b).
Proof.
  intros Ha Hb. rewrite at_most_real, !opp_real by easy.
  destruct (Rle_bool_spec (real a) (real b)); easy || lra.
Qed.

Lemma dmax_real a b : finite a -> finite b ->
  (dmax a b = a \/ dmax a b = b) /\ real (dmax a b) = Rmax (real a) (real b).
Proof.
  intros Ha Hb. unfold dmax, real, Rmax. rewrite Bcompare_correct by easy.
  destruct (Rcompare_spec (B2R a) (B2R b)), (Bsign a), (Rle_dec (B2R a) (B2R b)); split; auto; lra.
Qed.

Definition ulp_of (d : double) :=
  from_bits (wrap64 (Z.max (wrap32 (bits d / 2 ^ 52)) 1 * 2 ^ 52)) ⊗ nearest_double 1 (-52).

Lemma exponent_field d : finite d -> unsigned d -> exists e, (-1074 <= e <= 971)%Z /\
  Z.max (wrap32 (bits d / 2 ^ 52)) 1 = (e + 52 + 1023)%Z /\
    ulp radix2 (FLT_exp (-1074) 53) (real d) = pow2 e.
Proof.
  destruct d as [s| | |s m e Hbounded]; try easy; unfold unsigned; cbn [Bsign]; intros _ ->.
  - exists (-1074)%Z. repeat split; try easy. apply ulp_FLT_0. easy.
  - exists e. destruct (bounded_ranges m e Hbounded) as (Hm & He & Hnormal).
    split; [exact He | split].
    + unfold bits, raw_bits. rewrite wrap32_small; div_lia.
    + assert (Hcanonical := canonical_bounded 53 1024 false m e Hbounded).
      refine (ulp_canonical radix2 _ (Z.pos m) e _ Hcanonical). lia.
Qed.

Lemma ulp_of_real d : finite d -> unsigned d ->
  finite (ulp_of d) /\ real (ulp_of d) = ulp radix2 (FLT_exp (-1074) 53) (real d).
Proof.
  intros Hfinite Hunsigned. unfold ulp_of.
  destruct (exponent_field d Hfinite Hunsigned) as (e & He & -> & ->).
  destruct (eval_power nil (int (e + 52)) (e + 52)) as (power & Hpower & Fpower & Rpower);
    [easy | lia |].
  unfold power_expr in Hpower. cbn [eval apply_unary apply_binary constant_value] in Hpower.
  rewrite wrap32_small in Hpower by lia. change (52 mod 64)%Z with 52%Z in Hpower.
  replace (from_bits _) with power by congruence.
  destruct (power_of_two (-52)) as (Fscale & Rscale & _); [lia|].
  assert (Hexact : rnd (real power * real (nearest_double 1 (-52))) = pow2 e).
  { rewrite Rpower, Rscale, <- bpow_plus. replace (e + 52 + -52)%Z with e by lia.
    destruct (power_of_two e) as (_ & <- & _); [lia | apply rnd_real]. }
  assert (Fproduct : finite (power ⊗ nearest_double 1 (-52))).
  { apply (operation_in_range Times); try assumption. cbn [on_reals].
    rewrite Hexact, Rabs_pos_eq by apply bpow_ge_0. apply bpow_lt. lia. }
  split; [exact Fproduct|]. now destruct (dmul_finite _ _ Fproduct) as (_ & _ & ->).
Qed.
