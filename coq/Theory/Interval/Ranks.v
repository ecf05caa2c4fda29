(** The bits of a double count the doubles from zero, so adding one gives its neighbour. *)

From Coq Require Import Bool Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Arith.Decoding Interval.Denotation.
Local Open Scope Z_scope.

Notation infinite_rank := (2047 * 2 ^ 52).

Definition significand_at n := n mod 2 ^ 52 + Z.min (n / 2 ^ 52) 1 * 2 ^ 52.
Definition exponent_at n := Z.max (n / 2 ^ 52) 1 - 1075.
Definition magnitude_at n := dyadic (significand_at n) (exponent_at n).

Lemma magnitude_step n : 0 <= n -> (magnitude_at n < magnitude_at (Z.succ n))%R.
Proof.
  intros Hn. unfold magnitude_at.
  assert (exponent_at (Z.succ n) = exponent_at n /\ significand_at n < significand_at (Z.succ n) \/
    exponent_at (Z.succ n) - exponent_at n = 1 /\ significand_at n < significand_at (Z.succ n) * 2)
    as [[-> Hlt]|[Hnext Hlt]] by (unfold exponent_at, significand_at; div_lia).
  - now apply (F2R_lt radix2).
  - rewrite (dyadic_rescale _ (exponent_at (Z.succ n)) (exponent_at n)), Hnext by lia.
    now apply (F2R_lt radix2).
Qed.

Lemma magnitude_lt n m : 0 <= n < m -> (magnitude_at n < magnitude_at m)%R.
Proof.
  intros [Hn Hlt]. revert m Hlt. apply Z.lt_ind; [now intros ? ? -> | now apply magnitude_step|].
  intros m Hlt IH. apply (Rlt_trans _ _ _ IH), magnitude_step. lia.
Qed.

Lemma magnitude_0 : magnitude_at 0 = 0%R.
Proof. apply Rmult_0_l. Qed.

Definition size_at n := if n =? infinite_rank then Top else Fin (magnitude_at n).
Definition value_at r := if r <? 0 then eopp (size_at (- r)) else size_at r.

Lemma value_at_signed s n : 0 <= n -> eflip s (size_at n) = value_at (unit_of s * n).
Proof.
  intros Hn. unfold value_at. destruct (Z.ltb_spec (unit_of s * n) 0), s; cbn [unit_of eflip] in *;
    try lia; try (repeat f_equal; lia).
  replace n with 0 by lia. change (Fin (- magnitude_at 0) = Fin (magnitude_at 0)).
  now rewrite magnitude_0, Ropp_0.
Qed.

Lemma value_at_lt r s : - infinite_rank <= r -> r < s <= infinite_rank -> ~ value_at s ≤ value_at r.
Proof.
  intros Hr Hs. unfold value_at, size_at. assert (Hzero := magnitude_0).
  destruct (Z.ltb_spec r 0), (Z.ltb_spec s 0); try lia;
    repeat match goal with |- context [?a =? ?b] => destruct (Z.eqb_spec a b) end;
    reduce; try tauto; try lia; apply Rlt_not_le.
  - apply Ropp_lt_contravar, magnitude_lt. lia.
  - assert (magnitude_at 0 < magnitude_at (- r))%R by (apply magnitude_lt; lia).
    destruct (Z.eq_dec s 0) as [->|]; [lra|].
    assert (magnitude_at 0 < magnitude_at s)%R by (apply magnitude_lt; lia). lra.
  - apply magnitude_lt. lia.
Qed.

Lemma value_at_le r s : Z.abs r <= infinite_rank -> Z.abs s <= infinite_rank ->
  value_at r ≤ value_at s <-> r <= s.
Proof.
  intros Hr Hs. split.
  - intros Hle. apply Z.nlt_ge. intros Hlt. revert Hle. apply value_at_lt; lia.
  - intros Hle. destruct (Z.eq_dec r s) as [->|]; [apply ele_refl|].
    apply ele_total, value_at_lt; lia.
Qed.

Definition sign_offset (negative : bool) := if negative then - 2 ^ 63 else 0.

Lemma bits_rank d X : d ≈ X -> exists n, 0 <= n <= infinite_rank /\
  raw_bits d = Long (bits d) /\ bits d = sign_offset (Bsign d) + n /\
  X = value_at (unit_of (Bsign d) * n).
