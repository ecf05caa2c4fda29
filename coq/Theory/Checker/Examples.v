(** Runs a checker in the model, on a mesh with integer coordinates. *)

From Coq Require Import List ZArith.
From Plumbline Require Import Trusted.Jvm.Loops.
Import ListNotations.

Definition doubles : list Z -> list value := map (fun z => Double (nearest_double z 0)).
Definition ints : list Z -> list value := map Int.

Definition accepted_with (checker : method) (arguments : list value) (arrays : heap) : Prop :=
  fst (launch (Z.to_nat 10000) checker arguments arrays) = Returned (Int 1).

(** For a checker whose arguments are all arrays. *)
Definition accepted_on (checker : method) (arrays : heap) : Prop :=
  accepted_with checker (map Array (seq 0 (length arrays))) arrays.

Definition accepted (checker : method) (coordinates simplices certificate : list Z) : Prop :=
  accepted_on checker [doubles coordinates; ints simplices; ints certificate].

Ltac by_running := vm_cast_no_check (eq_refl (Returned (Int 1))).
