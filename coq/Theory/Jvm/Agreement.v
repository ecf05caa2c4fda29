(** For the test that compares the model with a real JVM. No theorem depends on this file. *)

From Coq Require Import Bool List String ZArith.
From Flocq Require Binary BinarySingleNaN Bits.
From Plumbline Require Export Trusted.Jvm.Semantics.
Import ListNotations.

(** Flocq's own decoder, so that the test does not rest on [nearest_double] or [raw_bits]. *)
Definition Bits (z : Z) : value := Double (Binary.B2BSN 53 1024 (Bits.b64_of_bits z)).

(** Unlike Java's [==], this tells the zeros apart, and NaN is the same as NaN. *)
Definition same_double (a b : double) : bool :=
  match BinarySingleNaN.Bcompare a b with
  | Some Eq => Bool.eqb (BinarySingleNaN.Bsign a) (BinarySingleNaN.Bsign b)
  | Some _ => false
  | None => BinarySingleNaN.is_nan a && BinarySingleNaN.is_nan b
  end.

Fixpoint same_value (u v : value) : bool :=
  match u, v with
  | Int a, Int b | Long a, Long b | Big a, Big b => Z.eqb a b
  | Double a, Double b => same_double a b
  | Text a, Text b => String.eqb a b
  | Object a us, Object b vs =>
    String.eqb a b &&
    (fix same_fields us vs :=
       match us, vs with
       | [], [] => true
       | u :: us, v :: vs => same_value u v && same_fields us vs
       | _, _ => false
       end) us vs
  | Undefined, Undefined => true
  | _, _ => false
  end.

Definition same_outcome (a b : outcome) : bool :=
  match a, b with
  | Returned u, Returned v | Thrown u, Thrown v => same_value u v
  | Stuck, Stuck => true
  | _, _ => false
  end.

(** The arguments of a call, and what the JVM did. *)
Inductive observation := Observed (arguments : list value) (result : outcome).

(** The positions, counted from [first], of the observations that the model contradicts. *)
Fixpoint disagreements (m : method) (first : Z) (observations : list observation) : list Z :=
  match observations with
  | [] => []
  | Observed arguments result :: rest =>
    (if same_outcome (execute m arguments) result then [] else [first])
    ++ disagreements m (first + 1) rest
  end.
