(** The floating-point filters of the grid constructions are right whenever they are certain. *)
From Coq Require Import List ZArith Reals Lia Lra Bool.
From Flocq Require Import Core.
From Plumbline Require Import Trusted.Grid.Spec Grid.Quotient Grid.Geometry Grid.Longs Grid.Bounds
  Grid.Decision Grid.Floats Grid.Execution Bytecode.Grid Theorems.GridVectors.
Import ListNotations.
Open Scope Z_scope.

(** Both filters end in [origin + (long) nearest], once [nearest] is within a half of [n / d]. *)
Lemma certified : forall origin n d k f e, bounded (2 ^ 31) origin -> d <> 0 ->
  represents f (IZR k) e ->
  (Rabs (IZR n / IZR d - IZR k) < / 2)%R -> (Rabs (IZR n / IZR d) <= 2 ^ 49)%R ->
  filters (rounds_quotient origin n d) (Returned (Long (wrap64 (origin + truncate (2 ^ 63) f)))).
Proof.
  intros origin n d k f e Horigin Hd Hf Hnear Hsmall.
  assert (Hk : bounded (2 ^ 50) k).
  { apply le_IZR. rewrite abs_IZR. change (2 ^ 50) with (2 ^ Z.of_nat 50). rewrite <- pow_IZR.
    split_Rabs; lra. }
  rewrite (truncate_represents f k e Hf) by bound. no_overflow.
  apply filters_certain, rounds_quotient_long; [exact Hd | bound |].
  now apply nearest_even_offset.
Qed.

(** Splits on the comparison of two finite doubles. *)
Ltac compare_doubles Htest :=
  erewrite dcmp_represents by represent;
  lazymatch goal with
  | |- context [Rcompare ?x ?y] => destruct (Rcompare_spec x y) as [Htest | Htest | Htest]
  end; cbn [comparison_value Z.leb Z.eqb Z.compare negb].

Lemma roundFraction_filters : forall origin l n d,
  bounded (2 ^ 31) origin -> bounded (2 ^ 30) l -> bounded (2 ^ 61) n -> bounded (2 ^ 61) d ->
  d <> 0 -> is_fraction n d = true ->
  filters (rounds_quotient origin (l * n) d)
    (execute GridFilter_roundFraction [Long origin; Long l; Long n; Long d]).
Proof.
  intros origin l n d Horigin Hl Hn Hd Hnonzero Hfraction. enter GridFilter_roundFraction.
  assert (Hmargin : represents (nearest_double 524287 (-20)) (/ 2 - / 2 ^ 20) 32) by constant.
  compare_doubles Htest; try apply filters_uncertain.
  apply is_fraction_correct in Hfraction; [| exact Hnonzero].
  assert (Hoffset : (IZR (l * n) / IZR d = IZR l * (IZR n / IZR d))%R) by (rewrite mult_IZR; lra).
  apply (bounded_IZR l 30) in Hl as Hlength.
  eapply certified; [exact Horigin | exact Hnonzero | represent | |]; rewrite Hoffset.
  - apply fraction_decision; auto with integer.
    + split; [rewrite <- abs_IZR; apply IZR_le; lia | apply (bounded_IZR d 63); bound].
    + replace (/ 2 - / 2 ^ 20)%R with (524287 * bpow radix2 (-20))%R in * by (numerals; lra).
      rewrite (rnd_exact 524287) by (bound || lia). exact Htest.
  - clear - Hlength Hfraction. split_Rabs; nra.
Qed.

Lemma roundQuotient_filters : forall origin fn fm fd n m en em ed exact d N D,
  represents fn n en -> represents fm m em -> represents fd (rnd (IZR d)) ed ->
  (en <=? 400)%nat = true -> (em <=? 400)%nat = true -> (ed <=? 400)%nat = true ->
  estimates n m exact -> (exact / IZR d = IZR N / IZR D)%R ->
  bounded (2 ^ 31) origin -> d <> 0 -> D <> 0 ->
  filters (rounds_quotient origin N D)
    (execute GridFilter_roundQuotient [Long origin; Double fn; Double fm; Double fd]).
Proof.
  intros origin fn fm fd n m en em ed exact d N D Hfn Hfm Hfd Hen Hem Hed.
  intros Hestimate Hsame Horigin Hd HD.
  apply (represents_weaken _ _ _ _ Hfn) in Hen. apply (represents_weaken _ _ _ _ Hfm) in Hem.
  apply (represents_weaken _ _ _ _ Hfd) in Hed. clear Hfn Hfm Hfd.
  enter GridFilter_roundQuotient.
  assert (Herror : represents (nearest_double 1 (-49)) (/ 2 ^ 49) 32) by constant.
  assert (Hmargin : represents (nearest_double 281474976710655 (-49)) (/ 2 - / 2 ^ 49) 32)
    by constant.
  compare_doubles Htest; try apply filters_uncertain.
  apply quotient_decision with (1 := Hestimate) in Htest as [Hnear Hsmall];
    auto using not_0_IZR with integer.
  rewrite Hsame in Hnear, Hsmall.
  eapply certified; [exact Horigin | exact HD | represent | exact Hnear | exact Hsmall].
