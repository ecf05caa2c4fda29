(** Each built-in formula solves its problem of Trusted/Geometry.v, and nothing else does. *)

From Coq Require Import List Reals Lra.
From Plumbline Require Import Trusted.Geometry Constructions.Cascade.
From Plumbline Require Formulas.LineIntersection Formulas.Circumcenter2d Formulas.Circumcenter3d
  Formulas.LinePlaneIntersection Formulas.Projection2d Formulas.Projection3d
  Formulas.BisectorCrossing Formulas.PlaneHeight Formulas.LineHeight.
Import ListNotations.
Local Open Scope R_scope.

Lemma only_in_plane (holds : R -> R -> Prop) X Y : holds X Y -> (forall x y, holds x y -> x = X /\
  y = Y) ->
  forall c, (exists x y, c = [x; y] /\ holds x y) <-> c = [X; Y].
Proof. intros Hholds Honly c. split; [now intros (x & y & -> & [-> ->]%Honly) | eauto]. Qed.

Lemma only_in_space (holds : R -> R -> R -> Prop) X Y Z : holds X Y Z ->
  (forall x y z, holds x y z -> x = X /\ y = Y /\ z = Z) ->
  forall c, (exists x y z, c = [x; y; z] /\ holds x y z) <-> c = [X; Y; Z].
Proof. intros Hholds Honly c. split; [now intros (x & y & z & -> & (-> & -> & ->)%Honly) | eauto].
  Qed.

