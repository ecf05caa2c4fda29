(** Why the filters' comparisons certify a nearest integer, over the reals. The constants of the
    code meet Gappa's bounds here. *)
From Coq Require Import ZArith Reals Lia Lra.
From Flocq Require Import Core.
From Plumbline Require Import Grid.Bounds.
Open Scope R_scope.

#[local] Instance precision_positive : Prec_gt_0 53 := eq_refl.

Lemma rnd_lt_inv : forall x y, rnd x < rnd y -> x < y.
Proof.
  intros x y Hrounded. apply Rnot_le_lt. intros Hle.
  apply rnd_le in Hle. lra.
Qed.

Lemma rnd_abs : forall x, rnd (Rabs x) = Rabs (rnd x).
Proof. intros x. apply round_NE_abs. typeclasses eauto. Qed.

Lemma rnd_rnd : forall x, rnd (rnd x) = rnd x.
Proof. intros x. apply round_generic, generic_format_round; typeclasses eauto. Qed.

(** The test of [roundFraction], for any proposal [k]. *)
Theorem fraction_decision : forall n d l k,
  integer n -> integer d -> 1 <= Rabs d <= 2 ^ 63 -> 0 <= n / d <= 1 -> Rabs l <= 2 ^ 30 ->
  Rabs (rnd (rnd (rnd l * rnd (rnd n / rnd d)) - k)) < rnd (/ 2 - / 2 ^ 20) ->
  Rabs (l * (n / d) - k) < / 2.
Proof.
  intros n d l k Hn Hd Hsize Hfraction Hl Htest.
  pose proof (offset_error n d l Hn Hd Hsize Hfraction Hl) as Herror.
  rewrite <- rnd_abs in Htest. apply rnd_lt_inv in Htest.
  clear - Htest Herror. split_Rabs; lra.
Qed.

(** [n] and [m] are the computed value and magnitude of a numerator whose exact value is [exact]. *)
Definition estimates (n m exact : R) : Prop :=
  integer n /\ integer m /\ exists size,
    Rabs exact <= size /\
    Rabs (n - exact) <= 23 / 2 ^ 54 * size /\
    Rabs (m - size) <= 23 / 2 ^ 54 * size.

(** The magnitude is the same sum of products, on absolute values. *)
Theorem three_terms_estimate : forall a1 b1 a2 b2 a3 b3,
  integer a1 -> integer b1 -> integer a2 -> integer b2 -> integer a3 -> integer b3 ->
  let t1 := rnd (rnd a1 * rnd b1) in
  let t2 := rnd (rnd a2 * rnd b2) in
  let t3 := rnd (rnd a3 * rnd b3) in
  estimates (rnd (rnd (t1 + t2) + t3)) (rnd (rnd (Rabs t1 + Rabs t2) + Rabs t3))
    (a1 * b1 + a2 * b2 + a3 * b3).
Proof.
  intros a1 b1 a2 b2 a3 b3 Ha1 Hb1 Ha2 Hb2 Ha3 Hb3. cbv zeta.
  split; [| split]; auto 12 with integer.
  exists (Rabs (a1 * b1) + Rabs (a2 * b2) + Rabs (a3 * b3)). split; [| split].
  - split_Rabs; lra.
  - now apply numerator_error.
  - pose proof (numerator_error (Rabs a1) (Rabs b1) (Rabs a2) (Rabs b2) (Rabs a3) (Rabs b3))
      as Herror.
    unfold dot in Herror.
    rewrite !rnd_abs, <- !Rabs_mult, !rnd_abs, !Rabs_Rabsolu in Herror. auto 7 with integer.
Qed.

Theorem two_terms_estimate : forall a1 b1 a2 b2,
  integer a1 -> integer b1 -> integer a2 -> integer b2 ->
  let t1 := rnd (rnd a1 * rnd b1) in
  let t2 := rnd (rnd a2 * rnd b2) in
  estimates (rnd (t1 + t2)) (rnd (Rabs t1 + Rabs t2)) (a1 * b1 + a2 * b2).
Proof.
  intros a1 b1 a2 b2 Ha1 Hb1 Ha2 Hb2.
  generalize (three_terms_estimate a1 b1 a2 b2 0 0 Ha1 Hb1 Ha2 Hb2 (integer_IZR 0) (integer_IZR 0)).
  cbv zeta. now rewrite rnd_0, Rmult_0_l, rnd_0, Rabs_R0, !Rplus_0_r, !rnd_rnd.
Qed.

(** The test of [roundQuotient], for any integer proposal [k]. It also keeps the quotient small. *)
Theorem quotient_decision : forall n m exact d k,
  estimates n m exact -> integer d -> d <> 0 -> integer k ->
  rnd (Rabs (rnd (n - rnd (k * rnd d))) + rnd (/ 2 ^ 49 * m))
    < rnd ((/ 2 - / 2 ^ 49) * Rabs (rnd d)) ->
  Rabs (exact / d - k) < / 2 /\ Rabs (exact / d) <= 2 ^ 49.
Proof.
  intros n m exact d k (Hn & Hm & size & Hexact & Hn_error & Hm_error).
  intros Hd Hnonzero Hk Htest%rnd_lt_inv.
  pose proof (residual_error n k d Hn Hk Hd) as Hresidual.
  assert (Htolerance : Rabs (rnd (/ 2 ^ 49 * m) - / 2 ^ 49 * m) <= / 2 ^ 53 * Rabs (/ 2 ^ 49 * m)).
  { apply tolerance_error. now replace (2 ^ 49 * (/ 2 ^ 49 * m)) with m by field. }
  assert (Hdenominator : Rabs (rnd d - d) <= / 2 ^ 53 * Rabs d).
  { apply tolerance_error. rewrite pow_IZR. auto with integer. }
  assert (Hlow : size * (1 - / 2 ^ 49) <= 2 ^ 49 * rnd (/ 2 ^ 49 * m)).
  { pose proof (Rabs_pos exact) as Hpositive. clear - Htolerance Hm_error Hexact Hpositive.
    split_Rabs; lra. }
  assert (Hhigh : Rabs (rnd d) <= (1 + / 2 ^ 53) * Rabs d).
  { clear - Hdenominator. split_Rabs; lra. }
  assert (Hgoal : Rabs (exact - k * d) < / 2 * Rabs d /\ Rabs exact <= 2 ^ 49 * Rabs d).
  { clear - Htest Hresidual Hlow Hhigh Hexact Hn_error.
    assert (Hnear : Rabs (exact - k * d) <= Rabs (n - k * d) + Rabs (n - exact))
      by (clear; split_Rabs; lra).
    rewrite Rabs_minus_sym in Hresidual. set (residual := rnd (n - rnd (k * rnd d))) in *.
    generalize (Rabs_triang_inv (n - k * d) residual) (Rabs_triang_inv n exact)
      (Rabs_pos residual) (Rabs_pos exact) (Rabs_pos d).
    lra. }
  replace (exact - k * d) with ((exact / d - k) * d) in Hgoal by now field.
  replace exact with (exact / d * d) in Hgoal at 2 by now field.
  rewrite !Rabs_mult in Hgoal. apply Rabs_pos_lt in Hnonzero. split; nra.
Qed.
