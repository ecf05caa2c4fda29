(** What the public methods on segments, and those on the grid, must return. *)
From Coq Require Import Bool String List ZArith Reals.
From Plumbline Require Import Trusted.Rounded Trusted.Grid.Spec Trusted.Segments.Spec.
Import ListNotations.
Local Open Scope R_scope.

Definition position (x y : double) : point2 := (real x, real y).
Definition point_object (x y : double) :=
  Object "org/plumbline/Point2(x, y)" [Double x; Double y].

(** By x, and then by y. *)
Definition precedes (a b : point2) : Prop := fst a < fst b \/ (fst a = fst b /\ snd a < snd b).

(** The constant of the enum that names how the segments meet. *)
Definition gives_relation (p q r s : point2) (o : outcome) : Prop :=
  let named name := o = Returned (Object ("org/plumbline/SegmentRelation." ++ name) []) in
  (disjoint p q r s /\ named "DISJOINT"%string) \/ (crossing p q r s /\ named "CROSSING"%string) \/
  (touching p q r s /\ named "TOUCHING"%string) \/ (overlapping p q r s /\
    named "OVERLAPPING"%string).

(** Nothing, unless exactly one point has the property. Then the claim holds of that point. *)
Definition if_unique {point} (property : point -> Prop) (claim : point -> outcome -> Prop) o :=
  ((forall c, ~ unique property c) /\ o = Returned (optional [])) \/
  exists c, unique property c /\ claim c o.

Definition gives_intersection (p q r s : point2) : outcome -> Prop :=
  if_unique (common p q r s) (fun c o => exists x y,
    is_nearest (fst c) x /\ is_nearest (snd c) y /\ o = Returned (optional [point_object x y])).

(** A segment that is exactly the region, with its ends in order, and with no negative zero. *)
Definition gives_segment (region : point2 -> Prop) (o : outcome) : Prop :=
  exists ax ay bx by_, Forall (fun d => is_nearest (real d) d) [ax; ay; bx; by_] /\
    precedes (position ax ay) (position bx by_) /\
    (forall c, region c <-> on_segment (position ax ay) (position bx by_) c) /\
    o = Returned (optional
      [Object "org/plumbline/Segment2(start, end)" [point_object ax ay; point_object bx by_]]).

Definition gives_overlap (p q r s : point2) (o : outcome) : Prop :=
  (~ overlapping p q r s /\ o = Returned (optional [])) \/ gives_segment (common p q r s) o.

(** A record of the nearest integers, or a refusal if one of them is too large for it. *)
Definition gives_longs (class : string) (xs : list R) (o : outcome) : Prop :=
  exists ks, Forall2 nearest_even ks xs /\
    o = if forallb (fun k => Z.abs k <? 2 ^ 63)%Z ks
        then Returned (optional [Object class (map Long ks)]) else refusal.

Definition gives_grid2 (property : point2 -> Prop) : outcome -> Prop :=
  if_unique property (fun '(x, y) => gives_longs "org/plumbline/GridPoint2(x, y)" [x; y]).

Definition gives_grid3 (property : point3 -> Prop) : outcome -> Prop :=
  if_unique property (fun '(x, y, z) => gives_longs "org/plumbline/GridPoint3(x, y, z)" [x; y; z]).
