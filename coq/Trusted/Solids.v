(** How often a closed mesh winds round a point, and what [Solids.windingNumber] must return. *)

From Coq Require Import Bool String List ZArith Reals Permutation.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Import Trusted.Statements Trusted.Jvm.Loops Trusted.Grid.Spec Trusted.Rings
  Trusted.Triangles.
Import ListNotations.
Local Open Scope Z_scope.

(** * Geometry *)

Notation triangle := (point3 * point3 * point3)%type.

Definition mesh_edges (mesh : list triangle) : list (point3 * point3) :=
  flat_map (fun '(a, b, c) => [(a, b); (b, c); (c, a)]) mesh.

(** As many edges lead from each point to another as lead back. *)
Definition is_closed (mesh : list triangle) : Prop :=
  Permutation (mesh_edges mesh) (map (fun '(p, q) => (q, p)) (mesh_edges mesh)).

Definition on_surface (mesh : list triangle) (x : point3) : Prop :=
  exists a b c, In (a, b, c) mesh /\ in_triangle a b c x.

(** The ray from x through q counts +1 if it leaves through the triangle, -1 if it enters. *)
Definition ray_counts (x q : point3) (t : triangle) (count : Z) : Prop :=
  let '(a, b, c) := t in let hits := meet (in_triangle a b c) (in_ray x q) in
  hits /\ count = sign (height a b c q - height a b c x) \/ ~ hits /\ count = 0.

(** Every ray from x that misses the edges counts so much in all. *)
Definition encloses (mesh : list triangle) (x : point3) (turns : Z) : Prop :=
  forall q, q <> x ->
    (forall a b, In (a, b) (mesh_edges mesh) -> ~ meet (in_segment a b) (in_ray x q)) ->
    exists counts, Forall2 (ray_counts x q) mesh counts /\ fold_right Z.add 0 counts = turns.

(** * Answers *)

Definition gives_enclosure (mesh : list triangle) (x : point3) (o : outcome) : Prop :=
  on_surface mesh x /\ o = Returned (Object "java/util/OptionalInt" []) \/
  ~ on_surface mesh x /\ exists turns, o = Returned (Object "java/util/OptionalInt" [Int turns]) /\
    (is_closed mesh -> encloses mesh x turns).

Section Arrays.
Variables (xyz : list double) (triangles : list Z).
Let coordinate i := nth (Z.to_nat i) xyz B754_nan.
Let index i := nth (Z.to_nat i) triangles 0.
Let point i := place (coordinate (3 * i), coordinate (3 * i + 1), coordinate (3 * i + 2)).

Definition triangle_at (t : Z) : triangle :=
  (point (index (3 * t)), point (index (3 * t + 1)), point (index (3 * t + 2))).

Definition mesh_in : list triangle := map triangle_at (span 0 (size triangles / 3)).

Definition mesh_faults : list value :=
  fault (negb (size xyz mod 3 =? 0)) (Text "the length of xyz is no multiple of 3") ++
  fault (negb (size triangles mod 3 =? 0)) (Text "the length of triangles is no multiple of 3") ++
  flat_map (fun i => fault (negb (is_finite (coordinate i)))
    (Object "xyz[{}] is NaN or infinite" [Int i])) (span 0 (size xyz)) ++
  flat_map (fun i => fault ((index i <? 0) || (size xyz / 3 <=? index i))
    (Object "triangles[{}] is not the index of a point" [Int i])) (span 0 (size triangles)).
End Arrays.
