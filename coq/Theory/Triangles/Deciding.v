(** Tactics for methods that decide a claim about finite doubles, on top of Checker/Running.v.

    [deciding facts]  follows every path, past the calls that a tuple of facts describes. It leaves
                    the claim or its negation on each, and the premises of the facts. *)

From Coq Require Import Bool List ZArith Reals Lia Lra.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Export Checker.Running Triangles.Space.
From Plumbline Require Import Arith.Doubles.
From Plumbline Require Stages.Cascade.
Import ListNotations.
Local Open Scope Z_scope.

Record number := { bare : double; is_number : finite bare }.
Record point := { x_ : number; y_ : number; z_ : number }.

Notation exact n := (real (bare n)).
Definition spot (p : point) : point3 := (exact (x_ p), exact (y_ p), exact (z_ p)).

Definition point_of {x y z} (Hx : finite x) (Hy : finite y) (Hz : finite z) :=
  {| x_ := Build_number x Hx; y_ := Build_number y Hy; z_ := Build_number z Hz |}.

(** Lists of arguments, number by number and point by point. *)
Notation "n :+ rest" := (Double (bare n) :: rest) (at level 60, right associativity).
Notation "p :* rest" := (x_ p :+ y_ p :+ z_ p :+ rest) (at level 60, right associativity).

Ltac all_numbers := repeat apply Forall_cons; try apply Forall_nil; apply is_number.

Inductive decision (h : heap) (claim : Prop) : postcondition :=
| Denied : ~ claim -> decision h claim (Returned (Int 0)) h
| Affirmed : claim -> decision h claim (Returned (Int 1)) h.

Definition decides h m arguments claim := yields m arguments h (decision h claim).

Lemma yields_decision h m arguments claim (Q : postcondition) : decides h m arguments claim ->
  (~ claim -> Q (Returned (Int 0)) h) -> (claim -> Q (Returned (Int 1)) h) ->
    yields m arguments h Q.
Proof.
  intros Hdecides Hno Hyes. apply (yields_weaken _ _ _ _ _ Hdecides). intros o after []; auto.
Qed.

Lemma decides_same h m arguments (P Q : Prop) : (Q <-> P) -> decides h m arguments P ->
  decides h m arguments Q.
Proof. intros Hsame Hdecides. apply (yields_decision _ _ _ _ _ Hdecides); constructor; tauto. Qed.

Lemma sign_not_negative x : 0 <= sign x -> (0 <= x)%R.
Proof. destruct (sign_cases x) as [[]|[[]|[]]]; lia || lra. Qed.

Lemma sign_not_zero x : sign x <> 0 -> x <> 0%R.
Proof. destruct (sign_cases x) as [[]|[[]|[]]]; lia || lra. Qed.

Ltac in_reals :=
  repeat lazymatch goal with
  | H : 1 <> 0 |- _ => clear H
  | H : sign _ < 0 |- _ => apply sign_negative in H
  | H : sign _ <= 0 |- _ => apply sign_not_positive in H
  | H : 0 < sign _ |- _ => apply sign_positive in H
  | H : 0 <= sign _ |- _ => apply sign_not_negative in H
  | H : sign _ = 0 |- _ => apply sign_zero in H
  | H : sign _ <> 0 |- _ => apply sign_not_zero in H
  end.

Ltac past_decision facts callee :=
  lazymatch facts with
  | (?others, ?fact) => first [past_decision fact callee | past_decision others callee]
  | _ =>
    lazymatch type of facts with
    | context [decides _ callee] => eapply yields_decision;
      [apply facts | intros ?Hno | intros ?Hyes]; returned
    | context [reads callee] => eapply reads_yields; [apply facts | returned]
    end
  end.

Ltac follow_decisions facts :=
  repeat lazymatch goal with
  | |- from _ _ _ _ _ _ => straight; settle
  | |- yields ?callee _ _ _ => past_decision facts callee
  | |- decision _ _ (Returned (Int (Z.land 0 1))) _ => refine (Denied _ _ _)
  | |- decision _ _ (Returned (Int (Z.land 1 1))) _ => refine (Affirmed _ _ _)
  end; in_reals.

Ltac deciding facts := intros; unfold decides; begin; follow_decisions facts.

(** Settles a claim whose cases are inequalities, flags and claims that the context decides. *)
Ltac by_cases :=
  lazymatch goal with
  | |- _ <> _ => assumption
  | |- ~ _ => let H := fresh in intros H; decompose [and or] H; clear H;
    contradiction || congruence || lra
  | |- _ \/ _ => solve [left; by_cases | right; by_cases]
  | |- _ /\ _ => split; by_cases
  | _ => assumption || lra
  end.

(** Proves what a method [reads] from the theorem about another copy of it. *)
Ltac by_predicate theorem := apply yields_reads; predicate theorem; [all_numbers | now split].

Ltac by_copy m original := replace m with original by vm_cast_no_check (eq_refl m).

(** Goes past a call of [Finite.require], whose fault must be the next. *)
Ltac require_finite require :=
  lazymatch goal with
  | |- yields require [Double ?x; _] _ _ =>
    eapply yields_execute;
      [exact (Cascade.execute_require require x _ eq_refl) | now destruct (is_finite x) |];
    let Hnumber := fresh "Hnumber" in destruct (is_finite x) eqn:Hnumber; returned; [|now split]
  end.

(** Decides a test on signs, given their arguments, by trying all. *)
Ltac by_signs :=
  intros;
  repeat match goal with |- context [sign ?x] => destruct (sign_cases x)
    as [[? ->]|[[? ->]|[? ->]]] end;
  (eapply yields_execute; [vm_compute; reflexivity | discriminate | constructor]).
