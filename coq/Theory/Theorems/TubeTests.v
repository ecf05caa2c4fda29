(** The test that a point is in the tube of a segment. *)
(* bytecode: org.plumbline.certificate.Tubes.contains *)
From Coq Require Import List ZArith Reals Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Certificates Trusted.Tubes Arith.Decoding
  Overlay.Rays Overlay.Boxes Checker.Running Bytecode.TubeTests.
From Plumbline Require Theorems.Orient2d Theorems.CompareDistance2d.
Import ListNotations.
Open Scope Z_scope.

Ltac all_finite := repeat apply Forall_cons; try apply Forall_nil; assumption || reflexivity.

Section Methods.
Variable h : heap.
Local Notation tests m arguments := (accepts_only_if m arguments h).
Local Notation gives m arguments d := (reads m arguments h (Returned (Double d))).

Lemma ulp_reads d : finite d -> gives Tubes_ulp [Double d] (ulp_of d).
Proof.
  intros (Hbits & _)%decode. begin.
  do 2 (eapply from_step; [reflexivity|]; cbn [step_on step lookup N.eqb apply_unary Nat.add]).
  rewrite Hbits. straight. now split.
Qed.

Lemma radius_reads p q reach : finite p -> finite q -> finite reach -> exists r,
  gives Tubes_radius [Double p; Double q; Double reach] r /\ finite r /\
  (0 <= real r)%R /\ real r = tube_radius (real reach) (real p) (real q).
Proof.
  intros Hp%abs_finite Hq%abs_finite Hreach. set (larger := dmax (Babs p) (Babs q)).
  destruct (dmax_real _ _ Hp Hq) as [Hone Hlarger]. fold larger in Hone, Hlarger.
  assert (Hfinite : finite larger) by now destruct Hone as [-> | ->].
  destruct (ulp_of_real larger Hfinite) as [Fulp Rulp];
    [destruct Hone as [-> | ->]; apply unsigned_abs|].
  destruct (dmax_real _ _ Hreach Fulp) as [Heither Hradius].
  exists (dmax reach (ulp_of larger)). split; [now run ulp_reads|].
  split; [now destruct Heither as [-> | ->]|]. rewrite Hradius, Rulp. split.
  - eapply Rle_trans; [apply ulp_ge_0 | apply Rmax_r].
  - now rewrite Hlarger, !abs_real.
Qed.

Lemma isWithin_tests guess x r : finite x -> finite r -> (0 <= real r)%R ->
  tests Tubes_isWithin [Double guess; Double x; Double r]
    (finite guess /\ (Rabs (real guess - real x) <= real r)%R).
Proof.
  run tt. predicate Theorems.CompareDistance2d.compareDistance2d_exact; [all_finite|].
  follow_paths tt.
  split; [assumption|]. apply sign_not_positive in Htest0. revert Htest0.
  unfold Spec.compareDistance2d, Spec.dist2. change (real (nearest_double 0 0)) with 0%R.
  intros Hsquares. apply Rabs_le. nra.
Qed.

Lemma shifted_yields x r direction (Q : postcondition) : finite x -> finite r -> (0 <= real r)%R ->
  (forall d, finite d -> (Rabs (real d - real x) <= real r)%R -> Q (Returned (Double d)) h) ->
  yields Tubes_shifted [Double x; Double r; Double direction] h Q.
Proof.
  intros Hx Hr Hsign Hnext. begin. follow_paths isWithin_tests; apply Hnext; try easy.
  now rewrite Rminus_diag_eq, Rabs_R0.
Qed.

Section Box.
Variables rx ry : double.
Hypothesis radii : finite rx /\ finite ry /\ (0 <= real rx /\ 0 <= real ry)%R.
Local Notation tests_box m px py qx qy x y :=
  (tests m [Double px; Double py; Double qx; Double qy; Double x; Double y; Double rx; Double ry]
    (meets (real px) (real py) (real qx) (real qy) (real x) (real y) (real rx) (real ry))).

Lemma meetsRising_tests px py qx qy x y :
  finite px -> finite py -> finite qx -> finite qy -> finite x -> finite y ->
  (real px <= real qx)%R -> (real py <= real qy)%R -> tests_box Tubes_meetsRising px py qx qy x y.
Proof.
  destruct radii as (? & ? & ? & ?). run tt.
  do 4 (apply shifted_yields; [assumption .. | intros ?d ? ?; returned; follow_paths tt]).
  do 2 (predicate Theorems.Orient2d.orient2d_exact; [all_finite|]; follow_paths tt).
  apply (corners_straddle _ _ _ _ _ _ _ _ (real d) (real d0) (real d1) (real d2));
    try assumption; try (apply at_most_true; assumption); [|now apply sign_not_positive].
  apply Rnot_lt_le. intros Hnegative.
  destruct (sign_cases (Spec.orient2d (real px) (real py) (real qx) (real qy) (real d) (real d2)))
    as [[]|[[]|[]]]; lia || lra.
Qed.

Lemma meetsRightwards_tests px py qx qy x y :
  finite px -> finite py -> finite qx -> finite qy -> finite x -> finite y ->
  (real px <= real qx)%R -> tests_box Tubes_meetsRightwards px py qx qy x y.
Proof.
  run meetsRising_tests; auto using opp_finite, at_most_true, at_most_false.
  apply meets_mirrored_y. now rewrite <- !opp_real.
Qed.
End Box.
End Methods.

(** For finite arguments, the test accepts only a point of the tube. *)
Theorem contains_sound h px py qx qy x y reach :
  finite px -> finite py -> finite qx -> finite qy -> finite x -> finite y -> finite reach ->
  accepts_only_if Tubes_contains
    [Double px; Double py; Double qx; Double qy; Double x; Double y; Double reach] h
    (in_tube (real reach) ((real px, real py), (real qx, real qy)) (real x, real y)).
Proof.
  intros Hpx Hpy Hqx Hqy Hx Hy Hreach.
  destruct (radius_reads h px qx reach) as (rx & Hrx & Frx & Prx & Rrx),
    (radius_reads h py qy reach) as (ry & Hry & Fry & Pry & Rry); try assumption.
  assert (Hbox :
    meets (real px) (real py) (real qx) (real qy) (real x) (real y) (real rx) (real ry) ->
    in_tube (real reach) ((real px, real py), (real qx, real qy)) (real x, real y)).
  { rewrite Rrx, Rry. intros (t & Ht & Hnear). eexists. split; [now exists t | exact Hnear]. }
  assert (Hends : forall a b, finite a -> finite b -> equal x a = true -> equal y b = true ->
    (real x, real y) = (real a, real b)) by (intros; f_equal; now apply equal_real).
  run (Hry, Hrx, meetsRightwards_tests); auto using opp_finite, at_most_true, at_most_false.
  all: try (apply Hbox, meets_mirrored_x; now rewrite <- !opp_real).
  all: apply segment_in_tube; (rewrite (Hends px py) by assumption) ||
    (rewrite (Hends qx qy) by assumption);
    apply ends_on_segment.
Qed.
