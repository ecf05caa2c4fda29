(** What a method of BatchPredicates does. *)

From Coq Require Import Bool List String ZArith.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Export Trusted.Statements Trusted.Jvm.Loops.
Import ListNotations.
Local Open Scope Z_scope.

(** A [double[]], and what it holds before the call. *)
Record array := { address : nat; elements : list double }.
Definition element (a : array) (i : Z) : double := nth (Z.to_nat i) (elements a) B754_nan.

(** The messages for what is wrong with a fixed coordinate, with an array, and with one element. *)
Definition not_finite '(name, x) : list value :=
  if is_finite (x : double) then [] else [Text (name ++ " is NaN or infinite")].

Definition misfit (signs : array) '(name, a) : list value :=
  let (actual, wanted) := (size (elements a), size (elements signs)) in
  if negb (actual =? wanted)
  then [Object "{} has length {}, but signs has length {}" [Text name; Int actual; Int wanted]]
  else if (address a =? address signs)%nat && (0 <? actual)
  then [Object "signs is the same array as {}" [Text name]] else [].

Definition not_finite_at (i : Z) '(name, a) : list value :=
  if is_finite (element a i) then [] else [Object "{}[{}] is NaN or infinite" [Text name; Int i]].

(** If an argument is wrong, the call names the first and writes nothing. Otherwise it changes only
    [signs], and sets element [i] to [sign_at i], up to the end or to the first point that is not
    finite, which it names. *)
Definition exact_batch (m : method) (fixed : list (string * double))
    (columns : list (string * array)) (signs : array) (sign_at : Z -> Z) : Prop :=
  let arrays := map snd columns ++ [signs] in
  let arguments := map Double (map snd fixed) ++ map Array (map address arrays) in
  let faults i := flat_map (not_finite_at i) columns in
  forall h, Forall (fun a => doubles_at h (address a) (elements a)) arrays ->
  match flat_map not_finite fixed ++ flat_map (misfit signs) columns with
  | message :: _ => reads m arguments h (Thrown message)
  | [] => exists result written count,
    ends m arguments h result (replace (address signs) (map Double written) h) /\
    size written = size (elements signs) /\ 0 <= count <= size written /\
    (forall i, 0 <= i < count ->
       faults i = [] /\ nth_error written (Z.to_nat i) = Some (nearest_double (sign_at i) 0)) /\
    if count =? size written then result = Returned Undefined
    else exists message others, faults count = message :: others /\ result = Thrown message
  end.
