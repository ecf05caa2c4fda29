(** The words in which the theorems about constructions are stated. *)

From Coq Require Import Bool String List Reals.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Trusted.Statements.
Import ListNotations.
Local Open Scope R_scope.

(** [d] is [x] rounded as IEEE-754 rounds: to the nearest, ties to even, gradually into the
    subnormals, and to infinity on overflow. It has the sign of [x], and an exact zero is +0. *)
Definition is_nearest (x : R) (d : double) : Prop :=
  let r := round radix2 (FLT_exp (-1074) 53) ZnearestE x in
  Bsign d = Rlt_bool x 0 /\
  if Rlt_bool (Rabs r) (bpow radix2 1024) then finite d /\ real d = r
  else d = B754_infinity (Rlt_bool x 0).

(** When there is nothing to construct, and otherwise what makes coordinates the right ones. *)
Record problem := Problem { degenerate : Prop; solution : list R -> Prop }.

(** There is a solution, and these doubles are every solution, rounded. *)
Definition solve (p : problem) (ds : list double) : Prop :=
  (exists xs, solution p xs) /\ forall xs, solution p xs -> Forall2 is_nearest xs ds.

(** A method names its first argument that is not finite. If there is none, the claim holds. *)
Definition checks_then (m : method) (arguments : list (string * double)) (claim : outcome ->
  Prop) :=
  match find (fun argument => negb (is_finite (snd argument))) arguments with
  | Some (name, _) => call m (map snd arguments) = Thrown (Text (name ++ " is NaN or infinite"))
  | None => claim (call m (map snd arguments))
  end.

Definition zero_denominator : value :=
  Object "java/lang/ArithmeticException" [Text "the denominator is zero"].

(** A method returns the rounded solution, or throws if the problem is degenerate. *)
Definition constructs_number (m : method) arguments (p : problem) : Prop :=
  checks_then m arguments (fun outcome =>
    (degenerate p -> outcome = Thrown zero_denominator) /\
    (~ degenerate p -> exists d, outcome = Returned (Double d) /\ solve p [d])).

Definition optional (content : list value) : value := Object "java/util/Optional" content.

(** The same for an Optional of a record of this class, which is empty in place of the exception. *)
Definition constructs_point (m : method) arguments (class : string) (p : problem) : Prop :=
  checks_then m arguments (fun outcome =>
    (degenerate p -> outcome = Returned (optional [])) /\
    (~ degenerate p ->
     exists ds, outcome = Returned (optional [Object class (map Double ds)]) /\ solve p ds)).
