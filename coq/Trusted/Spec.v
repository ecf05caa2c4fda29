(** What each predicate is the sign of, over the real numbers. Written by hand. *)

From Coq Require Import Reals.
Local Open Scope R_scope.

(** Determinants, row by row. *)
Definition det2 a b c d := a * d - b * c.

Definition det3 a b c d e f g h i := a * det2 e f h i - b * det2 d f g i + c * det2 d e g h.

Definition det4 a b c d e f g h i j k l m n o p :=
  a * det3 f g h j k l n o p - b * det3 e g h i k l m o p
  + c * det3 e f h i j l m n p - d * det3 e f g i j k m n o.

(** Squared distances. *)
Definition dist2 px py qx qy := (qx - px) ^ 2 + (qy - py) ^ 2.
Definition dist3 px py pz qx qy qz := (qx - px) ^ 2 + (qy - py) ^ 2 + (qz - pz) ^ 2.

(** Positive when p, q, r turn counterclockwise. *)
Definition orient2d px py qx qy rx ry :=
  det2 (qx - px) (qy - py)
       (rx - px) (ry - py).

(** Positive when q - p, r - p, s - p form a right-handed frame. *)
Definition orient3d px py pz qx qy qz rx ry rz sx sy sz :=
  det3 (qx - px) (qy - py) (qz - pz)
       (rx - px) (ry - py) (rz - pz)
       (sx - px) (sy - py) (sz - pz).

(** Lift each point to the height |point - s|^2 - (weight - sw). Positive when s lies below the
    plane through the other three, these being counterclockwise. *)
Definition powerTest2d px py pw qx qy qw rx ry rw sx sy sw :=
  det3 (px - sx) (py - sy) (dist2 sx sy px py - (pw - sw))
       (qx - sx) (qy - sy) (dist2 sx sy qx qy - (qw - sw))
       (rx - sx) (ry - sy) (dist2 sx sy rx ry - (rw - sw)).

Definition powerTest3d px py pz pw qx qy qz qw rx ry rz rw sx sy sz sw tx ty tz tw :=
  - det4 (px - tx) (py - ty) (pz - tz) (dist3 tx ty tz px py pz - (pw - tw))
         (qx - tx) (qy - ty) (qz - tz) (dist3 tx ty tz qx qy qz - (qw - tw))
         (rx - tx) (ry - ty) (rz - tz) (dist3 tx ty tz rx ry rz - (rw - tw))
         (sx - tx) (sy - ty) (sz - tz) (dist3 tx ty tz sx sy sz - (sw - tw)).

(** Positive when the last point is inside, the others being positively oriented. *)
Definition incircle px py qx qy rx ry sx sy := powerTest2d px py 0 qx qy 0 rx ry 0 sx sy 0.

Definition insphere px py pz qx qy qz rx ry rz sx sy sz tx ty tz :=
  powerTest3d px py pz 0 qx qy qz 0 rx ry rz 0 sx sy sz 0 tx ty tz 0.

(** Positive when q is farther from p than r is. *)
Definition compareDistance2d px py qx qy rx ry := dist2 px py qx qy - dist2 px py rx ry.

Definition compareDistance3d px py pz qx qy qz rx ry rz :=
  dist3 px py pz qx qy qz - dist3 px py pz rx ry rz.

(** The dot product of p - q and r - q. *)
Definition angle2d px py qx qy rx ry := (px - qx) * (rx - qx) + (py - qy) * (ry - qy).

Definition angle3d px py pz qx qy qz rx ry rz :=
  (px - qx) * (rx - qx) + (py - qy) * (ry - qy) + (pz - qz) * (rz - qz).

(** The squared radius, less the squared distance of r from the midpoint of pq. *)
Definition diametralCircle px py qx qy rx ry :=
  dist2 px py qx qy / 4 - dist2 ((px + qx) / 2) ((py + qy) / 2) rx ry.

Definition diametralSphere px py pz qx qy qz rx ry rz :=
  dist3 px py pz qx qy qz / 4 - dist3 ((px + qx) / 2) ((py + qy) / 2) ((pz + qz) / 2) rx ry rz.

(** The dot product of the normals (q - p) x (r - p) and (q - p) x (s - p). *)
Definition coplanarOrientation px py pz qx qy qz rx ry rz sx sy sz :=
  orient2d py pz qy qz ry rz * orient2d py pz qy qz sy sz
  + orient2d pz px qz qx rz rx * orient2d pz px qz qx sz sx
  + orient2d px py qx qy rx ry * orient2d px py qx qy sx sy.

(** Zero exactly when the normal (q - p) x (r - p) is. *)
Definition collinear3d px py pz qx qy qz rx ry rz :=
  coplanarOrientation px py pz qx qy qz rx ry rz rx ry rz.

(** Positive when q is nearer to p than |d|. *)
Definition inDisk px py qx qy d := d ^ 2 - dist2 px py qx qy.

(** Compares two parallelograms on the base pq by their squared areas: one of height |d|, and one
    that reaches r. *)
Definition inStrip px py qx qy rx ry d :=
  d ^ 2 * dist2 px py qx qy - orient2d px py qx qy rx ry ^ 2.

(** The lines pq and rs cross at (crossing_x / crossing_w, crossing_y / crossing_w): the mean of r
    and s, each weighted by the other's distance from pq. The divisor is positive when rs passes
    from the right of pq to its left, and zero when there is no single crossing. *)
Definition crossing_w px py qx qy rx ry sx sy :=
  orient2d px py qx qy sx sy - orient2d px py qx qy rx ry.
Definition crossing_x px py qx qy rx ry sx sy :=
  orient2d px py qx qy sx sy * rx - orient2d px py qx qy rx ry * sx.
Definition crossing_y px py qx qy rx ry sx sy :=
  orient2d px py qx qy sx sy * ry - orient2d px py qx qy rx ry * sy.

(** [orient2d] of t, u and that crossing, times the divisor. *)
Definition crossingSide px py qx qy rx ry sx sy tx ty ux uy :=
  det3 tx ty 1
       ux uy 1
       (crossing_x px py qx qy rx ry sx sy) (crossing_y px py qx qy rx ry sx sy)
         (crossing_w px py qx qy rx ry sx sy).

(** The x of one crossing less that of another, times both divisors. *)
Definition compareCrossings px py qx qy rx ry sx sy tx ty ux uy vx vy wx wy :=
  det2 (crossing_x px py qx qy rx ry sx sy) (crossing_w px py qx qy rx ry sx sy)
       (crossing_x tx ty ux uy vx vy wx wy) (crossing_w tx ty ux uy vx vy wx wy).
