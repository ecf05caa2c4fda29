(** Floating-point steps that do not round, by which class Limbs turns doubles into integers. *)

From Coq Require Import Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Arith.Decoding.
Local Open Scope R_scope.

Lemma dyadic_scale m e f : dyadic m e * pow2 f = dyadic m (e + f).
Proof. unfold dyadic. rewrite bpow_plus. ring. Qed.

Lemma dyadic_abs m e : Rabs (dyadic m e) = dyadic (Z.abs m) e.
Proof. symmetry. apply (F2R_Zabs radix2). Qed.

Lemma dyadic_0 m : dyadic m 0 = IZR m.
Proof. apply Rmult_1_r. Qed.

Lemma dyadic_shift m k e : (0 <= k)%Z -> dyadic m (k + e) = dyadic (m * 2 ^ k) e.
Proof. intros Hk. rewrite (dyadic_rescale m (k + e) e) by lia. do 3 f_equal. lia. Qed.

Lemma as_multiple d unit : finite d -> (unit <= grain d)%Z ->
  exists m k, (0 <= k /\ Z.abs m < 2 ^ 53)%Z /\ real d = dyadic m (k + unit).
Proof.
  intros Fd Hunit. destruct (decode d Fd) as (_ & _ & _ & ->).
  destruct (field_ranges d Fd) as (Hm & _ & _ & [Hgrain| ->]).
  - exists (significand d), (exponent d - unit)%Z. split; [|f_equal]; lia.
  - exists 0%Z, 0%Z. split; [lia | unfold dyadic; ring].
Qed.

Lemma drint_finite y : finite y -> finite (drint y) /\ real (drint y) = IZR (ZnearestE (real y)).
Proof.
  intros Fy. destruct (Bnearbyint_correct 53 1024 _ mode_NE y) as (Hreal & Hfinite & _).
  rewrite round_FIX_IZR in Hreal. rewrite Fy in Hfinite. now split.
Qed.

Lemma truncate_integer d z : finite d -> real d = IZR z -> (Z.abs z < 2 ^ 63)%Z ->
  truncate (2 ^ 63) d = z.
Proof.
  intros Fd Hd Hz.
  assert (Htrunc : Btrunc d = z).
  { apply eq_IZR. rewrite (Btrunc_correct 53 1024 _), round_FIX_IZR. fold (real d).
    now rewrite Hd, Ztrunc_IZR. }
  unfold truncate. rewrite Htrunc. destruct d; try discriminate; lia.
Qed.

(** An integer number of units that is below 2^53 after rounding and scaling was not rounded. *)
Lemma small_multiple n unit : (-1074 <= unit)%Z ->
  let scaled := rnd (rnd (dyadic n unit) * pow2 (- unit)) in
  Rabs scaled < pow2 53 -> scaled = IZR n /\ (Z.abs n < 2 ^ 53)%Z.
Proof.
  intros Hunit scaled Hsmall.
  assert (Hn : (Z.abs n < 2 ^ 53)%Z).
  { destruct (Z.lt_ge_cases (Z.abs n) (2 ^ 53)) as [|Hlarge]; [assumption|].
    apply Rlt_not_le in Hsmall as [].
    assert (Hround : forall e x, (-1074 <= e)%Z -> pow2 e <= Rabs x -> pow2 e <= Rabs (rnd x)).
    { intros e x He. apply abs_round_ge_generic; try typeclasses eauto.
      now apply generic_format_FLT_bpow. }
    apply Hround; [lia|]. replace 53%Z with (53 + unit + - unit)%Z at 1 by lia.
    rewrite Rabs_mult, (Rabs_pos_eq (pow2 _)), bpow_plus by apply bpow_ge_0.
    apply Rmult_le_compat_r, Hround; [apply bpow_ge_0 | lia|].
    rewrite dyadic_abs, <- dyadic_1, dyadic_shift by lia. now apply (F2R_le radix2). }
  split; [|exact Hn]. unfold scaled.
  now rewrite rnd_dyadic, dyadic_scale, Z.add_opp_diag_r, rnd_dyadic, dyadic_0
    by (assumption || lia).
Qed.

Lemma exact_operation o a b m e : finite a -> finite b ->
  on_reals o (real a) (real b) = dyadic m e ->
  (Z.abs m < 2 ^ 53)%Z -> (-1074 <= e)%Z -> Rabs (dyadic m e) <= pow2 1023 ->
  finite (on_doubles o a b) /\ real (on_doubles o a b) = dyadic m e.
Proof.
  intros Fa Fb Hexact Hm He Hrange. generalize (operation_cases o a b Fa Fb). cbv zeta.
  rewrite Hexact, rnd_dyadic, Rlt_bool_true; try easy.
  eapply Rle_lt_trans; [exact Hrange | now apply bpow_lt].
Qed.

