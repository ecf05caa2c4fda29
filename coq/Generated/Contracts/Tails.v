(* Generated from formulas/ by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/Tails.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Vocabulary.
Import ListNotations.
Local Open Scope Z_scope.

(** Knuth's error of a + b. *)
Definition sumError (a' b' : double) : double :=
  a' ⊖ (a' ⊕ b' ⊖ (a' ⊕ b' ⊖ a')) ⊕ (b' ⊖ (a' ⊕ b' ⊖ a')).

(** The same for a - b. *)
Definition differenceError (a' b' : double) : double :=
  a' ⊖ (a' ⊖ b' ⊖ (a' ⊖ b' ⊖ a')) ⊖ (b' ⊕ (a' ⊖ b' ⊖ a')).

(** The leading 26 bits. *)
Definition highHalf (a' : double) : double :=
  a' ⊖ a' ⊗ nearest_double (134217729) (0) ⊕ a' ⊗ nearest_double (134217729) (0).

(** The tail of a + b. *)
Definition sumTail (a' aTail' b' bTail' : double) : double :=
  sumError a' b' ⊕ (aTail' ⊕ bTail').

(** The tail of a - b. *)
Definition differenceTail (a' aTail' b' bTail' : double) : double :=
  differenceError a' b' ⊕ (aTail' ⊖ bTail').

(** The tail of a * b, with Dekker's error. *)
Definition productTail (a' aTail' b' bTail' : double) : double :=
  highHalf a' ⊗ highHalf b' ⊖ a' ⊗ b' ⊕ highHalf a' ⊗ (b' ⊖ highHalf b') ⊕ (a' ⊖ highHalf a') ⊗
    highHalf b' ⊕ (a' ⊖ highHalf a') ⊗ (b' ⊖ highHalf b') ⊕ (a' ⊗ bTail' ⊕ aTail' ⊗ b').

