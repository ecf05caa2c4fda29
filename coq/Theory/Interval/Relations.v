(** When a relation holds between all the numbers of two intervals, told from their bounds. *)

From Coq Require Import Reals String List ZArith Lia Lra.
From Flocq Require Import Raux.
From Plumbline Require Export Interval.Tightest.
Local Open Scope R_scope.

Definition all_pairs (relation : R -> R -> Prop) (i j : interval) : Prop :=
  forall x y, numbers i x -> numbers j y -> relation x y.

Lemma common_number A B C D : inhabits (between A B) -> inhabits (between C D) -> C ≤ B -> A ≤ D ->
  exists x, between A B x /\ between C D x.
Proof.
  intros [x Hx] [y Hy] Hcb Had. destruct (Rle_lt_dec x y) as [Hle|Hlt].
  - destruct C as [c| |]; [exists (Rmax x c) | now destruct Hy | exists x]; by_cases.
  - destruct A as [a| |]; [exists (Rmax y a) | now destruct Hx | exists y]; by_cases.
Qed.

Section Pair.
Context {i j : interval} {A B C D : extended} (Hi : bounded_by i A B) (Hj : bounded_by j C D).

Lemma all_le : all_pairs Rle i j <-> B ≤ C.
Proof.
  destruct Hi as [_ _ Hfirst Hin _], Hj as [_ _ Hsecond Hjn _]. split.
  - intros Hall. apply eopp_le.
    assert (Hbelow : forall y, between C D y -> B ≤ Fin y).
    { intros y Hy%Hjn. apply (sup_between A B Hfirst). intros x Hx%Hin. now apply Hall. }
    destruct B as [b| |]; [|now destruct Hsecond as [y Hy%Hbelow] | now destruct C].
    apply (spans_interval C D Hsecond). intros y Hy%Hbelow. reduce. lra.
  - intros Hle x y [_ Hx]%Hin [Hy _]%Hjn.
    exact (ele_trans _ _ (Fin y) Hx (ele_trans _ _ _ Hle Hy)).
Qed.

Lemma all_lt : all_pairs Rlt i j <-> ~ C ≤ B.
Proof.
  split.
  - intros Hall Hcb. assert (Hbc : B ≤ C) by (apply all_le; left; now apply Hall).
    destruct Hi as [_ _ Hfirst Hin _], Hj as [_ _ Hsecond Hjn _].
    destruct (common_number A B C D) as (x & Hx%Hin & Hy%Hjn); eauto using ele_trans, between_le.
    now apply (Rlt_irrefl x), Hall.
  - intros Hlt x y [_ Hx]%(has_numbers _ _ _ Hi) [Hy _]%(has_numbers _ _ _ Hj).
    apply Rnot_le_lt. intros Hle. apply Hlt, (ele_trans _ _ _ Hy). now apply (ele_trans _ (Fin x)).
Qed.
End Pair.

Lemma all_pairs_swap (P Q : R -> R -> Prop) i j : (forall x y, P x y <-> Q y x) ->
  all_pairs P i j <-> all_pairs Q j i.
Proof. intros Hswap. split; intros Hall x y Hx Hy; now apply Hswap, Hall. Qed.

Section Equality.
Context {i j : interval} {A B C D : extended} (Hi : bounded_by i A B) (Hj : bounded_by j C D).

Lemma all_equal : all_pairs eq i j <-> B ≤ C /\ D ≤ A.
Proof.
  rewrite <- (all_le Hi Hj), <- (all_le Hj Hi). split.
  - intros Hall. split; intros x y Hx Hy; right; [|symmetry]; now apply Hall.
  - intros [Hle Hge] x y Hx Hy. apply Rle_antisym; auto.
Qed.

Lemma all_differ : all_pairs (fun x y => x <> y) i j <-> ~ (C ≤ B /\ A ≤ D).
Proof.
  destruct Hi as [_ _ Hfirst Hin _], Hj as [_ _ Hsecond Hjn _]. split.
  - intros Hall [Hcb Had]. destruct (common_number A B C D) as (x & Hx%Hin & Hy%Hjn); try easy.
    now apply (Hall x x).
  - intros Hapart x y [Ha Hb]%Hin [Hc Hd]%Hjn ->. eauto 6 using ele_trans.
Qed.
End Equality.

Definition truth name := Returned (Object ("org/plumbline/Interval$Truth." ++ name) nil).

Lemma compares_intro relation i j (always never : Prop) result : well_formed i -> well_formed j ->
  (all_pairs relation i j <-> always) -> (all_pairs (fun x y => ~ relation x y) i j <-> never) ->
  always /\ result = truth "TRUE" \/ never /\ result = truth "FALSE" \/
    ~ always /\ ~ never /\ result = truth "UNKNOWN" ->
  compares relation i j result.
Proof.
  intros [[x Hx] _] [[y Hy] _] Halways Hnever Hresult. assert (Hexclusive : always -> ~ never).
  { rewrite <- Halways, <- Hnever. intros Hall Hnone. now apply (Hnone x y), Hall. }
  unfold compares, all_pairs, truth in *. cbv zeta. tauto.
Qed.

Lemma compares_swap (P Q : R -> R -> Prop) i j result : (forall x y, P x y <-> Q y x) ->
  compares Q j i result -> compares P i j result.
Proof.
  intros Hswap. assert (Halways := all_pairs_swap P Q i j Hswap).
  assert (Hnever := all_pairs_swap _ (fun x y => ~ Q x y) i j
    (fun x y => not_iff_compat (Hswap x y))).
  unfold compares, all_pairs in *. cbv zeta. tauto.
Qed.

Lemma single_number i A B : bounded_by i A B ->
  A = B <-> forall x y, numbers i x -> numbers i y -> x = y.
Proof.
  intros Hi. rewrite (all_equal Hi Hi). split; [intros ->; auto using ele_refl|].
  intros [Hge _]. apply ele_antisym, Hge. apply between_le, Hi.
Qed.

(** Signs. *)

Lemma sign_everywhere i s : well_formed i -> (forall x, numbers i x -> sign x = s) ->
  common_sign i (Returned (Object "java/util/OptionalInt" (Int s :: nil))).
Proof.
  intros [[x Hx] _] Hall. split; [|intros Hnone; now destruct (Hnone s)].
  intros t Ht. now rewrite <- (Hall x Hx), (Ht x Hx).
Qed.

Lemma sign_nowhere i A B : bounded_by i A B -> between A B 0 -> A <> B ->
  common_sign i (Returned (Object "java/util/OptionalInt" nil)).
Proof.
  intros Hi Hzero%(has_numbers _ _ _ Hi) Hwide. split; [|reflexivity]. intros s Hall.
  assert (Honly : forall x, numbers i x -> x = 0).
  { intros x Hx%Hall. rewrite <- (Hall 0 Hzero) in Hx.
    destruct (sign_cases x) as [[]|[[]|[]]], (sign_cases 0) as [[]|[[]|[]]]; (lra || lia). }
  destruct Hwide. apply (single_number i A B Hi). now intros x y ->%Honly ->%Honly.
Qed.
