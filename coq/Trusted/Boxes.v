(** What the methods of BoxedPredicates do. [with_side] is the method that makes every box. *)

From Coq Require Import List String.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Export Trusted.Statements.
Import ListNotations.

Definition wrong_limits '(axis, min, max) : list value :=
  if negb (is_finite min) then [Object "min{} is NaN or infinite" [Text axis]]
  else if negb (is_finite max) then [Object "max{} is NaN or infinite" [Text axis]]
  else if less max min then [Object "min{} is greater than max{}" [Text axis; Text axis]] else [].

(** A factory, which takes the minima and then the maxima, names the first wrong limit or else
    makes a box. *)
Definition makes_box (factory with_side : method)
    (limits : list (string * double * double)) : Prop :=
  let result := call factory (map (fun l => snd (fst l)) limits ++ map snd limits) in
  match flat_map wrong_limits limits with
  | message :: _ => result = Thrown message
  | [] => exists side, result = call with_side [side]
  end.

(** Whatever the side, NaN included, the box's method ends as the plain predicate does. *)
Definition same_in_any_box (with_side boxed plain : method) (arguments : list double) : Prop :=
  forall side, exists box,
    call with_side [side] = Returned box /\
    execute boxed (box :: map Double arguments) = call plain arguments.
