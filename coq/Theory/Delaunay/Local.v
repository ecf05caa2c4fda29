(** The conditions that the checker tests, each in constant time for a cell, a corner or a point.

    A cell has n corners, 3 or 4, and corner i of cell t has the number h = n t + i. The same number
    names the facet opposite that corner. The simplices come first. A ghost cell follows for each
    facet of the hull, with the vertex -1 at its first corner, so that every facet has a mate.

    The probe is v0 + e v1 + e^2 v2 + ..., normalized, for the vertices of cell 0 and a tiny e. *)

From Coq Require Import List ZArith Reals.
From Plumbline Require Import Trusted.Spec Trusted.Delaunay.
Import ListNotations.
Local Open Scope Z_scope.

(** All that differs between the plane and space. *)
Record shape (point : Type) := {
  arity : Z;
  axes : list (point -> R);
  orientation : list point -> R;
  in_sphere : list point -> point -> R;
  corners : Z -> list Z;
  (** The other corners of h's cell, so ordered that with h last they are an even permutation. *)
  facet : Z -> list Z;
  (** The odd permutations of a facet. *)
  reversals : list Z -> list (list Z) }.

Arguments arity {point}.
Arguments axes {point}.
Arguments orientation {point}.
Arguments in_sphere {point}.
Arguments corners {point}.
Arguments facet {point}.
Arguments reversals {point}.

Definition next (h : Z) : Z := if h mod 3 =? 2 then h - 2 else h + 1.
Definition previous (h : Z) : Z := if h mod 3 =? 0 then h + 2 else h - 1.

Definition plane : shape (R * R) := {|
  arity := 3;
  axes := axes2d;
  orientation := orientation2d;
  in_sphere s '(x, y) :=
    match s with [(px, py); (qx, qy); (rx, ry)] => incircle px py qx qy rx ry x y | _ => 0%R end;
  corners t := [3 * t; 3 * t + 1; 3 * t + 2];
  facet h := [next h; previous h];
  reversals f := match f with [a; b] => [[b; a]] | _ => [] end |}.

Definition space : shape (R * R * R) := {|
  arity := 4;
  axes := axes3d;
  orientation := orientation3d;
  in_sphere s '(x, y, z) :=
    match s with
    | [(px, py, pz); (qx, qy, qz); (rx, ry, rz); (sx, sy, sz)] =>
        insphere px py pz qx qy qz rx ry rz sx sy sz x y z
    | _ => 0%R
    end;
  corners t := [4 * t; 4 * t + 1; 4 * t + 2; 4 * t + 3];
  facet h := [Z.lxor h 3; Z.lxor h 2; Z.lxor h 1];
  reversals f := match f with [a; b; c] => [[a; c; b]; [b; a; c]; [c; b; a]] | _ => [] end |}.

(** 0, 1, ..., count - 1. *)
Definition range (count : Z) : list Z := map Z.of_nat (seq 0 (Z.to_nat count)).

(** The first number that is not zero is negative. *)
Fixpoint leads_negative (l : list R) : Prop :=
  match l with [] => False | a :: rest => (a < 0 \/ a = 0 /\ leads_negative rest)%R end.

Section Conditions.
Context {point : Type} (S : shape point).

(** [cells] counts the simplices and the ghosts. *)
Variables (points simplices cells : Z) (position : Z -> point) (vertex mate : Z -> Z).

Local Notation n := (arity S).

Definition at_corner (h : Z) : point := position (vertex h).

(** orient2d(v[next(h)], v[previous(h)], p), or orient3d(v[h ^ 3], v[h ^ 2], v[h ^ 1], p). *)
Definition side (h : Z) (p : point) : R := orientation S (map at_corner (facet S h) ++ [p]).

(** s = side(h, v[0]); if (s == 0) s = side(h, v[1]); ... up to v[n - 1]; then s < 0. *)
Definition probe_beyond (h : Z) : Prop :=
  leads_negative (map (fun k => side h (at_corner k)) (corners S 0)).

(** On some axis, v[0] is less than all the vertices of the cell, or greater than all. *)
Definition probe_outside_box (t : Z) : Prop :=
  Exists (fun axis =>
    Forall (fun h => axis (at_corner 0) < axis (at_corner h))%R (corners S t) \/
    Forall (fun h => axis (at_corner h) < axis (at_corner 0))%R (corners S t)) (axes S).

(** v[h] == v[k] || (v[h] >= 0 && v[k] >= 0 && their coordinates are ==). The second case is for
    meshes that name one position by several indices. *)
Definition same_vertex (h k : Z) : Prop :=
  vertex h = vertex k \/ (0 <= vertex h /\ 0 <= vertex k /\ at_corner h = at_corner k).

Record local : Prop := {
  some_simplex : 0 < simplices <= cells;

  (** v[h] == -1 at the first corner of a ghost, and 0 <= v[h] < points at every other corner. *)
  ghost_vertex : forall t, simplices <= t < cells -> vertex (n * t) = -1;
  vertex_in_range : forall h, 0 <= h < n * cells -> h < n * simplices \/ h mod n <> 0 ->
    0 <= vertex h < points;

  (** m = mate[h]; 0 <= m && m < n * cells && mate[m] == h. *)
  mates_paired : forall h, 0 <= h < n * cells -> 0 <= mate h < n * cells /\ mate (mate h) = h;

  (** If h <= m. In the plane: same(next(h), previous(m)) && same(previous(h), next(m)).
      In space, (h ^ 3, h ^ 2, h ^ 1) is the same as (m ^ 3, m ^ 1, m ^ 2), as (m ^ 2, m ^ 3, m ^ 1)
      or as (m ^ 1, m ^ 2, m ^ 3). *)
  mates_reversed : forall h, 0 <= h < n * cells -> h <= mate h ->
    Exists (Forall2 same_vertex (facet S h)) (reversals S (facet S (mate h)));

  (** orient(v[n t], v[n t + 1], ...) > 0. *)
  simplex_positive : forall t, 0 <= t < simplices ->
    (0 < orientation S (map at_corner (corners S t)))%R;

  (** If h is a ghost's corner but not its first, and h < m: side(n t, v[m]) <= 0, for t = h / n. *)
  locally_convex : forall h, n * simplices <= h < n * cells -> h mod n <> 0 -> h < mate h ->
    (side (n * (h / n)) (at_corner (mate h)) <= 0)%R;

  (** The probe is in no cell but the first. *)
  ghost_misses_probe : forall t, simplices <= t < cells -> probe_beyond (n * t);
  simplex_misses_probe : forall t, 0 < t < simplices ->
    probe_outside_box t \/ Exists probe_beyond (corners S t);

  (** h = corner[p]; 0 <= h && h < n * simplices && the coordinates of v[h] and p are ==. *)
  point_has_corner : forall p, 0 <= p < points ->
    exists h, 0 <= h < n * simplices /\ at_corner h = position p }.

(** insphere(v[n t], v[n t + 1], ..., v[m]) <= 0, for t = h / n. The rest makes a triangulation. *)
Definition locally_delaunay (h : Z) : Prop :=
  (in_sphere S (map at_corner (corners S (h / n))) (at_corner (mate h)) <= 0)%R.

Definition all_delaunay : Prop :=
  forall h, 0 <= h -> h < mate h < n * simplices -> locally_delaunay h.

(** What follows from them: [Plane.local_delaunay2d] and [Space.local_delaunay3d]. *)
Definition global : Prop :=
  delaunay (axes S) (orientation S)
    (map position (range points)) (map (fun t => map vertex (corners S t)) (range simplices)).

End Conditions.
