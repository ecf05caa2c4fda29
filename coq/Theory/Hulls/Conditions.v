(** What the proof about hulls needs of a dimension, and the conditions that the checkers test.

    A facet has [width] corners, and corner i of facet t has the number h = width t + i. The same
    number names the ridge opposite that corner. In each law, [w] gives the point at each corner. *)

From Coq Require Import List ZArith Reals.
From Plumbline Require Import Trusted.Delaunay Delaunay.Means.
Import ListNotations.
Local Open Scope R_scope.

Class surface (point : Type) := {
  directions : list (point -> R);
  depth : list point -> point -> R;
  width : Z;
  corners_of : Z -> list Z;
  (** [wall w h c x] is the depth of c behind h's facet, once that corner is moved to x. *)
  wall : (Z -> point) -> Z -> point -> point -> R;
  assemble : ((point -> R) -> R) -> point;

  width_positive : (0 < width)%Z;
  in_corners_of : forall h t, In h (corners_of t) <-> (h / width)%Z = t;
  assemble_axis : forall value axis, In axis directions -> axis (assemble value) = value axis;
  same_point : forall x y, (forall axis, In axis directions -> axis x = axis y) -> x = y;

  depth_affine : forall w t, affine directions (depth (map w (corners_of t)));
  depth_corner : forall w h, depth (map w (corners_of (h / width))) (w h) = 0;
  wall_affine : forall w h c, affine directions (wall w h c);
  wall_center : forall w h c, wall w h c c = 0;
  wall_own : forall w h c, wall w h c (w h) = depth (map w (corners_of (h / width))) c;
  wall_other : forall w h k c, (k / width = h / width)%Z -> k <> h -> wall w h c (w k) = 0;
  barycentric : forall w t c x g, In g ((fun _ => 1) :: directions) ->
    depth (map w (corners_of t)) c * g x =
    depth (map w (corners_of t)) x * g c + total (fun h => wall w h c x * g (w h)) (corners_of t) }.

Section Conditions.
Context {point : Type} {S : surface point}.
Variables (count : Z) (w : Z -> point) (mate : Z -> Z).

Definition facet_at (t : Z) : list point := map w (corners_of t).

(** The function is positive at the mean of the points. *)
Definition favors (g : point -> R) (ps : list point) : Prop :=
  Forall (fun p => 0 <= g p) ps /\ Exists (fun p => 0 < g p) ps.

Definition separated (t : Z) : Prop :=
  exists g, affine directions g /\ favors g (facet_at 0) /\ Forall (fun p => g p <= 0) (facet_at t).

Record corner_holds (h : Z) : Prop := {
  mate_mate : mate (mate h) = h;
  wall_mate : forall c x, wall w (mate h) c x = - wall w h c x;
  ridge_shared : forall k, (k / width = h / width)%Z -> k <> h ->
    exists j, (j / width = mate h / width)%Z /\ j <> mate h /\ w j = w k;
  bends_inwards : 0 <= depth (facet_at (h / width)) (w (mate h));
  behind_first : 0 <= depth (facet_at 0) (w h) }.

(** In the plane of h's facet, the planes of the facets through that corner meet only there. *)
Definition sharp (h : Z) : Prop := forall weight : Z -> R,
  (forall u, (0 <= u < count)%Z -> depth (facet_at u) (w h) = 0 ->
     total (fun k => weight k * depth (facet_at u) (w k)) (corners_of (h / width)) = 0) ->
  forall k, (k / width = h / width)%Z -> k <> h -> weight k = 0.

(** The point is in the simplex that joins facet t to the first vertex. *)
Definition encloses (t : Z) (p : point) : Prop :=
  0 < depth (facet_at t) (w 0%Z) /\ 0 <= depth (facet_at t) p /\
  Forall (fun h => 0 <= wall w h (w 0%Z) p) (corners_of t).

Record convex_surface (points : list point) (inner : point) : Prop := {
  some_facet : (0 < count)%Z;
  inner_is_point : In inner points;
  corner_is_point : forall h, (0 <= h < width * count)%Z -> In (w h) points;
  mate_is_corner : forall h, (0 <= h < width * count)%Z -> (0 <= mate h < width * count)%Z;
  facets_hold : forall t, (0 <= t < count)%Z ->
    favors (depth (facet_at t)) (inner :: facet_at 0) /\ (t <> 0%Z -> separated t);
  corners_hold : forall h, (0 <= h < width * count)%Z -> corner_holds h;
  corners_sharp : forall h, (0 <= h < width * count)%Z ->
    exists k, (0 <= k < width * count)%Z /\ w k = w h /\ sharp k;
  points_enclosed : forall p, In p points -> exists t, (0 <= t < count)%Z /\ encloses t p }.

End Conditions.
