(** When triangles, segments and rays in space share a point, and what the methods of [Triangles]
    must return. Nothing here mentions an orientation, but for the plane that a line crosses. *)

From Coq Require Import Bool String List ZArith Reals.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Import Trusted.Rounded Trusted.Jvm.Loops Trusted.Grid.Spec Trusted.Rings.
From Plumbline Require Trusted.Spec.
Import ListNotations.
Local Open Scope R_scope.

(** * Geometry *)

Definition cx (p : point3) := fst (fst p).
Definition cy (p : point3) := snd (fst p).
Definition cz (p : point3) := snd p.

Definition mix (u v w : R) (a b c : point3) : point3 :=
  (u * cx a + v * cx b + w * cx c, u * cy a + v * cy b + w * cy c, u * cz a + v * cz b + w * cz c).

Definition along (t : R) (p q : point3) : point3 := mix (1 - t) t 0 p q q.

Definition are_weights (u v w : R) : Prop := 0 <= u /\ 0 <= v /\ 0 <= w /\ u + v + w = 1.

(** The closed convex hull of three points, which need not differ. *)
Definition in_triangle (a b c x : point3) : Prop :=
  exists u v w, are_weights u v w /\ x = mix u v w a b c.

Definition in_segment (p q x : point3) : Prop := exists t, 0 <= t <= 1 /\ x = along t p q.
Definition in_ray (p q x : point3) : Prop := exists t, 0 <= t /\ x = along t p q.

Definition meet (first second : point3 -> Prop) : Prop := exists x, first x /\ second x.

Definition meet_beyond_shared (a b c p q r : point3) : Prop :=
  let shared corner := In corner [a; b; c] /\ In corner [p; q; r] in
  exists x, in_triangle a b c x /\ in_triangle p q r x /\
    forall y z, shared y -> shared z -> ~ in_segment y z x.

(** Above the plane of abc, in some unit; 0 everywhere if that triangle is flat. *)
Definition height (a b c p : point3) : R :=
  Spec.orient3d (cx a) (cy a) (cz a) (cx b) (cy b) (cz b) (cx c) (cy c) (cz c) (cx p) (cy p) (cz p).

(** * Answers *)

(** Three arguments, as "ax", "ay" and "az", and the point that they give. *)
Notation corner := (double * double * double)%type.

Definition place (p : corner) : point3 := let '(x, y, z) := p in (real x, real y, real z).

Definition corner_faults (name : string) (p : corner) : list value :=
  let '(x, y, z) := p in
  let refused axis d := fault (negb (is_finite d)) (Text (name ++ axis ++ " is NaN or infinite")) in
  refused "x"%string x ++ refused "y"%string y ++ refused "z"%string z.

(** The method names its first argument that is not finite. If there is none, the claim holds. *)
Definition on_corners (m : method) (corners : list (string * corner)) (claim : outcome -> Prop) :=
  forall h, answers m (flat_map (fun '(_, (x, y, z)) => [Double x; Double y; Double z]) corners) h
    (flat_map (fun '(name, p) => corner_faults name p) corners) claim.

(** [line] is a part of the line pq. The result is its one point in the triangle, rounded, unless
    there is none or p and q are equally high. *)
Definition gives_crossing (line : point3 -> point3 -> point3 -> Prop) (a b c p q : point3) o :
  Prop :=
  let crosses := meet (in_triangle a b c) (line p q) /\ height a b c p <> height a b c q in
  ~ crosses /\ o = Returned (optional []) \/
  crosses /\ exists x y z,
    o = Returned (optional [Object "org/plumbline/Point3(x, y, z)" [Double x; Double y; Double z]])
      /\
    forall s, in_triangle a b c s -> line p q s ->
      is_nearest (cx s) x /\ is_nearest (cy s) y /\ is_nearest (cz s) z.