Proof.
  destruct X as [x| |]; [|intros ->; now exists infinite_rank ..]. intros [Hd <-].
  destruct d as [s| | |s m e Hbounded]; try discriminate.
  - exists 0. rewrite Z.mul_0_r, Z.add_0_r. repeat split; try easy.
    change (Fin 0 = Fin (magnitude_at 0)). now rewrite magnitude_0.
  - destruct (bounded_ranges m e Hbounded) as (Hm & He & Hnormal).
    exists ((e + 1074) * 2 ^ 52 + Z.pos m). rewrite <- value_at_signed by lia.
    split; [lia|]. split; [reflexivity|]. split; [symmetry; apply Z.add_assoc|].
    unfold size_at, magnitude_at. rewrite (proj2 (Z.eqb_neq _ _)) by lia.
    replace (significand_at _) with (Z.pos m) by (unfold significand_at; div_lia).
    replace (exponent_at _) with e by (unfold exponent_at; div_lia).
    destruct s; [|reflexivity]. apply (f_equal Fin), (F2R_Zopp radix2 (Z.pos m)).
Qed.

Lemma from_bits_rank s n : 0 <= n <= infinite_rank ->
  from_bits (wrap64 (sign_offset s + n)) ≈ value_at (unit_of s * n).
Proof.
  intros Hn. rewrite wrap64_small by (destruct s; cbn [sign_offset]; lia).
  rewrite <- value_at_signed by lia. unfold size_at.
  destruct (Z.eqb_spec n infinite_rank) as [->|Hfinite]; [now destruct s|]. unfold from_bits.
  replace ((_ / 2 ^ 52) mod 2 ^ 11) with (n / 2 ^ 52) by (destruct s; cbn [sign_offset]; div_lia).
  replace (_ mod 2 ^ 52) with (n mod 2 ^ 52) by (destruct s; cbn [sign_offset]; div_lia).
  replace (_ <? 0) with s by (destruct s; cbn [sign_offset]; lia).
  rewrite (proj2 (Z.eqb_neq _ 2047)) by div_lia. fold (significand_at n) (exponent_at n).
  assert (Hexact : nearest_double (significand_at n) (exponent_at n) ≈ Fin (magnitude_at n)).
  { destruct (nearest_double_exact (significand_at n) (exponent_at n)) as (? & ? & _); [|now split].
    assert (0 <= significand_at n < 2 ^ 53 /\ -1074 <= exponent_at n <= 971) as [Hm He]
      by (unfold significand_at, exponent_at; div_lia).
    unfold representable, dyadic_leb. rewrite Z.min_l, Z.sub_diag by lia.
    assert (0 < 2 ^ (971 - exponent_at n)) by (apply Z.pow_pos_nonneg; lia). lia. }
  destruct s; [now apply denotes_opp | exact Hexact].
Qed.

(** [d], or the next double above it. *)
Definition stepped (d : double) (step : bool) :=
  from_bits (wrap64 (bits d + Z.b2z step * unit_of (Bsign d))).

Lemma stepped_false d X : d ≈ X -> stepped d false ≈ X.
Proof.
  intros (n & Hn & _ & Hbits & ->)%bits_rank. unfold stepped.
  rewrite Z.add_0_r, Hbits. now apply from_bits_rank.
Qed.

Lemma stepped_true d X : d ≈ X -> X <> Top -> (Bsign d = true -> X <> Fin 0) ->
  exists Next, stepped d true ≈ Next /\ ~ Next ≤ X /\ forall f F, f ≈ F -> ~ F ≤ X -> Next ≤ F.
Proof.
  intros (n & Hn & _ & Hbits & ->)%bits_rank Htop Hzero. unfold stepped. rewrite Hbits.
  assert (Hrange : 0 <= n + unit_of (Bsign d) <= infinite_rank).
  { destruct (Bsign d); cbn [unit_of] in *.
    - enough (n <> 0) by lia. intros ->. now apply Hzero, (f_equal Fin), magnitude_0.
    - enough (n <> infinite_rank) by lia. now intros ->. }
  rewrite Z.mul_1_l, <- Z.add_assoc. eexists. split; [now apply from_bits_rank|]. split.
  - rewrite value_at_le; destruct (Bsign d); cbn [unit_of] in *; lia.
  - intros f F (m & Hm & _ & _ & ->)%bits_rank.
    rewrite !value_at_le; destruct (Bsign d), (Bsign f); cbn [unit_of] in *; lia.
Qed.

Lemma sign_mask d X : d ≈ X -> raw_bits d = Long (bits d) /\ bits d / 2 ^ 63 = - Z.b2z (Bsign d).
Proof.
  intros (n & Hn & Hraw & Hbits & _)%bits_rank. split; [exact Hraw|]. rewrite Hbits.
  destruct (Bsign d); cbn [sign_offset Z.b2z]; div_lia.
Qed.

Lemma top_bit z : - 2 ^ 63 <= z < 2 ^ 63 -> wrap64 (z mod 2 ^ 64 / 2 ^ 63) = Z.b2z (z <? 0).
Proof.
  intros Hz. rewrite wrap64_small by div_lia. destruct (Z.ltb_spec z 0); cbn [Z.b2z]; div_lia.
Qed.
