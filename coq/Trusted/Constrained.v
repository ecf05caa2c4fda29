(** What a constrained Delaunay triangulation is, of a hull and of a region. Written by hand. *)

From Coq Require Import List ZArith Reals.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Grid.Spec Trusted.Rings Trusted.Tubes
  Trusted.Overlay Trusted.Delaunay Trusted.Listed.
Import ListNotations.
Local Open Scope R_scope.

Notation triangle := (list point2).

(** The edges, each starting where the last ended, lead from p to q. *)
Fixpoint leads (p q : point2) (chain : list edge) : Prop :=
  match chain with [] => p = q | (a, b) :: rest => a = p /\ leads b q rest end.

(** A chain of the triangles' edges joins the ends of the segment, and stays in its tube. *)
Definition follows (triangles : list triangle) (segment : edge) (chain : list edge) : Prop :=
  leads (fst segment) (snd segment) chain /\ forall a b, In (a, b) chain ->
    (exists t, In t triangles /\ In a t /\ In b t) /\
    forall c, on_segment a b c -> in_tube 0 segment c.

(** The way from x to p meets no wall, save those that p is in line with. *)
Definition sees (walls : list edge) (x p : point2) : Prop :=
  forall a b c, In (a, b) walls -> on_segment a b c -> on_segment x p c ->
    orientation2d [a; b; p] = 0.

Definition constrained_delaunay points segments (triangles : list triangle) chains : Prop :=
  triangulates axes2d orientation2d points triangles /\
  Forall2 (follows triangles) segments chains /\
  forall t x p, In t triangles -> in_interior axes2d t x -> In p points ->
    sees (concat chains) x p -> empty_sphere axes2d [p] t.

(** Outside the tubes, the triangles cover what the rule fills, and their interiors nothing else. *)
Definition fill_region rule (segments : list edge) (triangles : list triangle) : Prop :=
  forall c, (forall e, In e segments -> ~ in_tube 0 e c) -> exists turns, winds segments c turns /\
    (fills rule turns -> exists t, In t triangles /\ in_hull axes2d t c) /\
    (forall t, In t triangles -> in_interior axes2d t c -> fills rule turns).

(** The triangle has the edge from a to b, which is no wall. *)
Definition opens (walls : list edge) triangles (t : triangle) (a b : point2) : Prop :=
  In t triangles /\ In a t /\ In b t /\ a <> b /\ ~ In (a, b) walls /\ ~ In (b, a) walls.

(** The triangles that can be reached from a start or from outside, without passing a wall. *)
Inductive exposed walls triangles (is_start : triangle -> Prop) : triangle -> Prop :=
| Start t : is_start t -> exposed walls triangles is_start t
| Outer t a b : opens walls triangles t a b ->
    (forall u, In u triangles -> In a u -> In b u -> u = t) -> exposed walls triangles is_start t
| Across t u a b : opens walls triangles t a b -> exposed walls triangles is_start u ->
    In a u -> In b u -> exposed walls triangles is_start t.

(** The dropped triangles are the exposed ones. A hole on an edge starts on one side or more. *)
Definition leave_enclosed points walls (holes : list point2) (triangles dropped : list triangle) :=
  exists is_start : triangle -> Prop,
    (forall t, is_start t -> exists c, In c holes /\ in_hull axes2d t c) /\
    (forall c, In c holes -> in_hull axes2d points c -> exists t, is_start t /\ in_hull axes2d t c)
      /\
    forall t, In t dropped <-> exposed walls triangles is_start t.

(** * Arrays *)

Definition lists_mesh xy (ends corners : list Z) points (segments : list edge) triangles : Prop :=
  lists_points axes2d xy points /\ lists_cells 3 points corners triangles /\
  lists_cells 2 points ends (map (fun '(p, q) => [p; q]) segments).

Definition lists_constrained xy ends corners : Prop :=
  exists points segments triangles chains, lists_mesh xy ends corners points segments triangles /\
    constrained_delaunay points segments triangles chains.

(** With some others, the triangles are a constrained triangulation of the whole hull. *)
Definition lists_region xy ends (rule : Z) corners : Prop :=
  exists points segments triangles others chains r,
    lists_mesh xy ends corners points segments triangles /\
    constrained_delaunay points segments (triangles ++ others) chains /\
    rule = rule_number r /\ r <> ShellsLessHoles /\ fill_region r segments triangles.

Definition lists_enclosed xy ends hole_xy corners : Prop :=
  exists points segments triangles others chains holes,
    lists_mesh xy ends corners points segments triangles /\ lists_points axes2d hole_xy holes /\
    constrained_delaunay points segments (triangles ++ others) chains /\
    leave_enclosed points (concat chains) holes (triangles ++ others) others.
