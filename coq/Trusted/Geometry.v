(** What each construction on doubles constructs, with no formula for it. Written by hand. *)

From Coq Require Import List Reals.
From Plumbline Require Export Trusted.Rounded.
From Plumbline Require Import Trusted.Spec.
Import ListNotations.
Local Open Scope R_scope.

Definition in_plane (holds : R -> R -> Prop) (c : list R) := exists x y, c = [x; y] /\ holds x y.

Definition in_space (holds : R -> R -> R -> Prop) (c : list R) :=
  exists x y z, c = [x; y; z] /\ holds x y z.

(** The coordinate that is the fraction t of the way from p to q. *)
Definition between (t p q : R) := p + t * (q - p).

(** The point on both lines, pq and rs, unless their directions are parallel. *)
Definition lineIntersection px py qx qy rx ry sx sy :=
  Problem (det2 (qx - px) (qy - py) (sx - rx) (sy - ry) = 0)
    (in_plane (fun x y => orient2d px py qx qy x y = 0 /\ orient2d rx ry sx sy x y = 0)).

(** The point equally far from all the given ones, unless they are collinear, or coplanar. *)
Definition circumcenter2d px py qx qy rx ry :=
  Problem (orient2d px py qx qy rx ry = 0)
    (in_plane (fun x y => let radius := dist2 px py x y in
       dist2 qx qy x y = radius /\ dist2 rx ry x y = radius)).

Definition circumcenter3d px py pz qx qy qz rx ry rz sx sy sz :=
  Problem (orient3d px py pz qx qy qz rx ry rz sx sy sz = 0)
    (in_space (fun x y z => let radius := dist3 px py pz x y z in
       dist3 qx qy qz x y z = radius /\ dist3 rx ry rz x y z = radius /\
       dist3 sx sy sz x y z = radius)).

(** The point of the line pq in the plane rst, unless p and q are equally high above that. *)
Definition linePlaneIntersection px py pz qx qy qz rx ry rz sx sy sz tx ty tz :=
  let height := orient3d rx ry rz sx sy sz tx ty tz in
  Problem (height px py pz = height qx qy qz)
    (in_space (fun x y z => height x y z = 0 /\
       exists k, x = between k px qx /\ y = between k py qy /\ z = between k pz qz)).

(** The point of the line pq from which r lies at a right angle, unless p is q. *)
Definition projection2d px py qx qy rx ry :=
  Problem (px = qx /\ py = qy)
    (in_plane (fun x y => (rx - x) * (qx - px) + (ry - y) * (qy - py) = 0 /\
       exists k, x = between k px qx /\ y = between k py qy)).

Definition projection3d px py pz qx qy qz rx ry rz :=
  Problem (px = qx /\ py = qy /\ pz = qz)
    (in_space (fun x y z => (rx - x) * (qx - px) + (ry - y) * (qy - py) + (rz - z) * (qz - pz) =
      0 /\
       exists k, x = between k px qx /\ y = between k py qy /\ z = between k pz qz)).

(** The point of the line pq that is equally far from r and s, unless pq is at a right angle to rs.
    *)
Definition bisectorCrossing px py qx qy rx ry sx sy :=
  Problem ((qx - px) * (sx - rx) + (qy - py) * (sy - ry) = 0)
    (in_plane (fun x y => dist2 rx ry x y = dist2 sx sy x y /\
       exists k, x = between k px qx /\ y = between k py qy)).

(** The height of the plane pqr above (x, y), unless the plane is vertical. *)
Definition planeHeight px py pz qx qy qz rx ry rz x y :=
  Problem (orient2d px py qx qy rx ry = 0)
    (fun c => exists z, c = [z] /\ orient3d px py pz qx qy qz rx ry rz x y z = 0).

(** The height of the line pq where, seen from above, it is nearest to (x, y). *)
Definition lineHeight px py pz qx qy qz x y :=
  Problem (px = qx /\ py = qy)
    (fun c => exists k, c = [between k pz qz] /\
       (x - between k px qx) * (qx - px) + (y - between k py qy) * (qy - py) = 0).
