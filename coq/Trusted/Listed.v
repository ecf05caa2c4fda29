(** How flat arrays list points, and cells on those points. Written by hand. *)

From Coq Require Import List ZArith Reals.
From Plumbline Require Import Trusted.Statements Trusted.Jvm.Loops.

(** The array lists finite points, axis by axis. *)
Definition lists_points {point} (axes : list (point -> R)) (coordinates : list double)
    (points : list point) : Prop :=
  Forall finite coordinates /\
  map real coordinates = flat_map (fun p => map (fun axis => axis p) axes) points.

(** The array lists cells of so many vertices each, by their positions among the points. *)
Definition lists_cells {point} (width : nat) (points : list point) (indices : list Z)
    (cells : list (list point)) : Prop :=
  Forall (fun cell => length cell = width) cells /\
  Forall2 (fun i p => (0 <= i)%Z /\ nth_error points (Z.to_nat i) = Some p) indices (concat cells).
