(** Cramer's rule: the quotients that the code rounds are the points of the specification. *)
From Coq Require Import ZArith Reals Lia Lra Bool.
From Plumbline Require Import Trusted.Jvm.Semantics Trusted.Grid.Spec Grid.Quotient.

Section Formulas.
Open Scope Z_scope.

Definition pick2 (axis x y : Z) : Z := if axis =? 0 then x else y.
Definition pick3 (axis x y z : Z) : Z := if axis =? 0 then x else if axis =? 1 then y else z.

Definition cross (ax ay bx by' : Z) : Z := ax * by' - ay * bx.

Definition determinant (qx qy qz rx ry rz sx sy sz : Z) : Z :=
  qx * cross ry rz sy sz + rx * cross sy sz qy qz + sx * cross qy qz ry rz.

(** [n / d] lies in [0, 1], if [d] is not zero. *)
Definition is_fraction (n d : Z) : bool := (0 <=? n) && (n <=? d) || (d <=? n) && (n <=? 0).

(** The contracts of the stages, which take differences of points. *)
Definition intersection_contract (axis origin ux uy vx vy wx wy : Z) (a : outcome) : Prop :=
  let n := cross wx wy vx vy in
  let d := cross ux uy vx vy in
  if is_fraction n d && is_fraction (cross wx wy ux uy) d
  then rounds_quotient origin (pick2 axis ux uy * n) d a
  else a = none.

Definition numerator2 (axis qx qy rx ry : Z) : Z :=
  let qq := qx * qx + qy * qy in
  let rr := rx * rx + ry * ry in
  pick2 axis (cross qq qy rr ry) (cross qx qq rx rr).

Definition circumcenter2_contract (axis origin qx qy rx ry : Z) : outcome -> Prop :=
  rounds_quotient origin (numerator2 axis qx qy rx ry) (2 * cross qx qy rx ry).

Definition numerator3 (axis qx qy qz rx ry rz sx sy sz : Z) : Z :=
  let qq := qx * qx + qy * qy + qz * qz in
  let rr := rx * rx + ry * ry + rz * rz in
  let ss := sx * sx + sy * sy + sz * sz in
  pick3 axis (determinant qq qy qz rr ry rz ss sy sz)
             (determinant qx qq qz rx rr rz sx ss sz)
             (determinant qx qy qq rx ry rr sx sy ss).

Definition circumcenter3_contract (axis origin qx qy qz rx ry rz sx sy sz : Z) : outcome -> Prop :=
  rounds_quotient origin (numerator3 axis qx qy qz rx ry rz sx sy sz)
    (2 * determinant qx qy qz rx ry rz sx sy sz).

End Formulas.

Open Scope R_scope.

(** Turns the integer formulas into polynomials over the reals. *)
Ltac to_reals :=
  unfold numerator2, numerator3, pick2, pick3, determinant, cross; cbn [Z.eqb Pos.eqb];
  repeat (rewrite plus_IZR || rewrite minus_IZR || rewrite mult_IZR).

Lemma is_fraction_correct : forall n d, d <> 0%Z ->
  is_fraction n d = true <-> 0 <= IZR n / IZR d <= 1.
Proof.
  intros n d Hd. apply not_0_IZR in Hd.
  assert (Hn : IZR n = IZR n / IZR d * IZR d) by now field.
  unfold is_fraction. rewrite orb_true_iff, !andb_true_iff, !Z.leb_le.
  set (t := IZR n / IZR d) in *. split.
  - intros [[Hlow%IZR_le Hhigh%IZR_le] | [Hlow%IZR_le Hhigh%IZR_le]].
    + assert (Hsign : 0 < IZR d) by lra. nra.
    + assert (Hsign : IZR d < 0) by lra. nra.
  - intros Ht. destruct (Rle_dec 0 (IZR d)); [left | right]; split; apply le_IZR; nra.
Qed.

Lemma quotient_unique : forall x n d, d <> 0 -> x * d = n -> x = n / d.
Proof. intros x n d Hd <-. now field. Qed.

Section Intersection.
Variables px py qx qy rx ry sx sy : Z.

Let d := cross (qx - px) (qy - py) (sx - rx) (sy - ry).
Let n := cross (rx - px) (ry - py) (sx - rx) (sy - ry).
Let m := cross (rx - px) (ry - py) (qx - px) (qy - py).
Let property := is_intersection (grid2 px py) (grid2 qx qy) (grid2 rx ry) (grid2 sx sy).
Let crossing : point2 :=
  (IZR px + IZR n / IZR d * (IZR qx - IZR px), IZR py + IZR n / IZR d * (IZR qy - IZR py)).

Lemma parallel_iff : parallel (grid2 px py) (grid2 qx qy) (grid2 rx ry) (grid2 sx sy) <-> d = 0%Z.
Proof.
  cbn. split.
  - intros Hparallel. apply eq_IZR. unfold d. to_reals. lra.
  - intros Hzero%(f_equal IZR). revert Hzero. unfold d. to_reals. lra.
Qed.

Lemma intersection_iff : forall c,
  property c <-> d <> 0%Z /\ is_fraction n d && is_fraction m d = true /\ c = crossing.
Proof.
  intros c. unfold property, is_intersection. rewrite parallel_iff, andb_true_iff. cbn. split.
  - intros (Hd & (t & Ht & ->) & (u & Hu & [= Hx Hy])).
    pose proof (not_0_IZR _ Hd) as Hreal.
    assert (Hrx : IZR rx - IZR px = t * (IZR qx - IZR px) - u * (IZR sx - IZR rx)) by lra.
    assert (Hry : IZR ry - IZR py = t * (IZR qy - IZR py) - u * (IZR sy - IZR ry)) by lra.
    assert (Ht_is : t = IZR n / IZR d).
    { apply quotient_unique; [exact Hreal |]. unfold n, d. to_reals. rewrite Hrx, Hry. ring. }
    assert (Hu_is : u = IZR m / IZR d).
    { apply quotient_unique; [exact Hreal |]. unfold m, d. to_reals. rewrite Hrx, Hry. ring. }
    rewrite !is_fraction_correct by exact Hd. unfold crossing. now rewrite <- Ht_is, <- Hu_is.
  - intros (Hd & [Hn Hm] & ->). rewrite is_fraction_correct in Hn, Hm by exact Hd.
    split; [exact Hd | split].
    + now exists (IZR n / IZR d).
    + exists (IZR m / IZR d). split; [exact Hm |].
      apply not_0_IZR in Hd. revert Hd. unfold crossing, n, m, d. to_reals.
      intros Hd. f_equal; now field.
Qed.

(** A stage that meets its contract constructs the intersection. *)
Theorem intersection_constructs : forall axis a,
  intersection_contract axis (pick2 axis px py)
    (qx - px) (qy - py) (sx - rx) (sy - ry) (rx - px) (ry - py) a ->
  constructs property (coordinate2 axis) a.
Proof.
  intros axis a. unfold intersection_contract, rounds_quotient. fold n m d.
  destruct (is_fraction n d && is_fraction m d) eqn:Hmeet;
    [destruct (Z.eqb_spec d 0) as [Hd | Hd] |].
  - left. split; [| assumption]. intros c Hc%intersection_iff. tauto.
  - intros Hrounds. right. exists crossing. split; [split |].
    + now apply intersection_iff.
    + now intros c (_ & _ & ->)%intersection_iff.
    + apply not_0_IZR in Hd. revert Hrounds. unfold crossing, coordinate2, pick2.
      destruct (axis =? 0)%Z; rewrite mult_IZR, minus_IZR;
        apply eq_ind with (P := fun x => _ -> rounds x a) (1 := fun H => H); now field.
  - left. split; [| assumption]. intros c (_ & Hc & _)%intersection_iff. congruence.
Qed.

End Intersection.

(** A quotient's contract constructs any point that the quotient characterises. *)
Lemma quotient_constructs :
  forall (point : Type) (property : point -> Prop) coordinate center o n d a,
  (forall c, property c <-> d <> 0%Z /\ c = center) ->
  coordinate center = IZR o + IZR n / IZR d ->
  rounds_quotient o n d a -> constructs property coordinate a.
Proof.
  intros point property coordinate center o n d a Hiff Hcoordinate. unfold rounds_quotient.
  destruct (Z.eqb_spec d 0) as [Hd | Hd]; intros Ha.
  - left. split; [| exact Ha]. intros c Hc%Hiff. tauto.
  - right. exists center. rewrite Hcoordinate. repeat split; [now apply Hiff | | exact Ha].
    now intros c (_ & ->)%Hiff.
Qed.

Section Triangle.
Variables px py qx qy rx ry : Z.

Let d := (2 * cross (qx - px) (qy - py) (rx - px) (ry - py))%Z.
Let n axis := numerator2 axis (qx - px) (qy - py) (rx - px) (ry - py).
Let property := is_circumcenter2 (grid2 px py) (grid2 qx qy) (grid2 rx ry).
Let center : point2 := (IZR px + IZR (n 0) / IZR d, IZR py + IZR (n 1) / IZR d).

Lemma circumcenter2_iff : forall c, property c <-> d <> 0%Z /\ c = center.
Proof.
  intros [x y]. unfold property, is_circumcenter2, collinear. rewrite parallel_iff.
  cbn [squared_distance2 grid2]. split.
  - intros (Hcross & Hq & Hr). assert (Hd : d <> 0%Z) by lia. split; [exact Hd |].
    apply not_0_IZR in Hd. unfold center.
    rewrite <- (quotient_unique (x - IZR px) (IZR (n 0))),
      <- (quotient_unique (y - IZR py) (IZR (n 1))).
    { f_equal; ring. }
    all: try exact Hd; unfold n, d; to_reals.
    all: replace ((IZR qx - IZR px) * (IZR qx - IZR px) + (IZR qy - IZR py) * (IZR qy - IZR py))
      with (2 * ((IZR qx - IZR px) * (x - IZR px) + (IZR qy - IZR py) * (y - IZR py))) by lra.
    all: replace ((IZR rx - IZR px) * (IZR rx - IZR px) + (IZR ry - IZR py) * (IZR ry - IZR py))
      with (2 * ((IZR rx - IZR px) * (x - IZR px) + (IZR ry - IZR py) * (y - IZR py))) by lra.
    all: ring.
  - intros (Hd & [= -> ->]). split; [lia |].
    apply not_0_IZR in Hd. revert Hd. unfold n, d. to_reals. intros Hd. split; field; lra.
Qed.

(** A stage that meets its contract constructs the triangle's circumcenter. *)
Theorem circumcenter2_constructs : forall axis a,
  circumcenter2_contract axis (pick2 axis px py) (qx - px) (qy - py) (rx - px) (ry - py) a ->
  constructs property (coordinate2 axis) a.
Proof.
  intros axis a. apply quotient_constructs with (1 := circumcenter2_iff).
  unfold center, coordinate2, n, numerator2, pick2. now destruct (axis =? 0)%Z.
Qed.

End Triangle.

Section Tetrahedron.
Variables px py pz qx qy qz rx ry rz sx sy sz : Z.

Let differences (f : Z -> Z -> Z -> Z -> Z -> Z -> Z -> Z -> Z -> Z) : Z :=
  (f (qx - px) (qy - py) (qz - pz) (rx - px) (ry - py) (rz - pz) (sx - px) (sy - py) (sz - pz))%Z.
Let d := (2 * differences determinant)%Z.
Let n axis := differences (numerator3 axis).
Let property :=
  is_circumcenter3 (grid3 px py pz) (grid3 qx qy qz) (grid3 rx ry rz) (grid3 sx sy sz).
Let center : point3 :=
  (IZR px + IZR (n 0) / IZR d, IZR py + IZR (n 1) / IZR d, IZR pz + IZR (n 2) / IZR d).

Lemma coplanar_iff :
  coplanar (grid3 px py pz) (grid3 qx qy qz) (grid3 rx ry rz) (grid3 sx sy sz) <-> d = 0%Z.
Proof.
  cbn [coplanar grid3]. split.
  - intros Hcoplanar. apply eq_IZR. unfold d, differences. to_reals. lra.
  - intros Hzero%(f_equal IZR). revert Hzero. unfold d, differences. to_reals. lra.
Qed.

(** Equal distances to p and to p + a are a linear condition on c - p. *)
Lemma bisector : forall x y z ax ay az,
  squared_distance3 (x, y, z) (grid3 ax ay az) = squared_distance3 (x, y, z) (grid3 px py pz) <->
  IZR ((ax - px) * (ax - px) + (ay - py) * (ay - py) + (az - pz) * (az - pz)) =
  2 * (IZR (ax - px) * (x - IZR px) + IZR (ay - py) * (y - IZR py) + IZR (az - pz) * (z - IZR pz)).
Proof. intros. cbn [squared_distance3 grid3]. to_reals. lra. Qed.

Lemma circumcenter3_iff : forall c, property c <-> d <> 0%Z /\ c = center.
Proof.
  intros [[x y] z]. unfold property, is_circumcenter3. rewrite coplanar_iff, !bisector.
  unfold center, n, d, differences, numerator3.
  generalize (qx - px)%Z (qy - py)%Z (qz - pz)%Z (rx - px)%Z (ry - py)%Z (rz - pz)%Z
    (sx - px)%Z (sy - py)%Z (sz - pz)%Z.
  intros a1 a2 a3 b1 b2 b3 c1 c2 c3.
  generalize (a1 * a1 + a2 * a2 + a3 * a3)%Z (b1 * b1 + b2 * b2 + b3 * b3)%Z
    (c1 * c1 + c2 * c2 + c3 * c3)%Z.
  intros aa bb cc. split.
  - intros (Hd & Hq & Hr & Hs). split; [exact Hd |].
    apply not_0_IZR in Hd. revert Hd. to_reals. intros Hd. rewrite Hq, Hr, Hs.
    f_equal; [f_equal |]; field; lra.
  - intros (Hd & Hcenter). split; [exact Hd |].
    apply not_0_IZR in Hd. revert Hd Hcenter. to_reals. intros Hd [= -> -> ->].
    repeat split; field; lra.
Qed.

(** A stage that meets its contract constructs the tetrahedron's circumcenter. *)
Theorem circumcenter3_constructs : forall axis a,
  circumcenter3_contract axis (pick3 axis px py pz)
    (qx - px) (qy - py) (qz - pz) (rx - px) (ry - py) (rz - pz) (sx - px) (sy - py) (sz - pz) a ->
  constructs property (coordinate3 axis) a.
Proof.
  intros axis a. apply quotient_constructs with (1 := circumcenter3_iff).
  unfold center, coordinate3, n, d, differences, numerator3, pick3.
  now destruct (axis =? 0)%Z, (axis =? 1)%Z.
Qed.

End Tetrahedron.
