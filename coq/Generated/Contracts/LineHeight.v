(* Generated from formulas/lineHeight.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/LineHeight.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Quotients Formulas.LineHeight.
Import ListNotations.
Local Open Scope Z_scope.

(** The error relative to a size. *)
Definition TOLERANCE : double :=
  nearest_double (1) (-96).

(** What is added to each factor of a size. *)
Definition FLOOR : double :=
  nearest_double (1) (-300).

(** The exact denominator, scaled to an integer. *)
Definition denominator (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar : double) : Z :=
  (units q_x - units p_x) * (units q_x - units p_x) + (units q_y - units p_y) * (units q_y - units
    p_y).

(** What plain doubles give for the denominator. *)
Definition headOfDivisor (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar : double) : double :=
  (q_x ⊖ p_x) ⊗ (q_x ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (q_y ⊖ p_y).

(** The estimate of that value's error. *)
Definition tailOfDivisor (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar : double) : double :=
  Tails.sumTail ((q_x ⊖ p_x) ⊗ (q_x ⊖ p_x)) (Tails.productTail (q_x ⊖ p_x) (Tails.differenceError
    q_x p_x) (q_x ⊖ p_x) (Tails.differenceError q_x p_x)) ((q_y ⊖ p_y) ⊗ (q_y ⊖ p_y))
    (Tails.productTail (q_y ⊖ p_y) (Tails.differenceError q_y p_y) (q_y ⊖ p_y)
    (Tails.differenceError q_y p_y)).

(** The same polynomial with all terms positive. *)
Definition sizeOfDivisor (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar : double) : double :=
  (dabs (q_x ⊖ p_x) ⊕ FLOOR) ⊗ (dabs (q_x ⊖ p_x) ⊕ FLOOR) ⊕ (dabs (q_y ⊖ p_y) ⊕ FLOOR) ⊗ (dabs (q_y
    ⊖ p_y) ⊕ FLOOR).

(** Over the denominator, the exact lineHeight in units. *)
Definition numerator (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar : double) : Z :=
  units p_z * ((units q_x - units p_x) * (units q_x - units p_x) + (units q_y - units p_y) * (units
    q_y - units p_y)) + (units q_z - units p_z) * ((units q_x - units p_x) * (units x_Scalar - units
    p_x) + (units q_y - units p_y) * (units y_Scalar - units p_y)).

(** What plain doubles give for the numerator of lineHeight. *)
Definition head (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar : double) : double :=
  (q_z ⊖ p_z) ⊗ ((q_x ⊖ p_x) ⊗ (x_Scalar ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (y_Scalar ⊖ p_y)).

(** The estimate of that value's error. *)
Definition tail (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar : double) : double :=
  Tails.productTail (q_z ⊖ p_z) (Tails.differenceError q_z p_z) ((q_x ⊖ p_x) ⊗ (x_Scalar ⊖ p_x) ⊕
    (q_y ⊖ p_y) ⊗ (y_Scalar ⊖ p_y)) (Tails.sumTail ((q_x ⊖ p_x) ⊗ (x_Scalar ⊖ p_x))
    (Tails.productTail (q_x ⊖ p_x) (Tails.differenceError q_x p_x) (x_Scalar ⊖ p_x)
    (Tails.differenceError x_Scalar p_x)) ((q_y ⊖ p_y) ⊗ (y_Scalar ⊖ p_y)) (Tails.productTail (q_y ⊖
    p_y) (Tails.differenceError q_y p_y) (y_Scalar ⊖ p_y) (Tails.differenceError y_Scalar p_y))).

(** The same polynomial with all terms positive. *)
Definition size (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar : double) : double :=
  (dabs (q_z ⊖ p_z) ⊕ FLOOR) ⊗ ((dabs (q_x ⊖ p_x) ⊕ FLOOR) ⊗ (dabs (x_Scalar ⊖ p_x) ⊕ FLOOR) ⊕ (dabs
    (q_y ⊖ p_y) ⊕ FLOOR) ⊗ (dabs (y_Scalar ⊖ p_y) ⊕ FLOOR)).

(** |computed - exact| before the last rounding, in units, times |denominator|. *)
Definition error (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar : double) : Z :=
  Enclosure.error p_z (head p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar) (tail p_x p_y p_z q_x q_y q_z
    x_Scalar y_Scalar) (size p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar) (headOfDivisor p_x p_y p_z
    q_x q_y q_z x_Scalar y_Scalar) (tailOfDivisor p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar)
    (sizeOfDivisor p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar) TOLERANCE (numerator p_x p_y p_z q_x
    q_y q_z x_Scalar y_Scalar) (denominator p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar).

(** The radius of the enclosure, in the same scale. *)
Definition errorBound (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar : double) : Z :=
  Enclosure.errorBound p_z (head p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar) (tail p_x p_y p_z q_x
    q_y q_z x_Scalar y_Scalar) (size p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar) (headOfDivisor p_x
    p_y p_z q_x q_y q_z x_Scalar y_Scalar) (tailOfDivisor p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar)
    (sizeOfDivisor p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar) TOLERANCE (denominator p_x p_y p_z q_x
    q_y q_z x_Scalar y_Scalar).

(** If the value is finite, the bound holds, and with both ends it is the nearest double. *)
Definition isRight (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar down' up' value' : double) : Prop :=
  finite value' -> denominator p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar <> 0 /\ error p_x p_y p_z
    q_x q_y q_z x_Scalar y_Scalar <= errorBound p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar /\ (eq
    down' (nearest_double (-1) (0)) /\ eq up' (nearest_double (1) (0)) -> rounds_to (numerator p_x
    p_y p_z q_x q_y q_z x_Scalar y_Scalar) (denominator p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar)
    value').

(** A finite answer has an error within the radius, and so is correctly rounded. *)
Definition filterError (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar down' up' : double) : Prop :=
  isRight p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar down' up' (Enclosure.rounded p_z (head p_x p_y
    p_z q_x q_y q_z x_Scalar y_Scalar) (tail p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar) (size p_x
    p_y p_z q_x q_y q_z x_Scalar y_Scalar) (headOfDivisor p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar)
    (tailOfDivisor p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar) (sizeOfDivisor p_x p_y p_z q_x q_y q_z
    x_Scalar y_Scalar) TOLERANCE down' up').

Lemma filterError_holds (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar down' up' : double) :
  filterError p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar down' up'.
Proof.
  by_quotient (quotient_error constants lineHeight_quotient 3 [p_x; p_y; p_z; q_x; q_y; q_z;
    x_Scalar; y_Scalar] down' up').
Qed.
