(** The specifications of the predicates on crossings speak of the point that is on both lines. *)
From Coq Require Import Reals Lra.
From Plumbline Require Import Trusted.Spec.
Open Scope R_scope.

Section Crossing.
Variables px py qx qy rx ry sx sy x y : R.
Hypothesis on_first : orient2d px py qx qy x y = 0.
Hypothesis on_second : orient2d rx ry sx sy x y = 0.
Local Notation w := (crossing_w px py qx qy rx ry sx sy).

Lemma crossing_coordinates :
  crossing_x px py qx qy rx ry sx sy = w * x /\ crossing_y px py qx qy rx ry sx sy = w * y.
Proof.
  assert (Hx1 := f_equal (Rmult (sx - rx)) on_first).
  assert (Hx2 := f_equal (Rmult (qx - px)) on_second).
  assert (Hy1 := f_equal (Rmult (sy - ry)) on_first).
  assert (Hy2 := f_equal (Rmult (qy - py)) on_second).
  unfold crossing_x, crossing_y, crossing_w, orient2d, det2 in *. split; lra.
Qed.

(** [crossingSide] is the orientation of t, u and the crossing, times the divisor. *)
Theorem crossingSide_meaning tx ty ux uy :
  crossingSide px py qx qy rx ry sx sy tx ty ux uy = w * orient2d tx ty ux uy x y.
Proof.
  unfold crossingSide. destruct crossing_coordinates as [-> ->]. unfold det3, orient2d, det2. ring.
Qed.
End Crossing.

(** [compareCrossings] is the difference in x of the two crossings, times both divisors. *)
Theorem compareCrossings_meaning px py qx qy rx ry sx sy tx ty ux uy vx vy wx wy x y x' y' :
  orient2d px py qx qy x y = 0 -> orient2d rx ry sx sy x y = 0 ->
  orient2d tx ty ux uy x' y' = 0 -> orient2d vx vy wx wy x' y' = 0 ->
  compareCrossings px py qx qy rx ry sx sy tx ty ux uy vx vy wx wy =
  crossing_w px py qx qy rx ry sx sy * crossing_w tx ty ux uy vx vy wx wy * (x - x').
Proof.
  intros Hpq Hrs Htu Hvw. unfold compareCrossings, det2.
  destruct (crossing_coordinates _ _ _ _ _ _ _ _ _ _ Hpq Hrs) as [-> _].
  destruct (crossing_coordinates _ _ _ _ _ _ _ _ _ _ Htu Hvw) as [-> _]. ring.
Qed.
