(** What the grid constructions compute. Nothing here mentions their formulas or floating point. *)
From Coq Require Import String ZArith Reals.
From Plumbline Require Import Trusted.Jvm.Semantics.
Open Scope R_scope.

(** [k] is the integer nearest to [x], and the even one in a tie. *)
Definition nearest_even (k : Z) (x : R) : Prop :=
  Rabs (x - IZR k) < / 2 \/ (Rabs (x - IZR k) = / 2 /\ Z.Even k).

Definition is_int (z : Z) : Prop := (- 2 ^ 31 <= z < 2 ^ 31)%Z.

Definition point2 : Type := R * R.
Definition point3 : Type := R * R * R.

Definition grid2 (x y : Z) : point2 := (IZR x, IZR y).
Definition grid3 (x y z : Z) : point3 := (IZR x, IZR y, IZR z).

(** Axis 0 is x, axis 1 is y and axis 2 is z. *)
Definition coordinate2 (axis : Z) (p : point2) : R :=
  let '(x, y) := p in if (axis =? 0)%Z then x else y.

Definition coordinate3 (axis : Z) (p : point3) : R :=
  let '(x, y, z) := p in if (axis =? 0)%Z then x else if (axis =? 1)%Z then y else z.

(** ** Segments *)

Definition on_segment (p q c : point2) : Prop :=
  let '(px, py) := p in let '(qx, qy) := q in
  exists t, 0 <= t <= 1 /\ c = (px + t * (qx - px), py + t * (qy - py)).

(** A segment of length zero is parallel to every segment. *)
Definition parallel (p q r s : point2) : Prop :=
  let '(px, py) := p in let '(qx, qy) := q in let '(rx, ry) := r in let '(sx, sy) := s in
  (qx - px) * (sy - ry) = (qy - py) * (sx - rx).

Definition is_intersection (p q r s c : point2) : Prop :=
  ~ parallel p q r s /\ on_segment p q c /\ on_segment r s c.

(** ** Circumcenters *)

Definition squared_distance2 (p q : point2) : R :=
  let '(px, py) := p in let '(qx, qy) := q in (qx - px) ^ 2 + (qy - py) ^ 2.

Definition squared_distance3 (p q : point3) : R :=
  let '(px, py, pz) := p in let '(qx, qy, qz) := q in (qx - px) ^ 2 + (qy - py) ^ 2 + (qz - pz) ^ 2.

Definition collinear (p q r : point2) : Prop := parallel p q p r.

(** The determinant of q - p, r - p and s - p is zero. *)
Definition coplanar (p q r s : point3) : Prop :=
  let '(px, py, pz) := p in let '(qx, qy, qz) := q in
  let '(rx, ry, rz) := r in let '(sx, sy, sz) := s in
    (qx - px) * ((ry - py) * (sz - pz) - (rz - pz) * (sy - py))
  - (qy - py) * ((rx - px) * (sz - pz) - (rz - pz) * (sx - px))
  + (qz - pz) * ((rx - px) * (sy - py) - (ry - py) * (sx - px)) = 0.

Definition is_circumcenter2 (p q r c : point2) : Prop :=
  ~ collinear p q r /\
  squared_distance2 c q = squared_distance2 c p /\
  squared_distance2 c r = squared_distance2 c p.

Definition is_circumcenter3 (p q r s c : point3) : Prop :=
  ~ coplanar p q r s /\
  squared_distance3 c q = squared_distance3 c p /\
  squared_distance3 c r = squared_distance3 c p /\
  squared_distance3 c s = squared_distance3 c p.

(** ** Answers *)

(** [Grid.NONE], which is [Long.MIN_VALUE]. *)
Definition none : outcome := Returned (Long (- 2 ^ 63)).

(** An IllegalArgumentException. *)
Definition refusal : outcome :=
  Thrown (Text "the circumcenter is too far away for long coordinates").

(** The answer is [x] rounded, or a refusal if that is beyond [Long.MAX_VALUE] in magnitude. *)
Definition rounds (x : R) (a : outcome) : Prop :=
  exists k, nearest_even k x /\ a = if (Z.abs k <? 2 ^ 63)%Z then Returned (Long k) else refusal.

(** Either no point has the property and the answer is [none], or exactly one has it and the
    answer is its rounded coordinate. *)
Definition constructs {point : Type} (property : point -> Prop) (coordinate : point -> R)
    (a : outcome) : Prop :=
  ((forall c, ~ property c) /\ a = none) \/
  (exists c, unique property c /\ rounds (coordinate c) a).
