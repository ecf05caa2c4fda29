(** Rounding [origin + n / d], the form that every coordinate takes. *)
From Coq Require Import ZArith Reals Lia Lra.
From Plumbline Require Import Trusted.Jvm.Semantics Trusted.Grid.Spec.
Open Scope R_scope.

(** The contract of every stage, in integers. *)
Definition rounds_quotient (origin n d : Z) (a : outcome) : Prop :=
  if (d =? 0)%Z then a = none else rounds (IZR origin + IZR n / IZR d) a.

(** The specification leaves no choice. *)
Theorem nearest_even_unique : forall k l x, nearest_even k x -> nearest_even l x -> k = l.
Proof.
  assert (Hle : forall k l x, nearest_even k x -> nearest_even l x -> (k <= l)%Z).
  { intros k l x Hk Hl. apply Z.nlt_ge. intros Hlt.
    assert (Hgap : IZR l + 1 <= IZR k) by (rewrite <- plus_IZR; apply IZR_le; lia).
    destruct Hk as [Hk | [Hk [i Hi]]], Hl as [Hl | [Hl [j Hj]]]; try (split_Rabs; lra).
    assert (Hwide : IZR l + 2 <= IZR k) by (rewrite <- plus_IZR; apply IZR_le; lia).
    split_Rabs; lra. }
  intros k l x Hk Hl. apply Z.le_antisymm; eauto.
Qed.

(** An offset within less than a half is the nearest one, whatever the origin's parity. *)
Lemma nearest_even_offset : forall origin k x,
  Rabs (x - IZR k) < / 2 -> nearest_even (origin + k) (IZR origin + x).
Proof.
  intros origin k x Hnear. left. rewrite plus_IZR.
  now replace (IZR origin + x - (IZR origin + IZR k)) with (x - IZR k) by ring.
Qed.

(** The exact stages' rule: round half up, and step down from an odd result in a tie. *)
Definition round_quotient (origin n d : Z) : Z :=
  let half_up := (origin + (2 * n + d) / (2 * d))%Z in
  if ((2 * n + d) mod (2 * d) =? 0)%Z then (half_up - half_up mod 2)%Z else half_up.

Lemma round_quotient_opp : forall origin n d, d <> 0%Z ->
  round_quotient origin (- n) (- d) = round_quotient origin n d.
Proof.
  intros origin n d Hd. unfold round_quotient.
  replace (2 * - n + - d)%Z with (- (2 * n + d))%Z by ring.
  replace (2 * - d)%Z with (- (2 * d))%Z by ring.
  rewrite Z.div_opp_opp, Z.mod_opp_opp by lia.
  now destruct ((2 * n + d) mod (2 * d))%Z.
Qed.

Lemma round_quotient_positive : forall origin n d, (0 < d)%Z ->
  nearest_even (round_quotient origin n d) (IZR origin + IZR n / IZR d).
Proof.
  intros origin n d Hd. unfold round_quotient.
  pose proof (Z.div_mod (2 * n + d) (2 * d) ltac:(lia)) as Hdivision.
  pose proof (Z.mod_pos_bound (2 * n + d) (2 * d) ltac:(lia)) as Hrange.
  set (q := ((2 * n + d) / (2 * d))%Z) in *. set (m := ((2 * n + d) mod (2 * d))%Z) in *.
  apply IZR_lt in Hd. apply (f_equal IZR) in Hdivision. rewrite !plus_IZR, !mult_IZR in Hdivision.
  set (f := IZR m / (2 * IZR d)).
  assert (Hm : IZR m = f * (2 * IZR d)) by (unfold f; field; lra).
  replace (IZR n / IZR d) with (IZR q - / 2 + f)
    by (replace (IZR n) with ((IZR q - / 2 + f) * IZR d) by lra; field; lra).
  destruct (Z.eqb_spec m 0) as [Htie | Hinside].
  - right. rewrite Htie in Hm. replace f with 0 by nra. split.
    + rewrite minus_IZR, plus_IZR, Zmod_odd. destruct (Z.odd (origin + q)); split_Rabs; lra.
    + exists ((origin + q) / 2)%Z. rewrite Z.mod_eq; lia.
  - apply nearest_even_offset.
    assert (Hlow : 0 < IZR m) by (apply IZR_lt; lia).
    assert (Hhigh : IZR m < 2 * IZR d) by (rewrite <- mult_IZR; apply IZR_lt; lia).
    apply Rabs_def1; nra.
Qed.

(** The rule gives the nearest integer, ties to even, for a denominator of either sign. *)
Theorem round_quotient_correct : forall origin n d, d <> 0%Z ->
  nearest_even (round_quotient origin n d) (IZR origin + IZR n / IZR d).
Proof.
  intros origin n d Hd. destruct (Z_lt_le_dec 0 d) as [Hpositive | Hnegative].
  - now apply round_quotient_positive.
  - rewrite <- round_quotient_opp by exact Hd.
    replace (IZR n / IZR d) with (IZR (- n) / IZR (- d))
      by (rewrite !opp_IZR; field; now apply not_0_IZR).
    apply round_quotient_positive. lia.
Qed.
