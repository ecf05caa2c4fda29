(** The heap while a batch runs: the array of signs holds some function of the index. *)

From Coq Require Import List ZArith Lia.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Export Trusted.Batch Jvm.Stepping.
Import ListNotations.
Local Open Scope Z_scope.

Definition tabulated (g : Z -> double) (count : nat) := map (fun i => g (Z.of_nat i)) (seq 0 count).

Lemma tabulated_size g count : size (tabulated g count) = Z.of_nat count.
Proof. unfold size, tabulated. now rewrite map_length, seq_length. Qed.

Lemma tabulated_nth g count k : 0 <= k < Z.of_nat count ->
  nth_error (tabulated g count) (Z.to_nat k) = Some (g k).
Proof.
  intros Hk. unfold tabulated. rewrite nth_error_map, (nth_error_nth' _ O), seq_nth;
    rewrite ?seq_length; try lia.
  cbn. now rewrite Z2Nat.id.
Qed.

Lemma tabulated_double g count k : 0 <= k < Z.of_nat count -> double_of (tabulated g count) k = g k.
Proof. intros Hk. now apply nth_error_nth, tabulated_nth. Qed.

Lemma same_doubles xs ys : size xs = size ys ->
  (forall k, 0 <= k < size xs -> double_of xs k = double_of ys k) -> xs = ys.
Proof.
  unfold size, double_of. intros Hsize Hsame. apply nth_ext with B754_nan B754_nan; [lia|].
  intros i Hi. rewrite <- (Nat2Z.id i). apply Hsame. lia.
Qed.

(** [f] on the indices from [low] up to [high], and [g] elsewhere. *)
Definition patched (low high : Z) (f g : Z -> double) (k : Z) : double :=
  if ((low <=? k) && (k <? high))%bool then f k else g k.

Lemma patched_inside low high f g k : low <= k < high -> patched low high f g k = f k.
Proof. unfold patched. intros [->%Z.leb_le ->%Z.ltb_lt]. reflexivity. Qed.

Lemma patched_outside low high f g k : ~ low <= k < high -> patched low high f g k = g k.
Proof. unfold patched. destruct (Z.leb_spec low k), (Z.ltb_spec k high); easy || lia. Qed.

Section Contents.
Variables (h : heap) (signs : array).
Let count := length (elements signs).
Notation n := (size (elements signs)).

Definition holding (g : Z -> double) : heap := writing h (address signs) (tabulated g count).

Lemma holding_same f g : (forall k, 0 <= k < n -> f k = g k) -> holding f = holding g.
Proof.
  intros Hsame. unfold holding. f_equal. apply same_doubles; rewrite !tabulated_size; [easy|].
  intros k Hk. rewrite !tabulated_double; auto.
Qed.

Hypothesis Hsigns : doubles_at h (address signs) (elements signs).

Lemma holding_initially : holding (element signs) = h.
Proof.
  rewrite <- (writing_same _ _ _ Hsigns). unfold holding. f_equal.
  apply same_doubles; rewrite tabulated_size; [easy | apply tabulated_double].
Qed.

Lemma holding_signs g : doubles_at (holding g) (address signs) (tabulated g count).
Proof. apply (writing_here _ _ _ _ Hsigns), tabulated_size. Qed.

Lemma measures_signs g (next : Z -> Prop) : next n -> measures (holding g) (address signs) next.
Proof.
  intros Hnext. apply (measures_doubles _ _ _ _ (holding_signs g)). now rewrite tabulated_size.
Qed.

Lemma loads_sign g k (next : value -> Prop) :
  0 <= k < n -> next (Double (g k)) -> loads (holding g) (address signs) k next.
Proof.
  intros Hk Hnext. apply (loads_double _ _ _ _ _ (holding_signs g)); [now rewrite tabulated_size|].
  now rewrite tabulated_double.
Qed.

Lemma stores_sign g k x (next : heap -> Prop) : 0 <= k < n ->
  next (holding (patched k (k + 1) (fun _ => x) g)) ->
  stores (holding g) (address signs) k (Double x) next.
Proof.
  intros Hk Hnext.
  assert (Hwithin : 0 <= k < size (tabulated g count)) by now rewrite tabulated_size.
  apply (stores_double _ _ _ _ _ _ (holding_signs g) Hwithin).
  unfold holding in *. rewrite (writing_twice _ _ _ _ _ Hsigns).
  replace (updated _ k x) with (tabulated (patched k (k + 1) (fun _ => x) g) count); [exact Hnext|].
  apply same_doubles; rewrite ?updated_size, !tabulated_size by exact Hwithin; [easy|].
  intros j Hj. rewrite updated_double, !tabulated_double by easy.
  destruct (Z.eqb_spec j k); [apply (patched_inside _ _ (fun _ => x)) | apply patched_outside]; lia.
Qed.

(** An array of coordinates that has passed its checks. *)
Definition fitting (a : array) : Prop :=
  doubles_at h (address a) (elements a) /\ size (elements a) = n /\
  (0 < n -> address a <> address signs).

Lemma holding_column a g k : fitting a -> 0 <= k < n ->
  doubles_at (holding g) (address a) (elements a) /\ 0 <= k < size (elements a).
Proof.
  intros (Ha & Hsize & Hother) Hk. split; [|lia].
  apply (writing_elsewhere _ _ _ _ _ _ Hsigns Ha). lia.
Qed.

Lemma loads_column a g k (next : value -> Prop) : fitting a ->
  0 <= k < n -> next (Double (element a k)) -> loads (holding g) (address a) k next.
Proof. intros Ha Hk. destruct (holding_column a g k Ha Hk). now apply loads_double. Qed.

Lemma misfit_none name a :
  doubles_at h (address a) (elements a) -> misfit signs (name, a) = [] -> fitting a.
Proof.
  unfold misfit, fitting. intros Ha. destruct (Z.eqb_spec (size (elements a)) n) as [->|]; [|easy].
  destruct (Nat.eqb_spec (address a) (address signs)) as [Hsame|Hother], (Z.ltb_spec 0 n);
    try easy; intros _; (split; [exact Ha | lia]).
Qed.
End Contents.
