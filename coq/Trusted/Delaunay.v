(** What a Delaunay triangulation is, in the plane and in space. Written by hand. *)

From Coq Require Import List ZArith Reals.
From Plumbline Require Import Trusted.Spec.
Import ListNotations.
Local Open Scope R_scope.

Section AnyDimension.
Context {point : Type} (axes : list (point -> R)) (orientation : list point -> R).

Definition total {A} (f : A -> R) (l : list A) : R := fold_right (fun a sum => f a + sum) 0 l.

Definition squared_distance (p q : point) : R := total (fun axis => (axis q - axis p) ^ 2) axes.

(** x is a weighted mean of the points, with an allowed weight for each. *)
Definition mean (allowed : R -> Prop) (points : list point) (x : point) : Prop :=
  exists terms : list (R * point),
    map snd terms = points /\ Forall allowed (map fst terms) /\ total fst terms = 1 /\
    forall axis, In axis axes -> axis x = total (fun term => fst term * axis (snd term)) terms.

Definition in_hull := mean (fun weight => 0 <= weight).
Definition in_interior := mean (fun weight => 0 < weight).

Definition on_sphere (center : point) (squared_radius : R) (points : list point) : Prop :=
  forall p, In p points -> squared_distance center p = squared_radius.

(** Each simplex is the list of its vertices. *)
Record triangulates (points : list point) (simplices : list (list point)) : Prop := {
  positively_oriented : forall s, In s simplices -> 0 < orientation s;
  interiors_disjoint : forall i j s t x, nth_error simplices i = Some s ->
    nth_error simplices j = Some t -> in_interior s x -> in_interior t x -> i = j;
  meet_in_faces : forall s t x, In s simplices -> In t simplices -> in_hull s x -> in_hull t x ->
    exists face, incl face s /\ incl face t /\ in_hull face x;
  union_is_hull : forall x, in_hull points x <-> exists s, In s simplices /\ in_hull s x;
  points_are_vertices : forall p, In p points -> exists s, In s simplices /\ In p s }.

(** The simplex has a circumsphere, and no point is strictly inside any that it has. *)
Definition empty_sphere (points s : list point) : Prop :=
  (exists center r, on_sphere center r s) /\
  forall center r p, on_sphere center r s -> In p points -> r <= squared_distance center p.

(** Each simplex is given by the positions of its vertices among the points, counted from 0. *)
Definition delaunay (points : list point) (indices : list (list Z)) : Prop :=
  let names i p := (0 <= i)%Z /\ nth_error points (Z.to_nat i) = Some p in
  exists simplices, Forall2 (Forall2 names) indices simplices /\
    triangulates points simplices /\ Forall (empty_sphere points) simplices.

End AnyDimension.

(** A list of the wrong length has orientation 0, and so is no simplex. *)
Definition orientation2d (s : list (R * R)) : R :=
  match s with [(px, py); (qx, qy); (rx, ry)] => orient2d px py qx qy rx ry | _ => 0 end.

Definition orientation3d (s : list (R * R * R)) : R :=
  match s with
  | [(px, py, pz); (qx, qy, qz); (rx, ry, rz); (sx, sy, sz)] =>
      orient3d px py pz qx qy qz rx ry rz sx sy sz
  | _ => 0
  end.

Definition axes2d : list (R * R -> R) := [fst; snd].
Definition axes3d : list (R * R * R -> R) := [fun p => fst (fst p); fun p => snd (fst p); snd].

Definition delaunay2d := delaunay axes2d orientation2d.
Definition delaunay3d := delaunay axes3d orientation3d.
