(** From the theorems about the grid filters to their JML contracts, which are about integers. *)
From Coq Require Import Bool List ZArith Reals Lia Lra.
From Plumbline Require Import Trusted.Grid.Spec Grid.Quotient Grid.Geometry Grid.Longs
  Grid.Execution.
From Plumbline Require Contracts.Lattice.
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

Lemma filters_ensures (contract : outcome -> Prop) (property : Z -> Prop) o :
  filters contract o -> (forall k, contract (Returned (Long k)) -> property k) ->
  exists result, o = Returned (Long result) /\ (result = Lattice.UNCERTAIN \/ property result).
Proof. intros (k & -> & Hk) Himplies. exists k. intuition. Qed.

Lemma bounded_iff limit z : Lattice.bounded limit z <-> bounded limit z.
Proof. unfold Lattice.bounded, bounded. lia. Qed.

Lemma ints_bounded zs : Forall is_int zs -> Forall (bounded (2 ^ 31)) zs.
Proof. apply Forall_impl. unfold is_int, bounded. lia. Qed.

(** Turns the hypotheses of a contract into the bounds that the theorems ask for. *)
Ltac introduce_bounds :=
  rewrite ?bounded_iff;
  change Lattice.COORDINATE with (2 ^ 31);
  change Lattice.DIFFERENCE with (2 ^ 32);
  change Lattice.FACTOR with (2 ^ 30);
  try intros ?%Forall_inv_tail%ints_bounded;
  intros;
  repeat match goal with Hboth : bounded _ _ /\ _ |- _ => destruct Hboth end.

(** Proves a contract from the filter's [theorem] and the lemma above for its [property]. *)
Ltac by_filter theorem property :=
  introduce_bounds;
  eapply filters_ensures; [apply theorem; repeat (assumption || constructor) | apply property].

(** Proves that [method] returns its polynomial, because no operation overflows. *)
Ltac by_exact_arithmetic method :=
  introduce_bounds; eexists; split; [| reflexivity]; enter method; now no_overflow.
