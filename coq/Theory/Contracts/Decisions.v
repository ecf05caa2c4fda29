(** What the decision of the batch filters means, over integers. *)

From Coq Require Import Bool Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Stages.BatchFilter Contracts.Vocabulary.
Local Open Scope Z_scope.

Local Lemma at_most_real a b : finite a -> finite b -> at_most a b = true -> (real a <= real b)%R.
Proof.
  intros Fa Fb [Hless%less_true|Hequal%equal_real]%orb_prop; (assumption || lra).
Qed.

Theorem decision_is_sign value threshold degree :
  let one := nearest_double 1 0 in
  let result := decision value threshold in
  finite result /\ at_most (dabs result) one = true /\ degree > 0 ->
  finite value /\ finite threshold /\ Z.abs (scaled value degree) > scaled threshold degree /\
  units result = Z.sgn (scaled value degree) * units one.
Proof.
  intros one result (Fresult & Hsmall & Hdegree%Z.gt_lt).
  destruct (nearest_double_int 1 eq_refl) as [Fone Hone]. fold one in Fone, Hone.
  apply at_most_real in Hsmall; [|now apply abs_finite | exact Fone].
  unfold dabs in Hsmall. rewrite abs_real in Hsmall.
  destruct (decision_sound _ _ Fresult) as [Hbeyond|(Fvalue & Fthreshold & Hclear & Hsign)];
    fold result in Hbeyond || fold result in Hsign; [lra|].
  assert (Hvalue := scaled_real value degree Hdegree). repeat split; try assumption.
  - apply Z.lt_gt, Z.lt_nge.
    rewrite (le_scaled _ _ _ _ _ (abs_scaled _ _ _ Hvalue) (scaled_real threshold degree Hdegree)).
    lra.
  - apply eq_IZR. rewrite mult_IZR, !units_real, Hsign, Hone, (sign_scaled _ _ _ Hvalue). ring.
Qed.
