(** Runs a checker in the model, on a mesh with integer coordinates. *)

From Coq Require Import List ZArith.
From Plumbline Require Import Trusted.Jvm.Loops.
Import ListNotations.

Definition accepted (checker : method) (coordinates simplices certificate : list Z) : Prop :=
  fst (launch (Z.to_nat 10000) checker [Array 0; Array 1; Array 2]
    [map (fun z => Double (nearest_double z 0)) coordinates;
     map Int simplices; map Int certificate]) = Returned (Int 1).

Ltac by_running := vm_cast_no_check (eq_refl (Returned (Int 1))).
