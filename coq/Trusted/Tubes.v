(** How far rounding may move an edge. Written by hand. *)

From Coq Require Import Reals.
From Flocq Require Import Core.
From Plumbline Require Import Trusted.Grid.Spec.
Local Open Scope R_scope.

(** On one axis: Java's [Math.ulp] of the larger of two coordinates, or the reach if that is
    more. *)
Definition tube_radius (reach p q : R) : R :=
  Rmax reach (ulp radix2 (FLT_exp (-1074) 53) (Rmax (Rabs p) (Rabs q))).

(** The tube of an edge is that edge, widened by the radius on each axis. *)
Definition in_tube (reach : R) (e : point2 * point2) (c : point2) : Prop :=
  let (p, q) := e in exists s, on_segment p q s /\
    Rabs (fst c - fst s) <= tube_radius reach (fst p) (fst q) /\
    Rabs (snd c - snd s) <= tube_radius reach (snd p) (snd q).
