(** The methods of Interval that answer a question give the true answer. *)
(* bytecode: public org.plumbline.Interval.lower *)
(* bytecode: public org.plumbline.Interval.upper *)
(* bytecode: public org.plumbline.Interval.isPoint *)
(* bytecode: public org.plumbline.Interval.contains *)
(* bytecode: public org.plumbline.Interval.sign *)
(* bytecode: public org.plumbline.Interval.lessThan *)
(* bytecode: public org.plumbline.Interval.lessOrEqual *)
(* bytecode: public org.plumbline.Interval.greaterThan *)
(* bytecode: public org.plumbline.Interval.greaterOrEqual *)
(* bytecode: public org.plumbline.Interval.equalTo *)
From Coq Require Import String List ZArith Reals Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Interval.Running Interval.Relations Trusted.Interval
  Bytecode.IntervalQueries.
Import ListNotations.
Open Scope R_scope.

(** [lower] returns the lower bound. *)
Theorem lower_correct i : execute Interval_lower [object i] = Returned (Double (lower i)).
Proof. reflexivity. Qed.

(** [upper] returns the upper bound. *)
Theorem upper_correct i : execute Interval_upper [object i] = Returned (Double (upper i)).
Proof. reflexivity. Qed.

Lemma isPoint_result i A B : bounded_by i A B ->
  decides (A = B) (execute Interval_isPoint [object i]).
Proof.
  intros Hi. run Interval_isPoint.
  compare_next; [right | now left | right]; (split; [now intros -> | reflexivity]).
Qed.

(** [isPoint] says whether the interval has one number only. *)
Theorem isPoint_correct i : well_formed i ->
  tells (forall x y, numbers i x -> numbers i y -> x = y) (execute Interval_isPoint [object i]).
Proof.
  intros (A & B & Hi)%well_formed_bounds.
  exact (decides_tells _ _ _ (isPoint_result i A B Hi) (single_number i A B Hi)).
Qed.

(** [contains] says whether any double is one of the interval's numbers. *)
Theorem contains_correct i d : well_formed i ->
  tells (finite d /\ numbers i (real d)) (execute Interval_contains [object i; Double d]).
Proof.
  intros (A & B & Hi)%well_formed_bounds. run Interval_contains. unfold finite.
  destruct (is_finite d) eqn:Hd; advance; [|repeat destruct (0 <? _)%Z; now split].
  apply denotes_finite in Hd. generalize (has_numbers _ _ _ Hi (real d)) (ele_refl (Fin (real d))).
  unfold between, tells. repeat compare_next; subst; tauto.
Qed.

(** [sign] returns the sign that all the numbers have, if there is one. *)
Theorem sign_correct i : well_formed i -> common_sign i (execute Interval_sign [object i]).
Proof.
  intros Hformed. destruct (well_formed_bounds i Hformed) as (A & B & Hi). run Interval_sign.
  destruct (isPoint_result i A B Hi) as [[Hpoint ->]|[Hwide ->]]; advance; repeat compare_next.
  all: lazymatch goal with
    | |- context [Int _] => apply (sign_everywhere i _ Hformed); intros x Hx%(has_numbers _ _ _ Hi)
    | _ => apply (sign_nowhere i A B Hi); [subst; split; auto using ele_refl | exact Hwide]
    end.
  all: clear Hi; subst; destruct (sign_cases x) as [[? ->]|[[? ->]|[? ->]]]; by_cases.
Qed.

Lemma truth_result always never : execute Interval_truth [Int always; Int never] =
  truth (if (always =? 0)%Z then if (never =? 0)%Z then "UNKNOWN" else "FALSE" else "TRUE").
Proof. run Interval_truth. now destruct (always =? 0)%Z, (never =? 0)%Z. Qed.

Ltac each_order :=
  rewrite !truth_result; advance; repeat compare_next; subst; intuition auto using ele_refl.

(** [lessThan] says whether x < y for all pairs of numbers, for none, or for some only. *)
Theorem lessThan_correct i j : well_formed i -> well_formed j ->
  compares Rlt i j (execute Interval_lessThan [object i; object j]).
Proof.
  intros Wi Wj. destruct (well_formed_bounds i Wi) as (A & B & Hi).
  destruct (well_formed_bounds j Wj) as (C & D & Hj).
  eapply (compares_intro _ _ _ _ _ _ Wi Wj (all_lt Hi Hj)).
  - rewrite (all_pairs_swap _ Rle) by (intros x y; lra). apply (all_le Hj Hi).
  - run Interval_lessThan. each_order.
Qed.

(** [lessOrEqual] does the same for x <= y. *)
Theorem lessOrEqual_correct i j : well_formed i -> well_formed j ->
  compares Rle i j (execute Interval_lessOrEqual [object i; object j]).
Proof.
  intros Wi Wj. destruct (well_formed_bounds i Wi) as (A & B & Hi).
  destruct (well_formed_bounds j Wj) as (C & D & Hj).
  eapply (compares_intro _ _ _ _ _ _ Wi Wj (all_le Hi Hj)).
  - rewrite (all_pairs_swap _ Rlt) by (intros x y; lra). apply (all_lt Hj Hi).
  - run Interval_lessOrEqual. each_order.
Qed.

(** [greaterThan] does the same for x > y. *)
Theorem greaterThan_correct i j : well_formed i -> well_formed j ->
  compares Rgt i j (execute Interval_greaterThan [object i; object j]).
Proof.
  intros Wi Wj. run Interval_greaterThan.
  apply (compares_swap _ Rlt); [intros x y; lra | now apply lessThan_correct].
Qed.

(** [greaterOrEqual] does the same for x >= y. *)
Theorem greaterOrEqual_correct i j : well_formed i -> well_formed j ->
  compares Rge i j (execute Interval_greaterOrEqual [object i; object j]).
Proof.
  intros Wi Wj. run Interval_greaterOrEqual.
  apply (compares_swap _ Rle); [intros x y; lra | now apply lessOrEqual_correct].
Qed.

(** [equalTo] does the same for x = y. *)
Theorem equalTo_correct i j : well_formed i -> well_formed j ->
  compares eq i j (execute Interval_equalTo [object i; object j]).
Proof.
  intros Wi Wj. destruct (well_formed_bounds i Wi) as (A & B & Hi).
  destruct (well_formed_bounds j Wj) as (C & D & Hj).
  apply (compares_intro _ _ _ _ _ _ Wi Wj (all_equal Hi Hj) (all_differ Hi Hj)).
  run Interval_equalTo. each_order.
Qed.
