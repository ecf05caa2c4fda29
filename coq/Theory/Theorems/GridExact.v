(** The integer stages of the grid constructions meet their contracts on all input. *)
From Coq Require Import List ZArith Lia Bool.
From Plumbline Require Import Trusted.Grid.Spec Grid.Quotient Grid.Geometry Grid.Longs
  Grid.Execution Bytecode.Grid Theorems.GridVectors.
Import ListNotations.
Open Scope Z_scope.

Lemma round_rounds : forall origin n d,
  bounded (2 ^ 31) origin -> bounded (2 ^ 61) n -> bounded (2 ^ 50) d ->
  rounds_quotient origin n d (execute GridExact_round [Long origin; Long n; Long d]).
Proof.
  intros origin n d Horigin Hn Hd. enter GridExact_round. no_overflow. rewrite compare_eq.
  destruct (Z.eqb_spec d 0) as [-> | Hnonzero]; [reflexivity |].
  replace (2 * d =? 0) with false by lia. simplify. rewrite compare_eq, low_bit.
  assert (Hquotient : bounded (2 ^ 62 + 2 ^ 50) ((2 * n + d) / (2 * d))).
  { apply bounded_quotient. bound. }
  no_overflow. pose proof (round_quotient_correct origin n d Hnonzero) as Hnearest.
  unfold round_quotient in Hnearest.
  destruct (_ mod _ =? 0); (apply rounds_quotient_long; [exact Hnonzero | bound | exact Hnearest]).
Qed.

Lemma toLong_result : forall k,
  execute GridExact_toLong [Big k] = if Z.abs k <? 2 ^ 63 then Returned (Long k) else refusal.
Proof.
  intros k. enter GridExact_toLong. rewrite compare_gt, compare_ge.
  destruct (Z.abs k <? _) eqn:Hfits, (_ <=? k) eqn:Hbelow, (_ <? k) eqn:Habove;
    try (reflexivity || lia).
  now rewrite wrap64_bounded by (unfold bounded; lia).
Qed.

Lemma roundBig_rounds : forall origin n d,
  rounds_quotient origin n d (execute GridExact_roundBig [Long origin; Big n; Big d]).
Proof.
  intros origin n d. enter GridExact_roundBig. unfold rounds_quotient.
  destruct (Z.eqb_spec d 0) as [-> | Hd]; [reflexivity |].
  exists (round_quotient origin n d). split; [now apply round_quotient_correct |].
  rewrite <- toLong_result.
  replace (round_quotient origin n d) with (round_quotient origin (n * Z.sgn d) (d * Z.sgn d)).
  2: { destruct d; [easy | | rewrite <- (round_quotient_opp origin n) by easy]; f_equal; lia. }
  unfold round_quotient. rewrite !Z.shiftl_mul_pow2 by lia.
  replace ((n * 2 ^ 1 + d) * Z.sgn d) with (2 * (n * Z.sgn d) + d * Z.sgn d) by ring.
  replace (d * 2 ^ 1 * Z.sgn d) with (2 * (d * Z.sgn d)) by ring.
  set (a := 2 * _ + _). set (b := 2 * (d * _)).
  assert (Hb : 0 < b) by (unfold b; rewrite Z.sgn_abs; lia).
  replace (Z.sgn d =? 0) with false by lia. replace (b <=? 0) with false by lia. simplify.
  replace (b =? 0) with false by lia. change (2 <=? 0) with false. simplify.
  replace (a - a mod b) with (a / b * b) by (rewrite Z.mod_eq; lia).
  rewrite Z.quot_mul, !tail_call by lia.
  now destruct (a mod b).
Qed.

Lemma isBetweenZeroAnd_result : forall n d,
  execute GridExact_isBetweenZeroAnd [Big d; Big n] = Returned (Int (Z.b2z (is_fraction n d))).
Proof.
  intros n d. enter GridExact_isBetweenZeroAnd.
  destruct (is_fraction n d) eqn:Hfraction; unfold is_fraction in Hfraction;
    destruct (Z.sgn_spec n) as [[? ->] | [[? ->] | [? ->]]],
      (Z.sgn_spec (d - n)) as [[? ->] | [[? ->] | [? ->]]]; reflexivity || lia.
Qed.

(** [GridExact.intersection] is right for all differences of ints. *)
Theorem intersection_exact : forall axis origin ux uy vx vy wx wy,
  bounded (2 ^ 31) origin -> Forall (bounded (2 ^ 32)) [ux; uy; vx; vy; wx; wy] ->
  intersection_contract axis origin ux uy vx vy wx wy
    (execute GridExact_intersection (Int axis :: map Long [origin; ux; uy; vx; vy; wx; wy])).
