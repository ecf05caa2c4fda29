(** How the checker of overlays reads its certificate. It is untrusted, so what a product that
    overflows or a missing entry stands for does not matter. *)

From Coq Require Import Bool List ZArith Reals Lra Lia.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Jvm.Arrays Arith.Doubles Overlay.Conditions.
Local Open Scope Z_scope.

Definition entry (zs : list Z) (k : Z) := if k <? 0 then 0 else start zs k.

Definition coordinate_in (xs : list double) (k : Z) :=
  if (0 <=? k) && (k <? size xs) then double_of xs k else nearest_double 0 0.

Definition x_in points p := coordinate_in points (wrap32 (2 * p)).
Definition y_in points p := coordinate_in points (wrap32 (wrap32 (2 * p) + 1)).

Definition path_end_in paths (xy : list double) i := entry paths (wrap32 (size xy / 2 + 1 + i)).

Definition cells_in (points : list double) (sides : list Z) (labels : Z -> Z -> Z) := {|
  position p := (real (x_in points p), real (y_in points p));
  origin x := entry sides (wrap32 (3 * x));
  mate x := entry sides (wrap32 (wrap32 (3 * x) + 1));
  label x := entry sides (wrap32 (wrap32 (3 * x) + 2));
  field := labels |}.

Lemma coordinate_finite xs k :
  each 0 (size xs) (fun k => finite (double_of xs k)) -> finite (coordinate_in xs k).
Proof.
  intros Hfinite. unfold coordinate_in. destruct (_ && _) eqn:Hwithin; [apply Hfinite; lia | easy].
Qed.

Lemma entry_is_int h a zs k : ints_at h a zs -> entry zs k < 2 ^ 31.
Proof.
  intros (_ & _ & Hints). unfold entry, start. destruct (k <? 0); [easy|].
  destruct (nth_in_or_default (Z.to_nat k) zs 0) as [Hin| ->]; [|easy].
  now apply (proj1 (Forall_forall _ _) Hints).
Qed.

(** * The rim of the doubles *)

Local Open Scope R_scope.

Definition is_extreme (p q : R) :=
  p = q /\ ((forall d : double, real d <= p) \/ forall d : double, p <= real d).

Lemma largest_is_extreme p q : finite p -> finite q -> equal p q = true ->
  equal (Babs p) (nearest_double 9007199254740991 971) = true -> is_extreme (real p) (real q).
Proof.
  intros Hp Hq Hsame Hlargest. split; [now apply equal_real|].
  destruct (nearest_double_exact 9007199254740991 971 eq_refl) as (Hfinite & Hvalue & _).
  apply equal_real in Hlargest; [|now apply abs_finite | exact Hfinite].
  rewrite abs_real, Hvalue in Hlargest. clear - Hlargest.
  assert (Hbound : forall d : double, - Rabs (real p) <= real d <= Rabs (real p)).
  { intros d. apply Rabs_le_inv.
    eapply Rle_trans; [apply (abs_B2R_le_emax_minus_prec 53 1024 eq_refl)|].
    rewrite Hlargest. change 1024%Z with (53 + 971)%Z at 1. rewrite bpow_plus. unfold dyadic.
    change (1024 - 53)%Z with 971%Z. change (bpow radix2 53) with 9007199254740992. lra. }
  clear Hlargest. revert Hbound. unfold Rabs.
  destruct (Rcase_abs _); intros Hbound; [right | left]; intros d; specialize (Hbound d); lra.
Qed.

Lemma extreme_is_on_rim points sides labels p q : let C := cells_in points sides labels in
  is_extreme (fst p) (fst q) \/ is_extreme (snd p) (snd q) -> is_on_rim C p q.
Proof.
  destruct p as [px py], q as [qx qy]. unfold is_on_rim, side, Spec.orient2d, Spec.det2. cbn.
  intros [[<- [Hall|Hall]]|[<- [Hall|Hall]]].
  - destruct (Rle_lt_dec py qy); [left | right]; intros v; specialize (Hall (x_in points v)); nra.
  - destruct (Rle_lt_dec py qy); [right | left]; intros v; specialize (Hall (x_in points v)); nra.
  - destruct (Rle_lt_dec px qx); [right | left]; intros v; specialize (Hall (y_in points v)); nra.
  - destruct (Rle_lt_dec px qx); [left | right]; intros v; specialize (Hall (y_in points v)); nra.
Qed.
