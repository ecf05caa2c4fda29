(* Generated from formulas/linePlaneIntersection.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/LinePlaneIntersection.jml, and the proofs of its
  lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Quotients Formulas.LinePlaneIntersection.
Import ListNotations.
Local Open Scope Z_scope.

(** The error relative to a size. *)
Definition TOLERANCE : double :=
  nearest_double (1) (-95).

(** What is added to each factor of a size. *)
Definition FLOOR : double :=
  nearest_double (1) (-225).

(** The exact denominator, scaled to an integer. *)
Definition denominator (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Z :=
  ((units s_y - units r_y) * (units t_z - units r_z) - (units s_z - units r_z) * (units t_y - units
    r_y)) * (units q_x - units p_x) + ((units s_z - units r_z) * (units t_x - units r_x) - (units
    s_x - units r_x) * (units t_z - units r_z)) * (units q_y - units p_y) + ((units s_x - units r_x)
    * (units t_y - units r_y) - (units s_y - units r_y) * (units t_x - units r_x)) * (units q_z -
    units p_z).

(** What plain doubles give for the denominator. *)
Definition headOfDivisor (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  double :=
  ((s_y ⊖ r_y) ⊗ (t_z ⊖ r_z) ⊖ (s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) ⊗ (q_x ⊖ p_x) ⊕ ((s_z ⊖ r_z) ⊗ (t_x ⊖ r_x)
    ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z)) ⊗ (q_y ⊖ p_y) ⊕ ((s_x ⊖ r_x) ⊗ (t_y ⊖ r_y) ⊖ (s_y ⊖ r_y) ⊗ (t_x ⊖
    r_x)) ⊗ (q_z ⊖ p_z).

(** The estimate of that value's error. *)
Definition tailOfDivisor (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  double :=
  Tails.sumTail (((s_y ⊖ r_y) ⊗ (t_z ⊖ r_z) ⊖ (s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) ⊗ (q_x ⊖ p_x) ⊕ ((s_z ⊖
    r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z)) ⊗ (q_y ⊖ p_y)) (Tails.sumTail (((s_y ⊖ r_y) ⊗
    (t_z ⊖ r_z) ⊖ (s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) ⊗ (q_x ⊖ p_x)) (Tails.productTail ((s_y ⊖ r_y) ⊗ (t_z ⊖
    r_z) ⊖ (s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) (Tails.differenceTail ((s_y ⊖ r_y) ⊗ (t_z ⊖ r_z))
    (Tails.productTail (s_y ⊖ r_y) (Tails.differenceError s_y r_y) (t_z ⊖ r_z)
    (Tails.differenceError t_z r_z)) ((s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) (Tails.productTail (s_z ⊖ r_z)
    (Tails.differenceError s_z r_z) (t_y ⊖ r_y) (Tails.differenceError t_y r_y))) (q_x ⊖ p_x)
    (Tails.differenceError q_x p_x)) (((s_z ⊖ r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z)) ⊗ (q_y
    ⊖ p_y)) (Tails.productTail ((s_z ⊖ r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z))
    (Tails.differenceTail ((s_z ⊖ r_z) ⊗ (t_x ⊖ r_x)) (Tails.productTail (s_z ⊖ r_z)
    (Tails.differenceError s_z r_z) (t_x ⊖ r_x) (Tails.differenceError t_x r_x)) ((s_x ⊖ r_x) ⊗ (t_z
    ⊖ r_z)) (Tails.productTail (s_x ⊖ r_x) (Tails.differenceError s_x r_x) (t_z ⊖ r_z)
    (Tails.differenceError t_z r_z))) (q_y ⊖ p_y) (Tails.differenceError q_y p_y))) (((s_x ⊖ r_x) ⊗
    (t_y ⊖ r_y) ⊖ (s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) ⊗ (q_z ⊖ p_z)) (Tails.productTail ((s_x ⊖ r_x) ⊗ (t_y ⊖
    r_y) ⊖ (s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) (Tails.differenceTail ((s_x ⊖ r_x) ⊗ (t_y ⊖ r_y))
    (Tails.productTail (s_x ⊖ r_x) (Tails.differenceError s_x r_x) (t_y ⊖ r_y)
    (Tails.differenceError t_y r_y)) ((s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) (Tails.productTail (s_y ⊖ r_y)
    (Tails.differenceError s_y r_y) (t_x ⊖ r_x) (Tails.differenceError t_x r_x))) (q_z ⊖ p_z)
    (Tails.differenceError q_z p_z)).

(** The same polynomial with all terms positive. *)
Definition sizeOfDivisor (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  double :=
  ((dabs (s_y ⊖ r_y) ⊕ FLOOR) ⊗ (dabs (t_z ⊖ r_z) ⊕ FLOOR) ⊕ (dabs (s_z ⊖ r_z) ⊕ FLOOR) ⊗ (dabs (t_y
    ⊖ r_y) ⊕ FLOOR)) ⊗ (dabs (q_x ⊖ p_x) ⊕ FLOOR) ⊕ ((dabs (s_z ⊖ r_z) ⊕ FLOOR) ⊗ (dabs (t_x ⊖ r_x)
    ⊕ FLOOR) ⊕ (dabs (s_x ⊖ r_x) ⊕ FLOOR) ⊗ (dabs (t_z ⊖ r_z) ⊕ FLOOR)) ⊗ (dabs (q_y ⊖ p_y) ⊕ FLOOR)
    ⊕ ((dabs (s_x ⊖ r_x) ⊕ FLOOR) ⊗ (dabs (t_y ⊖ r_y) ⊕ FLOOR) ⊕ (dabs (s_y ⊖ r_y) ⊕ FLOOR) ⊗ (dabs
    (t_x ⊖ r_x) ⊕ FLOOR)) ⊗ (dabs (q_z ⊖ p_z) ⊕ FLOOR).

(** Over the denominator, the exact x in units. *)
Definition numeratorX (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Z :=
  units p_x * (((units s_y - units r_y) * (units t_z - units r_z) - (units s_z - units r_z) * (units
    t_y - units r_y)) * (units q_x - units p_x) + ((units s_z - units r_z) * (units t_x - units r_x)
    - (units s_x - units r_x) * (units t_z - units r_z)) * (units q_y - units p_y) + ((units s_x -
    units r_x) * (units t_y - units r_y) - (units s_y - units r_y) * (units t_x - units r_x)) *
    (units q_z - units p_z)) + (units q_x - units p_x) * (((units s_y - units r_y) * (units t_z -
    units r_z) - (units s_z - units r_z) * (units t_y - units r_y)) * (units r_x - units p_x) +
    ((units s_z - units r_z) * (units t_x - units r_x) - (units s_x - units r_x) * (units t_z -
    units r_z)) * (units r_y - units p_y) + ((units s_x - units r_x) * (units t_y - units r_y) -
    (units s_y - units r_y) * (units t_x - units r_x)) * (units r_z - units p_z)).

(** What plain doubles give for the numerator of x. *)
Definition headX (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : double :=
  (q_x ⊖ p_x) ⊗ (((s_y ⊖ r_y) ⊗ (t_z ⊖ r_z) ⊖ (s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) ⊗ (r_x ⊖ p_x) ⊕ ((s_z ⊖
    r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z)) ⊗ (r_y ⊖ p_y) ⊕ ((s_x ⊖ r_x) ⊗ (t_y ⊖ r_y) ⊖
    (s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) ⊗ (r_z ⊖ p_z)).

(** The estimate of that value's error. *)
Definition tailX (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : double :=
  Tails.productTail (q_x ⊖ p_x) (Tails.differenceError q_x p_x) (((s_y ⊖ r_y) ⊗ (t_z ⊖ r_z) ⊖ (s_z ⊖
    r_z) ⊗ (t_y ⊖ r_y)) ⊗ (r_x ⊖ p_x) ⊕ ((s_z ⊖ r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z)) ⊗
    (r_y ⊖ p_y) ⊕ ((s_x ⊖ r_x) ⊗ (t_y ⊖ r_y) ⊖ (s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) ⊗ (r_z ⊖ p_z))
    (Tails.sumTail (((s_y ⊖ r_y) ⊗ (t_z ⊖ r_z) ⊖ (s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) ⊗ (r_x ⊖ p_x) ⊕ ((s_z ⊖
    r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z)) ⊗ (r_y ⊖ p_y)) (Tails.sumTail (((s_y ⊖ r_y) ⊗
    (t_z ⊖ r_z) ⊖ (s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) ⊗ (r_x ⊖ p_x)) (Tails.productTail ((s_y ⊖ r_y) ⊗ (t_z ⊖
    r_z) ⊖ (s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) (Tails.differenceTail ((s_y ⊖ r_y) ⊗ (t_z ⊖ r_z))
    (Tails.productTail (s_y ⊖ r_y) (Tails.differenceError s_y r_y) (t_z ⊖ r_z)
    (Tails.differenceError t_z r_z)) ((s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) (Tails.productTail (s_z ⊖ r_z)
    (Tails.differenceError s_z r_z) (t_y ⊖ r_y) (Tails.differenceError t_y r_y))) (r_x ⊖ p_x)
    (Tails.differenceError r_x p_x)) (((s_z ⊖ r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z)) ⊗ (r_y
    ⊖ p_y)) (Tails.productTail ((s_z ⊖ r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z))
    (Tails.differenceTail ((s_z ⊖ r_z) ⊗ (t_x ⊖ r_x)) (Tails.productTail (s_z ⊖ r_z)
    (Tails.differenceError s_z r_z) (t_x ⊖ r_x) (Tails.differenceError t_x r_x)) ((s_x ⊖ r_x) ⊗ (t_z
    ⊖ r_z)) (Tails.productTail (s_x ⊖ r_x) (Tails.differenceError s_x r_x) (t_z ⊖ r_z)
    (Tails.differenceError t_z r_z))) (r_y ⊖ p_y) (Tails.differenceError r_y p_y))) (((s_x ⊖ r_x) ⊗
    (t_y ⊖ r_y) ⊖ (s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) ⊗ (r_z ⊖ p_z)) (Tails.productTail ((s_x ⊖ r_x) ⊗ (t_y ⊖
    r_y) ⊖ (s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) (Tails.differenceTail ((s_x ⊖ r_x) ⊗ (t_y ⊖ r_y))
    (Tails.productTail (s_x ⊖ r_x) (Tails.differenceError s_x r_x) (t_y ⊖ r_y)
    (Tails.differenceError t_y r_y)) ((s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) (Tails.productTail (s_y ⊖ r_y)
    (Tails.differenceError s_y r_y) (t_x ⊖ r_x) (Tails.differenceError t_x r_x))) (r_z ⊖ p_z)
    (Tails.differenceError r_z p_z))).

(** The same polynomial with all terms positive. *)
Definition sizeX (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : double :=
  (dabs (q_x ⊖ p_x) ⊕ FLOOR) ⊗ (((dabs (s_y ⊖ r_y) ⊕ FLOOR) ⊗ (dabs (t_z ⊖ r_z) ⊕ FLOOR) ⊕ (dabs
    (s_z ⊖ r_z) ⊕ FLOOR) ⊗ (dabs (t_y ⊖ r_y) ⊕ FLOOR)) ⊗ (dabs (r_x ⊖ p_x) ⊕ FLOOR) ⊕ ((dabs (s_z ⊖
    r_z) ⊕ FLOOR) ⊗ (dabs (t_x ⊖ r_x) ⊕ FLOOR) ⊕ (dabs (s_x ⊖ r_x) ⊕ FLOOR) ⊗ (dabs (t_z ⊖ r_z) ⊕
    FLOOR)) ⊗ (dabs (r_y ⊖ p_y) ⊕ FLOOR) ⊕ ((dabs (s_x ⊖ r_x) ⊕ FLOOR) ⊗ (dabs (t_y ⊖ r_y) ⊕ FLOOR)
    ⊕ (dabs (s_y ⊖ r_y) ⊕ FLOOR) ⊗ (dabs (t_x ⊖ r_x) ⊕ FLOOR)) ⊗ (dabs (r_z ⊖ p_z) ⊕ FLOOR)).

(** |computed - exact| before the last rounding, in units, times |denominator|. *)
Definition errorX (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Z :=
  Enclosure.error p_x (headX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (tailX p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (sizeX p_x p_y p_z q_x q_y q_z r_x r_y
    r_z s_x s_y s_z t_x t_y t_z) (headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x
    t_y t_z) (tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    (sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) TOLERANCE
    (numeratorX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (denominator p_x p_y
    p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z).

(** The radius of the enclosure, in the same scale. *)
Definition errorBoundX (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Z :=
  Enclosure.errorBound p_x (headX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    (tailX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (sizeX p_x p_y p_z q_x q_y
    q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
    s_y s_z t_x t_y t_z) (tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    (sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) TOLERANCE
    (denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z).

(** If the value is finite, the bound holds, and with both ends it is the nearest double. *)
Definition isRightX (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down' up' value' :
  double) : Prop :=
  finite value' -> denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z <> 0 /\
    errorX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z <= errorBoundX p_x p_y p_z
    q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z /\ (eq down' (nearest_double (-1) (0)) /\ eq up'
    (nearest_double (1) (0)) -> rounds_to (numeratorX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z) (denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    value').

(** Over the denominator, the exact y in units. *)
Definition numeratorY (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Z :=
  units p_y * (((units s_y - units r_y) * (units t_z - units r_z) - (units s_z - units r_z) * (units
    t_y - units r_y)) * (units q_x - units p_x) + ((units s_z - units r_z) * (units t_x - units r_x)
    - (units s_x - units r_x) * (units t_z - units r_z)) * (units q_y - units p_y) + ((units s_x -
    units r_x) * (units t_y - units r_y) - (units s_y - units r_y) * (units t_x - units r_x)) *
    (units q_z - units p_z)) + (units q_y - units p_y) * (((units s_y - units r_y) * (units t_z -
    units r_z) - (units s_z - units r_z) * (units t_y - units r_y)) * (units r_x - units p_x) +
    ((units s_z - units r_z) * (units t_x - units r_x) - (units s_x - units r_x) * (units t_z -
    units r_z)) * (units r_y - units p_y) + ((units s_x - units r_x) * (units t_y - units r_y) -
    (units s_y - units r_y) * (units t_x - units r_x)) * (units r_z - units p_z)).

(** What plain doubles give for the numerator of y. *)
Definition headY (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : double :=
  (q_y ⊖ p_y) ⊗ (((s_y ⊖ r_y) ⊗ (t_z ⊖ r_z) ⊖ (s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) ⊗ (r_x ⊖ p_x) ⊕ ((s_z ⊖
    r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z)) ⊗ (r_y ⊖ p_y) ⊕ ((s_x ⊖ r_x) ⊗ (t_y ⊖ r_y) ⊖
    (s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) ⊗ (r_z ⊖ p_z)).

(** The estimate of that value's error. *)
Definition tailY (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : double :=
  Tails.productTail (q_y ⊖ p_y) (Tails.differenceError q_y p_y) (((s_y ⊖ r_y) ⊗ (t_z ⊖ r_z) ⊖ (s_z ⊖
    r_z) ⊗ (t_y ⊖ r_y)) ⊗ (r_x ⊖ p_x) ⊕ ((s_z ⊖ r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z)) ⊗
    (r_y ⊖ p_y) ⊕ ((s_x ⊖ r_x) ⊗ (t_y ⊖ r_y) ⊖ (s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) ⊗ (r_z ⊖ p_z))
    (Tails.sumTail (((s_y ⊖ r_y) ⊗ (t_z ⊖ r_z) ⊖ (s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) ⊗ (r_x ⊖ p_x) ⊕ ((s_z ⊖
    r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z)) ⊗ (r_y ⊖ p_y)) (Tails.sumTail (((s_y ⊖ r_y) ⊗
    (t_z ⊖ r_z) ⊖ (s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) ⊗ (r_x ⊖ p_x)) (Tails.productTail ((s_y ⊖ r_y) ⊗ (t_z ⊖
    r_z) ⊖ (s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) (Tails.differenceTail ((s_y ⊖ r_y) ⊗ (t_z ⊖ r_z))
    (Tails.productTail (s_y ⊖ r_y) (Tails.differenceError s_y r_y) (t_z ⊖ r_z)
    (Tails.differenceError t_z r_z)) ((s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) (Tails.productTail (s_z ⊖ r_z)
    (Tails.differenceError s_z r_z) (t_y ⊖ r_y) (Tails.differenceError t_y r_y))) (r_x ⊖ p_x)
    (Tails.differenceError r_x p_x)) (((s_z ⊖ r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z)) ⊗ (r_y
    ⊖ p_y)) (Tails.productTail ((s_z ⊖ r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z))
    (Tails.differenceTail ((s_z ⊖ r_z) ⊗ (t_x ⊖ r_x)) (Tails.productTail (s_z ⊖ r_z)
    (Tails.differenceError s_z r_z) (t_x ⊖ r_x) (Tails.differenceError t_x r_x)) ((s_x ⊖ r_x) ⊗ (t_z
    ⊖ r_z)) (Tails.productTail (s_x ⊖ r_x) (Tails.differenceError s_x r_x) (t_z ⊖ r_z)
    (Tails.differenceError t_z r_z))) (r_y ⊖ p_y) (Tails.differenceError r_y p_y))) (((s_x ⊖ r_x) ⊗
    (t_y ⊖ r_y) ⊖ (s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) ⊗ (r_z ⊖ p_z)) (Tails.productTail ((s_x ⊖ r_x) ⊗ (t_y ⊖
    r_y) ⊖ (s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) (Tails.differenceTail ((s_x ⊖ r_x) ⊗ (t_y ⊖ r_y))
    (Tails.productTail (s_x ⊖ r_x) (Tails.differenceError s_x r_x) (t_y ⊖ r_y)
    (Tails.differenceError t_y r_y)) ((s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) (Tails.productTail (s_y ⊖ r_y)
    (Tails.differenceError s_y r_y) (t_x ⊖ r_x) (Tails.differenceError t_x r_x))) (r_z ⊖ p_z)
    (Tails.differenceError r_z p_z))).

(** The same polynomial with all terms positive. *)
Definition sizeY (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : double :=
  (dabs (q_y ⊖ p_y) ⊕ FLOOR) ⊗ (((dabs (s_y ⊖ r_y) ⊕ FLOOR) ⊗ (dabs (t_z ⊖ r_z) ⊕ FLOOR) ⊕ (dabs
    (s_z ⊖ r_z) ⊕ FLOOR) ⊗ (dabs (t_y ⊖ r_y) ⊕ FLOOR)) ⊗ (dabs (r_x ⊖ p_x) ⊕ FLOOR) ⊕ ((dabs (s_z ⊖
    r_z) ⊕ FLOOR) ⊗ (dabs (t_x ⊖ r_x) ⊕ FLOOR) ⊕ (dabs (s_x ⊖ r_x) ⊕ FLOOR) ⊗ (dabs (t_z ⊖ r_z) ⊕
    FLOOR)) ⊗ (dabs (r_y ⊖ p_y) ⊕ FLOOR) ⊕ ((dabs (s_x ⊖ r_x) ⊕ FLOOR) ⊗ (dabs (t_y ⊖ r_y) ⊕ FLOOR)
    ⊕ (dabs (s_y ⊖ r_y) ⊕ FLOOR) ⊗ (dabs (t_x ⊖ r_x) ⊕ FLOOR)) ⊗ (dabs (r_z ⊖ p_z) ⊕ FLOOR)).

(** |computed - exact| before the last rounding, in units, times |denominator|. *)
Definition errorY (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Z :=
  Enclosure.error p_y (headY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (tailY p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (sizeY p_x p_y p_z q_x q_y q_z r_x r_y
    r_z s_x s_y s_z t_x t_y t_z) (headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x
    t_y t_z) (tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    (sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) TOLERANCE
    (numeratorY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (denominator p_x p_y
    p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z).

(** The radius of the enclosure, in the same scale. *)
Definition errorBoundY (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Z :=
  Enclosure.errorBound p_y (headY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    (tailY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (sizeY p_x p_y p_z q_x q_y
    q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
    s_y s_z t_x t_y t_z) (tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    (sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) TOLERANCE
    (denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z).

(** If the value is finite, the bound holds, and with both ends it is the nearest double. *)
Definition isRightY (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down' up' value' :
  double) : Prop :=
  finite value' -> denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z <> 0 /\
    errorY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z <= errorBoundY p_x p_y p_z
    q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z /\ (eq down' (nearest_double (-1) (0)) /\ eq up'
    (nearest_double (1) (0)) -> rounds_to (numeratorY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z) (denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    value').

(** Over the denominator, the exact z in units. *)
Definition numeratorZ (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Z :=
  units p_z * (((units s_y - units r_y) * (units t_z - units r_z) - (units s_z - units r_z) * (units
    t_y - units r_y)) * (units q_x - units p_x) + ((units s_z - units r_z) * (units t_x - units r_x)
    - (units s_x - units r_x) * (units t_z - units r_z)) * (units q_y - units p_y) + ((units s_x -
    units r_x) * (units t_y - units r_y) - (units s_y - units r_y) * (units t_x - units r_x)) *
    (units q_z - units p_z)) + (units q_z - units p_z) * (((units s_y - units r_y) * (units t_z -
    units r_z) - (units s_z - units r_z) * (units t_y - units r_y)) * (units r_x - units p_x) +
    ((units s_z - units r_z) * (units t_x - units r_x) - (units s_x - units r_x) * (units t_z -
    units r_z)) * (units r_y - units p_y) + ((units s_x - units r_x) * (units t_y - units r_y) -
    (units s_y - units r_y) * (units t_x - units r_x)) * (units r_z - units p_z)).

(** What plain doubles give for the numerator of z. *)
Definition headZ (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : double :=
  (q_z ⊖ p_z) ⊗ (((s_y ⊖ r_y) ⊗ (t_z ⊖ r_z) ⊖ (s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) ⊗ (r_x ⊖ p_x) ⊕ ((s_z ⊖
    r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z)) ⊗ (r_y ⊖ p_y) ⊕ ((s_x ⊖ r_x) ⊗ (t_y ⊖ r_y) ⊖
    (s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) ⊗ (r_z ⊖ p_z)).

(** The estimate of that value's error. *)
Definition tailZ (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : double :=
  Tails.productTail (q_z ⊖ p_z) (Tails.differenceError q_z p_z) (((s_y ⊖ r_y) ⊗ (t_z ⊖ r_z) ⊖ (s_z ⊖
    r_z) ⊗ (t_y ⊖ r_y)) ⊗ (r_x ⊖ p_x) ⊕ ((s_z ⊖ r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z)) ⊗
    (r_y ⊖ p_y) ⊕ ((s_x ⊖ r_x) ⊗ (t_y ⊖ r_y) ⊖ (s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) ⊗ (r_z ⊖ p_z))
    (Tails.sumTail (((s_y ⊖ r_y) ⊗ (t_z ⊖ r_z) ⊖ (s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) ⊗ (r_x ⊖ p_x) ⊕ ((s_z ⊖
    r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z)) ⊗ (r_y ⊖ p_y)) (Tails.sumTail (((s_y ⊖ r_y) ⊗
    (t_z ⊖ r_z) ⊖ (s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) ⊗ (r_x ⊖ p_x)) (Tails.productTail ((s_y ⊖ r_y) ⊗ (t_z ⊖
    r_z) ⊖ (s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) (Tails.differenceTail ((s_y ⊖ r_y) ⊗ (t_z ⊖ r_z))
    (Tails.productTail (s_y ⊖ r_y) (Tails.differenceError s_y r_y) (t_z ⊖ r_z)
    (Tails.differenceError t_z r_z)) ((s_z ⊖ r_z) ⊗ (t_y ⊖ r_y)) (Tails.productTail (s_z ⊖ r_z)
    (Tails.differenceError s_z r_z) (t_y ⊖ r_y) (Tails.differenceError t_y r_y))) (r_x ⊖ p_x)
    (Tails.differenceError r_x p_x)) (((s_z ⊖ r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z)) ⊗ (r_y
    ⊖ p_y)) (Tails.productTail ((s_z ⊖ r_z) ⊗ (t_x ⊖ r_x) ⊖ (s_x ⊖ r_x) ⊗ (t_z ⊖ r_z))
    (Tails.differenceTail ((s_z ⊖ r_z) ⊗ (t_x ⊖ r_x)) (Tails.productTail (s_z ⊖ r_z)
    (Tails.differenceError s_z r_z) (t_x ⊖ r_x) (Tails.differenceError t_x r_x)) ((s_x ⊖ r_x) ⊗ (t_z
    ⊖ r_z)) (Tails.productTail (s_x ⊖ r_x) (Tails.differenceError s_x r_x) (t_z ⊖ r_z)
    (Tails.differenceError t_z r_z))) (r_y ⊖ p_y) (Tails.differenceError r_y p_y))) (((s_x ⊖ r_x) ⊗
    (t_y ⊖ r_y) ⊖ (s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) ⊗ (r_z ⊖ p_z)) (Tails.productTail ((s_x ⊖ r_x) ⊗ (t_y ⊖
    r_y) ⊖ (s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) (Tails.differenceTail ((s_x ⊖ r_x) ⊗ (t_y ⊖ r_y))
    (Tails.productTail (s_x ⊖ r_x) (Tails.differenceError s_x r_x) (t_y ⊖ r_y)
    (Tails.differenceError t_y r_y)) ((s_y ⊖ r_y) ⊗ (t_x ⊖ r_x)) (Tails.productTail (s_y ⊖ r_y)
    (Tails.differenceError s_y r_y) (t_x ⊖ r_x) (Tails.differenceError t_x r_x))) (r_z ⊖ p_z)
    (Tails.differenceError r_z p_z))).

(** The same polynomial with all terms positive. *)
Definition sizeZ (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : double :=
  (dabs (q_z ⊖ p_z) ⊕ FLOOR) ⊗ (((dabs (s_y ⊖ r_y) ⊕ FLOOR) ⊗ (dabs (t_z ⊖ r_z) ⊕ FLOOR) ⊕ (dabs
    (s_z ⊖ r_z) ⊕ FLOOR) ⊗ (dabs (t_y ⊖ r_y) ⊕ FLOOR)) ⊗ (dabs (r_x ⊖ p_x) ⊕ FLOOR) ⊕ ((dabs (s_z ⊖
    r_z) ⊕ FLOOR) ⊗ (dabs (t_x ⊖ r_x) ⊕ FLOOR) ⊕ (dabs (s_x ⊖ r_x) ⊕ FLOOR) ⊗ (dabs (t_z ⊖ r_z) ⊕
    FLOOR)) ⊗ (dabs (r_y ⊖ p_y) ⊕ FLOOR) ⊕ ((dabs (s_x ⊖ r_x) ⊕ FLOOR) ⊗ (dabs (t_y ⊖ r_y) ⊕ FLOOR)
    ⊕ (dabs (s_y ⊖ r_y) ⊕ FLOOR) ⊗ (dabs (t_x ⊖ r_x) ⊕ FLOOR)) ⊗ (dabs (r_z ⊖ p_z) ⊕ FLOOR)).

(** |computed - exact| before the last rounding, in units, times |denominator|. *)
Definition errorZ (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Z :=
  Enclosure.error p_z (headZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (tailZ p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (sizeZ p_x p_y p_z q_x q_y q_z r_x r_y
    r_z s_x s_y s_z t_x t_y t_z) (headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x
    t_y t_z) (tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    (sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) TOLERANCE
    (numeratorZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (denominator p_x p_y
    p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z).

(** The radius of the enclosure, in the same scale. *)
Definition errorBoundZ (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Z :=
  Enclosure.errorBound p_z (headZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    (tailZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (sizeZ p_x p_y p_z q_x q_y
    q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
    s_y s_z t_x t_y t_z) (tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    (sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) TOLERANCE
    (denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z).

(** If the value is finite, the bound holds, and with both ends it is the nearest double. *)
Definition isRightZ (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down' up' value' :
  double) : Prop :=
  finite value' -> denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z <> 0 /\
    errorZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z <= errorBoundZ p_x p_y p_z
    q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z /\ (eq down' (nearest_double (-1) (0)) /\ eq up'
    (nearest_double (1) (0)) -> rounds_to (numeratorZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z) (denominator p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    value').

(** A finite answer has an error within the radius, and so is correctly rounded. *)
Definition filterErrorX (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down' up' :
  double) : Prop :=
  isRightX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down' up' (Enclosure.rounded
    p_x (headX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (tailX p_x p_y p_z q_x
    q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (sizeX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z) (headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    (tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (sizeOfDivisor p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) TOLERANCE down' up').

(** A finite answer has an error within the radius, and so is correctly rounded. *)
Definition filterErrorY (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down' up' :
  double) : Prop :=
  isRightY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down' up' (Enclosure.rounded
    p_y (headY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (tailY p_x p_y p_z q_x
    q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (sizeY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z) (headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    (tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (sizeOfDivisor p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) TOLERANCE down' up').

(** A finite answer has an error within the radius, and so is correctly rounded. *)
Definition filterErrorZ (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down' up' :
  double) : Prop :=
  isRightZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down' up' (Enclosure.rounded
    p_z (headZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (tailZ p_x p_y p_z q_x
    q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (sizeZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z) (headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    (tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (sizeOfDivisor p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) TOLERANCE down' up').

Lemma filterErrorX_holds (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down' up' :
  double) :
  filterErrorX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down' up'.
Proof.
  by_quotient (quotient_error constants x_quotient 4 [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z;
    s_x; s_y; s_z; t_x; t_y; t_z] down' up').
Qed.

Lemma filterErrorY_holds (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down' up' :
  double) :
  filterErrorY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down' up'.
Proof.
  by_quotient (quotient_error constants y_quotient 4 [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z;
    s_x; s_y; s_z; t_x; t_y; t_z] down' up').
Qed.

Lemma filterErrorZ_holds (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down' up' :
  double) :
  filterErrorZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down' up'.
Proof.
  by_quotient (quotient_error constants z_quotient 4 [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z;
    s_x; s_y; s_z; t_x; t_y; t_z] down' up').
Qed.