Proof.
  intros axis origin ux uy vx vy wx wy Horigin Hall. each_of Hall. enter GridExact_intersection.
  rewrite component2d_result. simplify. unfold intersection_contract, cross. test_limits.
  - no_overflow. rewrite areFractions_result by bound. simplify. rewrite tail_call.
    destruct (is_fraction _ _ && is_fraction _ _); [| reflexivity].
    destruct (Z.eqb_spec (ux * vy - uy * vx) 0) as [-> | Hd]; [reflexivity |].
    apply round_rounds; bound.
  - rewrite !isBetweenZeroAnd_result. simplify. rewrite tail_call.
    destruct (is_fraction _ _); [destruct (is_fraction _ _) |]; try reflexivity.
    apply roundBig_rounds.
Qed.

Lemma centerNumerator2d_result : forall axis qx qy rx ry,
  execute BigVectors_centerNumerator2d [Int axis; Big qx; Big qy; Big rx; Big ry]
  = Returned (Big (numerator2 axis qx qy rx ry)).
Proof.
  intros. enter BigVectors_centerNumerator2d. unfold numerator2, pick2. now destruct (axis =? 0).
Qed.

(** [GridExact.circumcenter2d] is right for all differences of ints. *)
Theorem circumcenter2d_exact : forall axis origin qx qy rx ry,
  bounded (2 ^ 31) origin -> Forall (bounded (2 ^ 32)) [qx; qy; rx; ry] ->
  circumcenter2_contract axis origin qx qy rx ry
    (execute GridExact_circumcenter2d (Int axis :: map Long [origin; qx; qy; rx; ry])).
Proof.
  intros axis origin qx qy rx ry Horigin Hall. each_of Hall. enter GridExact_circumcenter2d.
  rewrite !turned_result, centerNumerator2d_result by assumption. simplify. rewrite !tail_call.
  unfold circumcenter2_contract. test_limits.
  - no_overflow. replace (numerator2 _ _ _ _ _)
      with ((qx * qx + qy * qy) * pick2 axis ry (- rx) - (rx * rx + ry * ry) * pick2 axis qy (- qx))
      by (unfold numerator2, pick2, cross; destruct (axis =? 0); ring).
    apply round_rounds; bound.
  - apply roundBig_rounds.
Qed.

Lemma centerNumerator3d_result : forall axis qx qy qz rx ry rz sx sy sz,
  execute BigVectors_centerNumerator3d
    [Int axis; Big qx; Big qy; Big qz; Big rx; Big ry; Big rz; Big sx; Big sy; Big sz]
  = Returned (Big (numerator3 axis qx qy qz rx ry rz sx sy sz)).
Proof.
  intros. enter BigVectors_centerNumerator3d. unfold numerator3, pick3.
  now destruct (axis =? 0), (axis =? 1).
Qed.

Lemma bigCircumcenter3d_exact : forall axis origin qx qy qz rx ry rz sx sy sz,
  circumcenter3_contract axis origin qx qy qz rx ry rz sx sy sz
    (execute GridExact_bigCircumcenter3d
      (Int axis :: Long origin :: map Big [qx; qy; qz; rx; ry; rz; sx; sy; sz])).
Proof.
  intros. enter GridExact_bigCircumcenter3d. rewrite centerNumerator3d_result. simplify.
  rewrite tail_call. apply roundBig_rounds.
Qed.

(** [GridExact.circumcenter3d] is right for all differences of ints. *)
Theorem circumcenter3d_exact : forall axis origin qx qy qz rx ry rz sx sy sz,
  bounded (2 ^ 31) origin -> Forall (bounded (2 ^ 32)) [qx; qy; qz; rx; ry; rz; sx; sy; sz] ->
  circumcenter3_contract axis origin qx qy qz rx ry rz sx sy sz
    (execute GridExact_circumcenter3d
      (Int axis :: map Long [origin; qx; qy; qz; rx; ry; rz; sx; sy; sz])).
Proof.
  intros axis origin qx qy qz rx ry rz sx sy sz Horigin Hall. each_of Hall.
  enter GridExact_circumcenter3d. test_limits.
  - rewrite !crossComponent_result by bound. simplify. rewrite tail_call. no_overflow.
    unfold circumcenter3_contract.
    eapply eq_ind with (P := fun n => rounds_quotient _ n _ _); [apply round_rounds; bound |].
    unfold numerator3, pick3, determinant, cross. destruct (axis =? 0), (axis =? 1); ring.
  - rewrite tail_call. apply bigCircumcenter3d_exact.
Qed.
