(* Generated from formulas/ by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/Enclosure.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Vocabulary.
From Plumbline Require Contracts.Tails.
Import ListNotations.
Local Open Scope Z_scope.

(** A first value of n / d. *)
Definition guess (n' nTail' d' dTail' : double) : double :=
  (n' ⊕ nTail') ⊗ (ddiv (nearest_double (1) (0)) (d' ⊕ dTail')).

(** What the guess leaves. *)
Definition step (n' nTail' d' dTail' : double) : double :=
  (n' ⊖ guess n' nTail' d' dTail' ⊗ d' ⊕ Tails.differenceTail n' nTail' (guess n' nTail' d' dTail' ⊗
    d') (Tails.productTail (guess n' nTail' d' dTail') (nearest_double (0) (0)) d' dTail')) ⊗ (ddiv
    (nearest_double (1) (0)) (d' ⊕ dTail')).

(** The head of the computed value. *)
Definition center (origin' n' nTail' nSize' d' dTail' dSize' tolerance' : double) : double :=
  origin' ⊕ guess n' nTail' d' dTail'.

(** The tail of the computed value. *)
Definition correction (origin' n' nTail' nSize' d' dTail' dSize' tolerance' : double) : double :=
  Tails.sumError origin' (guess n' nTail' d' dTail') ⊕ step n' nTail' d' dTail'.

(** The bound on the error of center + correction. *)
Definition radius (origin' n' nTail' nSize' d' dTail' dSize' tolerance' : double) : double :=
  ddiv (nSize' ⊕ (dabs (guess n' nTail' d' dTail') ⊗ dSize' ⊕ nearest_double (1) (-900))) (dabs (d'
    ⊕ dTail')) ⊗ tolerance' ⊕ nearest_double (1) (-1000) ⊕ dabs (Tails.sumError origin' (guess n'
    nTail' d' dTail')) ⊗ nearest_double (1) (-40) ⊕ dabs (step n' nTail' d' dTail') ⊗ nearest_double
    (1) (-40).

(** Positive if the divisor is accurate. *)
Definition margin (origin' n' nTail' nSize' d' dTail' dSize' tolerance' : double) : double :=
  dabs (d' ⊕ dTail') ⊗ nearest_double (1) (-42) ⊖ dSize' ⊗ tolerance'.

(** The double that lies so many radii from the computed value. *)
Definition endAt (origin' n' nTail' nSize' d' dTail' dSize' tolerance' side' : double) : double :=
  center origin' n' nTail' nSize' d' dTail' dSize' tolerance' ⊕ (correction origin' n' nTail' nSize'
    d' dTail' dSize' tolerance' ⊕ side' ⊗ radius origin' n' nTail' nSize' d' dTail' dSize'
    tolerance').

(** The double to which both ends round, or else NaN. *)
Definition rounded (origin' n' nTail' nSize' d' dTail' dSize' tolerance' down' up' : double) :
  double :=
  (if andb (andb (dfinite (margin origin' n' nTail' nSize' d' dTail' dSize' tolerance')) (less
    (nearest_double (0) (0)) (margin origin' n' nTail' nSize' d' dTail' dSize' tolerance'))) (equal
    (endAt origin' n' nTail' nSize' d' dTail' dSize' tolerance' up' ⊖ endAt origin' n' nTail' nSize'
    d' dTail' dSize' tolerance' down') (nearest_double (0) (0))) then endAt origin' n' nTail' nSize'
    d' dTail' dSize' tolerance' down' else from_bits 9223372036854775807).

(** |center + correction - numerator / denominator| in units, times |denominator|. *)
Definition error (origin' n' nTail' nSize' d' dTail' dSize' tolerance' : double) (numerator'
  denominator' : Z) : Z :=
  Z.abs ((units (center origin' n' nTail' nSize' d' dTail' dSize' tolerance') + units (correction
    origin' n' nTail' nSize' d' dTail' dSize' tolerance')) * denominator' - numerator').

(** The radius, in the same scale. *)
Definition errorBound (origin' n' nTail' nSize' d' dTail' dSize' tolerance' : double) (denominator'
  : Z) : Z :=
  units (radius origin' n' nTail' nSize' d' dTail' dSize' tolerance') * Z.abs denominator'.

