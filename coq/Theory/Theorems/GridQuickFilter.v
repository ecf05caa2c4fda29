(** The first stage of the grid constructions is right whenever it is certain. *)
From Coq Require Import List ZArith Reals Lia Lra Bool.
From Flocq Require Import Core.
From Plumbline Require Import Arith.Integers Trusted.Grid.Spec Grid.Quotient Grid.Geometry
  Grid.Longs Grid.Bounds Grid.Decision Grid.Floats Grid.Exactness Grid.QuickDecision Grid.Execution
  Bytecode.Grid Theorems.GridVectors Theorems.GridFilter.
Import ListNotations.
Open Scope Z_scope.

Lemma round_filters : forall origin fn fd n e exact d,
  represents fn n e -> (e <=? 400)%nat = true -> exactly fd d -> d <> 0 ->
  accurate n (IZR exact) (IZR d) -> bounded (2 ^ 31) origin ->
  filters (rounds_quotient origin exact d)
    (execute GridQuickFilter_round [Long origin; Double fn; Double fd]).
Proof.
  intros origin fn fd n e exact d Hfn He Hfd Hd Haccurate Horigin. unfold exactly in Hfd.
  apply (represents_weaken _ _ _ _ Hfn) in He. clear Hfn. enter GridQuickFilter_round.
  assert (Hone : represents (nearest_double 1 14) 16384 14) by constant.
  assert (Hshifter : represents (nearest_double 3377699720531969 1) 6755399441063938 53)
    by constant.
  assert (Hlarge : (1 <= Rabs (IZR d))%R) by (rewrite <- abs_IZR; apply IZR_le; lia).
  destruct (fixed_point _ _ _ Haccurate) as [Hsmall Hclose]; [split; [exact Hlarge | apply Hfd] |].
  set (shifted := dadd _ _).
  edestruct (raw_bits_shifted shifted) as (z & Hz & ->); [unfold shifted; represent | |].
  { clear - Hsmall Hclose. split_Rabs; lra. }
  rewrite Hz in Hclose. simplify. set (fixed := z - 6755399441055744).
  replace (1074 * 2 ^ 52 + z - _) with fixed by (unfold fixed; ring).
  assert (Hfixed : (Rabs (IZR fixed - 8194 - 16384 * (IZR exact / IZR d)) < 2)%R).
  { unfold fixed. rewrite minus_IZR. clear - Hclose. split_Rabs; lra. }
  assert (Hrange : bounded 2251799813685248 fixed).
  { apply le_IZR. rewrite abs_IZR. clear - Hfixed Hsmall. split_Rabs; lra. }
  clearbody fixed. change (2 ^ (14 mod 64)) with 16384. no_overflow.
  rewrite (land_mask fixed 14), compare_lt by easy.
  destruct (Z.ltb_spec (fixed mod 2 ^ 14) 4) as [_ | Hfraction]; [apply filters_uncertain |].
  apply filters_certain, rounds_quotient_long; [exact Hd | bound |].
  now apply nearest_even_offset, fixed_decision.
Qed.

Lemma roundDifference_filters : forall origin f1 g1 f2 g2 fd a1 b1 a2 b2 d,
  exactly f1 a1 -> exactly g1 b1 -> exactly f2 a2 -> exactly g2 b2 -> exactly fd d ->
  bounded (2 ^ 31) origin ->
  filters (rounds_quotient origin (a1 * b1 - a2 * b2) d)
    (execute GridQuickFilter_roundDifference
      [Long origin; Double (dmul f1 g1); Double (dmul f2 g2); Double fd]).
Proof.
  intros origin f1 g1 f2 g2 fd a1 b1 a2 b2 d Ha1 Hb1 Ha2 Hb2 Hd Horigin.
  pose proof (two_terms_estimate _ _ _ _ (integer_IZR a1) (integer_IZR b1) (integer_IZR a2)
    (integer_IZR (- b2))) as Hestimate. cbv zeta in Hestimate.
  rewrite opp_IZR, round_NE_opp, <- !Ropp_mult_distr_r, round_NE_opp, Rabs_Ropp,
    (exactly_rnd _ _ Ha1), (exactly_rnd _ _ Hb1), (exactly_rnd _ _ Ha2), (exactly_rnd _ _ Hb2)
    in Hestimate.
  unfold exactly in *. enter GridQuickFilter_roundDifference. rewrite tail_call.
  assert (Hlargest : represents (nearest_double 1 35) (2 ^ 35) 35) by constant.
  compare_doubles Htest; try apply filters_uncertain.
  rewrite <- rnd_rnd in Htest at 1. apply rnd_lt_inv in Htest.
  destruct (accurate_estimate _ _ _ _ Hestimate Htest) as [Hnonzero Haccurate].
  eapply round_filters; [represent | reflexivity | exact Hd | congruence | | exact Horigin].
  now rewrite minus_IZR, !mult_IZR.
