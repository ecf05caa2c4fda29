(** What the methods of class Interval must return. An interval stands for a set of real numbers. *)

From Coq Require Import String List Reals.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Export Trusted.Statements.
Import ListNotations.
Local Open Scope R_scope.

Record interval := Bounds { lower : double; upper : double }.

Definition object (i : interval) : value :=
  Object "org/plumbline/Interval(lower, upper)" [Double (lower i); Double (upper i)].

Definition minus_infinity : double := B754_infinity true.
Definition plus_infinity : double := B754_infinity false.
Definition minus_zero : double := B754_zero true.

(** The numbers of an interval. There are none if a bound is NaN. *)
Definition numbers (i : interval) (x : R) : Prop :=
  (lower i = minus_infinity \/ finite (lower i) /\ real (lower i) <= x) /\
  (upper i = plus_infinity \/ finite (upper i) /\ x <= real (upper i)).

(** The theorems ask this of each operand, and promise it of each result. *)
Definition well_formed (i : interval) : Prop :=
  (exists x, numbers i x) /\ lower i <> minus_zero /\ upper i <> minus_zero.

Definition subset (S T : R -> Prop) : Prop := forall x, S x -> T x.

(** An interval encloses [S], and lies in every other that does. *)
Definition hull (S : R -> Prop) (i : interval) : Prop :=
  subset S (numbers i) /\ forall j, subset S (numbers j) -> subset (numbers i) (numbers j).

(** A method returns that interval. *)
Definition tightest (S : R -> Prop) (result : outcome) : Prop :=
  exists i, result = Returned (object i) /\ well_formed i /\ hull S i.

(** All exact results of an operation, and the operands for which [/] and [sqrt] have one. *)
Definition image (f : R -> R) (S : R -> Prop) (z : R) : Prop := exists x, S x /\ z = f x.
Definition image2 (f : R -> R -> R) (S T : R -> Prop) (z : R) : Prop :=
  exists x y, S x /\ T y /\ z = f x y.
Definition nonzero (S : R -> Prop) (x : R) : Prop := S x /\ x <> 0.
Definition nonnegative (S : R -> Prop) (x : R) : Prop := S x /\ 0 <= x.

(** A method returns the Java boolean that says whether [P] is true. *)
Definition tells (P : Prop) (result : outcome) : Prop :=
  (P -> result = Returned (Int 1)) /\ (~ P -> result = Returned (Int 0)).

(** A method says whether a relation holds for all pairs of numbers, for none, or for some only. *)
Definition compares (relation : R -> R -> Prop) (i j : interval) (result : outcome) : Prop :=
  let always := forall x y, numbers i x -> numbers j y -> relation x y in
  let never := forall x y, numbers i x -> numbers j y -> ~ relation x y in
  let truth name := Returned (Object ("org/plumbline/Interval$Truth." ++ name) []) in
  (always -> result = truth "TRUE"%string) /\ (never -> result = truth "FALSE"%string) /\
  (~ always -> ~ never -> result = truth "UNKNOWN"%string).

(** A method returns the sign that all the numbers have, or an empty OptionalInt. *)
Definition common_sign (i : interval) (result : outcome) : Prop :=
  let all_have s := forall x, numbers i x -> sign x = s in
  (forall s, all_have s -> result = Returned (Object "java/util/OptionalInt" [Int s])) /\
  ((forall s, ~ all_have s) -> result = Returned (Object "java/util/OptionalInt" [])).
