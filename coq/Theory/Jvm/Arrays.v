(** Lists indexed by Java's ints, and what a store does to the heap. *)

From Coq Require Import List ZArith Lia.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Export Trusted.Jvm.Loops.
Import ListNotations.
Local Open Scope Z_scope.

Definition double_of (xs : list double) (k : Z) : double := nth (Z.to_nat k) xs B754_nan.
Definition int_of (zs : list Z) (k : Z) : Z := nth (Z.to_nat k) zs 0.
Definition updated (xs : list double) (k : Z) (x : double) := replace (Z.to_nat k) x xs.

(** The heap with these doubles at this address. *)
Definition writing (h : heap) (address : nat) (xs : list double) : heap :=
  replace address (map Double xs) h.

Lemma doubles_size h a xs : doubles_at h a xs -> 0 <= size xs < 2 ^ 31.
Proof. unfold doubles_at, size. lia. Qed.

Lemma ints_size h a zs : ints_at h a zs -> 0 <= size zs < 2 ^ 31.
Proof. unfold ints_at, size. lia. Qed.

Section Replace.
Context {A : Type}.
Implicit Types (xs : list A) (i j : nat).

Lemma replace_cons i x y xs : replace (S i) x (y :: xs) = y :: replace i x xs.
Proof. reflexivity. Qed.

Lemma replace_length i x xs : (i < length xs)%nat -> length (replace i x xs) = length xs.
Proof.
  intros Hi. unfold replace. rewrite app_length, firstn_length. cbn [length].
  rewrite skipn_length. lia.
Qed.

Lemma replace_nth_error x xs : forall i j, (i < length xs)%nat ->
  nth_error (replace i x xs) j = if (j =? i)%nat then Some x else nth_error xs j.
Proof.
  induction xs as [|y xs IH]; intros [|i] [|j] Hi; try easy.
  rewrite replace_cons. apply (IH i j). cbn in Hi. lia.
Qed.

Lemma replace_twice x y xs : forall i, (i < length xs)%nat ->
  replace i x (replace i y xs) = replace i x xs.
Proof.
  induction xs as [|z xs IH]; intros [|i] Hi; try easy.
  rewrite !replace_cons, IH; [reflexivity | cbn in Hi; lia].
Qed.

Lemma replace_same x xs : forall i, nth_error xs i = Some x -> replace i x xs = xs.
Proof.
  induction xs as [|y xs IH]; intros [|i] [= Hi]; [now subst | now rewrite replace_cons, IH].
Qed.

Lemma replace_map {B} (f : A -> B) i x xs : map f (replace i x xs) = replace i (f x) (map f xs).
Proof. unfold replace. now rewrite map_app, firstn_map, skipn_map. Qed.
End Replace.

Lemma updated_size xs k x : 0 <= k < size xs -> size (updated xs k x) = size xs.
Proof. unfold size, updated. intros Hk. now rewrite replace_length by lia. Qed.

Lemma updated_double xs k x j : 0 <= k < size xs -> 0 <= j ->
  double_of (updated xs k x) j = if j =? k then x else double_of xs j.
Proof.
  unfold size, updated, double_of. intros Hk Hj. rewrite <- !nth_default_eq. unfold nth_default.
  rewrite replace_nth_error by lia.
  destruct (Nat.eqb_spec (Z.to_nat j) (Z.to_nat k)), (Z.eqb_spec j k); reflexivity || lia.
Qed.

Lemma address_valid h a xs : doubles_at h a xs -> (a < length h)%nat.
Proof. intros [Hat _]. apply nth_error_Some. congruence. Qed.

Lemma writing_same h a xs : doubles_at h a xs -> writing h a xs = h.
Proof. intros [Hat _]. now apply replace_same. Qed.

Lemma writing_twice h a old xs ys :
  doubles_at h a old -> writing (writing h a xs) a ys = writing h a ys.
Proof. intros Hat%address_valid. now apply replace_twice. Qed.

Lemma writing_here h a old xs :
  doubles_at h a old -> size xs = size old -> doubles_at (writing h a xs) a xs.
Proof.
  intros Hat Hsize. split; [|rewrite Hsize; apply Hat]. unfold writing.
  now rewrite replace_nth_error, Nat.eqb_refl by exact (address_valid _ _ _ Hat).
Qed.

Lemma writing_elsewhere h a old xs b ys :
  doubles_at h a old -> doubles_at h b ys -> b <> a -> doubles_at (writing h a xs) b ys.
Proof.
  intros Ha%address_valid Hb Hother%Nat.eqb_neq. unfold doubles_at, writing.
  now rewrite replace_nth_error, Hother.
Qed.
