(** What the words of jml-specs/written/spec/Doubles.jml and Exact.jml mean.

      Doubles.finite, same, abs, sqrt, rint     finite or dfinite, =, dabs, dsqrt, drint
      Doubles.bits, fromBits, fromLong, toLong  bits, from_bits, from_long, to_long
      Exact.units, scaled, roundsTo             units, scaled, rounds_to
      Exact.abs, sign, UNCERTAIN                Z.abs, Z.sgn, uncertain
      <, <=, ==, /, unary - on doubles          less, at_most, equal, ddiv, dneg
      +, -, * on longs                          the same on integers, under wrap64 *)

From Coq Require Import List Reals ZArith.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Trusted.Statements Trusted.Rounded.
Local Open Scope Z_scope.

Definition dfinite : double -> bool := is_finite.
Definition dneg : double -> double := Bopp.
Definition from_long (n : Z) : double := nearest_double n 0.
Definition to_long : double -> Z := truncate (2 ^ 63).

Definition units (x : double) : Z := Ztrunc (real x * bpow radix2 1074).
Definition scaled (x : double) (degree : Z) : Z := units x * 2 ^ (1074 * (degree - 1)).

(** [x] is n / d units, correctly rounded. *)
Definition rounds_to (n d : Z) (x : double) : Prop :=
  d <> 0 /\ is_nearest (IZR n / IZR d * bpow radix2 (-1074)) x.

(** A JML contract with normal_behavior, of a method that returns an int. *)
Definition meets (m : method) (arguments : list double) (requires : Prop) (ensures : Z -> Prop) :=
  requires -> exists result, returns m arguments result /\ ensures result.

(** [Forall finite], as a contract spells it. *)
Fixpoint each_finite (xs : list double) : Prop :=
  match xs with nil => True | x :: nil => finite x | x :: others =>
    finite x /\ each_finite others end.
