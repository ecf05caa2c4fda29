(** Why the tests of the quick filter are sound, over the reals. *)
From Coq Require Import ZArith Reals Lia Lra Bool.
From Flocq Require Import Core.
From Plumbline Require Import Grid.Geometry Grid.Bounds Grid.Decision Grid.Exactness.
Open Scope R_scope.

Lemma rnd_positive : forall x, 0 < rnd x -> 0 < x.
Proof. intros x. rewrite <- rnd_0 at 1. apply rnd_lt_inv. Qed.

Lemma rnd_negative : forall x, rnd x < 0 -> x < 0.
Proof. intros x. rewrite <- rnd_0 at 1. apply rnd_lt_inv. Qed.

Lemma rnd_integer_error : forall x, integer x -> Rabs (rnd x - x) <= / 2 ^ 53 * Rabs x.
Proof. intros x Hx. apply tolerance_error. rewrite pow_IZR. auto with integer. Qed.

(** The sign of n (d - n) places n / d inside or outside [0, 1]. *)
Lemma inside_sign : forall n d, let inside := rnd (IZR n * rnd (IZR d - IZR n)) in
  (0 < inside -> d <> 0%Z /\ is_fraction n d = true) /\ (inside < 0 -> is_fraction n d = false).
Proof.
  intros n d. cbv zeta. unfold is_fraction. rewrite <- minus_IZR.
  pose proof (rnd_positive (IZR (d - n))) as Hpositive.
  pose proof (rnd_negative (IZR (d - n))) as Hnegative.
  split; [intros Hsign%rnd_positive | intros Hsign%rnd_negative];
    destruct (Rtotal_order (rnd (IZR (d - n))) 0) as [Hrest | [Hrest | Hrest]]; try nra.
  - assert (n < 0 /\ d - n < 0)%Z by (split; apply lt_IZR; nra). lia.
  - assert (0 < n /\ 0 < d - n)%Z by (split; apply lt_IZR; nra). lia.
  - assert (0 < n /\ d - n < 0)%Z by (split; apply lt_IZR; nra). lia.
  - assert (n < 0 /\ 0 < d - n)%Z by (split; apply lt_IZR; nra). lia.
Qed.

(** What [round] asks of a computed numerator [n], given the exact denominator [d]. *)
Definition accurate (n exact d : R) : Prop :=
  Rabs (n - exact) <= 3 / 2 ^ 16 * Rabs d /\ Rabs exact <= 3 * 2 ^ 34 * Rabs d.

Lemma accurate_estimate : forall n m exact d,
  estimates n m exact -> m < 2 ^ 35 * Rabs d -> d <> 0 /\ accurate n exact d.
Proof.
  intros n m exact d (_ & _ & size & Hexact & Hn & Hm%Rabs_le_inv) Hguard.
  pose proof (Rabs_pos exact) as Hpositive. repeat split; try lra.
  intros ->. rewrite Rabs_R0 in Hguard. lra.
Qed.

Lemma accurate_fraction : forall l n d, (Z.abs l <= 2 ^ 32)%Z -> is_fraction n d = true ->
  accurate (rnd (IZR l * IZR n)) (IZR (l * n)) (IZR d).
Proof.
  intros l n d Hl Hfraction. rewrite <- mult_IZR.
  assert (Hn : (Z.abs n <= Z.abs d)%Z) by (unfold is_fraction in Hfraction; lia).
  assert (Hsize : (Z.abs (l * n) <= 4294967296 * Z.abs d)%Z).
  { rewrite Z.abs_mul. apply Z.mul_le_mono_nonneg; lia. }
  apply IZR_le in Hsize. rewrite mult_IZR, !abs_IZR in Hsize.
  pose proof (rnd_integer_error _ (integer_IZR (l * n))) as Herror.
  pose proof (Rabs_pos (IZR d)) as Hd. split; lra.
Qed.

(** The sum that [round] forms is within two of the exact quotient in fixed point. *)
Theorem fixed_point : forall n exact d, accurate n exact d -> 1 <= Rabs d <= 2 ^ 53 ->
  Rabs (exact / d) <= 2 ^ 36 /\
  Rabs (rnd (rnd (n * rnd (16384 / d)) + 6755399441063938) - 6755399441063938 - 16384 * (exact / d))
  < 2.
Proof.
  intros n exact d [Herror Hsize] Hd. assert (Hnonzero : d <> 0) by (split_Rabs; lra).
  replace (n - exact) with ((n / d - exact / d) * d) in Herror by now field.
  replace exact with (exact / d * d) in Hsize by now field. rewrite Rabs_mult in Herror, Hsize.
  apply Rmult_le_reg_r in Herror, Hsize; try lra.
  assert (Hscaled : Rabs (n * (16384 / d)) <= 2 ^ 50) by (clear Hd; split_Rabs; lra).
  pose proof (fixed_error n d Hd Hscaled) as Hrounding. clear Hd Hscaled. split_Rabs; lra.
