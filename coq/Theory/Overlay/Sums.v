(** Sums of integers over a span of indices, and spans that an array of starts cuts into parts. *)

From Coq Require Import List ZArith Lia Permutation FinFun.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Rings Trusted.Overlay Rings.Spans.
From Plumbline Require Export Checker.Ranges.
Import ListNotations.
Local Open Scope Z_scope.

Definition sum_of {A} (f : A -> Z) (items : list A) :=
  fold_right (fun a rest => f a + rest) 0 items.
Definition sum (f : Z -> Z) first stop := sum_of f (span first stop).

Lemma sum_empty f first : sum f first first = 0.
Proof. unfold sum. now rewrite span_empty. Qed.

Lemma sum_split f first k stop :
  first <= k <= stop -> sum f first stop = sum f first k + sum f k stop.
Proof.
  intros Hk. unfold sum, sum_of. rewrite (span_split first k stop) by lia.
  induction (span first k); cbn [app fold_right]; lia.
Qed.

Lemma sum_next f first k : first <= k -> sum f first (k + 1) = sum f first k + f k.
Proof.
  intros Hk. rewrite (sum_split f first k) by lia. unfold sum at 2.
  rewrite span_next, span_empty by lia. cbn. lia.
Qed.

Lemma sum_same f g first stop : each first stop (fun k => f k = g k) ->
  sum f first stop = sum g first stop.
Proof.
  unfold each, sum. setoid_rewrite <- in_span. induction (span first stop) as [|k ks IH]; [easy|].
  intros Hsame. cbn. f_equal; [apply Hsame; now left | apply IH; intros; apply Hsame; now right].
Qed.

Lemma sum_scaled c f first stop : sum (fun k => c * f k) first stop = c * sum f first stop.
Proof. unfold sum, sum_of. induction (span first stop); cbn [fold_right]; lia. Qed.

Lemma sum_add f g first stop :
  sum (fun k => f k + g k) first stop = sum f first stop + sum g first stop.
Proof. unfold sum, sum_of. induction (span first stop); cbn [fold_right]; lia. Qed.

Lemma sum_zero f first stop : each first stop (fun k => f k = 0) -> sum f first stop = 0.
Proof. intros Hzero. now rewrite (sum_same f (fun k => 0 * f k)), sum_scaled. Qed.

Lemma sum_around f first k stop : first <= k < stop ->
  sum f first stop = sum f first k + f k + sum f (k + 1) stop.
Proof. intros Hk. now rewrite (sum_split f first (k + 1)), sum_next by lia. Qed.

Lemma sum_single f first k stop : first <= k < stop ->
  each first stop (fun j => j <> k -> f j = 0) -> sum f first stop = f k.
Proof.
  intros Hk Hothers. rewrite (sum_around f first k), !sum_zero; try lia;
    intros j Hj; apply Hothers; lia.
Qed.

Lemma sum_not_negative f first stop : each first stop (fun k => 0 <= f k) -> 0 <= sum f first stop.
Proof.
  unfold each, sum. setoid_rewrite <- in_span. induction (span first stop) as [|k ks IH]; [easy|].
  intros Hall. apply Z.add_nonneg_nonneg; [apply Hall; now left|].
  apply IH. intros. apply Hall. now right.
Qed.

Lemma sum_of_two f first j k stop : each first stop (fun k => 0 <= f k) -> first <= j < k ->
  k < stop -> f j + f k <= sum f first stop.
Proof.
  intros Hall Hj Hk. rewrite (sum_around f first k), (sum_around f first j k) by lia.
  assert (Hpart : forall a b, first <= a -> b <= stop -> 0 <= sum f a b).
  { intros a b Ha Hb. apply sum_not_negative. intros i Hi. apply Hall. lia. }
  generalize (Hpart first j) (Hpart (j + 1) k) (Hpart (k + 1) stop). lia.
Qed.

Lemma sum_telescopes (potential : Z -> Z) first : forall stop, first <= stop ->
  sum (fun k => potential (k + 1) - potential k) first stop = potential stop - potential first.
Proof.
  refine (upwards _ _ _ _); [rewrite sum_empty; lia|]. intros k Hk IH. rewrite sum_next; lia.
Qed.

Lemma sum_round_ring (potential : Z -> Z) first stop : first <= stop ->
  sum (fun k => potential k - potential (before first stop k)) first stop = 0.
Proof.
  intros Horder. pose (behind k := potential (before first stop k)).
  rewrite (sum_same _ (fun k => behind (k + 1) - behind k)), sum_telescopes; unfold behind.
  - rewrite before_first, before_stop. lia.
  - exact Horder.
  - intros k Hk. now rewrite before_next.
Qed.

(** Terms that are paired off with their opposites. *)
Lemma sum_cancels f mate count :
  each 0 count (fun k => 0 <= mate k < count /\ mate (mate k) = k /\ f (mate k) = - f k) ->
  sum f 0 count = 0.