Qed.

(** [GridFilter.intersection] is uncertain or right, for all differences of ints. *)
Theorem intersection_filters : forall axis origin ux uy vx vy wx wy,
  bounded (2 ^ 31) origin -> Forall (bounded (2 ^ 32)) [ux; uy; vx; vy; wx; wy] ->
  filters (intersection_contract axis origin ux uy vx vy wx wy)
    (execute GridFilter_intersection (Int axis :: map Long [origin; ux; uy; vx; vy; wx; wy])).
Proof.
  intros axis origin ux uy vx vy wx wy Horigin Hall. each_of Hall. enter GridFilter_intersection.
  test_limits; [| apply filters_uncertain]. no_overflow.
  rewrite areFractions_result, component2d_result by bound. simplify. rewrite tail_call.
  unfold intersection_contract, cross.
  destruct (is_fraction _ _) eqn:Hfraction; [destruct (is_fraction (wx * uy - _) _) |];
    try now apply filters_certain.
  destruct (Z.eqb_spec (ux * vy - uy * vx) 0) as [-> | Hd].
  - now apply filters_certain.
  - apply roundFraction_filters; assumption || bound.
Qed.

(** [GridFilter.circumcenter2d] is uncertain or right, for all differences of ints. *)
Theorem circumcenter2d_filters : forall axis origin qx qy rx ry,
  bounded (2 ^ 31) origin -> Forall (bounded (2 ^ 32)) [qx; qy; rx; ry] ->
  filters (circumcenter2_contract axis origin qx qy rx ry)
    (execute GridFilter_circumcenter2d (Int axis :: map Long [origin; qx; qy; rx; ry])).
Proof.
  intros axis origin qx qy rx ry Horigin Hall. each_of Hall. enter GridFilter_circumcenter2d.
  test_limits; [| apply filters_uncertain]. no_overflow.
  rewrite !turned_result by bound. simplify. rewrite tail_call, compare_eq.
  unfold circumcenter2_contract, cross.
  destruct (Z.eqb_spec (2 * (qx * ry - qy * rx)) 0) as [-> | Hd]; [now apply filters_certain |].
  eapply roundQuotient_filters; try represent; try assumption; try reflexivity.
  eapply eq_ind; [apply two_terms_estimate; apply integer_IZR |].
  rewrite <- !mult_IZR, <- plus_IZR. f_equal.
  unfold numerator2, pick2, cross. destruct (axis =? 0); ring.
Qed.

(** [GridFilter.circumcenter3d] is uncertain or right, for all differences of ints. *)
Theorem circumcenter3d_filters : forall axis origin qx qy qz rx ry rz sx sy sz,
  bounded (2 ^ 31) origin -> Forall (bounded (2 ^ 32)) [qx; qy; qz; rx; ry; rz; sx; sy; sz] ->
  filters (circumcenter3_contract axis origin qx qy qz rx ry rz sx sy sz)
    (execute GridFilter_circumcenter3d
      (Int axis :: map Long [origin; qx; qy; qz; rx; ry; rz; sx; sy; sz])).
Proof.
  intros axis origin qx qy qz rx ry rz sx sy sz Horigin Hall. each_of Hall.
  enter GridFilter_circumcenter3d. test_limits; [| apply filters_uncertain].
  rewrite !crossComponent_result by bound. simplify.
  change (32 mod 64) with 32. rewrite !low_half. no_overflow. rewrite tail_call.
  unfold circumcenter3_contract. set (d := 2 * determinant _ _ _ _ _ _ _ _ _).
  set (fd := dadd (dmul _ (nearest_double 1 32)) _).
  assert (Hfd : represents fd (rnd (IZR d)) 96).
  { eapply eq_ind with (P := fun z => represents fd (rnd (IZR z)) 96).
    - apply represents_halves; [bound | bound | constant].
    - unfold d, determinant, cross. rewrite !Z.mod_eq by discriminate. ring. }
  clearbody fd. assert (Hzero : represents (nearest_double 0 0) 0 32) by constant.
  rewrite (dcmp_represents _ _ _ _ _ _ Hfd Hzero). destruct (Z.eq_dec d 0) as [-> | Hd].
  - rewrite rnd_0, Rcompare_Eq by reflexivity. now apply filters_certain.
  - replace (comparison_value _ =? 0) with false.
    2: { apply rnd_nonzero in Hd.
         destruct (Rcompare_spec (rnd (IZR d)) 0); easy || (split_Rabs; lra). }
    eapply roundQuotient_filters; try represent; try assumption; try reflexivity.
    eapply eq_ind; [apply three_terms_estimate; apply integer_IZR |].
    rewrite <- !mult_IZR, <- !plus_IZR. f_equal.
    unfold numerator3, pick3, determinant, cross. destruct (axis =? 0), (axis =? 1); ring.
Qed.