Qed.

Lemma roundInexact_filters : forall origin fn fm fd fdm n m N d dm D,
  represents fn n 108 -> represents fm m 108 -> represents fd d 108 -> represents fdm dm 108 ->
  estimates n m (IZR N) -> estimates d dm (IZR D) -> bounded (2 ^ 31) origin ->
  filters (rounds_quotient origin N (2 * D))
    (execute GridQuickFilter_roundInexact
      [Long origin; Double fn; Double fm; Double fd; Double fdm]).
Proof.
  intros origin fn fm fd fdm n m N d dm D Hfn Hfm Hfd Hfdm Hn Hd Horigin.
  destruct (proj1 Hd) as [z ->]. enter GridQuickFilter_roundInexact. rewrite tail_call.
  assert (Hzero : represents (nearest_double 0 0) 0 0) by constant.
  assert (Hone : represents (nearest_double 1 0) 1 0) by constant.
  assert (Htwo : represents (nearest_double 1 1) 2 1) by constant.
  assert (Hthree : represents (nearest_double 3 0) 3 2) by constant.
  assert (Hlargest : represents (nearest_double 1 32) (2 ^ 32) 32) by constant.
  rewrite (dcmp_represents _ _ _ _ _ _ Hfd Hzero), Rcompare_IZR, compare_eq.
  destruct (Z.eqb_spec z 0) as [_ | Hz]; [apply filters_uncertain |]. cbn [negb].
  assert (Hlarge : (1 <= Rabs (Rabs (IZR z)))%R) by (rewrite <- !abs_IZR; apply IZR_le; lia).
  compare_doubles Htest; try apply filters_uncertain.
  rewrite <- plus_IZR in Htest. apply cancellation_bound in Htest as [Hg Hratio].
  2: { apply Rmult_le_pos; [exact (estimates_magnitude _ _ _ Hd) |].
       now apply Rlt_le, Rinv_0_lt_compat, Rabs_pos_lt, not_0_IZR. }
  destruct (charged_estimate _ _ _ _ _ _ _ Hn Hd (not_0_IZR _ Hz) Hg Hratio) as [HD Hcharged].
  eassert (Hdouble : represents (dmul (nearest_double 1 1) fd) (rnd (IZR (2 * z))) _)
    by (rewrite mult_IZR; represent).
  eapply roundQuotient_filters with (3 := Hdouble);
    try represent; try reflexivity; try assumption; try lia.
  - rewrite <- plus_IZR, (rnd_small (_ + 1)), <- mult_IZR, (rnd_small (3 * _)) by lia.
    exact Hcharged.
  - rewrite !mult_IZR. field. auto using not_0_IZR.
  - apply neq_IZR in HD. lia.
Qed.

(** Names each difference of two arguments, as a double and as an integer. *)
Ltac name_differences :=
  repeat lazymatch goal with
  | |- context [dsub (nearest_double ?b 0) (nearest_double ?a 0)] =>
    let Hexact := fresh "Hexact" in let Hsize := fresh "Hsize" in
    pose proof (exactly_difference a b ltac:(assumption) ltac:(assumption)) as Hexact;
    assert (Hsize : bounded (2 ^ 32) (b - a)) by bound;
    revert Hexact Hsize; generalize (dsub (nearest_double b 0) (nearest_double a 0)) (b - a);
    intros ? ? Hexact Hsize
  end.

(** Passes the test against 2^53, and leaves in [H] the bound that it gives. *)
Ltac pass_guard H :=
  let Hlimit := fresh "Hlimit" in
  assert (Hlimit : represents (nearest_double 1 53) (2 ^ 53) 53) by constant;
  compare_doubles H; cbn [Z.ltb Z.compare]; try apply filters_uncertain; exact_guard H.

(** Compares sums of products of absolute values, term by term. *)
Ltac abs_products :=
  repeat match goal with
  | H : context [Z.abs ?z] |- _ =>
    generalize (Z.abs_nonneg z); generalize dependent (Z.abs z); intros
  end; nia.

(** [GridQuickFilter.intersection] is uncertain or right, for all ints. *)
Theorem intersection_quick : forall axis px py qx qy rx ry sx sy,
  Forall (bounded (2 ^ 31)) [px; py; qx; qy; rx; ry; sx; sy] ->
  filters
    (intersection_contract axis (pick2 axis px py)
      (qx - px) (qy - py) (sx - rx) (sy - ry) (rx - px) (ry - py))
    (execute GridQuickFilter_intersection (map Int [axis; px; py; qx; qy; rx; ry; sx; sy])).
