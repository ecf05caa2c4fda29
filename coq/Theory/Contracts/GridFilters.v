(** From the theorems about the grid filters to the words of their JML contracts, which are about
    integers. *)
From Coq Require Import Bool List ZArith Reals Lia Lra.
From Flocq Require Import Core.
From Plumbline Require Import Trusted.Jml Trusted.Statements Trusted.Grid.Spec Grid.Quotient
  Grid.Geometry Grid.Longs Grid.Bounds Grid.Decision Grid.Floats Grid.Execution.
From Plumbline Require Contracts.Lattice Contracts.Vocabulary.
Open Scope Z_scope.

Lemma rounds_holds origin n d k :
  rounds_quotient origin n d (Returned (Long k)) -> Lattice.rounds origin n d k.
Proof.
  unfold rounds_quotient, Lattice.rounds.
  destruct (Z.eqb_spec d 0) as [Hzero | Hd]; [intros [= ->]; now split; [| right] |].
  intros (l & Hnearest & Hresult). split; [intros _ | now left]. apply not_0_IZR in Hd.
  destruct (Z.abs l <? 2 ^ 63); [injection Hresult as <- | discriminate].
  assert (Hresidual : (IZR (Z.abs (n - (k - origin) * d))
                       = Rabs (IZR origin + IZR n / IZR d - IZR k) * IZR (Z.abs d))%R).
  { rewrite !abs_IZR, <- Rabs_mult, minus_IZR, mult_IZR, minus_IZR. f_equal. now field. }
  apply Rabs_pos_lt in Hd. rewrite <- abs_IZR in Hd.
  destruct Hnearest as [Hinside | [Htie [half Heven]]].
  - left. apply lt_IZR. rewrite mult_IZR. nra.
  - right. split.
    + apply eq_IZR. rewrite mult_IZR. nra.
    + now rewrite Heven, Z.mul_comm, Z.rem_mul.
Qed.

Lemma is_fraction_iff n d : Lattice.isFraction n d <-> is_fraction n d = true.
Proof. unfold is_fraction. now rewrite orb_true_iff, !andb_true_iff, !Z.leb_le. Qed.

Lemma intersects_holds axis origin ux uy vx vy wx wy k :
  intersection_contract axis origin ux uy vx vy wx wy (Returned (Long k)) ->
  Lattice.intersects axis origin ux uy vx vy wx wy k.
Proof.
  unfold intersection_contract, Lattice.intersects. change Lattice.cross with cross.
  rewrite !is_fraction_iff, <- andb_true_iff. destruct (_ && _).
  - intros Hrounds%rounds_holds. now split; [| left].
  - intros [= ->]. now split; [| right].
Qed.

Lemma centers2_holds axis origin qx qy rx ry k :
  circumcenter2_contract axis origin qx qy rx ry (Returned (Long k)) ->
  Lattice.centers2 axis origin qx qy rx ry k.
Proof. apply rounds_holds. Qed.

Lemma centers3_holds axis origin qx qy qz rx ry rz sx sy sz k :
  circumcenter3_contract axis origin qx qy qz rx ry rz sx sy sz (Returned (Long k)) ->
  Lattice.centers3 axis origin qx qy qz rx ry rz sx sy sz k.
Proof. apply rounds_holds. Qed.

(** If a method returns a long, it is [k]. *)
Definition gives (o : outcome) (k : Z) : Prop := forall z, o = Returned (Long z) -> z = k.

Lemma filters_ensures (contract : outcome -> Prop) (property : Z -> Prop) o k :
  gives o k -> filters contract o -> (contract (Returned (Long k)) -> property k) ->
  k = Lattice.UNCERTAIN \/ property k.
Proof. intros Hgives (z & Ho & Hz) Himplies. rewrite Ho, (Hgives z Ho) in Hz. intuition. Qed.

Local Lemma units_represented f x e : represents f x e -> IZR (units f) = (x * bpow radix2 1074)%R.
Proof. intros (_ & <- & _). apply Vocabulary.units_real. Qed.

Local Lemma one_represented : represents (nearest_double 1 0) 1 0.
Proof. constant. Qed.

(** |f - n / d| <= limit, over integers. *)
Lemma near_in_units f x e limit l e' n d : represents f x e -> represents limit l e' -> d <> 0 ->
  (Rabs (x - IZR n / IZR d) <= l)%R ->
  Z.abs (units f * d - units (nearest_double 1 0) * n) <= units limit * Z.abs d.
Proof.
  intros Hf%units_represented Hlimit%units_represented Hd%not_0_IZR Hnear. apply le_IZR.
  rewrite abs_IZR, minus_IZR, !mult_IZR, abs_IZR, Hf, Hlimit,
    (units_represented _ _ _ one_represented).
  generalize (bpow radix2 1074), (bpow_gt_0 radix2 1074). intros scale Hscale.
  replace (_ - _)%R with ((x - IZR n / IZR d) * scale * IZR d)%R by now field.
  rewrite !Rabs_mult, (Rabs_pos_eq scale) by lra.
  apply Rmult_le_compat_r; [apply Rabs_pos | nra].
Qed.

(** |f - exact| <= 2^-49 magnitude, over integers. *)
Lemma estimates_in_units f n e magnitude m e' exact :
  represents f n e -> represents magnitude m e' -> estimates n m (IZR exact) ->
  2 ^ 49 * Z.abs (units f - units (nearest_double 1 0) * exact) <= units magnitude.
Proof.
  intros Hf%units_represented Hmagnitude%units_represented
    (_ & _ & size & Hsize & Hn & Hm%Rabs_le_inv).
  apply le_IZR. change (2 ^ 49) with 562949953421312.
  rewrite mult_IZR, abs_IZR, minus_IZR, mult_IZR, Hf, Hmagnitude,
    (units_represented _ _ _ one_represented).
  generalize (bpow radix2 1074), (bpow_gt_0 radix2 1074). intros scale Hscale.
  replace (_ - _)%R with ((n - IZR exact) * scale)%R by ring.
  rewrite Rabs_mult, (Rabs_pos_eq scale), <- Rmult_assoc by lra.
  apply Rmult_le_compat_r; generalize (Rabs_pos (IZR exact)); lra.
Qed.

Lemma bounded_iff limit z : Lattice.bounded limit z <-> bounded limit z.
Proof. unfold Lattice.bounded, bounded. lia. Qed.

(** Turns the hypotheses of a contract into the bounds that the theorems ask for. *)
Ltac introduce_bounds :=
  rewrite ?bounded_iff;
  change Lattice.COORDINATE with (2 ^ 31);
  change Lattice.DIFFERENCE with (2 ^ 32);
  change Lattice.FACTOR with (2 ^ 30);
  intros;
  repeat match goal with Hboth : _ /\ _ |- _ => destruct Hboth end.

(** Proves that [method] returns its polynomial, because no operation overflows. *)
Ltac by_exact_arithmetic method :=
  introduce_bounds; eexists; split; [| reflexivity]; enter method; now no_overflow.
