(** What the words of jml-specs/written/spec/Doubles.jml and Exact.jml mean.

      Doubles.finite, same, abs, sqrt, bits     finite, =, dabs, dsqrt, bits
      Exact.units, scaled, abs, sign, UNCERTAIN units, scaled, Z.abs, Z.sgn, uncertain
      <, <=, == on doubles                      less, at_most, equal *)

From Coq Require Import List Reals ZArith.
From Flocq Require Import Core.
From Plumbline Require Import Trusted.Statements.
Local Open Scope Z_scope.

Definition units (x : double) : Z := Ztrunc (real x * bpow radix2 1074).
Definition scaled (x : double) (degree : Z) : Z := units x * 2 ^ (1074 * (degree - 1)).

(** A JML contract with normal_behavior, of a method that returns an int. *)
Definition meets (m : method) (arguments : list double) (requires : Prop) (ensures : Z -> Prop) :=
  requires -> exists result, returns m arguments result /\ ensures result.

(** [Forall finite], as a contract spells it. *)
Fixpoint each_finite (xs : list double) : Prop :=
  match xs with nil => True | x :: nil => finite x | x :: others =>
    finite x /\ each_finite others end.