Proof.
  intros Hpaired. assert (Hdistinct : NoDup (span 0 count)).
  { apply Injective_map_NoDup; [intros i j; lia | apply seq_NoDup]. }
  assert (Hsame : Permutation (span 0 count) (map mate (span 0 count))).
  { apply NoDup_Permutation_bis; [exact Hdistinct | now rewrite map_length|].
    intros k Hk%in_span. apply in_map_iff. exists (mate k). rewrite in_span.
    now destruct (Hpaired k Hk). }
  assert (Hmates : sum f 0 count = sum (fun k => f (mate k)) 0 count).
  { transitivity (sum_of f (map mate (span 0 count))); unfold sum, sum_of.
    - clear - Hsame. induction Hsame; cbn [fold_right]; lia.
    - clear. induction (span 0 count); cbn [map fold_right]; lia. }
  rewrite (sum_same (fun k => f (mate k)) (fun k => -1 * f k)), sum_scaled in Hmates; [lia|].
  intros k Hk. specialize (Hpaired k Hk). cbn beta in *. lia.
Qed.

(** * Parts *)

Section Parts.
Variables (cut : Z -> Z) (first : Z).
Let rises stop := each first stop (fun i => cut i <= cut (i + 1)).

Lemma rises_to : forall stop, first <= stop -> rises stop -> cut first <= cut stop.
Proof.
  refine (upwards _ _ _ _); [lia|]. intros k Hk IH Hrises.
  transitivity (cut k); [apply IH, (each_fewer _ _ _ _ Hrises) | apply Hrises]; lia.
Qed.

Lemma span_of_parts : forall stop, first <= stop -> rises stop ->
  span (cut first) (cut stop) = flat_map (fun i => span (cut i) (cut (i + 1))) (span first stop).
Proof.
  refine (upwards _ _ _ _); [now rewrite !span_empty|]. intros k Hk IH Hrises.
  assert (Hbefore : rises k) by (apply (each_fewer _ _ _ _ Hrises); lia).
  rewrite (span_next first k), flat_map_app, <- IH by assumption. cbn [flat_map]. rewrite app_nil_r.
  apply span_split; [now apply rises_to | apply Hrises; lia].
Qed.

Lemma sum_of_parts f stop : first <= stop -> rises stop ->
  sum f (cut first) (cut stop) = sum (fun i => sum f (cut i) (cut (i + 1))) first stop.
Proof.
  intros Horder Hrises. unfold sum, sum_of. rewrite span_of_parts by assumption.
  induction (span first stop) as [|i rest IH]; [easy|]. cbn [flat_map fold_right]. rewrite <- IH.
  induction (span (cut i) _); cbn [app fold_right]; lia.
Qed.
End Parts.

Lemma sum_of_records f first width count : 0 <= width -> 0 <= count ->
  sum f first (first + width * count) =
  sum (fun t => sum f (first + width * t) (first + width * t + width)) 0 count.
Proof.
  intros Hwidth Hcount. replace first with (first + width * 0) at 1 by lia.
  rewrite (sum_of_parts (fun t => first + width * t)); [|easy | intros t Ht; lia].
  apply sum_same. intros t Ht. f_equal. lia.
Qed.

Section Divides.
Context {starts : list Z} {parts count : Z}.
Hypothesis Hdivides : divides starts parts count.

Lemma starts_rise first stop : 0 <= first -> stop <= parts ->
  each first stop (fun i => start starts i <= start starts (i + 1)).
Proof. intros Hfirst Hstop i Hi. apply Hdivides. lia. Qed.

Lemma starts_ordered i j : 0 <= i <= j -> j <= parts ->
  0 <= start starts i <= start starts j /\ start starts j <= count.
Proof.
  intros Hi Hj.
  assert (Horder : forall a b, 0 <= a <= b -> b <= parts -> start starts a <= start starts b).
  { intros a b Ha Hb. apply rises_to; [|apply starts_rise]; lia. }
  destruct Hdivides as (_ & Hfirst & Hlast & _).
  generalize (Horder 0 i) (Horder i j) (Horder j parts). lia.
Qed.

Lemma part_range i : 0 <= i < parts ->
  0 <= start starts i <= start starts (i + 1) /\ start starts (i + 1) <= count.
Proof. intros Hi. apply starts_ordered; lia. Qed.

Lemma all_parts :
  span 0 count = flat_map (fun i => span (start starts i) (start starts (i + 1))) (span 0 parts).
Proof.
  rewrite <- span_of_parts; [|apply Hdivides | now apply starts_rise].
  now destruct Hdivides as (_ & -> & -> & _).
Qed.

Lemma sum_all_parts f :
  sum f 0 count = sum (fun i => sum f (start starts i) (start starts (i + 1))) 0 parts.
Proof.
  rewrite <- sum_of_parts; [|apply Hdivides | now apply starts_rise].
  now destruct Hdivides as (_ & -> & -> & _).
Qed.

Lemma part_of k : 0 <= k < count ->
  exists i, 0 <= i < parts /\ start starts i <= k < start starts (i + 1).
Proof.
  rewrite <- in_span, all_parts. intros (i & Hi%in_span & Hk%in_span)%in_flat_map. now exists i.
Qed.
End Divides.