Qed.

(** A fraction of at least four last bits leaves room for the error on both sides. *)
Lemma fixed_decision : forall fixed x,
  Rabs (IZR fixed - 8194 - 16384 * x) < 2 -> (4 <= fixed mod 16384)%Z ->
  Rabs (x - IZR (fixed / 16384)) < / 2.
Proof.
  intros fixed x Hclose Hfraction.
  assert (Hrange : (4 <= fixed - 16384 * (fixed / 16384) <= 16383)%Z)
    by (Z.div_mod_to_equations; lia).
  destruct Hrange as [Hlow%IZR_le Hhigh%IZR_le]. rewrite minus_IZR, mult_IZR in Hlow, Hhigh.
  split_Rabs; lra.
Qed.

(** The [cancellation] of [roundInexact] is a small integer above the ratio that it rounds. *)
Lemma cancellation_bound : forall t, 0 <= t -> let g := (ZnearestE (rnd t) + 1)%Z in
  rnd (IZR g) < 2 ^ 32 -> (0 < g < 2 ^ 32)%Z /\ t < IZR g.
Proof.
  intros t Ht%rnd_nonnegative g Hguard.
  assert (Habove : rnd t < IZR g).
  { pose proof (Znearest_half (fun z => negb (Z.even z)) (rnd t)) as Hnear.
    unfold g. rewrite plus_IZR. split_Rabs; lra. }
  assert (Hg : (0 < g < 4294967296)%Z).
  { split; apply lt_IZR; [lra |]. apply rnd_lt_inv. rewrite (rnd_small 4294967296) by lia. lra. }
  split; [exact Hg |]. apply rnd_lt_inv. now rewrite rnd_small by lia.
Qed.

Lemma estimates_magnitude : forall n m exact, estimates n m exact -> 0 <= m.
Proof.
  intros n m exact (_ & _ & size & Hexact & _ & Hm%Rabs_le_inv). pose proof (Rabs_pos exact). lra.
Qed.

(** Over the computed denominator [d], the exact quotient has a numerator that [n] estimates with
    a larger magnitude. *)
Theorem charged_estimate : forall n m N d dm D g,
  estimates n m N -> estimates d dm D -> d <> 0 -> (0 < g < 2 ^ 32)%Z -> dm / Rabs d < IZR g ->
  D <> 0 /\ estimates n (rnd (IZR (3 * g) * m)) (N * (d / D)).
Proof.
  intros n m N d dm D g (Hn & Hm & sn & HN & Hn_error & Hm_error%Rabs_le_inv)
    (_ & _ & sd & HD & Hd_error & Hdm_error%Rabs_le_inv) Hd%Rabs_pos_lt Hg Hratio.
  assert (Hg1 : 1 <= IZR g) by (apply IZR_le; lia).
  assert (Hg2 : IZR g <= 4294967296) by (apply IZR_le; lia).
  pose proof (Rabs_pos N) as HN0. pose proof (Rabs_pos D) as HD0.
  assert (Hdm : dm < IZR g * Rabs d)
    by (replace dm with (dm / Rabs d * Rabs d) by (field; lra); nra).
  assert (Hlarge : IZR g * Rabs d <= 4294967296 * Rabs d) by nra.
  assert (Hclose : 99 / 100 * Rabs d <= Rabs D) by (pose proof (Rabs_triang_inv d D); lra).
  assert (Hnonzero : D <> 0) by (intros ->; rewrite Rabs_R0 in Hclose; lra).
  assert (Hrelative : Rabs (d / D - 1) <= 25 / 2 ^ 54 * IZR g).
  { apply Rmult_le_reg_r with (Rabs D); [lra |]. rewrite <- Rabs_mult.
    replace ((d / D - 1) * D) with (d - D) by now field.
    apply (Rmult_le_compat_l (IZR g)) in Hclose; lra. }
  assert (Hshift : Rabs (N * (d / D - 1)) <= sn * (25 / 2 ^ 54 * IZR g)).
  { rewrite Rabs_mult. apply Rmult_le_compat; auto using Rabs_pos. }
  assert (Hgrown : 29 / 10 * (IZR g * sn) <= rnd (IZR (3 * g) * m)).
  { pose proof (rnd_integer_error (IZR (3 * g) * m) ltac:(auto with integer)) as Hrounding.
    rewrite mult_IZR in *. assert (Hlow : IZR g * (99 / 100 * sn) <= IZR g * m)
      by (apply Rmult_le_compat_l; lra).
    assert (Hpositive : 0 <= IZR g * sn) by (apply Rmult_le_pos; lra).
    clear - Hrounding Hlow Hpositive. split_Rabs; lra. }
  assert (Hsn : sn <= IZR g * sn) by (clear - Hg1 HN HN0; nra).
  repeat split; auto with integer. exists (rnd (IZR (3 * g) * m)).
  clear - HN Hn_error Hshift Hgrown Hsn. repeat split; split_Rabs; lra.
Qed.
