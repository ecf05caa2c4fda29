(* Generated from formulas/projection3d.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/Projection3d.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Quotients Formulas.Projection3d.
Import ListNotations.
Local Open Scope Z_scope.

(** The error relative to a size. *)
Definition TOLERANCE : double :=
  nearest_double (1) (-96).

(** What is added to each factor of a size. *)
Definition FLOOR : double :=
  nearest_double (1) (-300).

(** The exact denominator, scaled to an integer. *)
Definition denominator (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Z :=
  (units q_x - units p_x) * (units q_x - units p_x) + (units q_y - units p_y) * (units q_y - units
    p_y) + (units q_z - units p_z) * (units q_z - units p_z).

(** What plain doubles give for the denominator. *)
Definition headOfDivisor (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : double :=
  (q_x ⊖ p_x) ⊗ (q_x ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (q_y ⊖ p_y) ⊕ (q_z ⊖ p_z) ⊗ (q_z ⊖ p_z).

(** The estimate of that value's error. *)
Definition tailOfDivisor (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : double :=
  Tails.sumTail ((q_x ⊖ p_x) ⊗ (q_x ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (q_y ⊖ p_y)) (Tails.sumTail ((q_x ⊖ p_x)
    ⊗ (q_x ⊖ p_x)) (Tails.productTail (q_x ⊖ p_x) (Tails.differenceError q_x p_x) (q_x ⊖ p_x)
    (Tails.differenceError q_x p_x)) ((q_y ⊖ p_y) ⊗ (q_y ⊖ p_y)) (Tails.productTail (q_y ⊖ p_y)
    (Tails.differenceError q_y p_y) (q_y ⊖ p_y) (Tails.differenceError q_y p_y))) ((q_z ⊖ p_z) ⊗
    (q_z ⊖ p_z)) (Tails.productTail (q_z ⊖ p_z) (Tails.differenceError q_z p_z) (q_z ⊖ p_z)
    (Tails.differenceError q_z p_z)).

(** The same polynomial with all terms positive. *)
Definition sizeOfDivisor (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : double :=
  (dabs (q_x ⊖ p_x) ⊕ FLOOR) ⊗ (dabs (q_x ⊖ p_x) ⊕ FLOOR) ⊕ (dabs (q_y ⊖ p_y) ⊕ FLOOR) ⊗ (dabs (q_y
    ⊖ p_y) ⊕ FLOOR) ⊕ (dabs (q_z ⊖ p_z) ⊕ FLOOR) ⊗ (dabs (q_z ⊖ p_z) ⊕ FLOOR).

(** Over the denominator, the exact x in units. *)
Definition numeratorX (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Z :=
  units p_x * ((units q_x - units p_x) * (units q_x - units p_x) + (units q_y - units p_y) * (units
    q_y - units p_y) + (units q_z - units p_z) * (units q_z - units p_z)) + (units q_x - units p_x)
    * ((units q_x - units p_x) * (units r_x - units p_x) + (units q_y - units p_y) * (units r_y -
    units p_y) + (units q_z - units p_z) * (units r_z - units p_z)).

(** What plain doubles give for the numerator of x. *)
Definition headX (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : double :=
  (q_x ⊖ p_x) ⊗ ((q_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (r_y ⊖ p_y) ⊕ (q_z ⊖ p_z) ⊗ (r_z ⊖ p_z)).

(** The estimate of that value's error. *)
Definition tailX (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : double :=
  Tails.productTail (q_x ⊖ p_x) (Tails.differenceError q_x p_x) ((q_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (q_y ⊖
    p_y) ⊗ (r_y ⊖ p_y) ⊕ (q_z ⊖ p_z) ⊗ (r_z ⊖ p_z)) (Tails.sumTail ((q_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (q_y
    ⊖ p_y) ⊗ (r_y ⊖ p_y)) (Tails.sumTail ((q_x ⊖ p_x) ⊗ (r_x ⊖ p_x)) (Tails.productTail (q_x ⊖ p_x)
    (Tails.differenceError q_x p_x) (r_x ⊖ p_x) (Tails.differenceError r_x p_x)) ((q_y ⊖ p_y) ⊗ (r_y
    ⊖ p_y)) (Tails.productTail (q_y ⊖ p_y) (Tails.differenceError q_y p_y) (r_y ⊖ p_y)
    (Tails.differenceError r_y p_y))) ((q_z ⊖ p_z) ⊗ (r_z ⊖ p_z)) (Tails.productTail (q_z ⊖ p_z)
    (Tails.differenceError q_z p_z) (r_z ⊖ p_z) (Tails.differenceError r_z p_z))).

(** The same polynomial with all terms positive. *)
Definition sizeX (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : double :=
  (dabs (q_x ⊖ p_x) ⊕ FLOOR) ⊗ ((dabs (q_x ⊖ p_x) ⊕ FLOOR) ⊗ (dabs (r_x ⊖ p_x) ⊕ FLOOR) ⊕ (dabs (q_y
    ⊖ p_y) ⊕ FLOOR) ⊗ (dabs (r_y ⊖ p_y) ⊕ FLOOR) ⊕ (dabs (q_z ⊖ p_z) ⊕ FLOOR) ⊗ (dabs (r_z ⊖ p_z) ⊕
    FLOOR)).

(** |computed - exact| before the last rounding, in units, times |denominator|. *)
Definition errorX (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Z :=
  Enclosure.error p_x (headX p_x p_y p_z q_x q_y q_z r_x r_y r_z) (tailX p_x p_y p_z q_x q_y q_z r_x
    r_y r_z) (sizeX p_x p_y p_z q_x q_y q_z r_x r_y r_z) (headOfDivisor p_x p_y p_z q_x q_y q_z r_x
    r_y r_z) (tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z) (sizeOfDivisor p_x p_y p_z q_x q_y
    q_z r_x r_y r_z) TOLERANCE (numeratorX p_x p_y p_z q_x q_y q_z r_x r_y r_z) (denominator p_x p_y
    p_z q_x q_y q_z r_x r_y r_z).

(** The radius of the enclosure, in the same scale. *)
Definition errorBoundX (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Z :=
  Enclosure.errorBound p_x (headX p_x p_y p_z q_x q_y q_z r_x r_y r_z) (tailX p_x p_y p_z q_x q_y
    q_z r_x r_y r_z) (sizeX p_x p_y p_z q_x q_y q_z r_x r_y r_z) (headOfDivisor p_x p_y p_z q_x q_y
    q_z r_x r_y r_z) (tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z) (sizeOfDivisor p_x p_y p_z
    q_x q_y q_z r_x r_y r_z) TOLERANCE (denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z).

(** If the value is finite, the bound holds, and with both ends it is the nearest double. *)
Definition isRightX (p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' value' : double) : Prop :=
  finite value' -> denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z <> 0 /\ errorX p_x p_y p_z q_x
    q_y q_z r_x r_y r_z <= errorBoundX p_x p_y p_z q_x q_y q_z r_x r_y r_z /\ (eq down'
    (nearest_double (-1) (0)) /\ eq up' (nearest_double (1) (0)) -> rounds_to (numeratorX p_x p_y
    p_z q_x q_y q_z r_x r_y r_z) (denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z) value').

(** Over the denominator, the exact y in units. *)
Definition numeratorY (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Z :=
  units p_y * ((units q_x - units p_x) * (units q_x - units p_x) + (units q_y - units p_y) * (units
    q_y - units p_y) + (units q_z - units p_z) * (units q_z - units p_z)) + (units q_y - units p_y)
    * ((units q_x - units p_x) * (units r_x - units p_x) + (units q_y - units p_y) * (units r_y -
    units p_y) + (units q_z - units p_z) * (units r_z - units p_z)).

(** What plain doubles give for the numerator of y. *)
Definition headY (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : double :=
  (q_y ⊖ p_y) ⊗ ((q_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (r_y ⊖ p_y) ⊕ (q_z ⊖ p_z) ⊗ (r_z ⊖ p_z)).

(** The estimate of that value's error. *)
Definition tailY (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : double :=
  Tails.productTail (q_y ⊖ p_y) (Tails.differenceError q_y p_y) ((q_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (q_y ⊖
    p_y) ⊗ (r_y ⊖ p_y) ⊕ (q_z ⊖ p_z) ⊗ (r_z ⊖ p_z)) (Tails.sumTail ((q_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (q_y
    ⊖ p_y) ⊗ (r_y ⊖ p_y)) (Tails.sumTail ((q_x ⊖ p_x) ⊗ (r_x ⊖ p_x)) (Tails.productTail (q_x ⊖ p_x)
    (Tails.differenceError q_x p_x) (r_x ⊖ p_x) (Tails.differenceError r_x p_x)) ((q_y ⊖ p_y) ⊗ (r_y
    ⊖ p_y)) (Tails.productTail (q_y ⊖ p_y) (Tails.differenceError q_y p_y) (r_y ⊖ p_y)
    (Tails.differenceError r_y p_y))) ((q_z ⊖ p_z) ⊗ (r_z ⊖ p_z)) (Tails.productTail (q_z ⊖ p_z)
    (Tails.differenceError q_z p_z) (r_z ⊖ p_z) (Tails.differenceError r_z p_z))).

(** The same polynomial with all terms positive. *)
Definition sizeY (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : double :=
  (dabs (q_y ⊖ p_y) ⊕ FLOOR) ⊗ ((dabs (q_x ⊖ p_x) ⊕ FLOOR) ⊗ (dabs (r_x ⊖ p_x) ⊕ FLOOR) ⊕ (dabs (q_y
    ⊖ p_y) ⊕ FLOOR) ⊗ (dabs (r_y ⊖ p_y) ⊕ FLOOR) ⊕ (dabs (q_z ⊖ p_z) ⊕ FLOOR) ⊗ (dabs (r_z ⊖ p_z) ⊕
    FLOOR)).

(** |computed - exact| before the last rounding, in units, times |denominator|. *)
Definition errorY (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Z :=
  Enclosure.error p_y (headY p_x p_y p_z q_x q_y q_z r_x r_y r_z) (tailY p_x p_y p_z q_x q_y q_z r_x
    r_y r_z) (sizeY p_x p_y p_z q_x q_y q_z r_x r_y r_z) (headOfDivisor p_x p_y p_z q_x q_y q_z r_x
    r_y r_z) (tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z) (sizeOfDivisor p_x p_y p_z q_x q_y
    q_z r_x r_y r_z) TOLERANCE (numeratorY p_x p_y p_z q_x q_y q_z r_x r_y r_z) (denominator p_x p_y
    p_z q_x q_y q_z r_x r_y r_z).

(** The radius of the enclosure, in the same scale. *)
Definition errorBoundY (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Z :=
  Enclosure.errorBound p_y (headY p_x p_y p_z q_x q_y q_z r_x r_y r_z) (tailY p_x p_y p_z q_x q_y
    q_z r_x r_y r_z) (sizeY p_x p_y p_z q_x q_y q_z r_x r_y r_z) (headOfDivisor p_x p_y p_z q_x q_y
    q_z r_x r_y r_z) (tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z) (sizeOfDivisor p_x p_y p_z
    q_x q_y q_z r_x r_y r_z) TOLERANCE (denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z).

(** If the value is finite, the bound holds, and with both ends it is the nearest double. *)
Definition isRightY (p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' value' : double) : Prop :=
  finite value' -> denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z <> 0 /\ errorY p_x p_y p_z q_x
    q_y q_z r_x r_y r_z <= errorBoundY p_x p_y p_z q_x q_y q_z r_x r_y r_z /\ (eq down'
    (nearest_double (-1) (0)) /\ eq up' (nearest_double (1) (0)) -> rounds_to (numeratorY p_x p_y
    p_z q_x q_y q_z r_x r_y r_z) (denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z) value').

(** Over the denominator, the exact z in units. *)
Definition numeratorZ (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Z :=
  units p_z * ((units q_x - units p_x) * (units q_x - units p_x) + (units q_y - units p_y) * (units
    q_y - units p_y) + (units q_z - units p_z) * (units q_z - units p_z)) + (units q_z - units p_z)
    * ((units q_x - units p_x) * (units r_x - units p_x) + (units q_y - units p_y) * (units r_y -
    units p_y) + (units q_z - units p_z) * (units r_z - units p_z)).

(** What plain doubles give for the numerator of z. *)
Definition headZ (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : double :=
  (q_z ⊖ p_z) ⊗ ((q_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (r_y ⊖ p_y) ⊕ (q_z ⊖ p_z) ⊗ (r_z ⊖ p_z)).

(** The estimate of that value's error. *)
Definition tailZ (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : double :=
  Tails.productTail (q_z ⊖ p_z) (Tails.differenceError q_z p_z) ((q_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (q_y ⊖
    p_y) ⊗ (r_y ⊖ p_y) ⊕ (q_z ⊖ p_z) ⊗ (r_z ⊖ p_z)) (Tails.sumTail ((q_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (q_y
    ⊖ p_y) ⊗ (r_y ⊖ p_y)) (Tails.sumTail ((q_x ⊖ p_x) ⊗ (r_x ⊖ p_x)) (Tails.productTail (q_x ⊖ p_x)
    (Tails.differenceError q_x p_x) (r_x ⊖ p_x) (Tails.differenceError r_x p_x)) ((q_y ⊖ p_y) ⊗ (r_y
    ⊖ p_y)) (Tails.productTail (q_y ⊖ p_y) (Tails.differenceError q_y p_y) (r_y ⊖ p_y)
    (Tails.differenceError r_y p_y))) ((q_z ⊖ p_z) ⊗ (r_z ⊖ p_z)) (Tails.productTail (q_z ⊖ p_z)
    (Tails.differenceError q_z p_z) (r_z ⊖ p_z) (Tails.differenceError r_z p_z))).

(** The same polynomial with all terms positive. *)
Definition sizeZ (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : double :=
  (dabs (q_z ⊖ p_z) ⊕ FLOOR) ⊗ ((dabs (q_x ⊖ p_x) ⊕ FLOOR) ⊗ (dabs (r_x ⊖ p_x) ⊕ FLOOR) ⊕ (dabs (q_y
    ⊖ p_y) ⊕ FLOOR) ⊗ (dabs (r_y ⊖ p_y) ⊕ FLOOR) ⊕ (dabs (q_z ⊖ p_z) ⊕ FLOOR) ⊗ (dabs (r_z ⊖ p_z) ⊕
    FLOOR)).

(** |computed - exact| before the last rounding, in units, times |denominator|. *)
Definition errorZ (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Z :=
  Enclosure.error p_z (headZ p_x p_y p_z q_x q_y q_z r_x r_y r_z) (tailZ p_x p_y p_z q_x q_y q_z r_x
    r_y r_z) (sizeZ p_x p_y p_z q_x q_y q_z r_x r_y r_z) (headOfDivisor p_x p_y p_z q_x q_y q_z r_x
    r_y r_z) (tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z) (sizeOfDivisor p_x p_y p_z q_x q_y
    q_z r_x r_y r_z) TOLERANCE (numeratorZ p_x p_y p_z q_x q_y q_z r_x r_y r_z) (denominator p_x p_y
    p_z q_x q_y q_z r_x r_y r_z).

(** The radius of the enclosure, in the same scale. *)
Definition errorBoundZ (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Z :=
  Enclosure.errorBound p_z (headZ p_x p_y p_z q_x q_y q_z r_x r_y r_z) (tailZ p_x p_y p_z q_x q_y
    q_z r_x r_y r_z) (sizeZ p_x p_y p_z q_x q_y q_z r_x r_y r_z) (headOfDivisor p_x p_y p_z q_x q_y
    q_z r_x r_y r_z) (tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z) (sizeOfDivisor p_x p_y p_z
    q_x q_y q_z r_x r_y r_z) TOLERANCE (denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z).

(** If the value is finite, the bound holds, and with both ends it is the nearest double. *)
Definition isRightZ (p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' value' : double) : Prop :=
  finite value' -> denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z <> 0 /\ errorZ p_x p_y p_z q_x
    q_y q_z r_x r_y r_z <= errorBoundZ p_x p_y p_z q_x q_y q_z r_x r_y r_z /\ (eq down'
    (nearest_double (-1) (0)) /\ eq up' (nearest_double (1) (0)) -> rounds_to (numeratorZ p_x p_y
    p_z q_x q_y q_z r_x r_y r_z) (denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z) value').

(** A finite answer has an error within the radius, and so is correctly rounded. *)
Definition filterErrorX (p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' : double) : Prop :=
  isRightX p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' (Enclosure.rounded p_x (headX p_x p_y p_z
    q_x q_y q_z r_x r_y r_z) (tailX p_x p_y p_z q_x q_y q_z r_x r_y r_z) (sizeX p_x p_y p_z q_x q_y
    q_z r_x r_y r_z) (headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z) (tailOfDivisor p_x p_y p_z
    q_x q_y q_z r_x r_y r_z) (sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z) TOLERANCE down'
    up').

(** A finite answer has an error within the radius, and so is correctly rounded. *)
Definition filterErrorY (p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' : double) : Prop :=
  isRightY p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' (Enclosure.rounded p_y (headY p_x p_y p_z
    q_x q_y q_z r_x r_y r_z) (tailY p_x p_y p_z q_x q_y q_z r_x r_y r_z) (sizeY p_x p_y p_z q_x q_y
    q_z r_x r_y r_z) (headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z) (tailOfDivisor p_x p_y p_z
    q_x q_y q_z r_x r_y r_z) (sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z) TOLERANCE down'
    up').

(** A finite answer has an error within the radius, and so is correctly rounded. *)
Definition filterErrorZ (p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' : double) : Prop :=
  isRightZ p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' (Enclosure.rounded p_z (headZ p_x p_y p_z
    q_x q_y q_z r_x r_y r_z) (tailZ p_x p_y p_z q_x q_y q_z r_x r_y r_z) (sizeZ p_x p_y p_z q_x q_y
    q_z r_x r_y r_z) (headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z) (tailOfDivisor p_x p_y p_z
    q_x q_y q_z r_x r_y r_z) (sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z) TOLERANCE down'
    up').

Lemma filterErrorX_holds (p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' : double) :
  filterErrorX p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up'.
Proof.
  by_quotient (quotient_error constants x_quotient 3 [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    down' up').
Qed.

Lemma filterErrorY_holds (p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' : double) :
  filterErrorY p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up'.
Proof.
  by_quotient (quotient_error constants y_quotient 3 [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    down' up').
Qed.

Lemma filterErrorZ_holds (p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' : double) :
  filterErrorZ p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up'.
Proof.
  by_quotient (quotient_error constants z_quotient 3 [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    down' up').
Qed.
