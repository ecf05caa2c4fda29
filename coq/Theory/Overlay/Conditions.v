(** What the checker of overlays tests. Global.v shows that it suffices. *)

From Coq Require Import Bool List ZArith Reals.
From Plumbline Require Export Trusted.Statements Trusted.Grid.Spec Trusted.Rings Trusted.Tubes
  Trusted.Overlay Rings.Spans Overlay.Sums Overlay.Rays Overlay.Trees.
Import ListNotations.
Local Open Scope Z_scope.

Record cells := {
  position : Z -> point2;
  origin : Z -> Z;
  mate : Z -> Z;
  label : Z -> Z;
  field : Z -> Z -> Z }.

Section Conditions.
Variable C : cells.

Definition tail (x : Z) := position C (origin C x).
Definition head (x : Z) := tail (mate C x).
Definition turn (t : Z) := side (tail (3 * t)) (tail (3 * t + 1)) (tail (3 * t + 2)).

Definition is_paired (count x : Z) :=
  0 <= mate C x < count /\ mate C (mate C x) = x /\ label C (mate C x) = label C x.

Definition leads (x y : Z) := origin C (mate C x) = origin C y.
Definition continues (x y : Z) := leads x y /\ label C x = label C y.

Definition is_triangle (t : Z) := continues (3 * t) (3 * t + 1) /\
  continues (3 * t + 1) (3 * t + 2) /\ continues (3 * t + 2) (3 * t) /\ (0 <= turn t)%R.

Definition is_outside (x : Z) := label C x = 0 /\
  continues x (x + 1) /\ continues (x + 1) (x + 2) /\ continues (x + 2) (x + 3) /\
  continues (x + 3) x /\
  snd (tail x) = snd (tail (x + 1)) /\ snd (tail (x + 2)) = snd (tail (x + 3)).

Definition is_step (x : Z) key :=
  leads x (x + 1) /\ leads (x + 1) x /\ adds_one (field C) (label C x) (label C (x + 1)) key.

(** * The operands *)

Section Paths.
Variables (first_side : Z) (paths : list Z) (path_end : Z -> Z) (xy : list double) (reach : R).

Definition reached (from to s : Z) :=
  if s =? start paths to then path_end from else origin C (first_side + 2 * s - 1).

Definition is_near (from to point : Z) :=
  in_tube reach (vertex xy from, vertex xy to) (position C point).

Definition step_holds (from to : Z) key (s : Z) :=
  origin C (first_side + 2 * s) = reached from to s /\
  is_near from to (origin C (first_side + 2 * s + 1)) /\ is_step (first_side + 2 * s) key.

Definition follows_edge (from to : Z) key :=
  is_near from to (path_end from) /\ reached from to (start paths (to + 1)) = path_end to /\
  each (start paths to) (start paths (to + 1)) (step_holds from to key).

Definition follows_ring (first stop : Z) key :=
  each first stop (fun i => follows_edge (before first stop i) i key).

Definition hole_key rule (first r : Z) :=
  if (rule_number rule =? 4) && negb (r =? first) then r else 0.
Definition polygon_key (first_of_b p : Z) := 2 * p + if p <? first_of_b then 2 else 3.

Definition follows_rings ring_starts (first stop key : Z) rule := each first stop (fun r =>
  follows_ring (start ring_starts r) (start ring_starts (r + 1))
    (address key (hole_key rule first r))).

Definition follows_polygons ring_starts polygon_starts (count first_of_b : Z) rule :=
  each 0 count (fun p => follows_rings ring_starts (start polygon_starts p)
    (start polygon_starts (p + 1)) (polygon_key first_of_b p) rule).
End Paths.

(** * The result *)

Variable triangles : Z.

Definition bounds_area (x turns : Z) :=
  0 <= x < 3 * triangles /\ (0 < turn (x / 3))%R /\ field C (label C x) 3 = turns.

Definition is_opposite (y x : Z) := bounds_area y 0 /\ origin C y = origin C (x + 1) /\ leads y x.

Definition is_on_rim (p q : point2) :=
  (forall v, 0 <= side p q (position C v))%R \/ (forall v, side p q (position C v) <= 0)%R.

Definition is_edge (first_side : Z) (p q : point2) (x : Z) :=
  is_step x [] /\ tail x = p /\ tail (x + 1) = q /\ 3 * triangles + 4 <= mate C x < first_side /\
  bounds_area (mate C (x + 1)) 1 /\
  ((exists y, is_opposite y x) \/ is_on_rim (tail x) (tail (x + 1))).

Definition forms_ring first_side xy (first stop : Z) := each first stop (fun i =>
  is_edge first_side (vertex xy (before first stop i)) (vertex xy i) (first_side + 2 * i)).

Definition forms_rings first_side xy starts (count : Z) :=
  each 0 count (fun r => forms_ring first_side xy (start starts r) (start starts (r + 1))).

(** * The cells together *)

Record fit (steps : Z) : Prop := {
  counts : 0 <= triangles /\ 0 <= steps;
  paired : each 0 (3 * triangles + 4 + 2 * steps) (is_paired (3 * triangles + 4 + 2 * steps));
  triangular : each 0 triangles is_triangle;
  framed : is_outside (3 * triangles);
  thin : each 0 steps (fun s => exists key, is_step (3 * triangles + 4 + 2 * s) key) }.
End Conditions.
