(** The words in which the checker of Delaunay triangulations is specified. Written by hand. *)

From Coq Require Import List ZArith Reals.
From Plumbline Require Import Trusted.Statements Trusted.Jvm.Loops Trusted.Delaunay.

(** The call terminates and writes nothing. It returns false, or true and the guarantee holds. *)
Definition accepts_only_if (m : method) arguments (h : heap) (guarantee : Prop) : Prop :=
  reads m arguments h (Returned (Int 0)) \/ reads m arguments h (Returned (Int 1)) /\ guarantee.

(** One array lists finite points, axis by axis, and the other the simplices of a Delaunay
    triangulation of them. All simplices have one length, so there is one way to cut each array. *)
Definition lists_delaunay {point} (axes : list (point -> R)) orientation
    (coordinates : list double) (indices : list Z) : Prop :=
  Forall finite coordinates /\ exists points simplices,
    map real coordinates = flat_map (fun p => map (fun axis => axis p) axes) points /\
    indices = concat simplices /\ delaunay axes orientation points simplices.
