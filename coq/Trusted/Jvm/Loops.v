(** What a method with loops and arrays does. Trusted, like Semantics.v, whose [step] it extends.

    No array is ever allocated, and no other thread writes to one during the call. An index out of
    bounds is [Stuck], so a theorem also shows that there is none. *)

From Coq Require Import Bool List ZArith.
From Plumbline Require Export Trusted.Jvm.Semantics.
Import ListNotations.
Local Open Scope Z_scope.

(** The elements of the array at each address. Two arguments may be the same array. *)
Definition heap := list (list value).

Definition size {A} (elements : list A) : Z := Z.of_nat (length elements).

Definition replace {A} (index : nat) (x : A) (xs : list A) : list A :=
  firstn index xs ++ x :: skipn (S index) xs.

Definition step_on (h : heap) (i : instruction) stack (locals : list (N * value)) : effect * heap :=
  let next stack := Next 0 stack locals in
  let within a k := (0 <=? k) && (k <? size (nth a h [])) in
  match i, stack with
  | Increment slot amount, _ =>
    match lookup slot locals with
    | Some (Int z) => (Next 0 stack ((slot, Int (wrap32 (z + amount))) :: locals), h)
    | _ => (Exit Stuck, h)
    end
  | Length, Array a :: below => (next (Int (size (nth a h [])) :: below), h)
  | LoadElement, Int k :: Array a :: below =>
    (if within a k then next (nth (Z.to_nat k) (nth a h []) Undefined :: below) else Exit Stuck, h)
  | StoreElement, v :: Int k :: Array a :: below =>
    if within a k then (next below, replace a (replace (Z.to_nat k) v (nth a h [])) h)
    else (Exit Stuck, h)
  | IfSame same skip, Array b :: Array a :: below =>
    (if eqb (a =? b)%nat same then Next skip below locals else next below, h)
  | _, _ => (step i stack locals, h)
  end.

Fixpoint drop (count : nat) (c : code) : code :=
  match count, c with
  | S fewer, Step _ rest | S fewer, Call _ rest => drop fewer rest
  | _, _ => c
  end.

(** Runs [rest], the part of the [whole] body that lies ahead. [Restart] is a jump backwards. *)
Fixpoint perform (fuel : nat) (whole rest : code) stack locals (h : heap) : outcome * heap :=
  match fuel, rest with
  | S fuel, Step (Restart position) _ => perform fuel whole (drop position whole) stack locals h
  | S fuel, Step i rest =>
    match step_on h i stack locals with
    | (Next skip stack locals, h) => perform fuel whole (drop skip rest) stack locals h
    | (Exit result, h) => (result, h)
    end
  | S fuel, Call (Method parameters void body) rest =>
    let count := length parameters in
    match perform fuel body body [] (combine parameters (rev (firstn count stack))) h with
    | (Returned v, h) =>
      perform fuel whole rest (if void then skipn count stack else v :: skipn count stack) locals h
    | abrupt => abrupt
    end
  | _, _ => (Stuck, h)
  end.

Definition launch (fuel : nat) (m : method) (arguments : list value) (h : heap) : outcome * heap :=
  let (parameters, _, body) := m in perform fuel body body [] (combine parameters arguments) h.

(** The call terminates with this result, and leaves the arrays as in [after]. *)
Definition ends (m : method) arguments (before : heap) (result : outcome) (after : heap) : Prop :=
  result <> Stuck /\ exists fuel, launch fuel m arguments before = (result, after).

(** The call terminates with this result, and leaves every array as it was. *)
Definition reads (m : method) arguments (h : heap) (result : outcome) : Prop :=
  ends m arguments h result h.

(** The array at this address is a [double[]], or an [int[]], with these elements. *)
Definition doubles_at (h : heap) (address : nat) (xs : list double) : Prop :=
  nth_error h address = Some (map Double xs) /\ size xs < 2 ^ 31.

Definition ints_at (h : heap) (address : nat) (zs : list Z) : Prop :=
  nth_error h address = Some (map Int zs) /\ size zs < 2 ^ 31 /\
  Forall (fun z => - 2 ^ 31 <= z < 2 ^ 31) zs.
