(** Exact bounds that are rounded outwards give the tightest interval. *)

From Coq Require Import Bool Reals ZArith Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Interval.Images Interval.Outward.
Local Open Scope R_scope.

Lemma numbers_between i A B : lower i ≈ A -> upper i ≈ B -> same (numbers i) (between A B).
Proof.
  intros Ha Hb x. unfold numbers, between.
  assert (Hlow : lower i = minus_infinity \/ finite (lower i) /\ real (lower i) <= x <-> A ≤ Fin x).
  { destruct A; cbn [denotes ele] in *; [|rewrite Ha; now intuition ..].
    destruct Ha as [Ha <-]. split; [intros [Hend|] | auto]; [now rewrite Hend in Ha | easy]. }
  assert (Hhigh : upper i = plus_infinity \/ finite (upper i) /\ x <= real (upper i) <-> Fin x ≤ B).
  { destruct B; cbn [denotes ele] in *; [|rewrite Hb; now intuition ..].
    destruct Hb as [Hb <-]. split; [intros [Hend|] | auto]; [now rewrite Hend in Hb | easy]. }
  tauto.
Qed.

(** The bounds of a well-formed interval. *)
Record bounded_by (i : interval) (A B : extended) : Prop := {
  lower_denotes : lower i ≈ A;
  upper_denotes : upper i ≈ B;
  has_number : inhabits (between A B);
  has_numbers : same (numbers i) (between A B);
  lower_sign : if Bsign (lower i) then ~ Fin 0 ≤ A else Fin 0 ≤ A }.

Lemma numbers_denote i x : numbers i x -> exists A B, lower i ≈ A /\ upper i ≈ B.
Proof.
  intros [Hlow Hhigh].
  destruct (number_denotes (lower i)) as [A Ha]; [now destruct (lower i), Hlow|].
  destruct (number_denotes (upper i)) as [B Hb]; [now destruct (upper i), Hhigh | eauto].
Qed.

Lemma well_formed_bounds i : well_formed i -> exists A B, bounded_by i A B.
Proof.
  intros ([x Hx] & Hzero & _). destruct (numbers_denote i x Hx) as (A & B & Ha & Hb).
  assert (Hsame := numbers_between i A B Ha Hb). exists A, B. split; try assumption.
  - exists x. now apply Hsame.
  - generalize (sign_bit _ _ Ha). destruct (Bsign (lower i)) eqn:Hsign; [|easy].
    intros Hle Hge. rewrite (ele_antisym _ _ Hle Hge) in Ha. apply zero_cases in Ha.
    now rewrite Hsign in Ha.
Qed.

Definition tight (S : R -> Prop) (L U : extended) : Prop :=
  exists A B, spans S A B /\ down A L /\ up B U.

Lemma spans_same S T A B : same S T -> spans S A B -> spans T A B.
Proof.
  intros Hsame ([x Hx] & Hinf & Hsup). split; [exists x; now apply Hsame|].
  split; [apply (sup_same (negated S)); [intros y; apply Hsame|] | apply (sup_same S)]; assumption.
Qed.

Lemma spans_point x : spans (eq x) (Fin x) (Fin x).
Proof.
  apply (spans_same (between (Fin x) (Fin x))); [intros y | apply spans_interval; exists x];
    by_cases.
Qed.

Lemma tight_same S T L U : tight S L U -> same S T -> tight T L U.
Proof. intros (A & B & Hspans & Hrounded) Hsame. exists A, B. eauto using spans_same. Qed.

Lemma tight_intro S A B L U : spans S A B -> down A L -> up B U -> tight S L U.
Proof. now exists A, B. Qed.

Lemma tight_exact S A B : spans S A B -> tight S A B.
Proof. intros Hspans. apply (tight_intro S A B); [exact Hspans | apply up_refl ..]. Qed.

Lemma tight_between S A B : same (between A B) S -> inhabits S -> tight S A B.
Proof.
  intros Hsame [x Hx]. apply tight_exact, (spans_same _ _ _ _ Hsame), spans_interval.
  exists x. now apply Hsame.
Qed.

Lemma tight_encloses S L U x : tight S L U -> S x -> between L U x.
Proof.
  intros (A & B & Hspans & [Hdown _] & [Hup _]) [Hlow Hhigh]%(spans_between S A B x Hspans).
  rewrite eopp_le in Hdown. split; eapply ele_trans; eassumption.
Qed.

Lemma tight_opp S L U : tight S L U -> tight (negated S) (eopp U) (eopp L).
Proof.
  intros (A & B & ([x Hx] & Hinf & Hsup) & Hdown & Hup). exists (eopp B), (eopp A).
  unfold down, spans, negated. rewrite !eopp_involutive. split; [|now split].
  split; [exists (- x); now rewrite Ropp_involutive|]. split; [|exact Hinf].
  apply (sup_same S); [|exact Hsup]. intros y. now rewrite Ropp_involutive.
Qed.

Lemma tight_flip s S L U : tight S L U ->
  tight (fun z => S (flip s z)) (emin (eflip s L) (eflip s U)) (emax (eflip s L) (eflip s U)).
