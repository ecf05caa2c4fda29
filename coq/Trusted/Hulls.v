(** What the boundary of a convex hull is, in the plane and in space. Written by hand. *)

From Coq Require Import List ZArith Reals.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Delaunay Trusted.Listed.
Import ListNotations.
Local Open Scope R_scope.

Section AnyDimension.
(** [depth f x] is positive if x is behind the facet f, and 0 if it is on its line or plane. *)
Context {point : Type} (axes : list (point -> R)) (depth : list point -> point -> R).

(** Each facet is the list of its vertices. *)
Record bounds_hull (points : list point) (facets : list (list point)) : Prop := {
  hull_is_behind : forall x, in_hull axes points x <-> forall f, In f facets -> 0 <= depth f x;
  hull_has_interior : exists x, forall f, In f facets -> 0 < depth f x;
  facets_cover_boundary : forall f x, In f facets -> in_hull axes points x -> depth f x = 0 ->
    exists g, In g facets /\ in_hull axes g x;
  facets_disjoint : forall i j f g x, nth_error facets i = Some f -> nth_error facets j = Some g ->
    in_interior axes f x -> in_interior axes g x -> i = j;
  facets_meet_in_faces : forall f g x, In f facets -> In g facets ->
    in_hull axes f x -> in_hull axes g x ->
    exists face, incl face f /\ incl face g /\ in_hull axes face x;
  vertices_are_corners : forall f v others, In f facets -> In v f ->
    incl others points -> in_hull axes others v -> In v others }.

Definition lists_hull (coordinates : list double) (indices : list Z) : Prop :=
  exists points facets, lists_points axes coordinates points /\
    lists_cells (length axes) points indices facets /\ bounds_hull points facets.

End AnyDimension.

(** An edge has the hull on its left, and a triangle is counterclockwise from outside. *)
Definition depth2d (edge : list (R * R)) x : R := orientation2d (edge ++ [x]).
Definition depth3d (triangle : list (R * R * R)) x : R := - orientation3d (triangle ++ [x]).