Proof.
  intros axis px py qx qy rx ry sx sy Hall. each_of Hall. enter GridQuickFilter_intersection.
  rewrite !tail_call. name_differences. pass_guard Hguard.
  repeat lazymatch goal with
  | |- context [dsub (dmul ?a ?d) (dmul ?b ?c)] =>
    let Hcross := fresh "Hcross" in
    eassert (Hcross : represents (dsub (dmul a d) (dmul b c)) (IZR _) 53)
      by (eapply exactly_cross; try eassumption; clear - Hguard; abs_products);
    revert Hcross; generalize (dsub (dmul a d) (dmul b c)); intros ? Hcross
  end.
  assert (Hzero : represents (nearest_double 0 0) 0 0) by constant.
  repeat erewrite dcmp_represents by represent. unfold intersection_contract.
  lazymatch goal with |- context [is_fraction ?n ?d && is_fraction ?m _] =>
    destruct (inside_sign n d) as [Hinside_u Houtside_u],
      (inside_sign m d) as [Hinside_v Houtside_v];
    destruct (Rcompare_spec (rnd (IZR n * rnd (IZR d - IZR n))) 0) as [Hu | Hu | Hu],
      (Rcompare_spec (rnd (IZR m * rnd (IZR d - IZR m))) 0) as [Hv | Hv | Hv]
  end; cbn [comparison_value Z.leb Z.ltb Z.compare]; try apply filters_uncertain.
  1-5: apply filters_certain;
    now rewrite ?(Houtside_u Hu), ?(Houtside_v Hv), ?andb_false_r.
  destruct (Hinside_u Hu) as [Hd Hfraction], (Hinside_v Hv) as [_ ->]. rewrite Hfraction.
  unfold pick2. destruct (axis =? 0); cbn [negb andb];
    (eapply round_filters; [represent | reflexivity | eassumption | exact Hd | | assumption]);
    now apply accurate_fraction.
Qed.

(** Every sum of squares, and every cross product, is exact below the guard on squared lengths. *)
Ltac small Hguard :=
  clear - Hguard;
  try lazymatch goal with
  | |- Z.abs ?a * Z.abs ?d + Z.abs ?b * Z.abs ?c < _ =>
    generalize (cross_below_squares a b c d); generalize (Z.abs a * Z.abs d + Z.abs b * Z.abs c)
  | |- Z.abs (2 * cross ?a ?b ?c ?d) < _ =>
    generalize (cross_below_squares a b c d); rewrite <- !Z.abs_mul; unfold cross
  end;
  repeat match goal with z : Z |- _ => generalize (Z.square_nonneg z); revert dependent z end;
  intros; lia.

Ltac exact_terms Hguard :=
  lazymatch goal with
  | |- represents ?f (IZR ?z) 53 => change (exactly f z); exact_terms Hguard
  | |- exactly (dsub _ _) _ => eapply exactly_cross; [eassumption .. | small Hguard]
  | |- exactly (dadd _ _) _ => eapply exactly_add; [exact_terms Hguard .. | small Hguard]
  | |- exactly (dmul _ _) _ => eapply exactly_mul; [exact_terms Hguard .. | small Hguard]
  | |- _ => eassumption
  end.

(** [GridQuickFilter.circumcenter2d] is uncertain or right, for all ints. *)
Theorem circumcenter2d_quick : forall axis px py qx qy rx ry,
  Forall (bounded (2 ^ 31)) [px; py; qx; qy; rx; ry] ->
  filters (circumcenter2_contract axis (pick2 axis px py) (qx - px) (qy - py) (rx - px) (ry - py))
    (execute GridQuickFilter_circumcenter2d (map Int [axis; px; py; qx; qy; rx; ry])).
Proof.
  intros axis px py qx qy rx ry Hall. each_of Hall. enter GridQuickFilter_circumcenter2d.
  rewrite !tail_call. name_differences. pass_guard Hguard.
  assert (Htwo : represents (nearest_double 1 1) 2 53) by constant.
  unfold circumcenter2_contract, numerator2, pick2. destruct (axis =? 0); cbn [negb];
    (eapply eq_ind with (P := fun n => filters (rounds_quotient _ n _) _);
      [eapply roundDifference_filters; [exact_terms Hguard .. | assumption] | unfold cross; ring]).
Qed.

Lemma crossComponent_exactly : forall axis f1 f2 f3 g1 g2 g3 x y z,
  exactly (dsub (dmul f2 g3) (dmul f3 g2)) x -> exactly (dsub (dmul f3 g1) (dmul f1 g3)) y ->
  exactly (dsub (dmul f1 g2) (dmul f2 g1)) z ->
  exists f, exactly f (pick3 axis x y z) /\
    execute GridQuickFilter_crossComponent
      [Int axis; Double f1; Double f2; Double f3; Double g1; Double g2; Double g3]
    = Returned (Double f).
Proof.
  intros. enter GridQuickFilter_crossComponent. unfold pick3.
  destruct (axis =? 0), (axis =? 1); cbn [negb]; eexists; (split; [| reflexivity]); assumption.