(** What is left of m * 2^k after the nearest multiple of 2^56 is taken has no more bits than m. *)
Lemma remainder_is_short m k j : (0 <= k -> Z.abs (m * 2 ^ k - j * 2 ^ 56) <= 2 ^ 55 ->
  exists m', m * 2 ^ k - j * 2 ^ 56 = m' * 2 ^ k /\ Z.abs m' <= Z.abs m)%Z.
Proof.
  intros Hk Hnearest. destruct (Z.le_gt_cases 56 k) as [Hwhole|Hfraction].
  - exists 0%Z. replace k with (k - 56 + 56)%Z in * by lia. rewrite Z.pow_add_r in * by lia. lia.
  - exists (m - j * 2 ^ (56 - k))%Z.
    assert (Hfactored : (m * 2 ^ k - j * 2 ^ 56 = (m - j * 2 ^ (56 - k)) * 2 ^ k)%Z).
    { replace 56%Z with (56 - k + k)%Z at 1 by lia. rewrite Z.pow_add_r by lia. ring. }
    split; [exact Hfactored|]. assert (Hpositive : (0 < 2 ^ k)%Z) by (apply Z.pow_pos_nonneg; lia).
    assert (Hsmaller : (Z.abs (m * 2 ^ k - j * 2 ^ 56) <= Z.abs (m * 2 ^ k))%Z) by lia.
    rewrite Hfactored, !Z.abs_mul in Hsmaller. apply Z.mul_le_mono_pos_r in Hsmaller; lia.
Qed.

(** Limbs.high and Limbs.low. *)
Definition high_limb (y : double) : Z := truncate (2 ^ 63) (drint y).
Definition low_limb (y : double) : Z := truncate (2 ^ 63) ((y ⊖ drint y) ⊗ nearest_double 1 56).

Lemma split_limbs y m k : finite y -> Rabs (real y) < pow2 53 -> real y = dyadic m (k + -56) ->
  (0 <= k /\ Z.abs m < 2 ^ 53 ->
   low_limb y + 2 ^ 56 * high_limb y = m * 2 ^ k /\ Z.abs (low_limb y) <= 2 ^ 55 /\
   Z.abs (m * 2 ^ k) < 2 ^ 109)%Z.
Proof.
  intros Fy Hsmall Hy [Hk Hm]. rewrite dyadic_shift in Hy by exact Hk.
  destruct (drint_finite y Fy) as [Frint Hrint].
  assert (Hhalf := Znearest_half (fun n => negb (Z.even n)) (real y)).
  set (j := ZnearestE (real y)) in *.
  assert (Hrest : real y - IZR j = dyadic (m * 2 ^ k - j * 2 ^ 56) (-56)).
  { rewrite Hy, <- (dyadic_0 j), (dyadic_rescale j 0 (-56)) by lia. change (0 - -56)%Z with 56%Z.
    unfold dyadic. rewrite minus_IZR. ring. }
  assert (Hlow : (Z.abs (m * 2 ^ k - j * 2 ^ 56) <= 2 ^ 55)%Z).
  { rewrite Hrest, dyadic_abs in Hhalf. apply (le_F2R radix2 (-56)).
    eapply Rle_trans; [exact Hhalf|].
    change (/ 2 <= 36028797018963968 * / 72057594037927936). lra. }
  assert (Hwhole : (Z.abs (m * 2 ^ k) < 2 ^ 109)%Z).
  { rewrite Hy, dyadic_abs, <- dyadic_1, (dyadic_rescale 1 53 (-56)) in Hsmall by lia.
    now apply (lt_F2R radix2 (-56)). }
  destruct (remainder_is_short m k j Hk Hlow) as (m' & Hfactored & Hm').
  assert (Hrange : forall e, (e <= 0)%Z -> Rabs (dyadic m' (k + e)) <= pow2 1023).
  { intros e He. rewrite dyadic_shift, dyadic_abs, <- Hfactored by lia.
    apply Rle_trans with (dyadic (1 * 2 ^ 55) e); [now apply (F2R_le radix2)|].
    rewrite <- dyadic_shift, dyadic_1 by lia. apply bpow_le. lia. }
  destruct (exact_operation Minus y (drint y) m' (k + -56) Fy Frint) as [Frest Hsub];
    try apply Hrange; try lia.
  { cbn [on_reals]. now rewrite Hrint, Hrest, Hfactored, dyadic_shift. }
  destruct (power_of_two 56) as (Fbase & Hbase & _); [lia|].
  destruct (exact_operation Times _ _ m' (k + 0) Frest Fbase) as [Flow Hmul]; try apply Hrange;
    try lia.
  { cbn [on_reals]. rewrite Hsub, Hbase, dyadic_scale. f_equal. lia. }
  rewrite dyadic_shift, dyadic_0, <- Hfactored in Hmul by exact Hk. cbn [on_doubles] in Flow, Hmul.
  unfold low_limb, high_limb.
  rewrite (truncate_integer _ _ Flow Hmul), (truncate_integer (drint y) j Frint Hrint); lia.
Qed.
