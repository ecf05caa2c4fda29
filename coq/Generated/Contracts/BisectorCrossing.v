(* Generated from formulas/bisectorCrossing.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/BisectorCrossing.jml, and the proofs of its lemmas.
  *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Quotients Formulas.BisectorCrossing.
Import ListNotations.
Local Open Scope Z_scope.

(** The error relative to a size. *)
Definition TOLERANCE : double :=
  nearest_double (1) (-96).

(** What is added to each factor of a size. *)
Definition FLOOR : double :=
  nearest_double (1) (-300).

(** The exact denominator, scaled to an integer. *)
Definition denominator (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Z :=
  (units q_x - units p_x) * (units s_x - units r_x) + (units q_y - units p_y) * (units s_y - units
    r_y) + ((units q_x - units p_x) * (units s_x - units r_x) + (units q_y - units p_y) * (units s_y
    - units r_y)).

(** What plain doubles give for the denominator. *)
Definition headOfDivisor (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  (q_x ⊖ p_x) ⊗ (s_x ⊖ r_x) ⊕ (q_y ⊖ p_y) ⊗ (s_y ⊖ r_y) ⊕ ((q_x ⊖ p_x) ⊗ (s_x ⊖ r_x) ⊕ (q_y ⊖ p_y) ⊗
    (s_y ⊖ r_y)).

(** The estimate of that value's error. *)
Definition tailOfDivisor (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  Tails.sumTail ((q_x ⊖ p_x) ⊗ (s_x ⊖ r_x) ⊕ (q_y ⊖ p_y) ⊗ (s_y ⊖ r_y)) (Tails.sumTail ((q_x ⊖ p_x)
    ⊗ (s_x ⊖ r_x)) (Tails.productTail (q_x ⊖ p_x) (Tails.differenceError q_x p_x) (s_x ⊖ r_x)
    (Tails.differenceError s_x r_x)) ((q_y ⊖ p_y) ⊗ (s_y ⊖ r_y)) (Tails.productTail (q_y ⊖ p_y)
    (Tails.differenceError q_y p_y) (s_y ⊖ r_y) (Tails.differenceError s_y r_y))) ((q_x ⊖ p_x) ⊗
    (s_x ⊖ r_x) ⊕ (q_y ⊖ p_y) ⊗ (s_y ⊖ r_y)) (Tails.sumTail ((q_x ⊖ p_x) ⊗ (s_x ⊖ r_x))
    (Tails.productTail (q_x ⊖ p_x) (Tails.differenceError q_x p_x) (s_x ⊖ r_x)
    (Tails.differenceError s_x r_x)) ((q_y ⊖ p_y) ⊗ (s_y ⊖ r_y)) (Tails.productTail (q_y ⊖ p_y)
    (Tails.differenceError q_y p_y) (s_y ⊖ r_y) (Tails.differenceError s_y r_y))).

(** The same polynomial with all terms positive. *)
Definition sizeOfDivisor (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  (dabs (q_x ⊖ p_x) ⊕ FLOOR) ⊗ (dabs (s_x ⊖ r_x) ⊕ FLOOR) ⊕ (dabs (q_y ⊖ p_y) ⊕ FLOOR) ⊗ (dabs (s_y
    ⊖ r_y) ⊕ FLOOR) ⊕ ((dabs (q_x ⊖ p_x) ⊕ FLOOR) ⊗ (dabs (s_x ⊖ r_x) ⊕ FLOOR) ⊕ (dabs (q_y ⊖ p_y) ⊕
    FLOOR) ⊗ (dabs (s_y ⊖ r_y) ⊕ FLOOR)).

(** Over the denominator, the exact x in units. *)
Definition numeratorX (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Z :=
  units p_x * ((units q_x - units p_x) * (units s_x - units r_x) + (units q_y - units p_y) * (units
    s_y - units r_y) + ((units q_x - units p_x) * (units s_x - units r_x) + (units q_y - units p_y)
    * (units s_y - units r_y))) + (units q_x - units p_x) * ((units s_x - units r_x) * (units r_x -
    units p_x + (units s_x - units p_x)) + (units s_y - units r_y) * (units r_y - units p_y + (units
    s_y - units p_y))).

(** What plain doubles give for the numerator of x. *)
Definition headX (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  (q_x ⊖ p_x) ⊗ ((s_x ⊖ r_x) ⊗ (r_x ⊖ p_x ⊕ (s_x ⊖ p_x)) ⊕ (s_y ⊖ r_y) ⊗ (r_y ⊖ p_y ⊕ (s_y ⊖ p_y))).

(** The estimate of that value's error. *)
Definition tailX (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  Tails.productTail (q_x ⊖ p_x) (Tails.differenceError q_x p_x) ((s_x ⊖ r_x) ⊗ (r_x ⊖ p_x ⊕ (s_x ⊖
    p_x)) ⊕ (s_y ⊖ r_y) ⊗ (r_y ⊖ p_y ⊕ (s_y ⊖ p_y))) (Tails.sumTail ((s_x ⊖ r_x) ⊗ (r_x ⊖ p_x ⊕ (s_x
    ⊖ p_x))) (Tails.productTail (s_x ⊖ r_x) (Tails.differenceError s_x r_x) (r_x ⊖ p_x ⊕ (s_x ⊖
    p_x)) (Tails.sumTail (r_x ⊖ p_x) (Tails.differenceError r_x p_x) (s_x ⊖ p_x)
    (Tails.differenceError s_x p_x))) ((s_y ⊖ r_y) ⊗ (r_y ⊖ p_y ⊕ (s_y ⊖ p_y))) (Tails.productTail
    (s_y ⊖ r_y) (Tails.differenceError s_y r_y) (r_y ⊖ p_y ⊕ (s_y ⊖ p_y)) (Tails.sumTail (r_y ⊖ p_y)
    (Tails.differenceError r_y p_y) (s_y ⊖ p_y) (Tails.differenceError s_y p_y)))).

(** The same polynomial with all terms positive. *)
Definition sizeX (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  (dabs (q_x ⊖ p_x) ⊕ FLOOR) ⊗ ((dabs (s_x ⊖ r_x) ⊕ FLOOR) ⊗ (dabs (r_x ⊖ p_x) ⊕ FLOOR ⊕ (dabs (s_x
    ⊖ p_x) ⊕ FLOOR)) ⊕ (dabs (s_y ⊖ r_y) ⊕ FLOOR) ⊗ (dabs (r_y ⊖ p_y) ⊕ FLOOR ⊕ (dabs (s_y ⊖ p_y) ⊕
    FLOOR))).

(** |computed - exact| before the last rounding, in units, times |denominator|. *)
Definition errorX (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Z :=
  Enclosure.error p_x (headX p_x p_y q_x q_y r_x r_y s_x s_y) (tailX p_x p_y q_x q_y r_x r_y s_x
    s_y) (sizeX p_x p_y q_x q_y r_x r_y s_x s_y) (headOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y)
    (tailOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y) (sizeOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y)
    TOLERANCE (numeratorX p_x p_y q_x q_y r_x r_y s_x s_y) (denominator p_x p_y q_x q_y r_x r_y s_x
    s_y).

(** The radius of the enclosure, in the same scale. *)
Definition errorBoundX (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Z :=
  Enclosure.errorBound p_x (headX p_x p_y q_x q_y r_x r_y s_x s_y) (tailX p_x p_y q_x q_y r_x r_y
    s_x s_y) (sizeX p_x p_y q_x q_y r_x r_y s_x s_y) (headOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y)
    (tailOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y) (sizeOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y)
    TOLERANCE (denominator p_x p_y q_x q_y r_x r_y s_x s_y).

(** If the value is finite, the bound holds, and with both ends it is the nearest double. *)
Definition isRightX (p_x p_y q_x q_y r_x r_y s_x s_y down' up' value' : double) : Prop :=
  finite value' -> denominator p_x p_y q_x q_y r_x r_y s_x s_y <> 0 /\ errorX p_x p_y q_x q_y r_x
    r_y s_x s_y <= errorBoundX p_x p_y q_x q_y r_x r_y s_x s_y /\ (eq down' (nearest_double (-1)
    (0)) /\ eq up' (nearest_double (1) (0)) -> rounds_to (numeratorX p_x p_y q_x q_y r_x r_y s_x
    s_y) (denominator p_x p_y q_x q_y r_x r_y s_x s_y) value').

(** Over the denominator, the exact y in units. *)
Definition numeratorY (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Z :=
  units p_y * ((units q_x - units p_x) * (units s_x - units r_x) + (units q_y - units p_y) * (units
    s_y - units r_y) + ((units q_x - units p_x) * (units s_x - units r_x) + (units q_y - units p_y)
    * (units s_y - units r_y))) + (units q_y - units p_y) * ((units s_x - units r_x) * (units r_x -
    units p_x + (units s_x - units p_x)) + (units s_y - units r_y) * (units r_y - units p_y + (units
    s_y - units p_y))).

(** What plain doubles give for the numerator of y. *)
Definition headY (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  (q_y ⊖ p_y) ⊗ ((s_x ⊖ r_x) ⊗ (r_x ⊖ p_x ⊕ (s_x ⊖ p_x)) ⊕ (s_y ⊖ r_y) ⊗ (r_y ⊖ p_y ⊕ (s_y ⊖ p_y))).

(** The estimate of that value's error. *)
Definition tailY (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  Tails.productTail (q_y ⊖ p_y) (Tails.differenceError q_y p_y) ((s_x ⊖ r_x) ⊗ (r_x ⊖ p_x ⊕ (s_x ⊖
    p_x)) ⊕ (s_y ⊖ r_y) ⊗ (r_y ⊖ p_y ⊕ (s_y ⊖ p_y))) (Tails.sumTail ((s_x ⊖ r_x) ⊗ (r_x ⊖ p_x ⊕ (s_x
    ⊖ p_x))) (Tails.productTail (s_x ⊖ r_x) (Tails.differenceError s_x r_x) (r_x ⊖ p_x ⊕ (s_x ⊖
    p_x)) (Tails.sumTail (r_x ⊖ p_x) (Tails.differenceError r_x p_x) (s_x ⊖ p_x)
    (Tails.differenceError s_x p_x))) ((s_y ⊖ r_y) ⊗ (r_y ⊖ p_y ⊕ (s_y ⊖ p_y))) (Tails.productTail
    (s_y ⊖ r_y) (Tails.differenceError s_y r_y) (r_y ⊖ p_y ⊕ (s_y ⊖ p_y)) (Tails.sumTail (r_y ⊖ p_y)
    (Tails.differenceError r_y p_y) (s_y ⊖ p_y) (Tails.differenceError s_y p_y)))).

(** The same polynomial with all terms positive. *)
Definition sizeY (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  (dabs (q_y ⊖ p_y) ⊕ FLOOR) ⊗ ((dabs (s_x ⊖ r_x) ⊕ FLOOR) ⊗ (dabs (r_x ⊖ p_x) ⊕ FLOOR ⊕ (dabs (s_x
    ⊖ p_x) ⊕ FLOOR)) ⊕ (dabs (s_y ⊖ r_y) ⊕ FLOOR) ⊗ (dabs (r_y ⊖ p_y) ⊕ FLOOR ⊕ (dabs (s_y ⊖ p_y) ⊕
    FLOOR))).

(** |computed - exact| before the last rounding, in units, times |denominator|. *)
Definition errorY (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Z :=
  Enclosure.error p_y (headY p_x p_y q_x q_y r_x r_y s_x s_y) (tailY p_x p_y q_x q_y r_x r_y s_x
    s_y) (sizeY p_x p_y q_x q_y r_x r_y s_x s_y) (headOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y)
    (tailOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y) (sizeOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y)
    TOLERANCE (numeratorY p_x p_y q_x q_y r_x r_y s_x s_y) (denominator p_x p_y q_x q_y r_x r_y s_x
    s_y).

(** The radius of the enclosure, in the same scale. *)
Definition errorBoundY (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Z :=
  Enclosure.errorBound p_y (headY p_x p_y q_x q_y r_x r_y s_x s_y) (tailY p_x p_y q_x q_y r_x r_y
    s_x s_y) (sizeY p_x p_y q_x q_y r_x r_y s_x s_y) (headOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y)
    (tailOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y) (sizeOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y)
    TOLERANCE (denominator p_x p_y q_x q_y r_x r_y s_x s_y).

(** If the value is finite, the bound holds, and with both ends it is the nearest double. *)
Definition isRightY (p_x p_y q_x q_y r_x r_y s_x s_y down' up' value' : double) : Prop :=
  finite value' -> denominator p_x p_y q_x q_y r_x r_y s_x s_y <> 0 /\ errorY p_x p_y q_x q_y r_x
    r_y s_x s_y <= errorBoundY p_x p_y q_x q_y r_x r_y s_x s_y /\ (eq down' (nearest_double (-1)
    (0)) /\ eq up' (nearest_double (1) (0)) -> rounds_to (numeratorY p_x p_y q_x q_y r_x r_y s_x
    s_y) (denominator p_x p_y q_x q_y r_x r_y s_x s_y) value').

(** A finite answer has an error within the radius, and so is correctly rounded. *)
Definition filterErrorX (p_x p_y q_x q_y r_x r_y s_x s_y down' up' : double) : Prop :=
  isRightX p_x p_y q_x q_y r_x r_y s_x s_y down' up' (Enclosure.rounded p_x (headX p_x p_y q_x q_y
    r_x r_y s_x s_y) (tailX p_x p_y q_x q_y r_x r_y s_x s_y) (sizeX p_x p_y q_x q_y r_x r_y s_x s_y)
    (headOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y) (tailOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y)
    (sizeOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y) TOLERANCE down' up').

(** A finite answer has an error within the radius, and so is correctly rounded. *)
Definition filterErrorY (p_x p_y q_x q_y r_x r_y s_x s_y down' up' : double) : Prop :=
  isRightY p_x p_y q_x q_y r_x r_y s_x s_y down' up' (Enclosure.rounded p_y (headY p_x p_y q_x q_y
    r_x r_y s_x s_y) (tailY p_x p_y q_x q_y r_x r_y s_x s_y) (sizeY p_x p_y q_x q_y r_x r_y s_x s_y)
    (headOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y) (tailOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y)
    (sizeOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y) TOLERANCE down' up').

Lemma filterErrorX_holds (p_x p_y q_x q_y r_x r_y s_x s_y down' up' : double) :
  filterErrorX p_x p_y q_x q_y r_x r_y s_x s_y down' up'.
Proof.
  by_quotient (quotient_error constants x_quotient 3 [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] down'
    up').
Qed.

Lemma filterErrorY_holds (p_x p_y q_x q_y r_x r_y s_x s_y down' up' : double) :
  filterErrorY p_x p_y q_x q_y r_x r_y s_x s_y down' up'.
Proof.
  by_quotient (quotient_error constants y_quotient 3 [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] down'
    up').
Qed.