Qed.

Lemma products_filter : forall origin f1 g1 f2 g2 f3 g3 f4 g4 f5 g5 f6 g6,
  forall a1 b1 a2 b2 a3 b3 a4 b4 a5 b5 a6 b6,
  exactly f1 a1 -> exactly g1 b1 -> exactly f2 a2 -> exactly g2 b2 ->
  exactly f3 a3 -> exactly g3 b3 -> exactly f4 a4 -> exactly g4 b4 ->
  exactly f5 a5 -> exactly g5 b5 -> exactly f6 a6 -> exactly g6 b6 -> bounded (2 ^ 31) origin ->
  let sum a b c := Double (dadd (dadd a b) c) in
  let abs := @BinarySingleNaN.Babs 53 1024 in
  filters
    (rounds_quotient origin (a1 * b1 + a2 * b2 + a3 * b3) (2 * (a4 * b4 + a5 * b5 + a6 * b6)))
    (execute GridQuickFilter_roundInexact
      [Long origin; sum (dmul f1 g1) (dmul f2 g2) (dmul f3 g3);
       sum (abs (dmul f1 g1)) (abs (dmul f2 g2)) (abs (dmul f3 g3));
       sum (dmul f4 g4) (dmul f5 g5) (dmul f6 g6);
       sum (abs (dmul f4 g4)) (abs (dmul f5 g5)) (abs (dmul f6 g6))]).
Proof.
  cbv zeta. unfold exactly. intros. eapply roundInexact_filters; try assumption.
  1-4: eapply represents_weaken; [represent | reflexivity].
  all: lazymatch goal with |- estimates _ _ (IZR (?a * ?b + ?c * ?d + ?e * ?f)) =>
    generalize (three_terms_estimate _ _ _ _ _ _ (integer_IZR a) (integer_IZR b) (integer_IZR c)
      (integer_IZR d) (integer_IZR e) (integer_IZR f))
  end.
  all: cbv zeta; repeat erewrite exactly_rnd by eassumption; now rewrite !plus_IZR, !mult_IZR.
Qed.

Lemma offset3d_filters : forall axis origin f1 f2 f3 f4 f5 f6 f7 f8 f9 qx qy qz rx ry rz sx sy sz,
  exactly f1 qx -> exactly f2 qy -> exactly f3 qz -> exactly f4 rx -> exactly f5 ry ->
  exactly f6 rz -> exactly f7 sx -> exactly f8 sy -> exactly f9 sz -> bounded (2 ^ 31) origin ->
  filters (circumcenter3_contract axis origin qx qy qz rx ry rz sx sy sz)
    (execute GridQuickFilter_offset3d
      (Int axis :: Long origin :: map Double [f1; f2; f3; f4; f5; f6; f7; f8; f9])).
Proof.
  unfold exactly. intros. enter GridQuickFilter_offset3d. pass_guard Hguard.
  do 3 lazymatch goal with
  | |- context [execute GridQuickFilter_crossComponent
         [_; Double ?a; Double ?b; Double ?c; Double ?d; Double ?e; Double ?f]] =>
    let Hcross := fresh "Hcross" in
    edestruct (crossComponent_exactly axis a b c d e f) as (? & Hcross & ->);
      [exact_terms Hguard .. |]
  end.
  simplify. rewrite tail_call. unfold circumcenter3_contract, determinant.
  eapply eq_ind with (P := fun n => filters (rounds_quotient _ n _) _).
  - eapply products_filter; [exact_terms Hguard .. | assumption].
  - unfold numerator3, pick3, determinant, cross. destruct (axis =? 0), (axis =? 1); ring.
Qed.

(** [GridQuickFilter.circumcenter3d] is uncertain or right, for all ints. *)
Theorem circumcenter3d_quick : forall axis px py pz qx qy qz rx ry rz sx sy sz, 0 <= axis <= 2 ->
  Forall (bounded (2 ^ 31)) [px; py; pz; qx; qy; qz; rx; ry; rz; sx; sy; sz] ->
  filters
    (circumcenter3_contract axis (pick3 axis px py pz)
      (qx - px) (qy - py) (qz - pz) (rx - px) (ry - py) (rz - pz) (sx - px) (sy - py) (sz - pz))
    (execute GridQuickFilter_circumcenter3d
      (map Int [axis; px; py; pz; qx; qy; qz; rx; ry; rz; sx; sy; sz])).
Proof.
  intros axis px py pz qx qy qz rx ry rz sx sy sz Haxis Hall. each_of Hall.
  enter GridQuickFilter_circumcenter3d. rewrite component3d_result by exact Haxis. simplify.
  rewrite tail_call. apply offset3d_filters; try (now apply exactly_difference). bound.
Qed.
