(* Generated from formulas/ by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/Lemmas.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Vocabulary.
Import ListNotations.
Local Open Scope Z_scope.

(** Finite doubles compare as their exact values do, and scaling keeps the sign. *)
Definition order (x' limit' : double) (degree' : Z) : Prop :=
  finite x' /\ finite limit' /\ degree' > 0 -> (less limit' (dabs x') = true <-> Z.abs (scaled x'
    degree') > scaled limit' degree') /\ Z.sgn (scaled x' degree') = Z.sgn (units x').

(** The finite doubles are those up to Double.MAX_VALUE in magnitude. *)
Definition finiteRange (x' : double) : Prop :=
  finite x' <-> at_most (dabs x') (nearest_double (9007199254740991) (971)) = true.

(** A finite double other than zero is negative when its highest bit is set. *)
Definition signBit (x' : double) : Prop :=
  finite x' /\ units x' <> 0 -> equal x' x' = true /\ (bits x' < 0 <-> units x' < 0).

Lemma order_holds (x' limit' : double) (degree' : Z) :
  order x' limit' degree'.
Proof.
  exact (scaled_order _ _ _).
Qed.

Lemma finiteRange_holds (x' : double) :
  finiteRange x'.
Proof.
  exact (finite_range _).
Qed.

Lemma signBit_holds (x' : double) :
  signBit x'.
Proof.
  exact (sign_bit _).
Qed.
