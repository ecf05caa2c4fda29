(** The specification leaves no freedom: a set has at most one tightest interval, bit for bit. *)

From Coq Require Import Reals Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Interval.Tightest.
Local Open Scope R_scope.

Lemma denotes_injective a b X : a ≈ X -> b ≈ X -> a <> minus_zero -> b <> minus_zero -> a = b.
Proof.
  destruct X as [x| |]; [|now intros -> -> ..]. intros Ha Hb Hleft Hright.
  apply B2R_Bsign_inj; try apply Ha; try apply Hb; [now destruct Ha as [_ <-], Hb|].
  assert (Hsign : forall d, d ≈ Fin x -> d <> minus_zero -> Bsign d = Rlt_bool x 0).
  { intros d Hd Hzero. generalize (sign_bit d _ Hd).
    destruct (Bsign d) eqn:Hbit, (Rlt_bool_spec x 0); cbn; try easy; [|lra].
    intros Hle. replace x with 0 in Hd by lra. apply zero_cases in Hd. now rewrite Hbit in Hd. }
  now rewrite !Hsign.
Qed.

Lemma upper_bound_le A B C D :
  inhabits (between A B) -> subset (between A B) (between C D) -> B ≤ D.
Proof.
  intros Hsome Hsubset. destruct D as [d| |]; [|now destruct B|].
  - apply (sup_between A B Hsome). now intros x [_ Hx]%Hsubset.
  - now destruct Hsome as [x [_ []]%Hsubset].
Qed.

Lemma bounds_nested i j A B C D : bounded_by i A B -> bounded_by j C D ->
  subset (numbers i) (numbers j) -> C ≤ A /\ B ≤ D.
Proof.
  intros [_ _ Hsome Hi _] [_ _ _ Hj _] Hsubset. split.
  - apply eopp_le, (upper_bound_le (eopp B) _ (eopp D)); [now apply inhabits_opp|].
    intros x Hx%between_opp%Hi%Hsubset%Hj. now apply between_opp.
  - apply (upper_bound_le A _ C _ Hsome). now intros x Hx%Hi%Hsubset%Hj.
Qed.

Lemma tightest_unique S first second : tightest S first -> tightest S second -> first = second.
Proof.
  intros (i & -> & Wi & Hin & Hileast) (j & -> & Wj & Hjn & Hjleast).
  destruct (well_formed_bounds i Wi) as (A & B & Hi), (well_formed_bounds j Wj) as (C & D & Hj).
  destruct (bounds_nested i j A B C D Hi Hj (Hileast j Hjn)) as [Hca Hbd].
  destruct (bounds_nested j i C D A B Hj Hi (Hjleast i Hin)) as [Hac Hdb].
  rewrite (ele_antisym C A), (ele_antisym D B) in Hj by assumption. unfold object.
  rewrite (denotes_injective (lower i) (lower j) A), (denotes_injective (upper i) (upper j) B);
    reflexivity || apply Hi || apply Hj || apply Wi || apply Wj.
Qed.
