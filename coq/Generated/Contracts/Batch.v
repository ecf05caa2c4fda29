(* Generated from formulas/ by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/Batch.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Decisions Contracts.Vocabulary.
Import ListNotations.
Local Open Scope Z_scope.

(** By how much the value falls short of twice the threshold. *)
Definition shortfall (value' threshold' : double) : double :=
  threshold' ⊕ threshold' ⊖ dabs value'.

(** The quotient that is the sign of the value if the shortfall cancels. *)
Definition decision (value' threshold' : double) : double :=
  ddiv (dabs value' ⊕ (shortfall value' threshold' ⊕ dabs (shortfall value' threshold'))) value'.

(** A decision between -1 and 1 is the sign of a finite value beyond its threshold. *)
Definition decides (value' threshold' : double) (degree' : Z) : Prop :=
  finite (decision value' threshold') /\ at_most (dabs (decision value' threshold')) (nearest_double
    (1) (0)) = true /\ degree' > 0 -> finite value' /\ finite threshold' /\ Z.abs (scaled value'
    degree') > scaled threshold' degree' /\ units (decision value' threshold') = Z.sgn (scaled
    value' degree') * units (nearest_double (1) (0)).

Lemma decides_holds (value' threshold' : double) (degree' : Z) :
  decides value' threshold' degree'.
Proof.
  exact (decision_is_sign _ _ _).
Qed.