(** Cramer's rule: some multiples of the equations add up to the formula. *)
Lemma cramer c1 c2 c3 {l1 r1 l2 r2 l3 r3 x o n d} : d <> 0 -> l1 = r1 -> l2 = r2 -> l3 = r3 ->
  d * (x - o) - n = c1 * (l1 - r1) + c2 * (l2 - r2) + c3 * (l3 - r3) -> x = o + n / d.
Proof. intros Hd -> -> -> Hsum. replace n with (d * (x - o)) by lra. now field. Qed.

Local Ltac from_three Hd c1 H1 c2 H2 c3 H3 :=
  first [apply (cramer c1 c2 c3 Hd H1 H2 H3); ring |
    apply (cramer (- c1) (- c2) (- c3) Hd H1 H2 H3); ring].
Local Ltac from_two Hd c1 H1 c2 H2 := from_three Hd c1 H1 c2 H2 0 H2.
Local Ltac from_one Hd c H := from_two Hd c H 0 H.

Local Ltac by_minors Hd H1 H2 H3 p q r s p' q' r' s' :=
  from_three Hd ((r - p) * (s' - p') - (r' - p') * (s - p)) H1 ((s - p) * (q' - p') - (s' - p') *
    (q - p)) H2
    ((q - p) * (r' - p') - (q' - p') * (r - p)) H3.

Local Ltac over_reals := unfold_terms; repeat match goal with d : double |- _ =>
  generalize (real d); clear d end.
Local Ltac by_field Hd := field; contradict Hd; lra.

(** The fraction of the way along the line is the numerator's last factor over the denominator. *)
Local Ltac on_line Hd :=
  match goal with |- exists k, _ + _ * ?n / ?d = _ /\ _ => exists (n / d); repeat split;
    by_field Hd end.

Lemma squares_vanish a b c : a * a + b * b + c * c = 0 -> a = 0 /\ b = 0 /\ c = 0.
Proof. intros Hsum. repeat split; nra. Qed.

Lemma lineIntersection_solves px py qx qy rx ry sx sy :
  solves [px; py; qx; qy; rx; ry; sx; sy] LineIntersection.divisor LineIntersection.parts
    (lineIntersection (real px) (real py) (real qx) (real qy) (real rx) (real ry) (real sx)
      (real sy)).
Proof.
  over_reals. intros px py qx qy rx ry sx sy. split; [split; lra|]. intros Hd.
  apply only_in_plane; [split; by_field Hd|]. intros x y [H1 H2].
  split; [from_two Hd (sx - rx) H1 (px - qx) H2 | from_two Hd (sy - ry) H1 (py - qy) H2].
Qed.

Lemma circumcenter2d_solves px py qx qy rx ry :
  solves [px; py; qx; qy; rx; ry] Circumcenter2d.divisor Circumcenter2d.parts
    (circumcenter2d (real px) (real py) (real qx) (real qy) (real rx) (real ry)).
Proof.
  over_reals. intros px py qx qy rx ry. split; [split; lra|]. intros Hd.
  apply only_in_plane; [split; by_field Hd|]. intros x y [H1 H2].
  split; [from_two Hd (ry - py) H1 (py - qy) H2 | from_two Hd (px - rx) H1 (qx - px) H2].
Qed.

Lemma circumcenter3d_solves px py pz qx qy qz rx ry rz sx sy sz :
  solves [px; py; pz; qx; qy; qz; rx; ry; rz; sx; sy;
    sz] Circumcenter3d.divisor Circumcenter3d.parts
    (circumcenter3d (real px) (real py) (real pz) (real qx) (real qy) (real qz) (real rx) (real ry)
      (real rz)
       (real sx) (real sy) (real sz)).
Proof.
  over_reals. intros px py pz qx qy qz rx ry rz sx sy sz. split; [split; lra|]. intros Hd.
  assert (Hequidistant : forall x y z nx ny nz d, d <> 0 ->
    2 * ((x - px) * nx + (y - py) * ny + (z - pz) * nz) =
      d * ((x - px) ^ 2 + (y - py) ^ 2 + (z - pz) ^ 2) ->
    (px + nx / d - x) ^ 2 + (py + ny / d - y) ^ 2 + (pz + nz / d - z) ^ 2 =
    (px + nx / d - px) ^ 2 + (py + ny / d - py) ^ 2 + (pz + nz / d - pz) ^ 2).
  { clear. intros x y z nx ny nz d Hd Hsum. apply Rminus_diag_uniq, Rmult_eq_reg_l with d; [|easy].
    rewrite Rmult_0_r, <- (Rminus_diag_eq _ _ (eq_sym Hsum)). now field. }
  apply only_in_space; [repeat split; apply Hequidistant; (exact Hd || ring)|].
  intros x y z (H1 & H2 & H3).
  split; [by_minors Hd H1 H2 H3 py qy ry sy pz qz rz sz|].
  split; [by_minors Hd H1 H2 H3 pz qz rz sz px qx rx sx |
    by_minors Hd H1 H2 H3 px qx rx sx py qy ry sy].
Qed.

Lemma linePlaneIntersection_solves px py pz qx qy qz rx ry rz sx sy sz tx ty tz :
  solves [px; py; pz; qx; qy; qz; rx; ry; rz; sx; sy; sz; tx; ty; tz]
    LinePlaneIntersection.divisor LinePlaneIntersection.parts
    (linePlaneIntersection (real px) (real py) (real pz) (real qx) (real qy) (real qz) (real rx)
      (real ry) (real rz)
       (real sx) (real sy) (real sz) (real tx) (real ty) (real tz)).
Proof.
  over_reals. intros px py pz qx qy qz rx ry rz sx sy sz tx ty tz. split; [split; lra|]. intros Hd.
  apply only_in_space; [split; [by_field Hd | on_line Hd]|]. intros x y z (H & k & -> & -> & ->).
  repeat split; [from_one Hd (qx - px) H | from_one Hd (qy - py) H | from_one Hd (qz - pz) H].
Qed.

Lemma projection2d_solves px py qx qy rx ry :
  solves [px; py; qx; qy; rx; ry] Projection2d.divisor Projection2d.parts
    (projection2d (real px) (real py) (real qx) (real qy) (real rx) (real ry)).
Proof.
  over_reals. intros px py qx qy rx ry. split.
  { split; [intros [-> ->]; ring|]. generalize (squares_vanish (qx - px) (qy - py) 0). lra. }
  intros Hd. apply only_in_plane; [split; [by_field Hd | on_line Hd]|].
  intros x y (H & k & -> & ->).
  split; [from_one Hd (qx - px) H | from_one Hd (qy - py) H].
Qed.

Lemma projection3d_solves px py pz qx qy qz rx ry rz :
  solves [px; py; pz; qx; qy; qz; rx; ry; rz] Projection3d.divisor Projection3d.parts
    (projection3d (real px) (real py) (real pz) (real qx) (real qy) (real qz) (real rx) (real ry)
      (real rz)).
Proof.
  over_reals. intros px py pz qx qy qz rx ry rz. split.
  { split; [intros (-> & -> & ->); ring | intros Hzero%squares_vanish; lra]. }
  intros Hd. apply only_in_space; [split; [by_field Hd | on_line Hd]|].
  intros x y z (H & k & -> & -> & ->).
  repeat split; [from_one Hd (qx - px) H | from_one Hd (qy - py) H | from_one Hd (qz - pz) H].
Qed.

Lemma bisectorCrossing_solves px py qx qy rx ry sx sy :
  solves [px; py; qx; qy; rx; ry; sx; sy] BisectorCrossing.divisor BisectorCrossing.parts
    (bisectorCrossing (real px) (real py) (real qx) (real qy) (real rx) (real ry) (real sx)
      (real sy)).
Proof.
  over_reals. intros px py qx qy rx ry sx sy. split; [split; lra|]. intros Hd.
  apply only_in_plane; [split; [by_field Hd | on_line Hd]|]. intros x y (H & k & -> & ->).
  split; [from_one Hd (qx - px) H | from_one Hd (qy - py) H].
Qed.

Lemma planeHeight_solves px py pz qx qy qz rx ry rz x y :
  solves [px; py; pz; qx; qy; qz; rx; ry; rz; x; y] PlaneHeight.divisor PlaneHeight.parts
    (planeHeight (real px) (real py) (real pz) (real qx) (real qy) (real qz) (real rx) (real ry)
      (real rz) (real x) (real y)).
Proof.
  over_reals. intros px py pz qx qy qz rx ry rz x y. split; [split; lra|]. intros Hd c. split.
  - intros (z & -> & H). f_equal. from_one Hd 1 H.
  - intros ->. eexists. split; [reflexivity | by_field Hd].
Qed.

Lemma lineHeight_solves px py pz qx qy qz x y :
  solves [px; py; pz; qx; qy; qz; x; y] LineHeight.divisor LineHeight.parts
    (lineHeight (real px) (real py) (real pz) (real qx) (real qy) (real qz) (real x) (real y)).
Proof.
  over_reals. intros px py pz qx qy qz x y. split.
  { split; [intros [-> ->]; ring|]. generalize (squares_vanish (qx - px) (qy - py) 0). lra. }
  intros Hd c. split.
  - intros (k & -> & H). apply (f_equal (fun z => [z])). from_one Hd (qz - pz) H.
  - intros ->. match goal with |- exists k, [_ + _ * ?n / ?d] = _ /\ _ => exists (n / d) end.
    split; [apply (f_equal (fun z => [z]))|]; by_field Hd.
Qed.