Proof.
  intros Htight. assert (Hle : L ≤ U).
  { pose proof Htight as (_A & _B & [[x Hx] _] & _). apply between_le. exists x.
    now apply (tight_encloses S). }
  assert (Hge := proj2 (eopp_le U L) Hle). unfold emin. destruct s; cbn [eflip flip].
  - rewrite !eopp_involutive, (emax_right L), emax_left by assumption. now apply tight_opp.
  - now rewrite emax_left, emax_right, eopp_involutive.
Qed.

Lemma up_least S B U f F : sup S B -> up B U -> f ≈ F -> inhabits S ->
  (forall x, S x -> Fin x ≤ F) -> U ≤ F.
Proof.
  intros Hsup [_ Hleast] Hf [x Hx] Hall. destruct F; [|now destruct U | now apply Hall in Hx].
  destruct Hf as [Hf <-]. now apply Hleast, Hsup.
Qed.

Lemma tight_hull S l u L U : l ≈ L -> u ≈ U -> tight S L U -> hull S (Bounds l u).
Proof.
  intros Hl Hu Htight. assert (Hsame := numbers_between (Bounds l u) L U Hl Hu).
  split; [intros x Hx; now apply Hsame, (tight_encloses S)|].
  destruct Htight as (A & B & ([w Hw] & Hinf & Hsup) & Hdown & Hup).
  intros j Hj x [Hlow Hhigh]%Hsame. destruct (numbers_denote j w (Hj w Hw)) as (C & D & Hc & Hd).
  assert (Hother := numbers_between j C D Hc Hd). apply Hother. split.
  - apply (ele_trans _ L), Hlow. apply eopp_le.
    apply (up_least _ _ _ _ _ Hinf Hdown (denotes_opp _ _ Hc)).
    + exists (- w). unfold negated. now rewrite Ropp_involutive.
    + intros y Hy%Hj%Hother%between_opp. apply Hy.
  - apply (ele_trans _ U _ Hhigh), (up_least _ _ _ _ _ Hsup Hup Hd); [now exists w|].
    intros y Hy%Hj%Hother. apply Hy.
Qed.

(** What Interval.between makes. *)
Definition normalized (l u : double) := Bounds (l ⊕ nearest_double 0 0) (u ⊕ nearest_double 0 0).

Lemma tight_tightest S l u L U : l ≈ L -> u ≈ U -> tight S L U ->
  tightest S (Returned (object (normalized l u))).
Proof.
  intros [Hl Hlzero]%plus_zero [Hu Huzero]%plus_zero Htight.
  assert (Hhull := tight_hull S _ _ L U Hl Hu Htight).
  exists (normalized l u). split; [reflexivity|]. split; [split; [|now split] | exact Hhull].
  destruct Htight as (A & B & [[x Hx] _] & _). exists x. now apply (proj1 Hhull).
Qed.

Lemma tightest_same S T result : tightest S result -> same S T -> tightest T result.
Proof.
  intros (i & Hresult & Hformed & Hencloses & Hleast) Hsame. exists i.
  do 2 (split; [assumption|]). split; [intros x Hx; now apply Hencloses, Hsame|].
  intros j Hj. apply Hleast. intros x Hx. now apply Hj, Hsame.
Qed.

(** Sets of results, with the operands mirrored. *)

Lemma flip_involutive s x : flip s (flip s x) = x.
Proof. destruct s; cbn; lra. Qed.

Lemma flipped_products s t (S S' T T' : R -> Prop) :
  (forall x, S x <-> S' (flip s x)) -> (forall y, T y <-> T' (flip t y)) ->
  same (fun z => image2 Rmult S' T' (flip (xorb s t) z)) (image2 Rmult S T).
Proof.
  intros Hs Ht z. split; intros (x & y & Hx & Hy & Hz); exists (flip s x), (flip t y).
  - rewrite Hs, Ht, !flip_involutive. repeat (split; [assumption|]). destruct s, t; cbn in *; lra.
  - rewrite <- Hs, <- Ht. repeat (split; [assumption|]). destruct s, t; cbn in *; lra.
Qed.

Lemma flipped_quotients s t (S S' T T' : R -> Prop) :
  (forall x, S x <-> S' (flip s x)) -> (forall y, T y <-> T' (flip t y)) ->
  same (fun z => image2 Rmult S' (image Rinv (nonzero T')) (flip (xorb t s) z))
    (image2 Rdiv S (nonzero T)).
Proof.
  intros Hs Ht z. unfold nonzero, Rdiv. split.
  - intros (x & _y & Hx & (y & [Hy Hnonzero] & ->) & Hz). exists (flip s x), (flip t y).
    rewrite Hs, Ht, !flip_involutive. destruct s, t; cbn in *; rewrite ?Rinv_opp;
      repeat split; (assumption || lra).
  - intros (x & y & Hx & [Hy Hnonzero] & ->). exists (flip s x), (/ flip t y).
    split; [now apply Hs|]. split; [exists (flip t y); rewrite <- Ht|];
      destruct s, t; cbn; rewrite ?Rinv_opp; repeat split; (assumption || lra).
Qed.

Lemma image_same f S T : same S T -> same (image f S) (image f T).
Proof. intros Hsame z. split; intros (x & Hx%Hsame & Hz); now exists x. Qed.

Lemma image2_same f S S' T T' : same S S' -> same T T' -> same (image2 f S' T') (image2 f S T).
Proof. intros Hs Ht z. split; intros (x & y & Hx%Hs & Hy%Ht & Hz); now exists x, y. Qed.
