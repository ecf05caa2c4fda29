(** Rounding said with integers alone, as jml-specs/written/spec/Lattice.jml says it. *)
From Coq Require Import ZArith Reals Lia Lra Bool.
From Plumbline Require Import Trusted.Jvm.Semantics Trusted.Grid.Spec Grid.Quotient Grid.Geometry.
Open Scope Z_scope.

(** [spec.Lattice.rounds]. *)
Definition rounds_in_integers (origin n d k : Z) : Prop :=
  if d =? 0 then k = - 2 ^ 63
  else 2 * Z.abs (n - (k - origin) * d) < Z.abs d \/
       (2 * Z.abs (n - (k - origin) * d) = Z.abs d /\ Z.rem k 2 = 0).

(** A long that meets the contract over the reals meets it in integers. *)
Theorem rounds_quotient_integral : forall origin n d k,
  rounds_quotient origin n d (Returned (Long k)) -> rounds_in_integers origin n d k.
Proof.
  intros origin n d k. unfold rounds_quotient, rounds_in_integers.
  destruct (Z.eqb_spec d 0) as [_ | Hd%not_0_IZR]; [now intros [= ->] |].
  intros (l & Hnearest & Hresult).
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

Definition intersects (axis origin ux uy vx vy wx wy k : Z) : Prop :=
  if is_fraction (cross wx wy vx vy) (cross ux uy vx vy)
     && is_fraction (cross wx wy ux uy) (cross ux uy vx vy)
  then rounds_in_integers origin (pick2 axis ux uy * cross wx wy vx vy) (cross ux uy vx vy) k
  else k = - 2 ^ 63.

Definition centers2 (axis origin qx qy rx ry : Z) : Z -> Prop :=
  rounds_in_integers origin (numerator2 axis qx qy rx ry) (2 * cross qx qy rx ry).

Definition centers3 (axis origin qx qy qz rx ry rz sx sy sz : Z) : Z -> Prop :=
  rounds_in_integers origin (numerator3 axis qx qy qz rx ry rz sx sy sz)
    (2 * determinant qx qy qz rx ry rz sx sy sz).

Lemma intersection_integral : forall axis origin ux uy vx vy wx wy k,
  intersection_contract axis origin ux uy vx vy wx wy (Returned (Long k)) ->
  intersects axis origin ux uy vx vy wx wy k.
Proof.
  intros axis origin ux uy vx vy wx wy k. unfold intersection_contract, intersects.
  destruct (_ && _).
  - apply rounds_quotient_integral.
  - now intros [= ->].
Qed.
