(** Facts about the words of the JML contracts. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.Trees.
From Plumbline Require Import Stages.Cascade.
From Plumbline Require Export Trusted.Jml.
Local Open Scope Z_scope.

Lemma each_finite_iff xs : each_finite xs <-> Forall finite xs.
Proof.
  induction xs as [|x [|y others] IH]; [now split; constructor | ..];
    rewrite Forall_cons_iff, <- IH; cbn [each_finite]; tauto.
Qed.

Lemma units_real x : IZR (units x) = (real x * pow2 1074)%R.
Proof.
  assert (Hgrid : generic_format radix2 (FIX_exp (-1074)) (real x))
    by apply (generic_format_FIX_FLT radix2 (-1074) 53), (generic_format_B2R 53 1024).
  symmetry. exact (scaled_mantissa_generic _ _ _ Hgrid).
Qed.

Lemma scaled_real x degree : 0 < degree ->
  IZR (scaled x degree) = (real x * pow2 (1074 * degree))%R.
Proof.
  intros Hdegree. unfold scaled. rewrite mult_IZR, units_real, (IZR_Zpower radix2) by lia.
  rewrite Rmult_assoc, <- bpow_plus. do 2 f_equal. lia.
Qed.

Lemma sign_scaled z x e : IZR z = (x * pow2 e)%R -> Z.sgn z = sign x.
Proof.
  intros Hz. unfold sign.
  rewrite <- (Rcompare_mult_r (pow2 e)), <- Hz, Rmult_0_l, Rcompare_IZR by apply bpow_gt_0.
  now destruct z.
Qed.

Lemma abs_scaled z x e : IZR z = (x * pow2 e)%R -> IZR (Z.abs z) = (Rabs x * pow2 e)%R.
Proof.
  intros Hz. now rewrite abs_IZR, Hz, Rabs_mult, (Rabs_pos_eq (pow2 e)) by apply bpow_ge_0.
Qed.

Lemma le_scaled a b x y e : IZR a = (x * pow2 e)%R -> IZR b = (y * pow2 e)%R ->
  a <= b <-> (x <= y)%R.
Proof.
  intros Ha Hb. assert (Hpositive := bpow_gt_0 radix2 e).
  split; [intros Hle%IZR_le | intros Hle; apply le_IZR]; nra.
Qed.

Lemma scaled_order x limit degree : finite x /\ finite limit /\ degree > 0 ->
  (less limit (dabs x) = true <-> Z.abs (scaled x degree) > scaled limit degree) /\
  Z.sgn (scaled x degree) = Z.sgn (units x).
Proof.
  intros (Fx & Flimit & Hdegree%Z.gt_lt). assert (Hx := scaled_real x degree Hdegree). split.
  - rewrite less_true, abs_real, Z.gt_lt_iff, Z.lt_nge; [|easy | now apply abs_finite].
    rewrite (le_scaled _ _ _ _ _ (abs_scaled _ _ _ Hx) (scaled_real limit degree Hdegree)).
    split; lra.
  - now rewrite (sign_scaled _ _ _ Hx), (sign_scaled _ _ _ (units_real x)).
Qed.

Lemma finite_range x : finite x <-> at_most (dabs x) (nearest_double (2 ^ 53 - 1) 971) = true.
Proof. unfold dabs. now rewrite at_most_largest. Qed.

Lemma equal_itself (x : double) : equal x x = negb (is_nan x).
Proof. rewrite <- Beqb_refl. reflexivity. Qed.

Lemma sign_bit x : finite x /\ units x <> 0 -> equal x x = true /\ (bits x < 0 <-> units x < 0).
Proof.
  intros [Fx Hnonzero]. split; [rewrite equal_itself; now destruct x|].
  assert (Hsign := sign_scaled _ _ _ (units_real x)). destruct (decode x Fx) as (_ & _ & _ & Hreal).
  rewrite Hreal, sign_dyadic in Hsign. unfold significand in Hsign.
  assert (Hfraction := Z.mod_pos_bound (bits x) (2 ^ 52) eq_refl).
  assert (Hbiased : 0 <= biased x) by now apply Z.mod_pos_bound.
  destruct (Z.ltb_spec (bits x) 0); lia.
Qed.

Lemma sound_filter_meets m xs det z e : IZR z = (det * pow2 e)%R -> sound_filter m xs det ->
  meets m xs True (fun result => result = uncertain \/ each_finite xs /\ result = Z.sgn z).
Proof. intros ->%sign_scaled [|[?%each_finite_iff ?]] _; eauto. Qed.

Lemma sound_stage_meets m xs det z e : IZR z = (det * pow2 e)%R -> sound_stage m xs det ->
  meets m xs (each_finite xs) (fun result => result = uncertain \/ result = Z.sgn z).
Proof. intros ->%sign_scaled Hstage [|]%each_finite_iff%Hstage; eauto. Qed.

Lemma exact_stage_meets m xs det z e : IZR z = (det * pow2 e)%R -> exact_stage m xs det ->
  meets m xs (each_finite xs) (fun result => result = Z.sgn z).
Proof. intros ->%sign_scaled Hstage Hreturns%each_finite_iff%Hstage; eauto. Qed.
