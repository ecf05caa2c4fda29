(** The lemmas of spec.GridSteps and spec.QuickSteps: what each grid filter computes is within its
    error bound, and its result is uncertain or right. *)
From Coq Require Import List ZArith Reals Lia Lra Bool.
From Flocq Require Import Core.
From Plumbline Require Import Trusted.Jml Trusted.Statements Trusted.Grid.Spec Grid.Quotient
  Grid.Geometry Grid.Longs Grid.Bounds Grid.Decision Grid.Floats Grid.Exactness Grid.QuickDecision
  Grid.Execution Contracts.GridFilters Bytecode.Grid Theorems.GridVectors Theorems.GridFilter
  Theorems.GridQuickFilter Theorems.GridModels.
Import ListNotations.
Open Scope Z_scope.

Local Strategy 1000 [dadd dsub dmul ddiv dabs nearest_double units wrap64 execute].

(** Proves that the result is uncertain or right, and leaves the error bound. *)
Ltac by_filter computes theorem property :=
  introduce_bounds; split;
  [eapply filters_ensures;
    [now apply computes | apply theorem; repeat (assumption || constructor) | apply property] |].

(** Turns a passed test of [GridFilter]'s limit into a bound on each difference. *)
Ltac within_limit limit Hfits :=
  apply Z.eqb_eq in Hfits;
  rewrite !wrap64_bounded, !Z.land_lor_distr_l, !Z.lor_eq_0_iff in Hfits by bound;
  decompose [and] Hfits; clear Hfits;
  repeat lazymatch goal with
  | Hzero : Z.land _ _ = 0 |- _ => apply (no_excess limit) in Hzero; [| reflexivity]
  end.

Lemma are_fractions a b d : bounded (2 ^ 61) a -> bounded (2 ^ 61) b -> bounded (2 ^ 61) d ->
  GridSteps.areFractions a b d = true -> is_fraction a d = true /\ d <> 0.
Proof.
  intros Ha Hb Hd Htest. generalize (areFractions_result a b d Ha Hb Hd).
  rewrite areFractions_computes, Htest. now destruct (is_fraction a d), (is_fraction b d),
    (Z.eqb_spec d 0).
Qed.

Lemma offset_near l n d : bounded (2 ^ 30) l -> bounded (2 ^ 61) n -> bounded (2 ^ 61) d ->
  is_fraction n d = true /\ d <> 0 ->
  Z.abs (units (from_long l ⊗ ddiv (from_long n) (from_long d)) * d
         - units (nearest_double 1 0) * (l * n))
  <= units (nearest_double 1 (-20)) * Z.abs d.
Proof.
  intros Hl Hn Hd [Hfraction Hnonzero]. unfold from_long.
  assert (Hlimit : represents (nearest_double 1 (-20)) (/ 2 ^ 20) 32) by constant.
  eapply near_in_units; [represent | exact Hlimit | exact Hnonzero |].
  apply is_fraction_correct in Hfraction; [| exact Hnonzero].
  replace (IZR (l * n) / IZR d)%R with (IZR l * (IZR n / IZR d))%R by (rewrite mult_IZR; lra).
  eapply Rle_trans; [apply offset_error; auto with integer | lra].
  - split; [rewrite <- abs_IZR; apply IZR_le; lia | apply (bounded_IZR d 63); bound].
  - now apply (bounded_IZR l 30).
Qed.

(** The offset along the segment is within 2^-20 of the exact one. *)
Theorem gridSteps_intersection_holds axis origin ux uy vx vy wx wy :
  GridSteps.intersectionError axis origin ux uy vx vy wx wy.
Proof.
  red. by_filter intersection_computes intersection_filters intersects_holds.
  intros [Hfits Hcrosses]. unfold GridSteps.fitsIntersection in Hfits.
  within_limit 1073741824 Hfits. revert Hcrosses.
  unfold GridSteps.errorOfOffset, GridSteps.errorBoundOfOffset, GridSteps.offset, GridSteps.cross.
  no_overflow. intros Hcrosses%are_fractions; [| bound ..].
  unfold Lattice.pick2, Lattice.cross. apply offset_near; [bound .. | exact Hcrosses].
Qed.

(** The numerator is within 2^-49 of the magnitude of its two terms. *)
Theorem gridSteps_circumcenter2d_holds axis origin qx qy rx ry :
  GridSteps.circumcenter2dError axis origin qx qy rx ry.
Proof.
  red. by_filter circumcenter2d_computes circumcenter2d_filters centers2_holds.
  intros Hfits. unfold GridSteps.fits2d in Hfits. within_limit 1073741824 Hfits.
  unfold GridSteps.errorOfNumerator2d, GridSteps.errorBoundOfNumerator2d, GridSteps.numerator2d,
    GridSteps.magnitude2d, from_long, dabs. no_overflow.
  eapply estimates_in_units; [represent .. |].
  eapply eq_ind; [apply two_terms_estimate; apply integer_IZR |].
  rewrite <- !mult_IZR, <- plus_IZR. f_equal. change Lattice.numerator2 with numerator2.
  unfold numerator2, pick2, cross. destruct (axis =? 0); ring.
Qed.

(** In space, the numerator is within 2^-49 of the magnitude of its three terms. *)
Theorem gridSteps_circumcenter3d_holds axis origin qx qy qz rx ry rz sx sy sz :
  GridSteps.circumcenter3dError axis origin qx qy qz rx ry rz sx sy sz.
Proof.
  red. by_filter circumcenter3d_computes circumcenter3d_filters centers3_holds.
  intros Hfits. unfold GridSteps.fits3d in Hfits. within_limit 134217728 Hfits.
  unfold GridSteps.errorOfNumerator3d, GridSteps.errorBoundOfNumerator3d, GridSteps.numerator3d,
    GridSteps.magnitude3d, GridSteps.crossComponent, GridSteps.cross, from_long, dabs. no_overflow.
  eapply estimates_in_units; [represent .. |].
  eapply eq_ind; [apply three_terms_estimate; apply integer_IZR |].
  rewrite <- !mult_IZR, <- !plus_IZR. f_equal. change Lattice.numerator3 with numerator3.
  unfold numerator3, pick3, determinant, cross. destruct (axis =? 0), (axis =? 1); ring.
Qed.

Lemma less_represents f x a g y b : represents f x a -> represents g y b ->
  less f g = true -> (x < y)%R.
Proof.
  intros Hf Hg. rewrite <- is_less, (dcmp_represents _ _ _ _ _ _ Hf Hg).
  now destruct (Rcompare_spec x y).
Qed.

Lemma below_limit f x e : represents f x e -> negb (at_most (nearest_double 1 53) f) = true ->
  (x < 2 ^ 53)%R.
Proof.
  assert (Hlimit : represents (nearest_double 1 53) (2 ^ 53) 53) by constant.
  intros Hf. rewrite <- not_at_least, (dcmp_represents _ _ _ _ _ _ Hf Hlimit).
  now destruct (Rcompare_spec x (2 ^ 53)).
Qed.

(** From the test against 2^53, which the goal starts with, to the bound [H] that it gives. *)
Ltac passed_guard H := intros H; eapply below_limit in H; [| represent]; exact_guard H.

Lemma shifted_near fn n e fd exact d :
  represents fn n e -> (e <=? 400)%nat = true -> exactly fd d -> d <> 0 ->
  accurate n (IZR exact) (IZR d) ->
  equal (QuickSteps.shifted fn fd) (QuickSteps.shifted fn fd) = true /\
  Z.abs (units (QuickSteps.shifted fn fd) * d
         - units (nearest_double 1 0) * (16384 * exact + 6755399441063938 * d))
  <= units (nearest_double 1 1) * Z.abs d.
Proof.
  intros Hfn He Hfd Hd Haccurate. unfold exactly in Hfd. unfold QuickSteps.shifted.
  apply (represents_weaken _ _ _ _ Hfn) in He. clear Hfn.
  assert (Htwo : represents (nearest_double 1 1) 2 1) by constant.
  assert (Hone : represents (nearest_double 1 14) 16384 14) by constant.
  assert (Hshifter : represents (nearest_double 3377699720531969 1) 6755399441063938 53)
    by constant.
  assert (Hlarge : (1 <= Rabs (IZR d))%R) by (rewrite <- abs_IZR; apply IZR_le; lia).
  destruct (fixed_point _ _ _ Haccurate) as [_ Hclose]; [split; [exact Hlarge | apply Hfd] |].
  split.
  - rewrite <- is_equal. erewrite dcmp_represents by represent. now rewrite Rcompare_Eq.
  - eapply near_in_units; [represent | exact Htwo | exact Hd |].
    apply Rlt_le. erewrite (f_equal Rabs); [exact Hclose |].
    rewrite plus_IZR, !mult_IZR. field. now apply not_0_IZR.
Qed.

Ltac with_differences :=
  unfold from_long, Lattice.minus; change Lattice.cross with cross; name_differences.

(** The offset in fixed point is within two last bits of the exact one. *)
Theorem quickSteps_intersection_holds axis px py qx qy rx ry sx sy :
  QuickSteps.intersectionError axis px py qx qy rx ry sx sy.
Proof.
  red. by_filter quick_intersection_computes intersection_quick intersects_holds.
  unfold QuickSteps.errorOfOffset, QuickSteps.errorBoundOfOffset. with_differences.
  unfold QuickSteps.isLargeCrossing, QuickSteps.insideU, QuickSteps.numeratorOfOffset,
    QuickSteps.denominatorOfOffset, QuickSteps.cross, dabs.
  intros (Hguard & Hinside & _). revert Hguard Hinside. passed_guard Hguard.
  repeat lazymatch goal with
  | |- context [dsub (dmul ?a ?d) (dmul ?b ?c)] =>
    let Hcross := fresh "Hcross" in
    eassert (Hcross : represents (dsub (dmul a d) (dmul b c)) (IZR _) 53)
      by (eapply exactly_cross; try eassumption; clear - Hguard; abs_products);
    revert Hcross; generalize (dsub (dmul a d) (dmul b c)); intros ? Hcross
  end.
  assert (Hzero : represents (nearest_double 0 0) 0 0) by constant.
  intros Hinside. eapply less_represents in Hinside; [| represent ..].
  apply inside_sign in Hinside as [Hd Hfraction]. unfold Lattice.pick2.
  destruct (axis =? 0); (eapply shifted_near; [represent | reflexivity | eassumption | exact Hd |]);
    now apply accurate_fraction.
Qed.

Lemma difference_near f1 g1 f2 g2 fd a1 b1 a2 b2 d exact :
  exactly f1 a1 -> exactly g1 b1 -> exactly f2 a2 -> exactly g2 b2 -> exactly fd d ->
  exact = a1 * b1 - a2 * b2 ->
  less (dabs (f1 ⊗ g1) ⊕ dabs (f2 ⊗ g2)) (nearest_double 1 35 ⊗ dabs fd) = true ->
  let shifted := QuickSteps.shifted (f1 ⊗ g1 ⊖ f2 ⊗ g2) fd in
  equal shifted shifted = true /\
  Z.abs (units shifted * d - units (nearest_double 1 0) * (16384 * exact + 6755399441063938 * d))
  <= units (nearest_double 1 1) * Z.abs d.
Proof.
  intros Ha1 Hb1 Ha2 Hb2 Hd -> Htest.
  pose proof (two_terms_estimate _ _ _ _ (integer_IZR a1) (integer_IZR b1) (integer_IZR a2)
    (integer_IZR (- b2))) as Hestimate. cbv zeta in Hestimate.
  rewrite opp_IZR, round_NE_opp, <- !Ropp_mult_distr_r, round_NE_opp, Rabs_Ropp,
    (exactly_rnd _ _ Ha1), (exactly_rnd _ _ Hb1), (exactly_rnd _ _ Ha2), (exactly_rnd _ _ Hb2)
    in Hestimate.
  assert (Hlargest : represents (nearest_double 1 35) (2 ^ 35) 35) by constant.
  unfold exactly, dabs in *. eapply less_represents in Htest; [| represent ..].
  rewrite <- rnd_rnd in Htest at 1. apply rnd_lt_inv in Htest.
  destruct (accurate_estimate _ _ _ _ Hestimate Htest) as [Hnonzero Haccurate].
  eapply shifted_near; [represent | reflexivity | exact Hd | congruence |].
  now rewrite minus_IZR, !mult_IZR.
Qed.

(** The circumcenter in the plane, in fixed point, is within two last bits of the exact one. *)
Theorem quickSteps_circumcenter2d_holds axis px py qx qy rx ry :
  QuickSteps.circumcenter2dError axis px py qx qy rx ry.
Proof.
  red. by_filter quick_circumcenter2d_computes circumcenter2d_quick centers2_holds.
  unfold QuickSteps.errorOfCenter2d, QuickSteps.errorBoundOfCenter2d. with_differences.
  unfold QuickSteps.isLarge2d, QuickSteps.minuend2d, QuickSteps.subtrahend2d,
    QuickSteps.denominator2d, QuickSteps.cross.
  intros [Hguard Hnear]. revert Hguard Hnear. passed_guard Hguard.
  assert (Htwo : represents (nearest_double 1 1) 2 53) by constant.
  change Lattice.numerator2 with numerator2. unfold numerator2, pick2.
  destruct (axis =? 0); (eapply difference_near; [exact_terms Hguard .. | unfold cross; ring]).
Qed.

Lemma products_estimate f1 g1 f2 g2 f3 g3 a1 b1 a2 b2 a3 b3 exact :
  exactly f1 a1 -> exactly g1 b1 -> exactly f2 a2 -> exactly g2 b2 ->
  exactly f3 a3 -> exactly g3 b3 -> exact = a1 * b1 + a2 * b2 + a3 * b3 ->
  2 ^ 49 * Z.abs (units (f1 ⊗ g1 ⊕ f2 ⊗ g2 ⊕ f3 ⊗ g3) - units (nearest_double 1 0) * exact)
  <= units (dabs (f1 ⊗ g1) ⊕ dabs (f2 ⊗ g2) ⊕ dabs (f3 ⊗ g3)).
Proof.
  unfold exactly, dabs. intros ? ? ? ? ? ? ->. eapply estimates_in_units; [represent .. |].
  generalize (three_terms_estimate _ _ _ _ _ _ (integer_IZR a1) (integer_IZR b1) (integer_IZR a2)
    (integer_IZR b2) (integer_IZR a3) (integer_IZR b3)).
  cbv zeta. repeat erewrite exactly_rnd by eassumption. now rewrite !plus_IZR, !mult_IZR.
Qed.

Lemma crossComponent_exact axis f1 f2 f3 g1 g2 g3 x y z :
  exactly (f2 ⊗ g3 ⊖ f3 ⊗ g2) x -> exactly (f3 ⊗ g1 ⊖ f1 ⊗ g3) y ->
  exactly (f1 ⊗ g2 ⊖ f2 ⊗ g1) z ->
  exactly (QuickSteps.crossComponent axis f1 f2 f3 g1 g2 g3) (pick3 axis x y z).
Proof. unfold QuickSteps.crossComponent, pick3. now destruct (axis =? 0), (axis =? 1). Qed.

(** In space, numerator and determinant are each within 2^-49 of the magnitude of their terms. *)
Theorem quickSteps_circumcenter3d_holds axis px py pz qx qy qz rx ry rz sx sy sz :
  QuickSteps.circumcenter3dError axis px py pz qx qy qz rx ry rz sx sy sz.
Proof.
  red. by_filter quick_circumcenter3d_computes circumcenter3d_quick centers3_holds.
  unfold QuickSteps.errorOfNumerator3d, QuickSteps.errorBoundOfNumerator3d,
    QuickSteps.errorOfDeterminant3d, QuickSteps.errorBoundOfDeterminant3d. with_differences.
  unfold QuickSteps.isLarge3d, QuickSteps.numerator3d, QuickSteps.numeratorSize3d,
    QuickSteps.determinant3d, QuickSteps.determinantSize3d, QuickSteps.cross.
  passed_guard Hguard. split; eapply products_estimate.
  2, 4, 6: apply crossComponent_exact.
  all: try lazymatch goal with |- exactly _ _ => exact_terms Hguard end.
  - change Lattice.numerator3 with numerator3. unfold numerator3, pick3, determinant, cross.
    destruct (axis =? 0), (axis =? 1); ring.
  - reflexivity.
Qed.
